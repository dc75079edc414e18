package org.queuesplit.internal.engine;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * Shares runs between the calling thread and its helpers. A parallel stream would not do: its other threads run on
 * after the caller has been interrupted.
 */
public final class ParallelRuns {
    @FunctionalInterface
    public interface Work<T> {
        /** Must run the check now and then. It throws once the result is no longer wanted. */
        T run(int index, Runnable check);
    }

    public static final Executor ALL_CORES = ForkJoinPool.commonPool();

    /** Leaves all runs to the calling thread. */
    public static final Executor NO_HELPERS = run -> {};

    private ParallelRuns() {}

    /** Returns the results in the order of their indexes. */
    public static <T> List<T> of(int count, Executor helpers, Work<T> work) {
        AtomicBoolean abandoned = new AtomicBoolean();
        Runnable check = () -> {
            Cancellation.check();
            if (abandoned.get()) {
                throw new CancellationException();
            }
        };
        List<FutureTask<T>> runs = IntStream.range(0, count)
                .mapToObj(index -> new FutureTask<>(() -> work.run(index, check)))
                .toList();
        try {
            runs.stream().skip(1).forEach(helpers::execute);
            // A run that another thread has begun is passed over.
            runs.forEach(FutureTask::run);
            return runs.stream().map(ParallelRuns::result).toList();
        } finally {
            abandoned.set(true);
        }
    }

    private static <T> T result(FutureTask<T> run) {
        try {
            return run.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
