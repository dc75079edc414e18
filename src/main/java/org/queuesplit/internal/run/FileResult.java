package org.queuesplit.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.guess.table.RowKind;
import org.queuesplit.internal.input.read.Overrides;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.run.OutputPaths.Mode;
import org.queuesplit.internal.xlsx.file.FileKind;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;

/**
 * What became of one file.
 *
 * @param output the workbook that was written, if any
 * @param notices further things to tell the user
 * @param status that of the results, unless the copy with their problems could not be written
 */
public record FileResult(
        Path input, @Nullable Path output, List<PlanResult> results, List<String> notices, ExitStatus status) {
    private FileResult(Path input, List<PlanResult> results) {
        this(input, null, results, List.of(), ExitStatus.of(results));
    }

    /** Solves a file and writes its workbook. Whatever goes wrong becomes a result. */
    public static FileResult of(Path file, Overrides overrides, OutputPaths destination, SimulationProgress progress) {
        try {
            FileRun run = FileRun.read(file, overrides);
            if (run.hasNoPlan() && LogFiles.isALog(file)) {
                return refused(file, RowKind.GIVE_IT_TO_FIT);
            }
            List<PlanResult> results = run.solve(progress);
            return run.workbook().isEmpty() || destination.mode() == Mode.NOWHERE
                    ? new FileResult(file, results)
                    : write(file, run.workbook().get(), results, destination);
        } catch (IOException e) {
            return failed(file, "Cannot read the file: " + SafeFiles.reason(e) + ".");
        } catch (UnreadableFileException e) {
            return refused(file, e.getMessage());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return failed(file, FailureText.describe(e));
        }
    }

    private static FileResult write(
            Path file, FileRun.Workbook workbook, List<PlanResult> results, OutputPaths destination)
            throws UnreadableFileException {
        FileKind kind = workbook.kind();
        String extension = "." + kind.resultExtension();
        if (destination.mode() == Mode.IN_PLACE && !kind.isSavedAsItself()) {
            return refused(
                    file,
                    "Only an .xlsx or .xlsm workbook can be solved in place. Leave out --in-place to get a new "
                            + extension + " beside this file.");
        }
        boolean solved = PlanResult.anySolved(results);
        Path result = destination.result(file, kind);
        if (solved
                && destination.mode() == Mode.FILE
                && !result.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            return failed(
                    file,
                    "The result is an " + extension + " workbook, and Excel would not open it under the name " + result
                            + ". End the name in " + extension + ".");
        }
        List<String> notices = new ArrayList<>();
        if (!solved && destination.mode() != Mode.IN_PLACE && Files.exists(result)) {
            notices.add(result + " is from an earlier run, and does not reflect this file.");
        }
        Path target = solved ? result : destination.refusal(file, kind);
        String failure;
        Optional<Path> owner = SafeFiles.ownerFile(target);
        if (owner.isPresent() && Files.exists(target)) {
            failure = target + " is open in Excel or LibreOffice. Close it and solve again. If it is not open, delete "
                    + owner.get().getFileName() + " beside it.";
        } else {
            try {
                if (destination.mode() == Mode.FOLDER) {
                    SafeFiles.createFolderOf(target);
                }
                FileRun.Written written = workbook.with(results);
                SafeFiles.replace(target, written.bytes());
                return new FileResult(file, target, written.results(), notices, ExitStatus.of(results));
            } catch (IOException e) {
                failure = "Cannot write " + target + ": " + SafeFiles.reason(e) + "."
                        + (Files.isRegularFile(target) ? " If it is open in Excel, close it and solve again." : "");
            }
        }
        notices.add(failure);
        // The problems are worth telling even without the copy in which they are marked.
        return solved ? failed(file, failure) : new FileResult(file, null, results, notices, ExitStatus.FAILED);
    }

    private static FileResult refused(Path file, String reason) {
        return new FileResult(file, FileRun.refusal(reason).solve(SimulationProgress.NONE));
    }

    public static FileResult failed(Path file, String reason) {
        return new FileResult(file, List.of(new PlanResult.Failed(null, reason)));
    }
}
