/** Flags and failures, which all stages share. */
@NullMarked
package org.entrosol.internal.core;

import org.jspecify.annotations.NullMarked;
