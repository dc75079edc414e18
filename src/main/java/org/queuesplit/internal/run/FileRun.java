package org.queuesplit.internal.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.log.LogReading;
import org.queuesplit.internal.input.plan.PlanReading;
import org.queuesplit.internal.input.plan.WorkbookReader;
import org.queuesplit.internal.input.read.Overrides;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.sheets.ResultPages;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.xlsx.file.FileKind;
import org.queuesplit.internal.xlsx.file.SizeLimits;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.formats.CorruptionCheck;
import org.queuesplit.internal.xlsx.ownership.Ownership;
import org.queuesplit.internal.xlsx.ownership.PlanWarning;
import org.queuesplit.internal.xlsx.page.CellCopies;
import org.queuesplit.internal.xlsx.page.ResultWorkbook;
import org.queuesplit.internal.xlsx.renewal.ResultOpener;

/**
 * The plans of one file, read and ready to solve.
 *
 * @param workbook empty if the file could not be opened, and then there is none to write
 * @param replay a log to send through each plan
 * @param notes warnings for every plan
 * @param source the sheets of the file; for a log these are not the workbook's
 */
public record FileRun(
        List<PlanReading> plans,
        Optional<Workbook> workbook,
        Optional<LogReading> replay,
        List<Message> notes,
        PlannerSheets source) {
    /** A saved workbook, and the results in it, with the warnings that writing them has added. */
    public record Written(byte[] bytes, List<PlanResult> results) {}

    /** The planner's workbook, into which the results go. */
    public static final class Workbook {
        private final byte[] bytes;
        private final Ownership sheets;
        private final @Nullable String onlySheet;

        private Workbook(byte[] bytes, Ownership sheets, @Nullable String onlySheet) {
            this.bytes = bytes;
            this.sheets = sheets;
            this.onlySheet = onlySheet;
        }

        public FileKind kind() {
            return sheets.book().kind();
        }

        /** Returns it saved, with the results or the problems in it. Call it once. */
        public Written with(List<PlanResult> results) throws IOException, UnreadableFileException {
            try {
                ResultWorkbook target = new ResultWorkbook(sheets, onlySheet);
                byte[] saved = target.write(warnings -> ResultPages.layOut(
                        warned(results, warnings),
                        sheets.ownSheets(),
                        new CellCopies(sheets.book()),
                        onlySheet != null || results.size() > 1));
                return new Written(saved, warned(results, target.warnings()));
            } catch (RuntimeException e) {
                CorruptionCheck.check(bytes);
                throw e;
            }
        }
    }

    /** Reads a file. One whose content cannot be used is refused. */
    public static FileRun read(Path file, Overrides overrides) throws IOException {
        try {
            SizeLimits.checkFileSize(Files.size(file));
        } catch (UnreadableFileException e) {
            return refusal(e.getMessage());
        }
        return read(Files.readAllBytes(file), overrides);
    }

    /** Reads a file's content. */
    public static FileRun read(byte[] bytes, Overrides overrides) throws IOException {
        try {
            try {
                Ownership sheets = ResultOpener.open(bytes, overrides.sheet());
                List<PlanReading> plans = WorkbookReader.read(
                        sheets.grids(),
                        overrides.with(sheets.ownSheets().corrections().then(overrides.corrections())));
                plans.forEach(plan -> sheets.grids().storeNumbers(plan.numbersFromText()));
                String onlySheet =
                        overrides.sheet() == null ? null : plans.get(0).sheet();
                return new FileRun(
                        plans,
                        Optional.of(new Workbook(bytes, sheets, onlySheet)),
                        overrides.replay(),
                        overrides.replay().stream()
                                .flatMap(log -> log.warnings().stream())
                                .map(LogFiles::inTheLog)
                                .toList(),
                        new PlannerSheets(sheets.grids().grids(), sheets.grids()::displayed, Optional.empty()));
            } catch (RuntimeException e) {
                CorruptionCheck.check(bytes);
                throw e;
            }
        } catch (UnreadableFileException e) {
            return refusal(e.getMessage());
        }
    }

    /** Returns the corrections that an earlier result holds. */
    public static Corrections correctionsIn(Path result) throws IOException, UnreadableFileException {
        SizeLimits.checkFileSize(Files.size(result));
        return ResultOpener.open(Files.readAllBytes(result), null).ownSheets().corrections();
    }

    /** Returns a run that refuses a file as a whole. */
    public static FileRun refusal(String reason) {
        return new FileRun(
                List.of(PlanReading.refused(Message.of(Problem.UNREADABLE_FILE, null, reason))),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                PlannerSheets.NONE);
    }

    boolean hasNoPlan() {
        return plans.stream().allMatch(plan -> plan.input() == null);
    }

    /** Returns whether some plan asks for a simulation, which takes long. */
    public boolean simulates() {
        return plans.stream()
                .map(PlanReading::input)
                .anyMatch(input -> input != null && input.simulation().isPresent());
    }

    /** Returns whom the workbook's Email to names. */
    public List<String> emailTo() {
        return plans.stream()
                .flatMap(plan -> plan.emailTo().stream())
                .distinct()
                .toList();
    }

    public List<PlanResult> solve(SimulationProgress progress) {
        Optional<Ownership> sheets = workbook.map(book -> book.sheets);
        return warned(
                plans.stream()
                        .map(plan -> PlanSolver.solve(
                                plan,
                                sheets.filter(each -> plan.input() != null)
                                        .map(each -> each.timeUnitsInUse(requireNonNull(plan.sheet())))
                                        .orElse(Map.of()),
                                replay,
                                progress))
                        .map(this::withNotes)
                        .toList(),
                sheets.map(Ownership::warnings).orElse(List.of()));
    }

    private PlanResult withNotes(PlanResult result) {
        PlanResult noted = result;
        for (Message note : notes) {
            noted = noted.withWarning(note);
        }
        return noted;
    }

    /** A warning about a plan that has no result goes to all. */
    private static List<PlanResult> warned(List<PlanResult> results, List<PlanWarning> warnings) {
        List<PlanResult> all = new ArrayList<>(results);
        for (PlanWarning warning : warnings) {
            Predicate<PlanResult> isItsPlan = result -> Objects.equals(result.sheet(), warning.planSheet());
            boolean toAll = results.stream().noneMatch(isItsPlan);
            all.replaceAll(result -> toAll || isItsPlan.test(result) ? result.withWarning(warning.message()) : result);
        }
        return all;
    }
}
