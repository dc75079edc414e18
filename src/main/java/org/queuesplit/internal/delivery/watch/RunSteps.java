package org.queuesplit.internal.delivery.watch;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.run.SafeFiles;

/** Takes a run from wherever it stands to its end. Every step can be repeated after a crash. */
final class RunSteps {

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
        stager = new ResultStager(folder, mail, checkpoints);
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
            String output = ResultNames.folderFor(suffix) + "/" + summary.getProperty("stem") + suffix;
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
        String stem = summary.getProperty("stem", "");
        // Planners could write to the state of a folder whose rights were not yet in order.
        if (!ResultNames.SUFFIXES.contains(suffix)
                || (name + stem).contains("/")
                || (name + stem).contains(File.separator)) {
            throw new IOException(run.summary() + " is damaged");
        }
        String outputs = ResultNames.folderFor(suffix);
        String extension = ResultNames.extension(name);
        String wanted = ResultNames.stem(folder, name);
        ResultNames names = new ResultNames(folder, wanted);
        if (SafeMoves.exists(run.output())) {
            if (!stem.startsWith(wanted) || stem.isEmpty() || !names.isFreeForAll(stem, extension)) {
                stem = ResultNames.firstFree(wanted, each -> names.isFreeForAll(each, extension));
                summary.setProperty("stem", stem);
                SafeMoves.write(run.summary(), summary);
                checkpoints.accept(Checkpoint.NAMED);
            }
            publish(run, run.output(), outputs, stem + suffix);
            checkpoints.accept(Checkpoint.PUBLISHED);
        }
        if (SafeMoves.exists(run.mail())) {
            Path message = run.mail().resolve(Outbox.MESSAGE);
            if (mail.hasServer() && SafeMoves.exists(message)) {
                SafeMoves.move(
                        run.mail(),
                        folder.hidden(Outbox.FOLDER).resolve(run.path().getFileName()));
            } else {
                if (SafeMoves.exists(message)) {
                    publish(run, message, outputs, names.freeIn(outputs, stem, SafeFiles.stem(suffix) + ".eml"));
                }
                SafeMoves.clear(run.mail());
            }
            checkpoints.accept(Checkpoint.MAIL_QUEUED);
        }
        publish(run, input, FolderLayout.ORIGINALS, names.freeIn(FolderLayout.ORIGINALS, stem, extension));
        checkpoints.accept(Checkpoint.ORIGINAL_KEPT);
    }

    private void publish(RunFolder run, Path file, String place, String name) throws IOException {
        Path into = folder.visible(place);
        try {
            FileRights.remakeFor(into, file, SafeMoves.name(run.path()), !place.equals(FolderLayout.ORIGINALS));
        } catch (AccessDeniedException e) {
            throw Files.isWritable(into)
                    ? e
                    : new IOException("the watcher may not write to " + into + "; let its user own that folder", e);
        }
        checkpoints.accept(Checkpoint.RIGHTS_GIVEN);
        SafeMoves.move(file, SafeMoves.resolve(into, name));
    }
}
