/** Measures speed and memory. No part of the shipped jars. */
@NullMarked
package org.entrosol.internal.bench;

import org.jspecify.annotations.NullMarked;
