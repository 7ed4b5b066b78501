/** Writes rows in each output format, to files that appear whole or not at all. */
@NullMarked
package org.entrosol.internal.write;

import org.jspecify.annotations.NullMarked;
