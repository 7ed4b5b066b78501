package org.entrosol.internal.pipeline;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.entrosol.internal.core.RunException;
import org.jspecify.annotations.Nullable;

/**
 * Maps batches on several threads and delivers the results in order.
 *
 * <p>The threads are alike. Each takes its turn at the source, works on its batch, and then delivers whatever results
 * are next in line, unless another thread is doing so. No core goes to a reader or a writer that mostly waits. Only a
 * few batches are in hand at once, so a slow batch or a slow sink stops the reading and the heap stays level.
 */
final class OrderedWorkers<B, R> {
    private static final int BATCHES_PER_THREAD = 4;

    /** Gives the next batch, or null at the end. Called by one thread at a time. */
    interface Source<B> {
        @Nullable
        B next();
    }

    private final Source<B> source;
    private final Function<B, R> work;
    private final Consumer<R> sink;
    private final int threads;

    // Guarded by the source's lock.
    private final Object reading = new Object();
    private long taken;
    private int started;
    private boolean exhausted;

    // Guarded by this.
    private final Map<Long, R> finished = new HashMap<>();
    private long delivered;
    private long total = Long.MAX_VALUE;
    private boolean delivering;
    private @Nullable Throwable failure;
    private @Nullable Throwable sourceFailure;

    OrderedWorkers(int threads, Source<B> source, Function<B, R> work, Consumer<R> sink) {
        this.threads = threads;
        this.source = source;
        this.work = work;
        this.sink = sink;
    }

    /**
     * Returns when the sink has had every result. Whatever the source, the work or the sink throws is thrown here: from
     * the source, after the results before it have been delivered. The sink is not called after this method ends.
     */
    void run() {
        synchronized (reading) {
            startThread();
        }
        Throwable thrown = awaitEnd();
        if (thrown instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw new RunException("the run was interrupted", thrown);
        }
    }

    /** A daemon, since a failure elsewhere must not wait for a thread that is blocked on standard input. */
    private void startThread() {
        Thread thread = new Thread(this::workUntilDone, "entrosol-" + ++started);
        thread.setDaemon(true);
        thread.start();
    }

    private synchronized @Nullable Throwable awaitEnd() {
        while (delivering || (failure == null && delivered < total)) {
            try {
                wait();
            } catch (InterruptedException e) {
                fail(e);
            }
        }
        if (failure instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return failure == null ? sourceFailure : failure;
    }

    private void workUntilDone() {
        try {
            while (true) {
                long number;
                B batch;
                synchronized (reading) {
                    batch = exhausted || !awaitRoom(taken) ? null : read();
                    if (batch == null) {
                        return;
                    }
                    number = taken++;
                    if (started < threads) {
                        startThread();
                    }
                }
                deliver(number, work.apply(batch));
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            fail(e);
        }
    }

    private @Nullable B read() {
        RuntimeException thrown = null;
        try {
            B batch = source.next();
            if (batch != null) {
                return batch;
            }
        } catch (RuntimeException e) {
            thrown = e;
        }
        exhausted = true;
        synchronized (this) {
            sourceFailure = thrown;
            total = taken;
            notifyAll();
        }
        return null;
    }

    private synchronized boolean awaitRoom(long number) throws InterruptedException {
        while (failure == null && number - delivered >= (long) BATCHES_PER_THREAD * threads) {
            wait();
        }
        return failure == null;
    }

    private void deliver(long number, R result) {
        synchronized (this) {
            finished.put(number, result);
        }
        for (R next = claimNext(); next != null; next = claimNext()) {
            try {
                sink.accept(next);
            } catch (RuntimeException | Error e) {
                fail(e);
            }
            release();
        }
    }

    private synchronized @Nullable R claimNext() {
        if (delivering || failure != null) {
            return null;
        }
        R next = finished.remove(delivered);
        delivering = next != null;
        return next;
    }

    private synchronized void release() {
        delivering = false;
        delivered++;
        notifyAll();
    }

    private synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        notifyAll();
    }
}
