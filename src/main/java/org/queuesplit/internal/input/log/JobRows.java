package org.queuesplit.internal.input.log;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.history.JobLog;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.GridRow;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;

/** Turns the rows of one sheet of a log into jobs, and counts those that are none. */
final class JobRows {
    private final LogTable sheet;
    private final LogHeader header;
    private final TimestampParser parser;
    private final JobLog.Builder jobs;
    private final LeftOutRows leftOut;
    private final Outcomes outcomes;
    private final Map<Integer, Set<String>> where = new LinkedHashMap<>();

    /** The labels of the columns that may hold a job type, by their positions. */
    private final Map<Integer, String> kinds = new LinkedHashMap<>();

    private @Nullable Message firstUnreadable;

    JobRows(LogTable sheet, LogOptions options, TimestampParser parser, JobLog.Builder jobs, LeftOutRows leftOut)
            throws BadLogException {
        this.sheet = sheet;
        this.parser = parser;
        this.jobs = jobs;
        this.leftOut = leftOut;
        header = sheet.header;
        outcomes = new Outcomes(header.title(header.position(LogColumn.OUTCOME)));
        sheet.columnsOfFewValues().forEach(position -> kinds.put(position, header.title(position)));
        for (Map.Entry<String, List<String>> choice : options.where().entrySet()) {
            int position = header.position(choice.getKey())
                    .orElseThrow(() -> new BadLogException(
                            Problem.UNKNOWN_FILTER_COLUMN,
                            header.titleCell(LogColumn.STATION).address(),
                            quote(choice.getKey()),
                            EnglishText.list(
                                    header.titles()
                                            .filled()
                                            .map(CellValue::shown)
                                            .toList(),
                                    20)));
            choice.getValue()
                    .forEach(value -> where.computeIfAbsent(position, key -> new HashSet<>())
                            .add(Spelling.nameKey(Spelling.tidy(value))));
        }
    }

    /** Returns the positions of the columns that choose the rows. */
    Set<Integer> chosenBy() {
        return where.keySet();
    }

    Optional<Message> firstUnreadable() {
        return Optional.ofNullable(firstUnreadable);
    }

    /** Returns false for a row that is empty, or repeats the header. */
    boolean read(GridRow row) throws BadLogException {
        String station = name(row.cell(header.position(LogColumn.STATION)));
        if (station.equals(header.titleCell(LogColumn.STATION).words())
                || (station.isEmpty() && row.filled().findAny().isEmpty())) {
            return false;
        }
        CellAddress place = new CellAddress(
                sheet.source.name(),
                row.index(),
                header.position(header.has(LogColumn.DURATION) ? LogColumn.DURATION : LogColumn.END));
        for (Map.Entry<Integer, Set<String>> choice : where.entrySet()) {
            if (!choice.getValue().contains(Spelling.nameKey(name(row.cell(choice.getKey()))))) {
                leftOut.add(LeftOutRows.Cause.NOT_CHOSEN, new CellAddress(place.sheet(), row.index(), choice.getKey()));
                return true;
            }
        }
        if (!jobs.knows(station) && CellKinds.isTotalName(station)) {
            return false;
        }
        take(row, !jobs.knows(station) && isNobody(station) ? "" : station, place);
        return true;
    }

    private static boolean isNobody(String station) {
        return EmptyMarkers.isBlank(station)
                || station.matches("(?i)\\(?(none|nan|no[ _]?(server|agent|one)|unassigned|unknown)\\)?");
    }

    private static String name(@Nullable CellValue cell) {
        return cell == null ? "" : cell.asText();
    }

    private void take(GridRow row, String station, CellAddress place) throws BadLogException {
        RowTimes times = RowTimes.of(row, header, parser);
        Optional<Message> unreadable = unreadable(row, times);
        if (unreadable.isPresent()) {
            firstUnreadable = firstUnreadable == null ? unreadable.get() : firstUnreadable;
            leftOut.add(
                    LeftOutRows.Cause.UNREADABLE,
                    requireNonNull(unreadable.get().address()));
            return;
        }
        Timestamp arrival = times.arrival();
        Timestamp start = times.start();
        Timestamp end = times.end();
        double logged = sheet.seconds(row, LogColumn.WAIT);
        double stay = arrival == null || end == null ? Double.NaN : arrival.until(end);
        double length = sheet.seconds(row, LogColumn.DURATION);
        length = !Double.isNaN(length) ? length : header.has(LogColumn.START) ? times.length() : stay - logged;
        double wait = !Double.isNaN(logged)
                ? logged
                : arrival != null && start != null ? arrival.until(start) : stay - length;
        boolean hasService = length > 0 && !station.isEmpty();
        if (!jobs.knows(station) && !station.isEmpty() && jobs.stationCount() == InputRanges.MAX_LOG_STATIONS) {
            throw new BadLogException(
                    Problem.TOO_MANY_LOG_STATIONS,
                    header.titleCell(LogColumn.STATION).address(),
                    figure(InputRanges.MAX_LOG_STATIONS));
        }
        Timestamp first = Objects.requireNonNullElse(
                arrival,
                Objects.requireNonNullElse(
                        start, Objects.requireNonNullElse(end, new Timestamp(Double.NaN, Double.NaN, 0))));
        jobs.saw(first.second(), first.hasDay() || !first.hasTime());
        boolean neverStarted =
                !hasService && (length == 0 || (header.has(LogColumn.START) && start == null && stay > 0));
        if (header.has(LogColumn.OUTCOME)
                ? outcomes.left(row.cell(header.position(LogColumn.OUTCOME)), hasService)
                : neverStarted && (wait > 0 || (stay > 0 && start == null))) {
            double waited = DoubleStream.of(logged, stay, wait, station.isEmpty() ? length : Double.NaN)
                    .filter(each -> each >= 0)
                    .findFirst()
                    .orElse(Double.NaN);
            leftOut.add(LeftOutRows.Cause.LEFT, place);
            jobs.addLeaver(station, first.local(), waited);
            describe(row);
        } else if (hasService) {
            // Where a log has both, the start and the wait are surer than an arrival that may precede a menu.
            double begun = start != null && (start.hasDay() || arrival == null)
                    ? start.local()
                    : arrival != null
                            ? arrival.local() + (start != null ? arrival.until(start) : wait)
                            : first.local() - length;
            boolean hasWait = wait >= 0;
            jobs.addServed(
                    station,
                    Double.isNaN(begun) ? first.local() : hasWait ? begun - wait : begun,
                    hasWait ? wait : Double.NaN,
                    length + sheet.extra(row));
            describe(row);
        } else {
            leftOut.add(cause(length, times), place);
        }
    }

    private void describe(GridRow row) {
        kinds.forEach((position, label) -> jobs.describe(label, name(row.cell(position))));
    }

    private LeftOutRows.Cause cause(double length, RowTimes times) {
        if (Double.isNaN(length)) {
            return times.end() != null && times.start() == null && !header.has(LogColumn.DURATION)
                    ? LeftOutRows.Cause.NO_START
                    : LeftOutRows.Cause.NO_END;
        }
        return length == 0
                ? LeftOutRows.Cause.ZERO
                : length < 0 ? LeftOutRows.Cause.NEGATIVE : LeftOutRows.Cause.NO_STATION;
    }

    private Optional<Message> unreadable(GridRow row, RowTimes times) {
        CellValue moment = times.unreadable();
        if (moment != null) {
            return Optional.of(Message.of(Problem.UNREADABLE_TIME, moment.address(), RowTimes.whyUnreadable(moment)));
        }
        for (Map.Entry<LogColumn, DurationParser> column : sheet.lengths.entrySet()) {
            CellValue cell = row.cell(header.position(column.getKey()));
            if (cell != null && Double.isNaN(column.getValue().seconds(cell)) && !RowTimes.isEmpty(cell)) {
                return Optional.of(Message.of(
                        Problem.UNREADABLE_TIME,
                        cell.address(),
                        firstUnreadable == null ? column.getValue().whyNot(cell) : ""));
            }
        }
        return Optional.empty();
    }
}
