/** The entry point for KNIME's Java Snippet node: strings and boxed values, and nothing thrown. */
@NullMarked
package org.entrosol.knime;

import org.jspecify.annotations.NullMarked;
