package org.queuesplit.internal.delivery.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.correction.Correction;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.input.log.DurationParser;
import org.queuesplit.internal.input.log.LogOptions;
import org.queuesplit.internal.input.log.LogReading;
import org.queuesplit.internal.input.log.TimestampParser;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.FailureText;
import org.queuesplit.internal.run.LogFiles;
import org.queuesplit.internal.run.SafeFiles;
import org.queuesplit.internal.wording.EnglishText;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that say how to read a log, for fit and for solve --replay. */
final class LogFlags {
    @Option(names = "--station", paramLabel = "COLUMN", description = "The log's column that says who did each job.")
    @Nullable
    String station;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description =
                    "Take only the log's rows with this value. May be repeated; values of one column are alternatives.")
    List<String> where = new ArrayList<>();

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "day-first or month-first, where the log's dates can be either.")
    @Nullable
    String dates;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "s, min or h, for the log's durations and waits that name no unit.")
    @Nullable
    String unit;

    boolean anyGiven() {
        return station != null || !where.isEmpty() || dates != null || unit != null;
    }

    /** Reads the log and goes on with it, or says why that cannot be done. */
    ExitStatus read(
            List<Path> files, List<Correction> corrections, CommandLine line, Function<LogReading, ExitStatus> then) {
        LogOptions options = options(line).with(corrections);
        LogReading log;
        try {
            log = LogFiles.read(files, options);
        } catch (BadLogException e) {
            return refuse(line, e.problem().toString());
        } catch (IOException e) {
            String name =
                    e instanceof FileSystemException system && system.getFile() != null ? system.getFile() : "the log";
            line.getErr().println(EnglishText.oneLine("Cannot read " + name + ": " + SafeFiles.reason(e) + "."));
            return ExitStatus.FAILED;
        } catch (OutOfMemoryError e) {
            line.getErr().println(FailureText.describe(e));
            return ExitStatus.FAILED;
        }
        return then.apply(log);
    }

    static ExitStatus refuse(CommandLine line, String reason) {
        line.getErr().println("The log cannot be used: " + EnglishText.oneLine(reason));
        return ExitStatus.REFUSED;
    }

    private LogOptions options(CommandLine line) {
        Map<String, List<String>> chosen = new LinkedHashMap<>();
        for (String choice : where) {
            String[] parts = choice.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new ParameterException(
                        line, "--where takes a column and a value, as in --where \"Activity=Packing\".");
            }
            chosen.computeIfAbsent(parts[0].strip(), column -> new ArrayList<>())
                    .add(parts[1]);
        }
        return new LogOptions(
                Optional.ofNullable(station),
                chosen,
                Optional.ofNullable(dates).map(order -> switch (order) {
                    case "day-first" -> TimestampParser.DAY_FIRST;
                    case "month-first" -> TimestampParser.MONTH_FIRST;
                    default -> throw new ParameterException(line, "--dates takes day-first or month-first.");
                }),
                Optional.ofNullable(unit)
                        .map(name -> DurationParser.unitOf(name)
                                .orElseThrow(() -> new ParameterException(line, "--unit takes s, min or h."))),
                List.of());
    }
}
