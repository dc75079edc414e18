package org.queuesplit.internal.delivery.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.queuesplit.internal.delivery.mail.MailAddresses;
import org.queuesplit.internal.delivery.mail.MailComposer;
import org.queuesplit.internal.delivery.mail.MailContent;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.brief.Headline;
import org.queuesplit.internal.run.DroppedFile;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.FailureText;
import org.queuesplit.internal.run.FileRun;
import org.queuesplit.internal.run.SafeFiles;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;

/** Solves a claimed file, and stages its output and its mail inside the run's folder. */
final class ResultStager {
    private static final String SET_ASIDE = "queuesplit was stopped or ran out of memory " + RunFolder.MAX_ATTEMPTS
            + " times while solving this file, so it was set aside. If the file is not to blame, drop it again.";

    private record Reading(FileRun run, FileFingerprint stamp) {}

    private final FolderLayout layout;
    private final MailSettings mail;
    private final Consumer<Checkpoint> checkpoints;

    /** What was read of the runs that wait for the slow lane. If they outgrow the heap, some are read again. */
    private final Map<RunFolder, SoftReference<Reading>> waiting = new ConcurrentHashMap<>();

    ResultStager(FolderLayout layout, MailSettings mail, Consumer<Checkpoint> checkpoints) {
        this.layout = layout;
        this.mail = mail;
        this.checkpoints = checkpoints;
    }

    /** Returns false, and stages nothing, if the file asks for a simulation and the run may not be slow. */
    boolean solve(RunFolder folder, Path input, boolean mayBeSlow) throws IOException {
        int attempt = folder.attempts() + 1;
        BasicFileAttributes file = SafeMoves.attributes(input);
        FileFingerprint stamp = FileFingerprint.of(file);
        if (attempt > RunFolder.MAX_ATTEMPTS) {
            stage(folder, input, stamp, FileRun.refusal(SET_ASIDE));
            return true;
        }
        SafeFiles.writeNew(folder.attempt(attempt), new byte[0]);
        checkpoints.accept(Checkpoint.ATTEMPT_COUNTED);
        try {
            FileRun run = file.isRegularFile()
                    ? read(folder, input, stamp)
                    : FileRun.refusal("This is a link or a folder, not a workbook.");
            if (run.simulates() && !mayBeSlow) {
                // A crash while it waits is not this file's fault.
                Files.delete(folder.attempt(attempt));
                waiting.put(folder, new SoftReference<>(new Reading(run, stamp)));
                return false;
            }
            stage(folder, input, stamp, run);
        } catch (IOException e) {
            // Nor is a full disk or a lost share.
            Files.deleteIfExists(folder.attempt(attempt));
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            stage(folder, input, stamp, FileRun.refusal(FailureText.describe(e)));
        }
        return true;
    }

    private FileRun read(RunFolder folder, Path input, FileFingerprint stamp) throws IOException {
        Reading earlier = Optional.ofNullable(waiting.remove(folder))
                .map(SoftReference::get)
                .orElse(null);
        return earlier != null && earlier.stamp().equals(stamp) ? earlier.run() : DroppedFile.read(input);
    }

    private void stage(RunFolder folder, Path input, FileFingerprint stamp, FileRun run) throws IOException {
        List<PlanResult> results = new ArrayList<>(run.solve(SimulationProgress.NONE));
        String name = SafeMoves.name(input);
        List<String> recipients = new ArrayList<>(mail.to());
        List<String> skipped = new ArrayList<>();
        for (String named : run.emailTo()) {
            Optional<String> address = MailAddresses.parse(named).filter(mail::allows);
            address.ifPresentOrElse(recipients::add, () -> skipped.add(quote(named)));
        }
        String notMailed = skipped.isEmpty()
                ? ""
                : "Not mailed to " + EnglishText.list(skipped)
                        + ": Email to may only name addresses that the watcher's mail.allow lists.";
        if (!skipped.isEmpty()) {
            results.replaceAll(result -> result.withWarning(Message.of(Warning.NOT_MAILED, null, notMailed)));
        }
        Optional<FileRun.Workbook> workbook = run.workbook();
        String suffix = (PlanResult.anySolved(results) ? ".result." : ".refused.")
                + workbook.map(book -> book.kind().resultExtension()).orElse("txt");
        FileRun.Written written;
        try {
            written =
                    workbook.isPresent() ? workbook.get().with(results) : new FileRun.Written(note(name, run), results);
        } catch (UnreadableFileException e) {
            stage(folder, input, stamp, FileRun.refusal(e.getMessage()));
            return;
        }
        if (!FileFingerprint.of(SafeMoves.attributes(input)).equals(stamp)) {
            throw new IOException("it is still being written to");
        }
        SafeMoves.write(folder.output(), written.bytes());
        checkpoints.accept(Checkpoint.OUTPUT_STAGED);
        if (SafeMoves.exists(folder.mail())) {
            SafeMoves.clear(folder.mail());
        }
        if (!recipients.isEmpty()) {
            List<String> to = MailAddresses.distinct(recipients);
            MailContent content = new MailContent(
                    name,
                    written.results(),
                    workbook.map(book ->
                            new MailContent.Attachment(ResultNames.stem(layout, name) + suffix, written.bytes())));
            Outbox.writeEntry(folder.mail(), name, to, MailComposer.compose(content, to, mail));
        }
        Properties summary = new Properties();
        summary.setProperty("name", name);
        summary.setProperty("suffix", suffix);
        summary.setProperty("allSolved", String.valueOf(ExitStatus.of(results) == ExitStatus.SOLVED));
        summary.setProperty("headline", Headline.of(results));
        summary.setProperty("remark", notMailed);
        SafeMoves.write(folder.summary(), summary);
    }

    private static byte[] note(String name, FileRun run) {
        Stream<Message> problems = run.plans().stream().flatMap(plan -> plan.problems().stream());
        return (EnglishText.oneLine(name) + " was not solved.\r\n\r\n"
                        + problems.map(problem -> problem + "\r\n").collect(joining()))
                .getBytes(UTF_8);
    }
}
