package org.queuesplit.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.log.LogOptions;
import org.queuesplit.internal.input.log.LogReader;
import org.queuesplit.internal.input.log.LogReading;
import org.queuesplit.internal.input.plan.Overrides;
import org.queuesplit.internal.report.sheets.FitSheet;
import org.queuesplit.internal.report.template.FittedPlan;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.formats.StreamedFile;

/** Reads a file that came with no command, from a folder or a page. It is a plan, or a bare log to which one is fitted. */
public final class DroppedFile {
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
        return read(Files.size(file), () -> FileRun.read(file, Overrides.NONE), () -> StreamedFile.open(file));
    }

    static FileRun read(String name, byte[] bytes) throws IOException {
        return read(bytes.length, () -> FileRun.read(bytes, Overrides.NONE), () -> StreamedFile.open(name, bytes));
    }

    /** A small file is tried as a plan first, and a large one as a log, since loading it whole takes long. */
    private static FileRun read(long size, AsPlan plan, AsLog log) throws IOException {
        if (size > BatchRun.LARGE_FILE) {
            Optional<FileRun> fitted = fitted(log);
            return fitted.isPresent() ? fitted.get() : plan.read();
        }
        FileRun run = plan.read();
        return run.hasNoPlan() ? fitted(log).orElse(run) : run;
    }

    /** Returns nothing unless the file is a log beyond doubt. */
    private static Optional<FileRun> fitted(AsLog log) throws IOException {
        boolean isALog = false;
        try (StreamedFile file = log.open()) {
            isALog = LogReader.isEvidentlyALog(file.sheets());
            return isALog
                    ? Optional.of(
                            fitted(LogReader.read(List.of(Map.entry(file.name(), file.sheets())), LogOptions.NONE)))
                    : Optional.empty();
        } catch (BadLogException e) {
            return isALog
                    ? Optional.of(FileRun.refusal("This is a log, but no plan can be fitted to it. " + e.problem()))
                    : Optional.empty();
        }
    }

    private static FileRun fitted(LogReading log) throws IOException {
        FittedPlan plan = new FittedPlan(log);
        FileRun run = FileRun.read(plan.bytes(), Overrides.NONE);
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
                notes);
    }
}
