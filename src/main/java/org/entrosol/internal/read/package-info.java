/** Turns bytes into records: detects the format and layout, splits on one thread and decodes on many. */
@NullMarked
package org.entrosol.internal.read;

import org.jspecify.annotations.NullMarked;
