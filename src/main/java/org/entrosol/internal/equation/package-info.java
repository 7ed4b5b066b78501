/** The published equations, as pure functions of numbers. */
@NullMarked
package org.entrosol.internal.equation;

import org.jspecify.annotations.NullMarked;
