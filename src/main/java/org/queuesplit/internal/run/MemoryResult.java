package org.queuesplit.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;

/**
 * What became of a workbook that was handed over as bytes, by a browser or a spreadsheet. No file is touched.
 *
 * @param output the result or the marked copy, if one was asked for and the workbook could be opened
 */
public record MemoryResult(List<PlanResult> results, Optional<Output> output, PlannerSheets source) {
    /** A workbook, and a name that any system can save it under. */
    public record Output(String name, byte[] bytes) {}

    /** Whatever goes wrong becomes a result. */
    public static MemoryResult of(
            String name, byte[] bytes, Corrections corrections, boolean withOutput, SimulationProgress progress) {
        try {
            FileRun run = DroppedFile.read(stem(name), bytes, corrections);
            List<PlanResult> results = new ArrayList<>(run.solve(progress));
            for (int i = 0; i < results.size(); i++) {
                if (results.get(i) instanceof PlanResult.Solved solved
                        && !run.plans().get(i).emailTo().isEmpty()) {
                    results.set(
                            i,
                            solved.withWarning(Message.of(
                                    Warning.NO_MAIL_SENT, solved.layout().placeOf(Field.EMAIL_TO))));
                }
            }
            if (!withOutput || run.workbook().isEmpty()) {
                return new MemoryResult(results, Optional.empty(), run.source());
            }
            FileRun.Workbook workbook = run.workbook().get();
            FileRun.Written written = workbook.with(results);
            String suffix = (PlanResult.anySolved(results) ? ".result." : ".refused.")
                    + workbook.kind().resultExtension();
            return new MemoryResult(
                    written.results(), Optional.of(new Output(stem(name) + suffix, written.bytes())), run.source());
        } catch (UnreadableFileException e) {
            return new MemoryResult(
                    FileRun.refusal(e.getMessage()).solve(SimulationProgress.NONE),
                    Optional.empty(),
                    PlannerSheets.NONE);
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return new MemoryResult(
                    List.of(new PlanResult.Failed(null, FailureText.describe(e))),
                    Optional.empty(),
                    PlannerSheets.NONE);
        }
    }

    private static String stem(String name) {
        String plain = EnglishText.oneLine(name).replaceFirst(".*[/\\\\]", "").replaceAll("[:*?\"<>|\\p{Cf}]", "_");
        String stem = SafeFiles.stem(plain.replaceFirst("(?i)\\.(result|refused)$", ".xlsx"))
                .replaceFirst("(?i)\\.(result|refused)$", "")
                .replaceFirst("^[. ]+", "");
        return stem.isEmpty() ? "plan" : stem;
    }
}
