/** Estimates in Apache Spark: a DataFrame transform, SQL functions and a job for {@code spark-submit}. */
@NullMarked
package org.entrosol.spark;

import org.jspecify.annotations.NullMarked;
