/** Fits the shipped weights and measures their accuracy. It is no part of the jars. */
@NullMarked
package org.entrosol.internal.train;

import org.jspecify.annotations.NullMarked;
