/** Turns input files into estimated rows, in order and on all cores. */
@NullMarked
package org.entrosol.internal.pipeline;

import org.jspecify.annotations.NullMarked;
