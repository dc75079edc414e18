package org.queuesplit.internal.run;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.queuesplit.internal.xlsx.file.SizeLimits;

/** Solves many files on all cores, and reports them in the order given. */
public final class BatchRun {
    /** A file of this size may need much of the heap, so only one such is solved at a time. */
    public static final long LARGE_FILE = 128 * 1024;

    private static final long HEAP_PER_WORKER = 128 * SizeLimits.MEGABYTE;

    private BatchRun() {}

    /** Returns how many files the cores and the heap allow at once. */
    public static int workers() {
        Runtime runtime = Runtime.getRuntime();
        return (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_WORKER));
    }

    public static void run(List<Path> files, Function<Path, FileResult> work, Consumer<FileResult> inOrder) {
        if (files.size() == 1) {
            inOrder.accept(work.apply(files.get(0)));
            return;
        }
        Object large = new Object();
        ExecutorService pool = Executors.newFixedThreadPool(workers());
        try {
            Deque<CompletableFuture<FileResult>> pending = new ArrayDeque<>();
            for (Path file : files) {
                pending.add(CompletableFuture.supplyAsync(
                        () -> {
                            synchronized (file.toFile().length() > LARGE_FILE ? large : new Object()) {
                                return work.apply(file);
                            }
                        },
                        pool));
                if (pending.size() > 4 * workers()) {
                    inOrder.accept(pending.remove().join());
                }
            }
            pending.forEach(result -> inOrder.accept(result.join()));
        } finally {
            pool.shutdownNow();
        }
    }
}
