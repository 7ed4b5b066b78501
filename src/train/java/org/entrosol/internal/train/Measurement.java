package org.entrosol.internal.train;

/**
 * One row of a table.
 *
 * @param reports how many agreeing reports the value is the mean of
 */
record Measurement(double value, int reports) {}
