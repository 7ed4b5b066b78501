/** From a structure as it was drawn to the parent that is estimated. */
@NullMarked
package org.entrosol.internal.standardize;

import org.jspecify.annotations.NullMarked;
