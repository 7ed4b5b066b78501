/** Flags, failures and number text, which all stages share. */
@NullMarked
package org.entrosol.internal.core;

import org.jspecify.annotations.NullMarked;
