/** The boundary with CDK: SMILES, molblocks and atom containers to the molecular graph, and back. */
@NullMarked
package org.entrosol.internal.structure;

import org.jspecify.annotations.NullMarked;
