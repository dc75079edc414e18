package org.queuesplit.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ParallelRunsTest {
    @Test
    void keepsTheOrderAndPassesAFailureOn() {
        assertThat(ParallelRuns.of(5, ParallelRuns.ALL_CORES, (index, check) -> index * index))
                .containsExactly(0, 1, 4, 9, 16);
        assertThatThrownBy(() -> ParallelRuns.of(5, ParallelRuns.ALL_CORES, (index, check) -> {
                    throw new OutOfMemoryError("full");
                }))
                .isInstanceOf(OutOfMemoryError.class);
    }

    /** A pool's thread clears its interrupt as soon as its task has ended. */
    @Test
    void otherThreadsStopThoughTheCallersInterruptIsClearedBeforeTheyLook() throws Exception {
        CompletableFuture<Runnable> othersCheck = new CompletableFuture<>();
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        Thread caller = Thread.currentThread();
        try {
            assertThatThrownBy(() -> ParallelRuns.of(2, ParallelRuns.ALL_CORES, (index, check) -> {
                        if (index == 0) {
                            return othersCheck.join() != null;
                        }
                        othersCheck.complete(check);
                        caller.interrupt();
                        return released.join();
                    }))
                    .isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
            assertThatThrownBy(othersCheck.get()::run).isInstanceOf(CancellationException.class);
        } finally {
            released.complete(true);
        }
    }
}
