package org.queuesplit.internal.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.plan.Overrides;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.xlsx.file.FileKind;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;

/**
 * What became of one file.
 *
 * @param output the workbook that was written, if any
 * @param notices further things to tell the user
 */
public record FileResult(Path input, @Nullable Path output, List<PlanResult> results, List<String> notices) {
    /** Solves a file and writes its workbook. Whatever goes wrong becomes an outcome. */
    public static FileResult of(Path file, Overrides overrides, OutputPaths destination, SimulationProgress progress) {
        try {
            return write(file, FileRun.solve(file, overrides, progress), destination);
        } catch (IOException e) {
            return failed(file, "Cannot read the file: " + SafeFiles.reason(e) + ".");
        } catch (UnreadableFileException e) {
            return new FileResult(file, null, FileRun.refusal(e.getMessage()).results(), List.of());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return failed(file, FailureText.describe(e));
        }
    }

    private static FileResult write(Path file, FileRun job, OutputPaths destination) throws UnreadableFileException {
        FileKind kind = job.kind().orElse(null);
        if (kind == null || destination.mode() == OutputPaths.Mode.NOWHERE) {
            return new FileResult(file, null, job.results(), List.of());
        }
        if (destination.mode() == OutputPaths.Mode.IN_PLACE && !kind.isSavedAsItself()) {
            return write(
                    file,
                    FileRun.refusal(
                            "Only an .xlsx or .xlsm workbook can be solved in place. Leave out --in-place to get a new ."
                                    + kind.resultExtension() + " beside this file."),
                    destination);
        }
        Path result = destination.result(file, kind);
        if (destination.mode() == OutputPaths.Mode.FILE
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
        if (!job.hasResult() && destination.mode() != OutputPaths.Mode.IN_PLACE && Files.exists(result)) {
            notices.add(result + " is from an earlier run, and does not reflect this file.");
        }
        String failure = save(target, job, destination);
        if (failure.isEmpty()) {
            return new FileResult(file, target, job.results(), notices);
        }
        if (job.hasResult()) {
            return failed(file, failure);
        }
        notices.add(failure);
        return new FileResult(file, null, job.results(), notices);
    }

    /** Returns why the workbook was not written, or "". */
    private static String save(Path target, FileRun job, OutputPaths destination) throws UnreadableFileException {
        Optional<Path> owner = SafeFiles.ownerFile(target);
        if (owner.isPresent() && Files.exists(target)) {
            return target + " is open in Excel or LibreOffice. Close it and solve again. If it is not open, delete "
                    + owner.get().getFileName() + " beside it.";
        }
        try {
            if (destination.mode() == OutputPaths.Mode.FOLDER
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

    public static FileResult failed(Path file, String message) {
        return new FileResult(file, null, List.of(new PlanResult.Failed(null, message)), List.of());
    }
}
