package org.entrosol.internal.read;

import java.io.IOException;
import java.io.InputStream;

/** A stream that reads in blocks, and derives the reading of one byte from that. */
abstract class BlockStream extends InputStream {
    @Override
    public abstract int read(byte[] target, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }
}
