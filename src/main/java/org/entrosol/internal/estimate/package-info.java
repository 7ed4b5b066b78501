/** Joins the counts, equations, fitted models and measurements into the values for one structure. */
@NullMarked
package org.entrosol.internal.estimate;

import org.jspecify.annotations.NullMarked;
