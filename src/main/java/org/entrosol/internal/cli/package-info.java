/** The command line: one class for each command, and the options that they share. */
@NullMarked
package org.entrosol.internal.cli;

import org.jspecify.annotations.NullMarked;
