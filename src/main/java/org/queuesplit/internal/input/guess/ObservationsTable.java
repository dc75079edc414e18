package org.queuesplit.internal.input.guess;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.GridRow;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.guess.table.TwoColumnFinder;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.log.DateOrder;
import org.queuesplit.internal.input.log.DurationParser;
import org.queuesplit.internal.input.log.LogColumn;
import org.queuesplit.internal.input.log.LogHeader;
import org.queuesplit.internal.input.log.Outcomes;
import org.queuesplit.internal.input.reading.ObservationColumns;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.wording.Warning;

/** Finds the table on the Observations sheet, and the stations that it names. */
public final class ObservationsTable {
    private static final int MAX_HEADER_LINE = 30;

    static final int SAMPLE = 200;

    private ObservationsTable() {}

    /** A plan's own labels go first, and then those of a log. A start and an end go before a duration that names no unit. */
    public static Optional<TwoColumnTable> find(LabelledGrid grid, Messages messages) {
        GridView view = new GridView(grid, false);
        Optional<LogHeader> log = view.lines().keySet().stream()
                .limit(MAX_HEADER_LINE)
                .map(line -> header(view, line))
                .filter(header -> header.has(LogColumn.STATION)
                        && (header.has(LogColumn.DURATION)
                                || (header.has(LogColumn.START) && header.has(LogColumn.END))))
                .findFirst();
        Predicate<CellValue> isAPlansName = cell -> Optional.ofNullable(grid.columnLabel(cell))
                .filter(label -> label.field() == Field.NAME && !label.text().equalsIgnoreCase("id"))
                .isPresent();
        Function<CellValue, Optional<Label>> asAPlansTime = cell -> Optional.ofNullable(grid.columnLabel(cell))
                .filter(label -> label.field() == Field.SERVICE_TIME)
                .map(label -> label.as(Field.LOGGED_TIME));
        boolean byMoments = log.filter(header -> header.has(LogColumn.START)
                        && header.has(LogColumn.END)
                        && (!header.has(LogColumn.DURATION) || isBare(view, header)))
                .isPresent();
        String wanted = "Station and Service time, or Station, Start and End";
        if (log.isEmpty()
                || (!byMoments
                        && TwoColumnFinder.find(grid, isAPlansName, asAPlansTime, wanted, new Messages())
                                .filter(table -> table.label().isSure())
                                .isPresent())) {
            return TwoColumnFinder.find(grid, isAPlansName, asAPlansTime, wanted, messages);
        }
        CellValue time = log.get().titleCell(byMoments ? LogColumn.END : LogColumn.DURATION);
        return TwoColumnFinder.find(
                grid,
                log.get().titleCell(LogColumn.STATION)::equals,
                cell -> Optional.of(cell).filter(time::equals).map(title -> DurationParser.labelOf(title.words())),
                wanted,
                messages);
    }

    private static boolean isBare(GridView view, LogHeader header) {
        CellValue title = header.titleCell(LogColumn.DURATION);
        return DurationParser.unitOf(title.words()).isEmpty()
                && view.turned().line(title.column()).tailMap(title.row(), false).values().stream()
                        .limit(SAMPLE)
                        .anyMatch(cell -> cell.type() == CellValue.Type.NUMBER
                                && !cell.format().isClock()
                                && cell.format().words().isEmpty());
    }

    static LogHeader header(GridView view, int line) {
        return new LogHeader(
                row(view, line),
                view.lines().tailMap(line, false).keySet().stream()
                        .limit(SAMPLE)
                        .map(each -> row(view, each))
                        .toList(),
                Optional.empty(),
                view.line(line).keySet().stream()
                        .filter(position -> view.isPinned(line, position, Pin.Kind.LABEL)
                                && LogColumn.isOnlyInLogs(view.words(line, position)))
                        .collect(Collectors.toMap(position -> position, position -> view.words(line, position))));
    }

    static GridRow row(GridView view, int line) {
        return GridRow.of(line, view.line(line));
    }

    public static Set<String> names(TwoColumnTable table) {
        return table.lines().stream()
                .filter(line -> table.value(line) != null)
                .map(table::name)
                .distinct()
                .filter(name -> !name.isEmpty())
                .map(Spelling::nameKey)
                .collect(Collectors.toSet());
    }

    /** Warns once for each name that no plan has. */
    public static void reportUnknown(TwoColumnTable table, Set<String> known, Messages messages) {
        Set<String> seen = new HashSet<>(known);
        for (int line : table.lines()) {
            if (!table.name(line).isEmpty()
                    && table.value(line) != null
                    && seen.add(Spelling.nameKey(table.name(line)))) {
                messages.add(
                        Warning.TIMES_OF_UNKNOWN_STATION,
                        table.view().place(line, table.namePosition()),
                        quote(table.name(line)));
            }
        }
    }

    /** Decides how each row gives a time. */
    static ObservationColumns columns(TwoColumnTable table, Messages messages) {
        LogHeader header = header(table.view(), table.header());
        boolean isByMoments = table.valuePosition() == header.position(LogColumn.END);
        if (isByMoments) {
            header.drop(LogColumn.DURATION);
        }
        Map<LogColumn, Label> parts = new EnumMap<>(LogColumn.class);
        for (LogColumn part : LogColumn.PARTS) {
            if ((isByMoments || table.valuePosition() == header.position(LogColumn.DURATION)) && header.addsUp(part)) {
                Label own = DurationParser.labelOf(header.title(header.position(part)));
                UnitOfTime.Written unit = table.label().unit();
                parts.put(part, own.unit() == null && unit != null ? own.withUnit(unit) : own);
            }
        }
        DateOrder order = new DateOrder();
        order.learnFrom(header);
        table.lines().stream()
                .filter(line -> isByMoments)
                .forEach(line -> order.learnFrom(header, row(table.view(), line)));
        return new ObservationColumns(
                table,
                header,
                isByMoments,
                parts,
                new Outcomes(header.title(header.position(LogColumn.OUTCOME))),
                order.settle("To settle it, add (dd/mm/yyyy) or (mm/dd/yyyy) to the label.", messages));
    }
}
