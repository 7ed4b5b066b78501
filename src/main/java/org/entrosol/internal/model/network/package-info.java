/** A small neural network on sparse inputs, in loops that the JIT vectorizes. */
@NullMarked
package org.entrosol.internal.model.network;

import org.jspecify.annotations.NullMarked;
