package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.queuesplit.internal.run.BatchRun;
import org.queuesplit.internal.run.FailureText;

/** Works in two lanes, so that a large file, a simulation, or a file that may have crashed us never holds up those of other names. */
final class WorkerLanes {
    private final ExecutorService quick = Executors.newFixedThreadPool(BatchRun.workers());
    private final ExecutorService slow = Executors.newSingleThreadExecutor();
    private final Set<Path> busy = ConcurrentHashMap.newKeySet();
    private final Map<Path, Backoff> failed = new ConcurrentHashMap<>();
    private final RunOrder order;
    private final RunSteps steps;
    private final WatchLog log;
    private final Runnable onDone;
    private volatile boolean stopping;

    WorkerLanes(RunOrder order, RunSteps steps, WatchLog log, Runnable onDone) {
        this.order = order;
        this.steps = steps;
        this.log = log;
        this.onDone = onDone;
    }

    /**
     * Starts the runs that were left unfinished and the files that are ready, and returns whether there were any.
     * Without retries, each is tried once.
     */
    synchronized boolean offer(List<Inbox.Ready> files, boolean retries) throws IOException {
        boolean any = false;
        for (RunFolder run : order.unblocked()) {
            if (isDue(run.path(), retries)) {
                Optional<Path> input = run.input();
                boolean isSlow = run.attempts() > 0
                        || (input.isPresent()
                                && SafeMoves.attributes(input.get()).size() > BatchRun.LARGE_FILE);
                String name = input.map(SafeMoves::name).orElse(run.path().toString());
                any |= busy.add(run.path());
                (isSlow ? slow : quick).execute(() -> finish(run, name, isSlow));
            }
        }
        for (Inbox.Ready ready : files) {
            if (isDue(ready.file(), retries)) {
                boolean isSlow = ready.stamp().size() > BatchRun.LARGE_FILE;
                any |= busy.add(ready.file());
                (isSlow ? slow : quick)
                        .execute(() -> take(ready).ifPresent(run -> finish(run, SafeMoves.name(ready.file()), isSlow)));
            }
        }
        failed.keySet().removeIf(path -> !busy.contains(path) && Files.notExists(path, LinkOption.NOFOLLOW_LINKS));
        return any;
    }

    private boolean isDue(Path path, boolean retries) {
        return !busy.contains(path)
                && (!failed.containsKey(path)
                        || (retries && failed.getOrDefault(path, Backoff.NONE).isDue()));
    }

    /** Returns a file's new run, unless that must wait for a later offer. One at a time, so that runs have one order. */
    private synchronized Optional<RunFolder> take(Inbox.Ready ready) {
        try {
            if (!stopping) {
                RunFolder run = order.next();
                steps.claim(ready, run);
                succeeded(ready.file());
                if (order.unblocked().contains(run)) {
                    busy.add(run.path());
                    return Optional.of(run);
                }
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            failed(ready.file(), SafeMoves.name(ready.file()), e);
        } finally {
            release(ready.file());
        }
        return Optional.empty();
    }

    private void finish(RunFolder run, String name, boolean isSlowLane) {
        boolean handedOver = false;
        try {
            if (stopping) {
                return;
            }
            if (steps.finish(run, isSlowLane)) {
                succeeded(run.path());
            } else {
                slow.execute(() -> finish(run, name, true));
                handedOver = true;
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            failed(run.path(), name, e);
        } finally {
            if (!handedOver) {
                release(run.path());
            }
        }
    }

    private void succeeded(Path subject) {
        failed.remove(subject);
        log.recovered(subject.toString());
    }

    private void failed(Path subject, String name, Throwable cause) {
        failed.put(subject, failed.getOrDefault(subject, Backoff.NONE).afterFailure());
        log.trouble(subject.toString(), name + " is kept, and will be tried again: " + FailureText.describe(cause));
    }

    private void release(Path subject) {
        busy.remove(subject);
        onDone.run();
    }

    boolean isIdle() {
        return busy.isEmpty();
    }

    boolean hasFailures() {
        return !failed.isEmpty();
    }

    /** Lets what failed while the folder was away be tried at once. */
    void forgetFailures() {
        failed.clear();
    }

    void startNoMore() {
        stopping = true;
    }

    /** Finishes the runs under way, and starts no more. */
    void stop() throws InterruptedException {
        startNoMore();
        for (ExecutorService lane : List.of(quick, slow)) {
            lane.shutdown();
            lane.awaitTermination(1, TimeUnit.DAYS);
        }
    }
}
