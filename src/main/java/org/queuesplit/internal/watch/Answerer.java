package org.queuesplit.internal.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.text.Words.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.queuesplit.internal.input.Overrides;
import org.queuesplit.internal.input.Remark;
import org.queuesplit.internal.job.Faults;
import org.queuesplit.internal.job.Job;
import org.queuesplit.internal.job.SafeFiles;
import org.queuesplit.internal.mail.Addresses;
import org.queuesplit.internal.mail.Composer;
import org.queuesplit.internal.mail.Letter;
import org.queuesplit.internal.mail.MailSettings;
import org.queuesplit.internal.report.Digest;
import org.queuesplit.internal.report.Outcome;
import org.queuesplit.internal.simulate.Progress;
import org.queuesplit.internal.text.Words;
import org.queuesplit.internal.workbook.Unreadable;

/** Solves a claimed file, and stages its output and its mail inside the job's folder. */
final class Answerer {
    /** Sends a job back to be started again in the lane for slow ones. */
    static final class TooSlow extends RuntimeException {}

    private final MailSettings mail;
    private final Consumer<Step> steps;

    Answerer(MailSettings mail, Consumer<Step> steps) {
        this.mail = mail;
        this.steps = steps;
    }

    void answer(JobFolder folder, Path input, boolean mayBeSlow) throws IOException {
        int attempt = folder.attempts() + 1;
        BasicFileAttributes before = Disk.attributes(input);
        if (attempt > JobFolder.MOST_ATTEMPTS) {
            stage(
                    folder,
                    input,
                    before,
                    Job.refusal(
                            "queuesplit was stopped or ran out of memory " + JobFolder.MOST_ATTEMPTS
                                    + " times while solving this file, so it was set aside. If the file is not to blame, drop it again."));
            return;
        }
        SafeFiles.writeNew(folder.attempt(attempt), new byte[0]);
        steps.accept(Step.ATTEMPT_COUNTED);
        try {
            stage(
                    folder,
                    input,
                    before,
                    before.isRegularFile()
                            ? Job.solve(
                                    input,
                                    Overrides.NONE,
                                    mayBeSlow
                                            ? Progress.NONE
                                            : (jobs, precision) -> {
                                                throw new TooSlow();
                                            })
                            : Job.refusal("This is a link or a folder, not a workbook."));
        } catch (IOException | TooSlow e) {
            // A full disk, a lost share or a change of lane is not the file's fault.
            Files.deleteIfExists(folder.attempt(attempt));
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            stage(folder, input, before, Job.refusal(Faults.describe(e)));
        }
    }

    private void stage(JobFolder folder, Path input, BasicFileAttributes before, Job job) throws IOException {
        String name = Disk.name(input);
        List<String> recipients = new ArrayList<>(mail.to());
        List<String> skipped = new ArrayList<>();
        for (String named : job.emailTo()) {
            Optional<String> address = Addresses.parse(named)
                    .filter(each -> mail.allows(each) || mail.to().stream().anyMatch(each::equalsIgnoreCase));
            address.ifPresentOrElse(recipients::add, () -> skipped.add(quote(named)));
        }
        String notMailed = skipped.isEmpty()
                ? ""
                : "Not mailed to " + Words.list(skipped)
                        + ": Email to may only name addresses that the watcher's mail.allow lists.";
        if (!skipped.isEmpty()) {
            job.warn(notMailed);
        }
        byte[] workbook;
        try {
            workbook = job.kind().isPresent() ? job.workbook() : new byte[0];
        } catch (Unreadable e) {
            stage(folder, input, before, Job.refusal(e.getMessage()));
            return;
        }
        if (!Stamp.of(Disk.attributes(input)).equals(Stamp.of(before))) {
            throw new IOException("it is still being written to");
        }
        Disk.write(folder.output(), workbook.length > 0 ? workbook : note(name, job));
        steps.accept(Step.OUTPUT_STAGED);
        if (Disk.exists(folder.mail())) {
            Disk.clear(folder.mail());
        }
        if (!recipients.isEmpty()) {
            List<String> to = Addresses.distinct(recipients);
            Outbox.writeEntry(
                    folder.mail(),
                    name,
                    to,
                    Composer.compose(
                            new Letter(name, job.outcomes(), SafeFiles.stem(name) + job.suffix(), workbook), to, mail));
        }
        Properties answer = new Properties();
        answer.setProperty("name", name);
        answer.setProperty("suffix", job.suffix());
        answer.setProperty(
                "allSolved", String.valueOf(job.outcomes().stream().allMatch(Outcome.Solved.class::isInstance)));
        answer.setProperty("headline", Digest.headline(job.outcomes()));
        answer.setProperty("remark", notMailed);
        Disk.write(folder.answer(), answer);
    }

    private static byte[] note(String name, Job job) {
        Stream<Remark> problems = job.outcomes().stream()
                .flatMap(outcome ->
                        outcome instanceof Outcome.Refused refused ? refused.problems().stream() : Stream.empty());
        return (Words.oneLine(name) + " was not solved.\r\n\r\n"
                        + problems.map(problem -> problem + "\r\n").collect(joining()))
                .getBytes(UTF_8);
    }
}
