package org.queuesplit.internal.input;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A station table, and where on its sheet it stands. */
record Table(Columns columns, List<Integer> lines, int totalLine) {
    static Table of(Header header, Set<String> observed, Remarks remarks) {
        Columns columns = new Columns(header);
        StationLines lines = new StationLines(columns, observed, remarks);
        columns.report(lines.stations(), remarks);
        return new Table(columns, lines.stations(), lines.totalLine());
    }

    View view() {
        return columns.header().view();
    }

    /** Returns whether a cell is one of the table's labels or values. */
    boolean holds(Entry entry) {
        return isLevelWith(entry) && columns.used().containsKey(view().turned().lineOf(entry));
    }

    /** Returns whether a cell is in the table, in a column that is used or not. */
    boolean surrounds(Entry entry) {
        return isLevelWith(entry) && columns.spans(view().turned().lineOf(entry));
    }

    boolean isHeader(Entry entry) {
        return view().lineOf(entry) == columns.header().line() && surrounds(entry);
    }

    private boolean isLevelWith(Entry entry) {
        int line = view().lineOf(entry);
        return (line >= columns.header().line() && line < columns.firstLine())
                || line == totalLine
                || Collections.binarySearch(lines, line) >= 0;
    }

    Stream<String> names() {
        LineCells cells = new LineCells(columns);
        return lines.stream().map(cells::name);
    }

    Stream<Entry> values() {
        return columns.used().entrySet().stream()
                .filter(column -> column.getValue().field().kind() != Kind.TEXT)
                .flatMap(column -> lines.stream().map(line -> view().own(line, column.getKey())))
                .filter(Objects::nonNull);
    }

    Layout layout(Map<Field, Place> settings) {
        Map<Field, Integer> positions = new EnumMap<>(Field.class);
        columns.used().forEach((position, label) -> positions.putIfAbsent(label.field(), position));
        return new Layout(
                view().grid().name(), view().across(), columns.header().line(), lines, totalLine, positions, settings);
    }
}
