package org.queuesplit.internal.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.plan.Overrides;
import org.queuesplit.internal.input.plan.PlanReading;
import org.queuesplit.internal.input.plan.WorkbookReader;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.sheets.ResultPages;
import org.queuesplit.internal.xlsx.file.CorruptionCheck;
import org.queuesplit.internal.xlsx.file.FileKind;
import org.queuesplit.internal.xlsx.file.SizeLimits;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.ownership.PlannerSheets;
import org.queuesplit.internal.xlsx.page.ResultWorkbook;

/** The plans of one file, solved, and the workbook that reports on them. */
public final class FileRun {
    private final byte[] bytes;
    private final @Nullable PlannerSheets book;
    private final @Nullable String onlySheet;
    private final List<PlanResult> results = new ArrayList<>();
    private final Set<String> emailTo = new LinkedHashSet<>();

    private FileRun(
            byte[] bytes,
            @Nullable PlannerSheets book,
            List<PlanReading> sheets,
            Overrides overrides,
            SimulationProgress progress) {
        this.bytes = bytes;
        this.book = book;
        onlySheet = overrides.sheet() == null ? null : sheets.get(0).sheet();
        for (PlanReading sheet : sheets) {
            results.add(PlanSolver.solve(sheet, progress));
            emailTo.addAll(sheet.emailTo());
        }
    }

    /** Reads the file and solves its plans. A file that cannot be used is refused; only reading it can throw. */
    public static FileRun solve(Path file, Overrides overrides, SimulationProgress progress) throws IOException {
        try {
            SizeLimits.checkFileSize(Files.size(file));
            byte[] bytes = Files.readAllBytes(file);
            return solve(bytes, overrides, progress);
        } catch (UnreadableFileException e) {
            return refusal(e.getMessage());
        }
    }

    private static FileRun solve(byte[] bytes, Overrides overrides, SimulationProgress progress)
            throws UnreadableFileException {
        try {
            PlannerSheets book = new PlannerSheets(WorkbookFile.open(bytes));
            List<PlanReading> plans = WorkbookReader.read(book.grids(), overrides);
            plans.forEach(plan -> book.grids().storeNumbers(plan.numbersFromText()));
            return new FileRun(bytes, book, plans, overrides, progress);
        } catch (RuntimeException e) {
            CorruptionCheck.check(bytes);
            throw e;
        }
    }

    /** Returns a job that refuses a file without opening it. */
    public static FileRun refusal(String message) {
        return new FileRun(
                new byte[0],
                null,
                List.of(PlanReading.refused(new Message(null, message))),
                Overrides.NONE,
                SimulationProgress.NONE);
    }

    public List<PlanResult> results() {
        return List.copyOf(results);
    }

    /** Returns whether at least one plan was solved. */
    public boolean hasResult() {
        return results.stream().anyMatch(PlanResult.Solved.class::isInstance);
    }

    /** Returns what the file holds, if it could be opened. Only then is there a workbook to write. */
    public Optional<FileKind> kind() {
        return Optional.ofNullable(book).map(sheets -> sheets.book().kind());
    }

    /** Returns whom the workbook's Email to names. */
    public List<String> emailTo() {
        return List.copyOf(emailTo);
    }

    /** Adds a warning to every plan. */
    public void warn(String message) {
        results.replaceAll(outcome -> outcome.withWarning(new Message(null, message)));
    }

    /** Returns the ending for the output's name, such as ".result.xlsx". */
    public String suffix() {
        return (hasResult() ? ".result." : ".refused.")
                + kind().map(FileKind::resultExtension).orElse("txt");
    }

    /** Returns the planner's workbook with the results or the problems in it. Call it once. */
    public byte[] workbook() throws IOException, UnreadableFileException {
        try {
            ResultWorkbook workbook = new ResultWorkbook(requireNonNull(book), onlySheet);
            return workbook.write(
                    ResultPages.layOut(results, workbook.ownSheets(), onlySheet != null || results.size() > 1));
        } catch (RuntimeException e) {
            CorruptionCheck.check(bytes);
            throw e;
        }
    }
}
