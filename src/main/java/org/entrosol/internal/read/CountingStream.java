package org.entrosol.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the bytes read, for a progress display on another thread. */
final class CountingStream extends BlockStream {
    private final InputStream in;
    private final AtomicLong count = new AtomicLong();

    CountingStream(InputStream in) {
        this.in = in;
    }

    long count() {
        return count.get();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int read = in.read(target, offset, length);
        count.addAndGet(Math.max(read, 0));
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
