/** The fitted models, the solubility cycle that joins them, and how far to trust them. */
@NullMarked
package org.entrosol.internal.model;

import org.jspecify.annotations.NullMarked;
