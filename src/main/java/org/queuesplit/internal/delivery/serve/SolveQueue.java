package org.queuesplit.internal.delivery.serve;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;
import org.queuesplit.internal.run.BatchRun;
import org.queuesplit.internal.run.FailureText;
import org.queuesplit.internal.wording.EnglishText;

/** Solves a few workbooks at a time, lets a few more wait, and stops one that takes too long or that nobody waits for. */
final class SolveQueue implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 250;

    /** Hears, again and again, what is being done. It throws if the sender has gone. */
    @FunctionalInterface
    interface Listener {
        void doing(String text) throws IOException;
    }

    private final ServerLimits limits;
    private final Semaphore places;
    private final ThreadPoolExecutor small;

    /** A large file may need much of the heap, so only one is solved at a time. */
    private final ThreadPoolExecutor large = lane(1);

    SolveQueue(ServerLimits limits) {
        this.limits = limits;
        places = new Semaphore(limits.workers() + limits.waiting());
        small = lane(limits.workers());
    }

    private static ThreadPoolExecutor lane(int workers) {
        return new ThreadPoolExecutor(workers, workers, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    }

    /** Takes the file's size, and the work, which may tell what it is doing. */
    <T> T run(long size, Function<Consumer<String>, T> work, Listener listener)
            throws RefusedRequestException, IOException, InterruptedException {
        if (!places.tryAcquire()) {
            throw RefusedRequestException.busy();
        }
        AtomicReference<String> doing = new AtomicReference<>("Waiting for other workbooks");
        AtomicLong since = new AtomicLong(System.nanoTime());
        AtomicBoolean started = new AtomicBoolean();
        FutureTask<T> task = new FutureTask<>(() -> {
            since.set(System.nanoTime());
            started.set(true);
            doing.set("Solving");
            return work.apply(doing::set);
        });
        ThreadPoolExecutor lane = size > BatchRun.LARGE_FILE ? large : small;
        try {
            lane.execute(task);
            while (true) {
                try {
                    return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    if (System.nanoTime() - since.get() > limits.solving().toNanos()) {
                        throw started.get() ? tooLong() : RefusedRequestException.busy();
                    }
                    listener.doing(requireNonNull(doing.get()));
                }
            }
        } catch (RejectedExecutionException e) {
            throw RefusedRequestException.busy();
        } catch (ExecutionException e) {
            throw new RefusedRequestException(
                    HttpStatus.INTERNAL_SERVER_ERROR_500, FailureText.describe(requireNonNull(e.getCause())));
        } finally {
            task.cancel(true);
            lane.remove(task);
            places.release();
        }
    }

    private RefusedRequestException tooLong() {
        return new RefusedRequestException(
                HttpStatus.GATEWAY_TIMEOUT_504,
                "Solving took longer than this server's limit of "
                        + EnglishText.count(limits.solving().toSeconds(), "second")
                        + ". If the plan has Simulate = yes, turn that off. The command \"queuesplit solve\" has no limit.");
    }

    @Override
    public void close() {
        small.shutdownNow();
        large.shutdownNow();
    }
}
