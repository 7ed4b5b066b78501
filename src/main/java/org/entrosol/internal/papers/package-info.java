/** Recomputes the tables of the five papers through the public API. */
@NullMarked
package org.entrosol.internal.papers;

import org.jspecify.annotations.NullMarked;
