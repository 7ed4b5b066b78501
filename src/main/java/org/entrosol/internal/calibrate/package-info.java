/** Corrections fitted to a user's own measurements, their statistics, and the file that holds them. */
@NullMarked
package org.entrosol.internal.calibrate;

import org.jspecify.annotations.NullMarked;
