/** What the fitted models see of a molecule, the same for every way of drawing it. */
@NullMarked
package org.entrosol.internal.model.features;

import org.jspecify.annotations.NullMarked;
