/** Reads a user's measurements, scores the estimates against them, and presents the scores. */
@NullMarked
package org.entrosol.internal.assay;

import org.jspecify.annotations.NullMarked;
