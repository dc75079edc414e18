package org.queuesplit.internal.input.table;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.GridView;

/**
 * A station table, and where on its sheet it stands.
 *
 * @param totalLine the planner's total after the last station, or -1
 * @param summaryLines all lines that sum or average stations
 */
public record StationTable(TableColumns columns, List<Integer> lines, int totalLine, List<Integer> summaryLines) {
    public static StationTable of(TableHeader header, Set<String> observed, Messages messages) {
        TableColumns columns = new TableColumns(header);
        StationLineFinder lines = new StationLineFinder(columns, observed, messages);

        return new StationTable(columns, lines.stations(), lines.totalLine(), lines.summaries());
    }

    public GridView view() {
        return columns.header().view();
    }

    /** Returns whether a cell is one of the table's labels or values. */
    public boolean holds(CellValue cell) {
        return isLevelWith(cell) && columns.used().containsKey(view().positionOf(cell));
    }

    /** Returns whether a cell is in the table, in a column that is used or not. */
    public boolean surrounds(CellValue cell) {
        return isLevelWith(cell) && columns.spans(view().positionOf(cell));
    }

    boolean isHeader(CellValue cell) {
        return view().lineOf(cell) == columns.header().line() && surrounds(cell);
    }

    public boolean isLevelWith(CellValue cell) {
        int line = view().lineOf(cell);
        return line == columns.header().line()
                || columns.isUnitLine(line)
                || summaryLines.contains(line)
                || Collections.binarySearch(lines, line) >= 0;
    }

    /** Returns what gives a station its value at a position. */
    public @Nullable CellValue cell(int line, int position) {
        return position == TableColumns.SHARED
                ? requireNonNull(columns.header().sharedSpeed()).value()
                : view().at(line, position);
    }

    /** Returns the stations' cells at a position. */
    public List<CellValue> cells(int position) {
        return lines.stream()
                .map(line -> position == TableColumns.SHARED ? cell(line, position) : view().own(line, position))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the unused columns whose values could be head counts. */
    public List<Integer> headCounts() {
        return columns.unused().entrySet().stream()
                .filter(column -> {
                    LabelWords words = LabelWords.of(column.getValue().words());
                    List<CellValue> cells = cells(column.getKey());
                    return !words.head().isEmpty()
                            && words.head().size() <= 3
                            && words.per().isEmpty()
                            && words.span() == null
                            && (words.perTime() == null
                                    || requireNonNull(words.perTime()).name().equals("shift"))
                            && !words.isOdd()
                            && !words.isPercent()
                            && Stream.of(
                                            WordRole.OTHER,
                                            WordRole.NEED,
                                            WordRole.CURRENT,
                                            WordRole.ARRIVAL,
                                            WordRole.CAPACITY,
                                            WordRole.MAX)
                                    .noneMatch(words::has)
                            && words.head().stream()
                                    .noneMatch(word -> UnitOfTime.isThing(word)
                                            && !word.startsWith("line")
                                            && !WordRole.SERVER.includes(word))
                            && !words.has(WordRole.EACH)
                            && cells.size() == lines.size()
                            && ColumnFit.areHeadCounts(cells)
                            && !ColumnFit.areSerial(cells)
                            && cells.stream().noneMatch(CellValue::isFormula);
                })
                .map(Map.Entry::getKey)
                .toList();
    }

    public Stream<String> names() {
        LineCells cells = new LineCells(columns);
        return lines.stream().map(cells::name);
    }

    public Stream<CellValue> values() {
        return columns.used().entrySet().stream()
                .filter(column -> column.getValue().field().kind() != ValueKind.TEXT)
                .flatMap(column -> lines.stream().map(line -> view().own(line, column.getKey())))
                .filter(Objects::nonNull);
    }

    public PlanLayout layout(Map<Field, CellAddress> settings) {
        Map<Field, Integer> positions = new EnumMap<>(Field.class);
        columns.used().forEach((position, label) -> positions.putIfAbsent(label.field(), position));
        return new PlanLayout(
                view().grid().name(), view().across(), columns.header().line(), lines, totalLine, positions, settings);
    }
}
