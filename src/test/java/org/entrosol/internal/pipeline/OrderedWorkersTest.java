package org.entrosol.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderedWorkersTest {
    private final AtomicInteger read = new AtomicInteger();
    private final List<Integer> delivered = new ArrayList<>();
    private final RuntimeException fault = new IllegalStateException("fault");

    private OrderedWorkers.Source<Integer> upTo(int end) {
        return () -> read.get() < end ? (Integer) read.getAndIncrement() : null;
    }

    private static Integer unevenly(Integer batch) {
        LockSupport.parkNanos(batch % 17 == 0 ? 2_000_000 : 0);
        return batch;
    }

    private Integer failAtTen(Integer batch) {
        if (batch == 10) {
            throw fault;
        }
        return batch;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void deliversEveryResultInOrder(int threads) {
        new OrderedWorkers<>(threads, upTo(300), OrderedWorkersTest::unevenly, delivered::add).run();
        assertEquals(IntStream.range(0, 300).boxed().toList(), delivered);
    }

    @Test
    void readsOnlyAFewBatchesAheadOfASlowSink() {
        AtomicInteger furthest = new AtomicInteger();
        new OrderedWorkers<Integer, Integer>(3, upTo(200), batch -> batch, batch -> {
                    unevenly(batch);
                    furthest.accumulateAndGet(read.get() - batch, Math::max);
                })
                .run();
        assertTrue(furthest.get() <= 12, "read ahead by " + furthest);
    }

    @Test
    void deliversWhatWasReadBeforeTheSourceFailed() {
        OrderedWorkers<Integer, Integer> workers = new OrderedWorkers<>(
                3, () -> failAtTen(read.getAndIncrement()), OrderedWorkersTest::unevenly, delivered::add);
        assertSame(fault, assertThrows(RuntimeException.class, workers::run));
        assertEquals(IntStream.range(0, 10).boxed().toList(), delivered);
    }

    @Test
    void aFailureOfTheWorkOrTheSinkEndsAnEndlessRun() {
        OrderedWorkers<Integer, Integer> work =
                new OrderedWorkers<>(3, upTo(Integer.MAX_VALUE), this::failAtTen, delivered::add);
        assertSame(fault, assertThrows(RuntimeException.class, work::run));

        AtomicInteger next = new AtomicInteger();
        OrderedWorkers<Integer, Integer> sink =
                new OrderedWorkers<>(3, next::getAndIncrement, batch -> batch, this::failAtTen);
        assertSame(fault, assertThrows(RuntimeException.class, sink::run));
    }
}
