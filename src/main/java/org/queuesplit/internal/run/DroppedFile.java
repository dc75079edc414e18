package org.queuesplit.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.RowSource;
import org.queuesplit.internal.input.log.LogColumn;
import org.queuesplit.internal.input.log.LogOptions;
import org.queuesplit.internal.input.log.LogReader;
import org.queuesplit.internal.input.log.LogReading;
import org.queuesplit.internal.input.plan.PlanReading;
import org.queuesplit.internal.input.read.Overrides;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.report.sheets.FitSheet;
import org.queuesplit.internal.report.template.FittedPlan;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.formats.StreamedFile;

/** Reads a file that came with no command, from a folder or a page. It is a plan, or a bare log to which one is fitted. */
public final class DroppedFile {
    private static final long MAX_POINTED = 16 * BatchRun.LARGE_FILE;

    @FunctionalInterface
    private interface AsPlan {
        FileRun read() throws IOException;
    }

    @FunctionalInterface
    private interface AsLog {
        StreamedFile open() throws IOException, BadLogException;
    }

    private DroppedFile() {}

    public static FileRun read(Path file) throws IOException {
        return read(
                Files.size(file),
                Corrections.NONE,
                () -> FileRun.read(file, Overrides.NONE),
                () -> StreamedFile.open(file));
    }

    static FileRun read(String name, byte[] bytes, Corrections given) throws IOException {
        return read(
                bytes.length,
                given,
                () -> FileRun.read(bytes, Overrides.NONE.with(given)),
                () -> StreamedFile.open(name, bytes));
    }

    /** A small file is tried as a plan first, and a large one as a log, since loading it whole takes long. */
    private static FileRun read(long size, Corrections given, AsPlan plan, AsLog log) throws IOException {
        FileRun run = null;
        try {
            Optional<FileRun> fitted =
                    size > BatchRun.LARGE_FILE ? fitted(log, given, PlannerSheets.NONE) : Optional.empty();
            if (fitted.isPresent()) {
                return fitted.get();
            }
            run = plan.read();
            Corrections all = run.plans().get(0).read().corrections();
            return run.hasNoPlan()
                            && (size <= BatchRun.LARGE_FILE
                                    || all.cells().size() > given.cells().size())
                    ? fitted(log, all, run.source()).orElse(run)
                    : run;
        } catch (BadLogException e) {
            // A marked copy can be made only of a log that is small enough to be loaded whole.
            return refusal(e.problem(), run != null || size > MAX_POINTED ? run : plan.read(), log, given);
        }
    }

    private static FileRun refusal(Message why, @Nullable FileRun asPlan, AsLog log, Corrections given)
            throws IOException {
        String start = "This is a log, but no plan can be fitted to it. ";
        if (asPlan == null || asPlan.workbook().isEmpty()) {
            FileRun refused = FileRun.refusal(start + why);
            return new FileRun(
                    refused.plans(),
                    Optional.empty(),
                    Optional.empty(),
                    List.of(),
                    startOf(log).as(new PlannerSheets.Log(List.of(), List.of(why), given.cells())));
        }
        Message problem = new Message(why.kind(), why.address(), start + why.text(), why.suggestions());
        WhatWasRead read = asPlan.plans().get(0).read();
        return new FileRun(
                List.of(new PlanReading(null, null, List.of(problem), List.of(), read, List.of(), Map.of())),
                asPlan.workbook(),
                Optional.empty(),
                List.of(),
                asPlan.source()
                        .as(new PlannerSheets.Log(
                                List.of(), List.of(problem), read.corrections().cells())));
    }

    private static PlannerSheets startOf(AsLog log) throws IOException {
        try (StreamedFile file = log.open()) {
            return PlannerSheets.startOf(file.sheets());
        } catch (BadLogException e) {
            return PlannerSheets.NONE;
        }
    }

    /**
     * Returns nothing unless the file is a log beyond doubt, or a correction says that it is one.
     *
     * @param loaded its sheets, if it has been loaded whole
     * @throws BadLogException if it is a log that cannot be used
     */
    private static Optional<FileRun> fitted(AsLog log, Corrections corrections, PlannerSheets loaded)
            throws IOException, BadLogException {
        LogOptions options = LogOptions.NONE.with(corrections.cells());
        boolean isALog =
                corrections.cells().stream().anyMatch(correction -> LogColumn.isOnlyInLogs(correction.meaning()));
        try (StreamedFile file = log.open()) {
            isALog = isALog || LogReader.isEvidentlyALog(file.sheets(), options);
            if (!isALog) {
                return Optional.empty();
            }
            LogReading read = LogReader.read(List.of(Map.entry(file.name(), file.sheets())), options);
            List<RowSource> logs = file.sheets().stream()
                    .filter(sheet -> read.columns().stream()
                            .anyMatch(column -> column.cell().sheet().equals(sheet.name())))
                    .toList();
            return Optional.of(
                    fitted(read, corrections, loaded.grids().isEmpty() ? PlannerSheets.startOf(logs) : loaded));
        } catch (BadLogException e) {
            if (isALog) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private static FileRun fitted(LogReading log, Corrections corrections, PlannerSheets source) throws IOException {
        FittedPlan plan = new FittedPlan(log);
        FileRun run = FileRun.read(
                plan.bytes(),
                Overrides.NONE.with(new Corrections(List.of(), corrections.settings(), Corrections.SHEET)));
        Message notice =
                Message.of(Warning.PLAN_FITTED_TO_LOG, null, plan.text().summary(), FitSheet.NAME);
        List<Message> notes = Stream.concat(
                        Stream.of(notice), plan.warnings().stream().map(LogFiles::inTheLog))
                .toList();
        return new FileRun(
                run.plans(),
                run.workbook(),
                Optional.of(log)
                        .filter(read -> read.jobs().hasTimes() && read.jobs().hasWaits()),
                notes,
                source.as(new PlannerSheets.Log(log.columns(), log.warnings(), corrections.cells())));
    }
}
