package org.queuesplit.internal.delivery.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;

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
import org.queuesplit.internal.delivery.mail.MailAddresses;
import org.queuesplit.internal.delivery.mail.MailComposer;
import org.queuesplit.internal.delivery.mail.MailContent;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.plan.Overrides;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.brief.BriefReport;
import org.queuesplit.internal.run.FailureText;
import org.queuesplit.internal.run.FileRun;
import org.queuesplit.internal.run.SafeFiles;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;

/** Solves a claimed file, and stages its output and its mail inside the job's folder. */
final class ResultStager {
    /** Sends a job back to be started again in the lane for slow ones. */
    static final class TooSlow extends RuntimeException {}

    private final MailSettings mail;
    private final Consumer<Checkpoint> steps;

    ResultStager(MailSettings mail, Consumer<Checkpoint> steps) {
        this.mail = mail;
        this.steps = steps;
    }

    void answer(RunFolder folder, Path input, boolean mayBeSlow) throws IOException {
        int attempt = folder.attempts() + 1;
        BasicFileAttributes before = SafeMoves.attributes(input);
        if (attempt > RunFolder.MAX_ATTEMPTS) {
            stage(
                    folder,
                    input,
                    before,
                    FileRun.refusal(
                            "queuesplit was stopped or ran out of memory " + RunFolder.MAX_ATTEMPTS
                                    + " times while solving this file, so it was set aside. If the file is not to blame, drop it again."));
            return;
        }
        SafeFiles.writeNew(folder.attempt(attempt), new byte[0]);
        steps.accept(Checkpoint.ATTEMPT_COUNTED);
        try {
            stage(
                    folder,
                    input,
                    before,
                    before.isRegularFile()
                            ? FileRun.solve(
                                    input,
                                    Overrides.NONE,
                                    mayBeSlow
                                            ? SimulationProgress.NONE
                                            : (jobs, precision) -> {
                                                throw new TooSlow();
                                            })
                            : FileRun.refusal("This is a link or a folder, not a workbook."));
        } catch (IOException | TooSlow e) {
            // A full disk, a lost share or a change of lane is not the file's fault.
            Files.deleteIfExists(folder.attempt(attempt));
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            stage(folder, input, before, FileRun.refusal(FailureText.describe(e)));
        }
    }

    private void stage(RunFolder folder, Path input, BasicFileAttributes before, FileRun job) throws IOException {
        String name = SafeMoves.name(input);
        List<String> recipients = new ArrayList<>(mail.to());
        List<String> skipped = new ArrayList<>();
        for (String named : job.emailTo()) {
            Optional<String> address = MailAddresses.parse(named)
                    .filter(each -> mail.allows(each) || mail.to().stream().anyMatch(each::equalsIgnoreCase));
            address.ifPresentOrElse(recipients::add, () -> skipped.add(quote(named)));
        }
        String notMailed = skipped.isEmpty()
                ? ""
                : "Not mailed to " + EnglishText.list(skipped)
                        + ": Email to may only name addresses that the watcher's mail.allow lists.";
        if (!skipped.isEmpty()) {
            job.warn(notMailed);
        }
        byte[] workbook;
        try {
            workbook = job.kind().isPresent() ? job.workbook() : new byte[0];
        } catch (UnreadableFileException e) {
            stage(folder, input, before, FileRun.refusal(e.getMessage()));
            return;
        }
        if (!FileFingerprint.of(SafeMoves.attributes(input)).equals(FileFingerprint.of(before))) {
            throw new IOException("it is still being written to");
        }
        SafeMoves.write(folder.output(), workbook.length > 0 ? workbook : note(name, job));
        steps.accept(Checkpoint.OUTPUT_STAGED);
        if (SafeMoves.exists(folder.mail())) {
            SafeMoves.clear(folder.mail());
        }
        if (!recipients.isEmpty()) {
            List<String> to = MailAddresses.distinct(recipients);
            Outbox.writeEntry(
                    folder.mail(),
                    name,
                    to,
                    MailComposer.compose(
                            new MailContent(name, job.results(), SafeFiles.stem(name) + job.suffix(), workbook),
                            to,
                            mail));
        }
        Properties answer = new Properties();
        answer.setProperty("name", name);
        answer.setProperty("suffix", job.suffix());
        answer.setProperty(
                "allSolved", String.valueOf(job.results().stream().allMatch(PlanResult.Solved.class::isInstance)));
        answer.setProperty("headline", BriefReport.headline(job.results()));
        answer.setProperty("remark", notMailed);
        SafeMoves.write(folder.answer(), answer);
    }

    private static byte[] note(String name, FileRun job) {
        Stream<Message> problems = job.results().stream()
                .flatMap(outcome ->
                        outcome instanceof PlanResult.Refused refused ? refused.problems().stream() : Stream.empty());
        return (EnglishText.oneLine(name) + " was not solved.\r\n\r\n"
                        + problems.map(problem -> problem + "\r\n").collect(joining()))
                .getBytes(UTF_8);
    }
}
