/** The compact molecular graph that every stage after parsing works on. */
@NullMarked
package org.entrosol.internal.graph;

import org.jspecify.annotations.NullMarked;
