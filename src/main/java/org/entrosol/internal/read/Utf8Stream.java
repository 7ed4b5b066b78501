package org.entrosol.internal.read;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/** The UTF-8 bytes of a reader's text. */
final class Utf8Stream extends BlockStream {
    private static final int BLOCK_CHARS = 1 << 13;

    private final Reader reader;
    private final char[] block = new char[BLOCK_CHARS + 1];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Stream(Reader reader) {
        this.reader = reader;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (!pending.hasRemaining()) {
            int count = reader.read(block, 0, BLOCK_CHARS);
            if (count < 0) {
                return -1;
            }
            if (count > 0 && Character.isHighSurrogate(block[count - 1])) {
                count += Math.max(0, reader.read(block, count, 1));
            }
            pending = StandardCharsets.UTF_8.encode(CharBuffer.wrap(block, 0, count));
        }
        int count = Math.min(length, pending.remaining());
        pending.get(target, offset, count);
        return count;
    }
}
