package org.queuesplit.internal.input.log;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.history.JobLog;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.RowSource;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Reads the sheets of one or more logs into jobs. */
public final class LogReader {
    /** With more unreadable rows than this share, the log is refused. */
    private static final double MAX_UNREADABLE = 0.1;

    private final LogOptions options;
    private final Messages messages = new Messages();
    private final JobLog.Builder jobs = new JobLog.Builder();
    private final LeftOutRows leftOut = new LeftOutRows();
    private final List<LogReading.Column> columns = new ArrayList<>();
    private long rows;

    private LogReader(LogOptions options) {
        this.options = options;
    }

    /** Returns whether a file holds a log and nothing that could be a plan. */
    public static boolean isEvidentlyALog(List<RowSource> file, LogOptions options)
            throws IOException, BadLogException {
        List<LogTable> sheets = tables(file, options);
        return !sheets.isEmpty() && sheets.stream().allMatch(LogTable::isEvidentlyALog);
    }

    /** Takes each file's sheets, by the file's name. */
    public static LogReading read(List<Map.Entry<String, List<RowSource>>> files, LogOptions options)
            throws IOException, BadLogException {
        LogReader reader = new LogReader(options);
        if (files.stream()
                        .flatMap(file -> file.getValue().stream())
                        .mapToLong(sheet -> Math.max(0, sheet.knownRows() - 1))
                        .sum()
                > InputRanges.MAX_LOG_ROWS) {
            throw tooLong();
        }
        List<LogTable> sheets = new ArrayList<>();
        for (Map.Entry<String, List<RowSource>> file : files) {
            sheets.addAll(reader.logs(file.getKey(), file.getValue()));
        }
        return reader.read(sheets, files.stream().map(Map.Entry::getKey).toList());
    }

    private static BadLogException tooLong() {
        return new BadLogException(Problem.LOG_TOO_LONG, null, figure(InputRanges.MAX_LOG_ROWS));
    }

    private static List<LogTable> tables(List<RowSource> file, LogOptions options) throws IOException, BadLogException {
        List<LogTable> tables = new ArrayList<>();
        for (RowSource source : file) {
            LogTable.of(source, options, LogCorrections.on(source, file, options.corrections()))
                    .ifPresent(tables::add);
        }
        return tables;
    }

    /** Where some sheet is a log beyond doubt, one that could be a summary of it is left out. */
    private List<LogTable> logs(String name, List<RowSource> file) throws IOException, BadLogException {
        List<LogTable> tables = tables(file, options);
        boolean anyIsEvident = tables.stream().anyMatch(LogTable::isEvidentlyALog);
        List<LogTable> logs = tables.stream()
                .filter(anyIsEvident ? LogTable::isEvidentlyALog : LogTable::isALog)
                .toList();
        if (logs.isEmpty()) {
            throw tables.stream()
                    .max(Comparator.comparingInt(
                            sheet -> sheet.header.positions().size()))
                    .map(sheet -> sheet.whyNot(options))
                    .orElse(new BadLogException(Problem.LOG_WITHOUT_TABLE, null, quote(name)));
        }
        for (LogTable sheet : logs) {
            Optional<CellValue> count = sheet.countColumn();
            if (count.isPresent()) {
                throw new BadLogException(
                        Problem.REPORT_NOT_LOG,
                        count.get().address(),
                        count.get().shown());
            }
        }
        tables.stream()
                .filter(sheet -> !logs.contains(sheet))
                .forEach(sheet -> messages.add(Warning.SHEET_IS_NO_LOG, null, quote(sheet.source.name())));
        return logs;
    }

    private LogReading read(List<LogTable> sheets, List<String> names) throws IOException, BadLogException {
        Optional<Message> unreadable = Optional.empty();
        for (LogTable sheet : sheets) {
            TimestampParser parser =
                    options.dates().isPresent() ? options.dates().get() : dateOrder(sheet);
            sheet.settle(options, parser, messages);
            JobRows reader = new JobRows(sheet, options, parser, jobs, leftOut);
            noteColumns(sheet, reader.chosenBy());
            jobs.sheet(
                    Stream.of(LogColumn.START, LogColumn.END, LogColumn.WAIT).anyMatch(sheet.header::has),
                    sheet.header.has(LogColumn.START)
                            && Stream.of(LogColumn.DURATION, LogColumn.WRAP).noneMatch(sheet.header::has));
            sheet.source.read(row -> {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                rows += row.index() > sheet.header.titles().index() && reader.read(row) ? 1 : 0;
                if (rows > InputRanges.MAX_LOG_ROWS) {
                    throw tooLong();
                }
                return true;
            });
            unreadable = unreadable.or(reader::firstUnreadable);
        }
        JobLog log = jobs.build();
        check(log, unreadable, sheets.get(0));
        leftOut.warning()
                .ifPresent(warning -> messages.add(warning.followedBy(
                        log.hasTimes()
                                ? (leftOut.rows(LeftOutRows.Cause.LEFT) > 0
                                                && log.patience().isPresent()
                                        ? " Jobs that left count in the total, and give the Patience."
                                        : " They are not in the total either.")
                                : "")));
        return new LogReading(
                names,
                log,
                rows,
                columns,
                leftOut,
                options.where().entrySet().stream()
                        .map(choice -> choice.getKey() + " is " + String.join(" or ", choice.getValue()))
                        .toList(),
                messages.remarks());
    }

    private TimestampParser dateOrder(LogTable sheet) throws IOException, BadLogException {
        DateOrder order = new DateOrder();
        order.learnFrom(sheet.header);
        if (sheet.sample.stream().anyMatch(row -> DateOrder.mattersTo(sheet.header, row))) {
            sheet.source.read(row -> order.learnFrom(sheet.header, row));
        }
        TimestampParser parser = order.settle(
                "To settle it, add (dd/mm/yyyy) or (mm/dd/yyyy) to the label, or give --dates day-first or month-first.",
                messages);
        if (messages.problemCount() > 0) {
            throw new BadLogException(messages.problems().get(0));
        }
        return parser;
    }

    private void noteColumns(LogTable sheet, Set<Integer> chosenBy) {
        sheet.header
                .titles()
                .filled()
                .forEach(title -> columns.add(new LogReading.Column(
                        title.address(),
                        title.asText(),
                        sheet.header.positions().entrySet().stream()
                                .filter(role -> role.getValue() == title.column())
                                .map(role -> role.getKey().label()
                                        + Optional.ofNullable(sheet.lengths.get(role.getKey()))
                                                .flatMap(DurationParser::unit)
                                                .map(unit -> ", in " + EnglishText.plural(unit.name()))
                                                .orElse(""))
                                .findFirst()
                                .orElse(chosenBy.contains(title.column()) ? "Chooses the rows" : ""))));
    }

    private void check(JobLog log, Optional<Message> unreadable, LogTable first) throws BadLogException {
        long chosen = rows - leftOut.rows(LeftOutRows.Cause.NOT_CHOSEN);
        long bad = leftOut.rows(LeftOutRows.Cause.UNREADABLE);
        if (chosen == 0 && !options.where().isEmpty()) {
            String label = options.where().keySet().iterator().next();
            int position = first.header.position(label).orElseThrow();
            throw new BadLogException(
                    Problem.NO_ROW_CHOSEN,
                    requireNonNull(first.header.titles().cell(position)).address(),
                    quote(label),
                    EnglishText.list(
                            first.cells(position).stream()
                                    .map(CellValue::shown)
                                    .distinct()
                                    .toList(),
                            10));
        }
        if (unreadable.isPresent() && (double) bad > MAX_UNREADABLE * (double) chosen) {
            throw new BadLogException(
                    Problem.TOO_MANY_UNREADABLE,
                    unreadable.get().address(),
                    unreadable.get().text(),
                    EnglishText.count(bad, "row"),
                    figure((double) chosen));
        }
        if (log.stations().isEmpty()) {
            throw new BadLogException(
                    Problem.LOG_WITHOUT_JOBS,
                    leftOut.warning().map(Message::address).orElse(null),
                    leftOut.warning().map(Message::text).orElse(""));
        }
    }
}
