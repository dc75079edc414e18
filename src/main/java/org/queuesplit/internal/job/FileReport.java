package org.queuesplit.internal.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.Overrides;
import org.queuesplit.internal.report.Outcome;
import org.queuesplit.internal.simulate.Progress;
import org.queuesplit.internal.workbook.FileKind;
import org.queuesplit.internal.workbook.Unreadable;

/**
 * What became of one file.
 *
 * @param output the workbook that was written, if any
 * @param notices further things to tell the user
 */
public record FileReport(Path input, @Nullable Path output, List<Outcome> outcomes, List<String> notices) {
    /** Solves a file and writes its workbook. Whatever goes wrong becomes an outcome. */
    public static FileReport of(Path file, Overrides overrides, Destination destination, Progress progress) {
        try {
            return write(file, Job.solve(file, overrides, progress), destination);
        } catch (IOException e) {
            return failed(file, "Cannot read the file: " + SafeFiles.reason(e) + ".");
        } catch (Unreadable e) {
            return new FileReport(file, null, Job.refusal(e.getMessage()).outcomes(), List.of());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return failed(file, Faults.describe(e));
        }
    }

    private static FileReport write(Path file, Job job, Destination destination) throws Unreadable {
        FileKind kind = job.kind().orElse(null);
        if (kind == null || destination.mode() == Destination.Mode.NOWHERE) {
            return new FileReport(file, null, job.outcomes(), List.of());
        }
        if (destination.mode() == Destination.Mode.IN_PLACE && !kind.isSavedAsItself()) {
            return write(
                    file,
                    Job.refusal(
                            "Only an .xlsx or .xlsm workbook can be solved in place. Leave out --in-place to get a new ."
                                    + kind.resultExtension() + " beside this file."),
                    destination);
        }
        Path result = destination.result(file, kind);
        if (destination.mode() == Destination.Mode.FILE
                && job.hasResult()
                && !result.toString().toLowerCase(Locale.ROOT).endsWith("." + kind.resultExtension())) {
            return failed(
                    file,
                    "The result is an ." + kind.resultExtension()
                            + " workbook, and Excel would not open it under the name " + result + ". End the name in ."
                            + kind.resultExtension() + ".");
        }
        Path target = job.hasResult() ? result : destination.refusal(file, kind);
        List<String> notices = new ArrayList<>();
        if (!job.hasResult() && destination.mode() != Destination.Mode.IN_PLACE && Files.exists(result)) {
            notices.add(result + " is from an earlier run, and does not reflect this file.");
        }
        String failure = save(target, job, destination);
        if (failure.isEmpty()) {
            return new FileReport(file, target, job.outcomes(), notices);
        }
        if (job.hasResult()) {
            return failed(file, failure);
        }
        notices.add(failure);
        return new FileReport(file, null, job.outcomes(), notices);
    }

    /** Returns why the workbook was not written, or "". */
    private static String save(Path target, Job job, Destination destination) throws Unreadable {
        Optional<Path> owner = SafeFiles.ownerFile(target);
        if (owner.isPresent() && Files.exists(target)) {
            return target + " is open in Excel or LibreOffice. Close it and solve again. If it is not open, delete "
                    + owner.get().getFileName() + " beside it.";
        }
        try {
            if (destination.mode() == Destination.Mode.FOLDER
                    && !Files.isDirectory(requireNonNull(target.toAbsolutePath().getParent()))) {
                Files.createDirectories(target.toAbsolutePath().getParent());
            }
            SafeFiles.replace(target, job.workbook());
            return "";
        } catch (IOException e) {
            return "Cannot write " + target + ": " + SafeFiles.reason(e) + "."
                    + (Files.isRegularFile(target) ? " If it is open in Excel, close it and solve again." : "");
        }
    }

    public static FileReport failed(Path file, String message) {
        return new FileReport(file, null, List.of(new Outcome.Failed(null, message)), List.of());
    }
}
