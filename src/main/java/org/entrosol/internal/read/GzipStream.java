package org.entrosol.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Reads every member of a gzip stream, or fails.
 *
 * <p>The JDK's class ends quietly in two cases that lose data: when a pipe has nothing ready between two members, and
 * when the header of a later member is cut or damaged.
 */
final class GzipStream extends GZIPInputStream {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Source source;

    GzipStream(InputStream in) throws IOException {
        this(new Source(in));
    }

    private GzipStream(Source source) throws IOException {
        super(source, BUFFER_BYTES);
        this.source = source;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        // A whole stream ends with the unpacked size of its last member, modulo 2^32.
        if (count < 0 && source.lastWord != (int) inf.getBytesWritten()) {
            throw new ZipException("bytes follow the last whole member");
        }
        return count;
    }

    private static final class Source extends BlockStream {
        private final InputStream in;

        /** The last four bytes read, least significant first. */
        private int lastWord;

        Source(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            for (int i = Math.max(0, count - Integer.BYTES); i < count; i++) {
                lastWord = (lastWord >>> Byte.SIZE) | (target[offset + i] << (Integer.SIZE - Byte.SIZE));
            }
            return count;
        }

        /** Always claims more, so that the next member is waited for. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
