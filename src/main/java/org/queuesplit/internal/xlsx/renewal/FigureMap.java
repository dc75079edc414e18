package org.queuesplit.internal.xlsx.renewal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.record.CellRows;

/** Where the figures of an earlier result sheet stand on the new one. */
final class FigureMap {
    private final CellRows old;
    private final PageOutline page;
    private final FigureLabels before;
    private final FigureLabels after;
    private final Map<CellRange, Optional<CellRange>> known = new HashMap<>();

    FigureMap(CellRows old, PageOutline page) {
        this.old = old;
        this.page = page;
        before = new FigureLabels(old);
        after = new FigureLabels(page.cells());
    }

    boolean hasOldFigures(CellRange range) {
        return old.reaches(range);
    }

    /** Returns whether each of our table rows that a range lies in or beside stays where it is. */
    boolean keepsRows(CellRange range) {
        return oldRows(range)
                .filter(before::isTableRow)
                .allMatch(row -> before.rowIn(after, row).equals(OptionalInt.of(row)));
    }

    private IntStream oldRows(CellRange range) {
        return IntStream.rangeClosed(range.firstRow(), Math.min(range.lastRow(), old.height() - 1))
                .filter(before::hasRow);
    }

    /** Returns the range that means on the new sheet what this one meant on the old, if there is one. */
    Optional<CellRange> follow(CellRange range) {
        return known.computeIfAbsent(range, this::find);
    }

    private Optional<CellRange> find(CellRange range) {
        if (!old.reaches(range)) {
            return Optional.of(range).filter(empty -> !page.cells().reaches(empty));
        }
        int[] rows = oldRows(range)
                .filter(row -> before.rowIn(after, row).isPresent())
                .toArray();
        if (rows.length == 0) {
            return Optional.empty();
        }
        Set<Integer> shifts = new HashSet<>();
        for (int row : rows) {
            if ((row == rows[0] || !before.inOneTable(row, row - 1)) && !addColumnShifts(range, row, shifts)) {
                return Optional.empty();
            }
        }
        int shift = shifts.stream().findFirst().orElse(0);
        boolean isWholeRows = range.lastColumn() - range.firstColumn() == CellAddress.LAST_COLUMN;
        return shifts.size() > 1 && !isWholeRows
                ? Optional.empty()
                : rows(range, rows)
                        .map(lines -> isWholeRows
                                ? lines
                                : new CellRange(
                                        lines.firstRow(),
                                        lines.lastRow(),
                                        Math.max(0, range.firstColumn() + shift),
                                        Math.min(CellAddress.LAST_COLUMN, range.lastColumn() + shift)));
    }

    /** Notes how far each of a row's columns in the range has moved. Returns false if one is gone. */
    private boolean addColumnShifts(CellRange range, int row, Set<Integer> shifts) {
        int now = before.rowIn(after, row).orElseThrow();
        int[] columns = before.columns(row);
        List<String> keys = before.columnKeys(row);
        List<String> newKeys = after.columnKeys(now);
        for (int i = 0; i < columns.length; i++) {
            if (range.contains(row, columns[i])) {
                int index = newKeys.indexOf(keys.get(i));
                if (index < 0) {
                    return false;
                }
                shifts.add(after.columns(now)[index] - columns[i]);
            }
        }
        return true;
    }

    /** A range over all stations takes in the new ones. One over some of them must keep just those. */
    private Optional<CellRange> rows(CellRange range, int[] rows) {
        if (range.lastRow() - range.firstRow() == CellAddress.LAST_ROW) {
            return Optional.of(range);
        }
        IntSummaryStatistics now = Arrays.stream(rows)
                .map(row -> before.rowIn(after, row).orElseThrow())
                .summaryStatistics();
        int first = now.getMin();
        int last = now.getMax();
        if (isWholeBlock(range)) {
            while (isNewRow(first - 1, first)) {
                first--;
            }
            while (isNewRow(last + 1, last)) {
                last++;
            }
        } else if (listsStations(range)
                && before.inOneTable(rows[0], rows[rows.length - 1])
                && range.lastRow() < old.height()
                && IntStream.range(first, last).anyMatch(row -> isNewRow(row, row))) {
            return Optional.empty();
        }
        if (IntStream.rangeClosed(first, last)
                .flatMap(row -> after.rowIn(before, row).stream())
                .anyMatch(row -> !range.contains(row, range.firstColumn()))) {
            return Optional.empty();
        }
        // Spare rows below our last stay spare.
        int end = range.lastRow() >= old.height() ? Math.max(range.lastRow(), last) : last;
        return Optional.of(new CellRange(first, end, range.firstColumn(), range.lastColumn()));
    }

    /** Returns whether a range runs from the top of a list of stations to its end. */
    private boolean isWholeBlock(CellRange range) {
        int first = oldRows(range).findFirst().orElseThrow();
        return range.lastRow() > range.firstRow()
                && (before.isHeader(first - 1) || !before.inOneTable(first - 1, first))
                && before.listsStations(first)
                && before.endsAList(oldRows(range).max().orElseThrow());
    }

    boolean listsStations(CellRange range) {
        return oldRows(range).limit(1).anyMatch(before::listsStations);
    }

    /** Returns the station that an old row is about, or "". */
    String station(int row) {
        return before.station(row);
    }

    Set<String> newStations() {
        return IntStream.range(0, page.cells().height())
                .mapToObj(after::station)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
    }

    private boolean isNewRow(int row, int neighbour) {
        return after.inOneTable(row, neighbour) && after.rowIn(before, row).isEmpty();
    }
}
