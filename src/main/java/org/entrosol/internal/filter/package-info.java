/** Reads the expression of {@code --where} and tests rows against it. */
@NullMarked
package org.entrosol.internal.filter;

import org.jspecify.annotations.NullMarked;
