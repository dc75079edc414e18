package org.queuesplit.internal.input.table;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.ValueKind;

/** A station table, and where on its sheet it stands. */
public record StationTable(TableColumns columns, List<Integer> lines, int totalLine) {
    public static StationTable of(TableHeader header, Set<String> observed, Messages messages) {
        TableColumns columns = new TableColumns(header);
        StationLineFinder lines = new StationLineFinder(columns, observed, messages);
        columns.report(lines.stations(), messages);
        return new StationTable(columns, lines.stations(), lines.totalLine());
    }

    public GridView view() {
        return columns.header().view();
    }

    /** Returns whether a cell is one of the table's labels or values. */
    public boolean holds(CellValue cell) {
        return isLevelWith(cell) && columns.used().containsKey(view().turned().lineOf(cell));
    }

    /** Returns whether a cell is in the table, in a column that is used or not. */
    public boolean surrounds(CellValue cell) {
        return isLevelWith(cell) && columns.spans(view().turned().lineOf(cell));
    }

    boolean isHeader(CellValue cell) {
        return view().lineOf(cell) == columns.header().line() && surrounds(cell);
    }

    private boolean isLevelWith(CellValue cell) {
        int line = view().lineOf(cell);
        return (line >= columns.header().line() && line < columns.firstLine())
                || line == totalLine
                || Collections.binarySearch(lines, line) >= 0;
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
