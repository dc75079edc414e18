package org.queuesplit.internal.input.reading;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.sheet.GridView;

/**
 * A station table, and where on its sheet it stands.
 *
 * @param totalLine the planner's total after the last station, or -1
 * @param summaryLines all lines that sum or average stations
 */
public record StationTable(TableColumns columns, List<Integer> lines, int totalLine, List<Integer> summaryLines) {
    /** Returns it with one column read under a label. */
    public StationTable with(int position, Label label) {
        return with(columns.with(position, label, false));
    }

    /** Returns it with one column not read. */
    public StationTable without(int position) {
        return with(columns.with(position, null, false));
    }

    /** Returns it with one column left to the reader of job types. */
    public StationTable withSetAside(int position) {
        return with(columns.with(position, null, true));
    }

    private StationTable with(TableColumns others) {
        return new StationTable(others, lines, totalLine, summaryLines);
    }

    public GridView view() {
        return columns.view();
    }

    /** Returns whether a cell is one of the table's labels or values. */
    public boolean holds(CellValue cell) {
        return isLevelWith(cell) && columns.used().containsKey(view().positionOf(cell));
    }

    /** Returns whether a cell is in the table, in a column that is used or not. */
    public boolean surrounds(CellValue cell) {
        return isLevelWith(cell) && columns.spans(view().positionOf(cell));
    }

    public boolean isHeader(CellValue cell) {
        return view().lineOf(cell) == columns.line() && surrounds(cell);
    }

    public boolean isLevelWith(CellValue cell) {
        int line = view().lineOf(cell);
        return line == columns.line()
                || columns.unitLines().contains(line)
                || summaryLines.contains(line)
                || Collections.binarySearch(lines, line) >= 0;
    }

    /** Returns what gives a station its value at a position. */
    public @Nullable CellValue cell(int line, int position) {
        return position == TableColumns.SHARED
                ? requireNonNull(columns.sharedSpeed()).value()
                : view().at(line, position);
    }

    /** Returns the stations' cells at a position. */
    public List<CellValue> cells(int position) {
        return lines.stream()
                .map(line -> position == TableColumns.SHARED ? cell(line, position) : view().own(line, position))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the stations' names, with "" for one that has none. */
    public Stream<String> names() {
        int position = columns.position(Field.NAME);
        return lines.stream()
                .map(line -> view().at(line, position))
                .map(cell -> cell == null ? "" : view().grid().file().asName(cell));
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
                view().grid().name(), view().across(), columns.line(), lines, totalLine, positions, settings);
    }

    /** Returns the cell that stands for a line: its name, or else its speed. */
    public CellAddress firstCell(int line) {
        int names = columns.position(Field.NAME);
        return view().place(
                        line,
                        view().own(line, names) != null || columns.speedPosition() < 0
                                ? Math.max(0, names)
                                : columns.speedPosition());
    }
}
