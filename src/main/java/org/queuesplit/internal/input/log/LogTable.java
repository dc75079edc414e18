package org.queuesplit.internal.input.log;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.GridRow;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.RowSource;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.wording.Warning;

/** One sheet of a log: its header, and what its first rows settle about its columns. */
final class LogTable {
    private static final int MAX_HEADER_ROW = 30;
    private static final int SAMPLE = 2000;
    private static final int MAX_COLUMNS_OF_FEW_VALUES = 12;
    private static final List<LogColumn> LENGTHS =
            List.of(LogColumn.DURATION, LogColumn.SETUP, LogColumn.HOLD, LogColumn.WRAP, LogColumn.WAIT);

    final RowSource source;
    final LogHeader header;
    final List<GridRow> sample;
    final Map<LogColumn, DurationParser> lengths = new EnumMap<>(LogColumn.class);
    private final List<GridRow> above;

    private LogTable(RowSource source, LogHeader header, List<GridRow> above, List<GridRow> sample) {
        this.source = source;
        this.header = header;
        this.above = above;
        this.sample = sample;
        LENGTHS.stream()
                .filter(header::has)
                .forEach(role -> lengths.put(
                        role,
                        new DurationParser(
                                header.title(header.position(role)), cells(role), source.isCommaSeparated())));
    }

    /** Takes the row that names the most columns of a log for the header. Returns nothing for a sheet without a table, or one of our own. */
    static Optional<LogTable> of(RowSource source, LogOptions options, Map<CellAddress, String> corrected)
            throws IOException, BadLogException {
        List<GridRow> rows = new ArrayList<>();
        source.read(row -> row.filled().findAny().isEmpty() || (rows.add(row) && rows.size() < SAMPLE));
        if (rows.stream()
                .limit(MAX_HEADER_ROW)
                .flatMap(GridRow::filled)
                .anyMatch(cell -> cell.text().startsWith(Product.SHEET_STAMP))) {
            return Optional.empty();
        }
        if (!corrected.isEmpty() && rows.size() > 1) {
            int first =
                    corrected.keySet().stream().mapToInt(CellAddress::row).min().orElseThrow();
            int at = IntStream.range(0, Math.min(MAX_HEADER_ROW, rows.size() - 1))
                    .filter(i ->
                            rows.get(i).index() == first && rows.get(i).filled().noneMatch(CellValue::looksNumeric))
                    .findFirst()
                    .orElse(0);
            List<GridRow> under = rows.subList(at + 1, rows.size());
            return Optional.of(new LogTable(
                    source,
                    new LogHeader(
                            rows.get(at), under, options.station(), LogCorrections.inHeader(rows.get(at), corrected)),
                    rows.subList(0, at),
                    under));
        }
        return IntStream.range(0, Math.min(MAX_HEADER_ROW, rows.size() - 1))
                .filter(i -> rows.get(i)
                                .filled()
                                .filter(cell -> !cell.looksNumeric())
                                .count()
                        > 1)
                .boxed()
                .map(i -> Map.entry(
                        i, new LogHeader(rows.get(i), rows.subList(i + 1, rows.size()), options.station(), Map.of())))
                .max(Comparator.comparingInt(
                        found -> found.getValue().positions().size()))
                .map(found -> new LogTable(
                        source,
                        found.getValue(),
                        rows.subList(0, found.getKey()),
                        rows.subList(found.getKey() + 1, rows.size())));
    }

    /** Returns the first rows' cells in a column. */
    List<CellValue> cells(LogColumn role) {
        return cells(header.position(role));
    }

    List<CellValue> cells(int position) {
        return sample.stream()
                .map(row -> row.cell(position))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the positions of the columns that have no role and whose values repeat, as job types do. Those of words go first. */
    List<Integer> columnsOfFewValues() {
        return header.titles()
                .filled()
                .map(CellValue::column)
                .filter(position -> !header.positions().containsValue(position)
                        && !header.title(position).isEmpty()
                        && !header.isCorrected(position))
                .filter(position -> {
                    List<CellValue> cells = cells(position);
                    long values =
                            cells.stream().map(CellValue::asText).distinct().count();
                    return values > 0 && values <= Math.min(InputRanges.MAX_JOB_TYPES, Math.max(10, cells.size() / 2));
                })
                .sorted(Comparator.comparing(position -> cells(position).get(0).looksNumeric()))
                .limit(MAX_COLUMNS_OF_FEW_VALUES)
                .toList();
    }

    boolean isALog() {
        return header.has(LogColumn.STATION) && header.hasLengths();
    }

    /** Returns whether it is a log beyond doubt, and no plan: its stations repeat, and it has no total and no rates. */
    boolean isEvidentlyALog() {
        List<CellValue> names = cells(LogColumn.STATION);
        return isALog()
                && countColumn().isEmpty()
                && names.size() >= 6
                && 2 * names.stream().map(CellValue::shown).distinct().count() <= names.size()
                && Stream.concat(
                                Stream.concat(above.stream(), Stream.of(header.titles()))
                                        .flatMap(GridRow::filled),
                                sample.stream()
                                        .flatMap(GridRow::filled)
                                        .filter(cell ->
                                                header.title(cell.column()).isEmpty())
                                        .limit(SAMPLE))
                        .noneMatch(cell -> isSurely(LabelParser.SETTINGS, cell, Field.TOTAL)
                                || isSurely(LabelParser.COLUMNS, cell, Field.SERVICE_RATE));
    }

    private static boolean isSurely(LabelParser labels, CellValue cell, Field field) {
        Label label = labels.parseSure(cell.words());
        return label != null && label.field() == field;
    }

    /** Returns the label of a count of jobs beside a mean time, which make a report and no log. */
    Optional<CellValue> countColumn() {
        boolean isAMean = Spelling.fold(header.title(header.position(LogColumn.DURATION)))
                .matches(".*\\b(aht|att|avg|average|mean)\\b.*");
        return header.titles()
                .filled()
                .filter(title -> isAMean && !header.positions().containsValue(title.column()))
                .filter(title -> Optional.ofNullable(LabelParser.SETTINGS.parse(title.words()))
                                .filter(label -> label.field() == Field.TOTAL)
                                .isPresent()
                        || title.words().matches("(?i).*\\b(calls|contacts|handled|offered|count)\\b.*"))
                .filter(title -> sample.stream()
                        .map(row -> row.cell(title.column()))
                        .anyMatch(cell -> cell != null && cell.number() > 1))
                .findFirst();
    }

    /** Says what it lacks to be a log. */
    BadLogException whyNot(LogOptions options) {
        String columns = " Its columns are "
                + EnglishText.list(
                        header.titles().filled().map(CellValue::shown).toList(), 20) + ".";
        CellAddress first = header.titles().filled().findFirst().orElseThrow().address();
        if (!header.has(LogColumn.STATION)) {
            return new BadLogException(
                    Problem.LOG_WITHOUT_STATION,
                    first,
                    options.station()
                            .map(label -> "The log has no column called " + quote(label) + "." + columns)
                            .orElse("No column says who did each job." + columns
                                    + " Say which one is the Station, as with --read or --station."));
        }
        return new BadLogException(
                Problem.LOG_WITHOUT_DURATION,
                first,
                header.has(LogColumn.ARRIVAL) && header.has(LogColumn.END)
                        ? "The time from "
                                + header.titleCell(LogColumn.ARRIVAL).shown() + " to "
                                + header.titleCell(LogColumn.END).shown()
                                + " has the wait in it, so it does not say how long the work took."
                        : "No column says how long each job took.",
                columns);
    }

    /** Settles the units of bare numbers, and whether the start is the arrival. */
    void settle(LogOptions options, TimestampParser parser, Messages messages) throws BadLogException {
        List<RowTimes> times =
                sample.stream().map(row -> RowTimes.of(row, header, parser)).toList();
        Optional<UnitOfTime> shared = options.unit()
                .or(() -> unitFromMoments(times))
                .or(() -> lengths.values().stream()
                        .flatMap(each -> each.unit().stream())
                        .findFirst());
        for (LogColumn role : List.copyOf(lengths.keySet())) {
            DurationParser column = requireNonNull(lengths.get(role));
            boolean isBare =
                    column.unit().isEmpty() && cells(role).stream().anyMatch(cell -> Math.abs(column.bare(cell)) > 0);
            if (column.unit().isEmpty() && (isBare || options.unit().isPresent()) && shared.isPresent()) {
                column.assume(shared.get());
            } else if (isBare) {
                String problem =
                        header.titleCell(role).shown() + " has numbers without a unit. Add it to the label, as in "
                                + quote(header.titleCell(role).words() + " (s)") + ", or give --unit.";
                if (role == LogColumn.DURATION && !header.hasStartAndEnd()) {
                    throw new BadLogException(
                            Problem.DURATION_WITHOUT_UNIT,
                            header.titleCell(role).address(),
                            problem);
                }
                messages.add(
                        Warning.LOG_COLUMN_WITHOUT_UNIT, header.titleCell(role).address(), problem);
                drop(role);
            }
        }
        LogColumn.PARTS.stream().filter(part -> !header.addsUp(part)).forEach(this::drop);
        if (header.startMayBeArrival() && startIsArrival(times)) {
            header.takeStartAsArrival();
        }
        new LogDoubts(this, messages).report(times, options);
    }

    private void drop(LogColumn role) {
        header.drop(role);
        lengths.remove(role);
    }

    /** Returns the unit in which the bare durations match the time from start to end. */
    private Optional<UnitOfTime> unitFromMoments(List<RowTimes> times) {
        DurationParser column = lengths.get(LogColumn.DURATION);
        double[] ratios = IntStream.range(0, column == null ? 0 : sample.size())
                .mapToDouble(i -> times.get(i).length()
                        / Optional.ofNullable(sample.get(i).cell(header.position(LogColumn.DURATION)))
                                .map(requireNonNull(column)::bare)
                                .orElse(Double.NaN))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        return Stream.of(new UnitOfTime("millisecond", 1), UnitOfTime.SECOND, UnitOfTime.MINUTE, UnitOfTime.HOUR)
                .filter(unit -> ratios.length > 0
                        && Math.abs(Math.log(ratios[ratios.length / 2] / unit.seconds())) < Math.log(3))
                .findFirst();
    }

    /** A job that has waited starts when another ends at its station. The reading under which more of them do is taken. */
    private boolean startIsArrival(List<RowTimes> times) {
        long asStart = followers(times, 0);
        long asArrival = followers(times, 1);
        return asStart == asArrival ? header.startIsAMereTime() : asArrival > asStart;
    }

    /** Takes 1 if the wait comes after the logged start, or else 0. */
    private long followers(List<RowTimes> times, int waitsAfter) {
        Map<String, NavigableSet<Double>> ends = new HashMap<>();
        List<Map.Entry<String, Double>> starts = new ArrayList<>();
        for (int i = 0; i < sample.size(); i++) {
            Timestamp logged = times.get(i).start();
            CellValue station = sample.get(i).cell(header.position(LogColumn.STATION));
            double wait = seconds(sample.get(i), LogColumn.WAIT);
            if (logged != null && station != null && wait >= 0) {
                double start = logged.local() + waitsAfter * wait;
                double end = (header.has(LogColumn.DURATION)
                                ? start + seconds(sample.get(i), LogColumn.DURATION)
                                : logged.local() + times.get(i).length())
                        + extra(sample.get(i));
                ends.computeIfAbsent(station.shown(), name -> new TreeSet<>()).add(end);
                if (wait > 0) {
                    starts.add(Map.entry(station.shown(), start));
                }
            }
        }
        return starts.stream()
                .filter(start -> !requireNonNull(ends.get(start.getKey()))
                        .subSet(start.getValue() - 3, start.getValue() + 2)
                        .isEmpty())
                .count();
    }

    /** Returns NaN where the row has no such length, or one that cannot be read. */
    double seconds(GridRow row, LogColumn role) {
        CellValue cell = row.cell(header.position(role));
        return cell == null ? Double.NaN : requireNonNull(lengths.get(role)).seconds(cell);
    }

    /** Returns a row's setup, hold and wrap time. */
    double extra(GridRow row) {
        double sum = 0;
        for (LogColumn part : LogColumn.PARTS) {
            double seconds = seconds(row, part);
            sum += seconds > 0 ? seconds : 0;
        }
        return sum;
    }
}
