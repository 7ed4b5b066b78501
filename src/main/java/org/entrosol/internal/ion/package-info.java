/** Entropies of ions, salts, complexes and weak acids, from the method that covers each. */
@NullMarked
package org.entrosol.internal.ion;

import org.jspecify.annotations.NullMarked;
