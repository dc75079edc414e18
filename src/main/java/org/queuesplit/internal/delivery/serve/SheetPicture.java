package org.queuesplit.internal.delivery.serve;

import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Grid;

/**
 * The part of a sheet that the page shows: its first rows and columns, and as many further ones that have a marked cell.
 *
 * @param cells the filled ones among those
 */
record SheetPicture(Grid sheet, NavigableSet<Integer> rows, NavigableSet<Integer> columns, List<CellValue> cells) {
    private static final int FIRST_COLUMNS = 26;

    /** A longer run of empty rows or columns is shortened to this. */
    private static final int MAX_GAP = 2;

    /** Takes the marked cells of all sheets, those that matter most first. */
    static SheetPicture of(Grid sheet, int firstRows, Collection<CellAddress> marked) {
        List<CellAddress> own = marked.stream()
                .filter(cell -> cell.sheet().equals(sheet.name()))
                .toList();
        NavigableSet<Integer> rows = lines(sheet, own, CellAddress::row, firstRows);
        NavigableSet<Integer> columns = lines(sheet, own, CellAddress::column, FIRST_COLUMNS);
        return new SheetPicture(
                sheet,
                rows,
                columns,
                sheet.cells().stream()
                        .filter(cell -> rows.contains(cell.row()) && columns.contains(cell.column()))
                        .toList());
    }

    private static NavigableSet<Integer> lines(
            Grid sheet, List<CellAddress> marked, ToIntFunction<CellAddress> line, int first) {
        NavigableSet<Integer> lines = new TreeSet<>();
        sheet.cells().stream()
                .map(CellValue::address)
                .mapToInt(line)
                .distinct()
                .sorted()
                .flatMap(filled -> IntStream.rangeClosed(Math.max(0, filled - MAX_GAP), filled))
                .distinct()
                .limit(first)
                .forEach(lines::add);
        marked.stream()
                .mapToInt(line)
                .takeWhile(any -> lines.size() < 2 * first)
                .forEach(lines::add);
        return lines;
    }

    boolean shows(CellAddress cell) {
        return cell.sheet().equals(sheet.name()) && rows.contains(cell.row()) && columns.contains(cell.column());
    }

    boolean isCut() {
        return cells.size() < sheet.cells().size();
    }
}
