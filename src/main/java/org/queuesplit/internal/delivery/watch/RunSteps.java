package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.run.SafeFiles;

/** Takes a run from wherever it stands to its end. Every step can be repeated after a crash. */
final class RunSteps {
    private static final List<String> SUFFIXES =
            List.of(".result.xlsx", ".result.xlsm", ".refused.xlsx", ".refused.xlsm", ".refused.txt");

    private final FolderLayout folder;
    private final MailSettings mail;
    private final WatchLog log;
    private final Consumer<Checkpoint> checkpoints;
    private final ResultStager stager;
    private final AtomicBoolean anyRefused = new AtomicBoolean();

    RunSteps(FolderLayout folder, MailSettings mail, WatchLog log, Consumer<Checkpoint> checkpoints) {
        this.folder = folder;
        this.mail = mail;
        this.log = log;
        this.checkpoints = checkpoints;
        stager = new ResultStager(mail, checkpoints);
    }

    boolean anyRefused() {
        return anyRefused.get();
    }

    /** Moves a file into a new run, unless it has changed or gone since it settled. */
    void claim(Inbox.Ready ready, RunFolder run) throws IOException {
        if (!SafeMoves.exists(ready.file())
                || !FileFingerprint.of(SafeMoves.attributes(ready.file())).equals(ready.stamp())) {
            return;
        }
        Files.createDirectory(run.path());
        Files.createDirectory(run.in());
        checkpoints.accept(Checkpoint.FOLDER_MADE);
        try {
            SafeMoves.move(ready.file(), run.in().resolve(ready.file().getFileName()));
        } catch (IOException e) {
            if (run.input().isEmpty()) {
                SafeMoves.clear(run.path());
            }
            if (SafeMoves.exists(ready.file())) {
                throw e;
            }
        }
        checkpoints.accept(Checkpoint.CLAIMED);
    }

    /** Returns false if the run has a simulation and may not be slow. It must then be finished where it may. */
    boolean finish(RunFolder run, boolean mayBeSlow) throws IOException {
        if (!SafeMoves.exists(run.path())) {
            return true;
        }
        long start = System.nanoTime();
        Optional<Path> input = run.input();
        if (input.isPresent()) {
            if (!SafeMoves.exists(run.summary())) {
                if (!stager.solve(run, input.get(), mayBeSlow)) {
                    return false;
                }
                checkpoints.accept(Checkpoint.STAGED);
            }
            deliver(run, input.get());
        }
        if (SafeMoves.exists(run.summary())) {
            Properties summary = SafeMoves.read(run.summary());
            anyRefused.compareAndSet(false, !Boolean.parseBoolean(summary.getProperty("allSolved")));
            String suffix = summary.getProperty("suffix", "");
            String output = outputFolder(suffix) + "/" + summary.getProperty("stem") + suffix;
            String time = String.format(Locale.ROOT, "%.2f s", (System.nanoTime() - start) / 1e9);
            log.result((summary.getProperty("name") + ": " + summary.getProperty("headline") + " (" + output + ", "
                            + time + ") " + summary.getProperty("remark"))
                    .strip());
        }
        SafeMoves.clear(run.path());
        return true;
    }

    /** One at a time, so that two runs never choose the same name. */
    private synchronized void deliver(RunFolder run, Path input) throws IOException {
        Properties summary = SafeMoves.read(run.summary());
        String name = summary.getProperty("name", "");
        String suffix = summary.getProperty("suffix", "");
        Path outputs = folder.visible(outputFolder(suffix));
        if (SafeMoves.exists(run.output())) {
            if (!summary.containsKey("stem") || !isFree(summary.getProperty("stem", ""), name)) {
                summary.setProperty("stem", freeStem(SafeFiles.stem(name), stem -> isFree(stem, name)));
                SafeMoves.write(run.summary(), summary);
                checkpoints.accept(Checkpoint.NAMED);
            }
            SafeMoves.move(run.output(), SafeMoves.resolve(outputs, summary.getProperty("stem") + suffix));
            checkpoints.accept(Checkpoint.PUBLISHED);
        }
        String stem = summary.getProperty("stem", "");
        if (SafeMoves.exists(run.mail())) {
            if (mail.hasServer() && SafeMoves.exists(run.mail().resolve(Outbox.MESSAGE))) {
                SafeMoves.move(
                        run.mail(), folder.hidden("outbox").resolve(run.path().getFileName()));
            } else {
                moveToFreeName(run.mail().resolve(Outbox.MESSAGE), outputs, stem, SafeFiles.stem(suffix) + ".eml");
                SafeMoves.clear(run.mail());
            }
            checkpoints.accept(Checkpoint.MAIL_QUEUED);
        }
        moveToFreeName(input, folder.visible("originals"), stem, extension(name));
        checkpoints.accept(Checkpoint.ORIGINAL_KEPT);
    }

    @FunctionalInterface
    private interface StemTest {
        boolean passes(String stem) throws IOException;
    }

    private static void moveToFreeName(Path file, Path into, String stem, String ending) throws IOException {
        if (SafeMoves.exists(file)) {
            String free = freeStem(stem, each -> !SafeMoves.exists(SafeMoves.resolve(into, each + ending)));
            SafeMoves.move(file, SafeMoves.resolve(into, free + ending));
        }
    }

    private static String freeStem(String stem, StemTest isFree) throws IOException {
        String free = stem;
        for (int copy = 2; !isFree.passes(free); copy++) {
            free = stem + " (" + copy + ")";
        }
        return free;
    }

    /** An output and its original share their stem, so it must be free in all three folders. */
    private boolean isFree(String stem, String name) throws IOException {
        for (String suffix : SUFFIXES) {
            if (SafeMoves.exists(SafeMoves.resolve(folder.visible(outputFolder(suffix)), stem + suffix))) {
                return false;
            }
        }
        return !SafeMoves.exists(SafeMoves.resolve(folder.visible("originals"), stem + extension(name)));
    }

    private static String outputFolder(String suffix) {
        return suffix.startsWith(".result") ? "results" : "refused";
    }

    private static String extension(String name) {
        return name.substring(Math.max(0, name.lastIndexOf('.')));
    }
}
