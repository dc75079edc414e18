package org.queuesplit.internal.watch;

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
import org.queuesplit.internal.job.SafeFiles;
import org.queuesplit.internal.mail.MailSettings;

/** Takes a job from wherever it stands to its end. Every step can be repeated after a crash. */
final class JobRunner {
    private final Folder folder;
    private final MailSettings mail;
    private final Log log;
    private final Consumer<Step> steps;
    private final Answerer answerer;
    private final AtomicBoolean anyRefused = new AtomicBoolean();

    JobRunner(Folder folder, MailSettings mail, Log log, Consumer<Step> steps) {
        this.folder = folder;
        this.mail = mail;
        this.log = log;
        this.steps = steps;
        answerer = new Answerer(mail, steps);
    }

    boolean anyRefused() {
        return anyRefused.get();
    }

    /** Moves a file into a new job, unless it has changed or gone since it settled. */
    void claim(Inbox.Ready ready, JobFolder job) throws IOException {
        if (!Disk.exists(ready.file())
                || !Stamp.of(Disk.attributes(ready.file())).equals(ready.stamp())) {
            return;
        }
        Files.createDirectory(job.path());
        Files.createDirectory(job.in());
        steps.accept(Step.FOLDER_MADE);
        try {
            Disk.move(ready.file(), job.in().resolve(ready.file().getFileName()));
        } catch (IOException e) {
            finish(job, true);
            if (Disk.exists(ready.file())) {
                throw e;
            }
        }
        steps.accept(Step.CLAIMED);
    }

    void finish(JobFolder job, boolean mayBeSlow) throws IOException {
        if (!Disk.exists(job.path())) {
            return;
        }
        long start = System.nanoTime();
        Optional<Path> input = job.input();
        if (input.isPresent()) {
            if (!Disk.exists(job.answer())) {
                answerer.answer(job, input.get(), mayBeSlow);
                steps.accept(Step.ANSWERED);
            }
            deliver(job, input.get());
        }
        if (Disk.exists(job.answer())) {
            Properties answer = Disk.read(job.answer());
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
        Disk.clear(job.path());
    }

    /** One at a time, so that two jobs never choose the same name. */
    private synchronized void deliver(JobFolder job, Path input) throws IOException {
        Properties answer = Disk.read(job.answer());
        String name = answer.getProperty("name", "");
        String suffix = answer.getProperty("suffix", "");
        Path outputs = folder.visible(outputFolder(answer));
        if (Disk.exists(job.output())) {
            if (!answer.containsKey("stem") || !isFree(answer.getProperty("stem", ""), name)) {
                answer.setProperty("stem", freeStem(SafeFiles.stem(name), stem -> isFree(stem, name)));
                Disk.write(job.answer(), answer);
                steps.accept(Step.NAMED);
            }
            Disk.move(job.output(), Disk.resolve(outputs, answer.getProperty("stem") + suffix));
            steps.accept(Step.PUBLISHED);
        }
        String stem = answer.getProperty("stem", "");
        if (Disk.exists(job.mail())) {
            if (mail.hasServer() && Disk.exists(job.mail().resolve(Outbox.MESSAGE))) {
                Disk.move(job.mail(), folder.hidden("outbox").resolve(job.path().getFileName()));
            } else {
                moveToFreeName(job.mail().resolve(Outbox.MESSAGE), outputs, stem, SafeFiles.stem(suffix) + ".eml");
                Disk.clear(job.mail());
            }
            steps.accept(Step.MAIL_QUEUED);
        }
        moveToFreeName(input, folder.visible("originals"), stem, extension(name));
        steps.accept(Step.ORIGINAL_KEPT);
    }

    @FunctionalInterface
    private interface Test {
        boolean passes(String stem) throws IOException;
    }

    private static void moveToFreeName(Path file, Path into, String stem, String ending) throws IOException {
        if (Disk.exists(file)) {
            Disk.move(
                    file,
                    Disk.resolve(
                            into, freeStem(stem, each -> !Disk.exists(Disk.resolve(into, each + ending))) + ending));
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
                if (Disk.exists(Disk.resolve(folder.visible(each.getKey()), stem + ending))) {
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
