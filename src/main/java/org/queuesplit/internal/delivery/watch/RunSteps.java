package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.run.SafeFiles;

/** Takes a job from wherever it stands to its end. Every step can be repeated after a crash. */
final class RunSteps {
    private final FolderLayout folder;
    private final MailSettings mail;
    private final WatchLog log;
    private final Consumer<Checkpoint> steps;
    private final ResultStager answerer;
    private final AtomicBoolean anyRefused = new AtomicBoolean();

    RunSteps(FolderLayout folder, MailSettings mail, WatchLog log, Consumer<Checkpoint> steps) {
        this.folder = folder;
        this.mail = mail;
        this.log = log;
        this.steps = steps;
        answerer = new ResultStager(mail, steps);
    }

    boolean anyRefused() {
        return anyRefused.get();
    }

    /** Moves a file into a new job, unless it has changed or gone since it settled. */
    void claim(Inbox.Ready ready, RunFolder job) throws IOException {
        if (!SafeMoves.exists(ready.file())
                || !FileFingerprint.of(SafeMoves.attributes(ready.file())).equals(ready.stamp())) {
            return;
        }
        Files.createDirectory(job.path());
        Files.createDirectory(job.in());
        steps.accept(Checkpoint.FOLDER_MADE);
        try {
            SafeMoves.move(ready.file(), job.in().resolve(ready.file().getFileName()));
        } catch (IOException e) {
            finish(job, true);
            if (SafeMoves.exists(ready.file())) {
                throw e;
            }
        }
        steps.accept(Checkpoint.CLAIMED);
    }

    void finish(RunFolder job, boolean mayBeSlow) throws IOException {
        if (!SafeMoves.exists(job.path())) {
            return;
        }
        long start = System.nanoTime();
        Optional<Path> input = job.input();
        if (input.isPresent()) {
            if (!SafeMoves.exists(job.answer())) {
                answerer.answer(job, input.get(), mayBeSlow);
                steps.accept(Checkpoint.ANSWERED);
            }
            deliver(job, input.get());
        }
        if (SafeMoves.exists(job.answer())) {
            Properties answer = SafeMoves.read(job.answer());
            anyRefused.compareAndSet(false, !Boolean.parseBoolean(answer.getProperty("allSolved")));
            log.outcome(String.format(
                            Locale.ROOT,
                            "%s: %s (%s/%s, %.2f s) %s",
                            answer.getProperty("name"),
                            answer.getProperty("headline"),
                            outputFolder(answer),
                            answer.getProperty("stem") + answer.getProperty("suffix"),
                            (System.nanoTime() - start) / 1e9,
                            answer.getProperty("remark"))
                    .strip());
        }
        SafeMoves.clear(job.path());
    }

    /** One at a time, so that two jobs never choose the same name. */
    private synchronized void deliver(RunFolder job, Path input) throws IOException {
        Properties answer = SafeMoves.read(job.answer());
        String name = answer.getProperty("name", "");
        String suffix = answer.getProperty("suffix", "");
        Path outputs = folder.visible(outputFolder(answer));
        if (SafeMoves.exists(job.output())) {
            if (!answer.containsKey("stem") || !isFree(answer.getProperty("stem", ""), name)) {
                answer.setProperty("stem", freeStem(SafeFiles.stem(name), stem -> isFree(stem, name)));
                SafeMoves.write(job.answer(), answer);
                steps.accept(Checkpoint.NAMED);
            }
            SafeMoves.move(job.output(), SafeMoves.resolve(outputs, answer.getProperty("stem") + suffix));
            steps.accept(Checkpoint.PUBLISHED);
        }
        String stem = answer.getProperty("stem", "");
        if (SafeMoves.exists(job.mail())) {
            if (mail.hasServer() && SafeMoves.exists(job.mail().resolve(Outbox.MESSAGE))) {
                SafeMoves.move(
                        job.mail(), folder.hidden("outbox").resolve(job.path().getFileName()));
            } else {
                moveToFreeName(job.mail().resolve(Outbox.MESSAGE), outputs, stem, SafeFiles.stem(suffix) + ".eml");
                SafeMoves.clear(job.mail());
            }
            steps.accept(Checkpoint.MAIL_QUEUED);
        }
        moveToFreeName(input, folder.visible("originals"), stem, extension(name));
        steps.accept(Checkpoint.ORIGINAL_KEPT);
    }

    @FunctionalInterface
    private interface Test {
        boolean passes(String stem) throws IOException;
    }

    private static void moveToFreeName(Path file, Path into, String stem, String ending) throws IOException {
        if (SafeMoves.exists(file)) {
            SafeMoves.move(
                    file,
                    SafeMoves.resolve(
                            into,
                            freeStem(stem, each -> !SafeMoves.exists(SafeMoves.resolve(into, each + ending)))
                                    + ending));
        }
    }

    private static String freeStem(String stem, Test isFree) throws IOException {
        String free = stem;
        for (int copy = 2; !isFree.passes(free); copy++) {
            free = stem + " (" + copy + ")";
        }
        return free;
    }

    /** An output and its original share their stem, so it must be free in all three folders. */
    private boolean isFree(String stem, String name) throws IOException {
        Map<String, List<String>> endings = Map.of(
                "results",
                List.of(".result.xlsx", ".result.xlsm"),
                "refused",
                List.of(".refused.xlsx", ".refused.xlsm", ".refused.txt"),
                "originals",
                List.of(extension(name)));
        for (Map.Entry<String, List<String>> each : endings.entrySet()) {
            for (String ending : each.getValue()) {
                if (SafeMoves.exists(SafeMoves.resolve(folder.visible(each.getKey()), stem + ending))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static String outputFolder(Properties answer) {
        return answer.getProperty("suffix", "").startsWith(".result") ? "results" : "refused";
    }

    private static String extension(String name) {
        return name.substring(Math.max(0, name.lastIndexOf('.')));
    }
}
