/** Takes an estimate apart: each count with its atoms, each equation with its numbers, and each share of log S. */
@NullMarked
package org.entrosol.internal.explain;

import org.jspecify.annotations.NullMarked;
