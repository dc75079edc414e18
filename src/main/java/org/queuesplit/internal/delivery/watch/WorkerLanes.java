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
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.run.BatchRun;
import org.queuesplit.internal.run.FailureText;

/** Runs jobs in two lanes, so that a large file, a simulation, or a file that may have crashed us never holds up the others. */
final class WorkerLanes {
    private final ExecutorService small = Executors.newFixedThreadPool(BatchRun.workers());
    private final ExecutorService large = Executors.newSingleThreadExecutor();
    private final Set<Path> busy = ConcurrentHashMap.newKeySet();
    private final Map<Path, Backoff> failed = new ConcurrentHashMap<>();
    private final FolderLayout folder;
    private final RunSteps runner;
    private final WatchLog log;
    private final Runnable onDone;
    private final Runnable onIdle;
    private volatile boolean stopping;

    WorkerLanes(FolderLayout folder, RunSteps runner, WatchLog log, Runnable onDone, Runnable onIdle) {
        this.onIdle = onIdle;
        this.folder = folder;
        this.runner = runner;
        this.log = log;
        this.onDone = onDone;
    }

    /** Starts the jobs that were left unfinished and the files that are ready. Without retries, each is tried once. */
    void offer(List<Inbox.Ready> files, boolean retries) throws IOException {
        List<Path> jobs = SafeMoves.list(folder.hidden("jobs")).stream()
                .filter(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                .toList();
        for (Path path : jobs) {
            if (isDue(path, retries)) {
                RunFolder job = new RunFolder(path);
                Optional<Path> input = job.input();
                boolean isLarge = job.attempts() > 0
                        || (input.isPresent()
                                && SafeMoves.attributes(input.get()).size() > BatchRun.LARGE_FILE);
                start(isLarge, job, null, input.map(SafeMoves::name).orElse(path.toString()));
            }
        }
        for (Inbox.Ready ready : files) {
            if (isDue(ready.file(), retries)) {
                start(
                        ready.stamp().size() > BatchRun.LARGE_FILE,
                        RunFolder.fresh(folder),
                        ready,
                        SafeMoves.name(ready.file()));
            }
        }
        failed.keySet().removeIf(path -> !busy.contains(path) && Files.notExists(path, LinkOption.NOFOLLOW_LINKS));
    }

    private boolean isDue(Path path, boolean retries) {
        if (busy.contains(path)) {
            return false;
        }
        Backoff backoff = failed.get(path);
        return backoff == null || (retries && backoff.isDue());
    }

    private void start(boolean isLarge, RunFolder job, Inbox.@Nullable Ready ready, String name) {
        busy.add(job.path());
        if (ready != null) {
            busy.add(ready.file());
        }
        (isLarge ? large : small).execute(() -> run(isLarge, job, ready, name));
    }

    private void run(boolean isLarge, RunFolder job, Inbox.@Nullable Ready ready, String name) {
        boolean handedOver = false;
        try {
            if (!stopping && (ready == null || claim(ready, job, name))) {
                attempt(job.path(), name, () -> runner.finish(job, isLarge));
            }
        } catch (ResultStager.TooSlow e) {
            large.execute(() -> run(true, job, null, name));
            handedOver = true;
        } finally {
            if (!handedOver) {
                busy.remove(job.path());
                onDone.run();
                if (busy.isEmpty()) {
                    onIdle.run();
                }
            }
        }
    }

    private boolean claim(Inbox.Ready ready, RunFolder job, String name) {
        try {
            return attempt(ready.file(), name, () -> runner.claim(ready, job));
        } finally {
            busy.remove(ready.file());
        }
    }

    @FunctionalInterface
    private interface Work {
        void run() throws IOException;
    }

    private boolean attempt(Path subject, String name, Work work) {
        try {
            work.run();
            failed.remove(subject);
            log.recovered(subject.toString());
            return true;
        } catch (ResultStager.TooSlow e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            failed.put(subject, failed.getOrDefault(subject, Backoff.NONE).afterFailure());
            log.trouble(subject.toString(), name + " is kept, and will be tried again: " + FailureText.describe(e));
            return false;
        }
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

    /** Finishes the jobs under way, and starts no more. */
    void stop() throws InterruptedException {
        startNoMore();
        for (ExecutorService lane : List.of(small, large)) {
            lane.shutdown();
            lane.awaitTermination(1, TimeUnit.DAYS);
        }
    }
}
