package org.queuesplit.internal.xlsx.ownership;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.record.Fingerprint;
import org.queuesplit.internal.xlsx.record.RecordEntry;
import org.queuesplit.internal.xlsx.record.SavedCell;

/**
 * Finds recorded result columns on a planner's sheet. Sorting changes the order of their values, so a value is ours if
 * the record has it anywhere in that column.
 */
final class RecordedColumns {
    private final XSSFSheet sheet;
    private final List<XSSFCell> headers;
    private final Predicate<XSSFCell> hasOwnColour = OwnFontColour.detector();
    private final List<ResultColumn> found = new ArrayList<>();
    private final List<CellAddress> renamed = new ArrayList<>();

    /** Takes the sheet's cells that start like one of our headers. */
    RecordedColumns(XSSFSheet sheet, List<XSSFCell> headers) {
        this.sheet = sheet;
        this.headers = headers;
    }

    List<ResultColumn> found() {
        return found;
    }

    /** Returns the headers that the planner has typed over, which makes their columns the planner's. */
    List<CellAddress> renamed() {
        return renamed;
    }

    /** Looks for a column that was recorded on this sheet. */
    void find(RecordEntry entry) {
        CellRange range = entry.range();
        if (range == null || entry.cells().length == 0 || entry.cells()[0].length == 0) {
            return;
        }
        boolean across = ResultColumn.runsAcross(entry);
        // A program that inserts rows without adjusting references leaves the header further along its column.
        Optional<XSSFCell> header = headers(entry)
                .filter(cell ->
                        across ? cell.getRowIndex() == range.firstRow() : cell.getColumnIndex() == range.firstColumn())
                .min(Comparator.comparingInt(cell -> Math.abs(cell.getRowIndex() - range.firstRow())
                        + Math.abs(cell.getColumnIndex() - range.firstColumn())));
        ResultColumn column = at(
                entry,
                header.map(Cell::getRowIndex).orElse(range.firstRow()),
                header.map(Cell::getColumnIndex).orElse(range.firstColumn()));
        boolean isInPlace = header.isPresent()
                && column.header().row() == range.firstRow()
                && column.header().column() == range.firstColumn();
        if (!isInPlace && !isMostlyThere(entry, column)) {
            findCopy(entry);
        } else if (header.isEmpty() && CellText.isFilled(CellText.cell(sheet, range.firstRow(), range.firstColumn()))) {
            renamed.add(column.header());
        } else {
            found.add(column);
        }
    }

    /** Looks for a column anywhere on the sheet, which may be a copy of the one that it was recorded on. */
    void findCopy(RecordEntry entry) {
        if (entry.cells().length > 0
                && entry.cells()[0].length > 0
                && found.stream().noneMatch(column -> ResultColumn.kindOf(entry).orElseThrow() == column.kind())) {
            headers(entry)
                    .map(cell -> at(entry, cell.getRowIndex(), cell.getColumnIndex()))
                    .filter(column -> isMostlyThere(entry, column))
                    .findFirst()
                    .ifPresent(found::add);
        }
    }

    private Stream<XSSFCell> headers(RecordEntry entry) {
        return headers.stream().filter(cell -> Fingerprint.matches(entry.cells()[0][0], SavedCell.of(cell)));
    }

    private static boolean isMostlyThere(RecordEntry entry, ResultColumn column) {
        return 2
                        * column.cells().stream()
                                .filter(cell -> !column.isHeader(cell))
                                .count()
                >= entry.cells()[0].length - 1;
    }

    private ResultColumn at(RecordEntry entry, int row, int column) {
        int[] recorded = entry.cells()[0];
        boolean across = ResultColumn.runsAcross(entry);
        Map<Integer, Integer> left = new HashMap<>();
        Arrays.stream(recorded).skip(1).forEach(fingerprint -> left.merge(fingerprint, 1, Integer::sum));
        List<XSSFCell> cells = new ArrayList<>();
        XSSFCell header = CellText.cell(sheet, row, column);
        if (header != null && Fingerprint.matches(recorded[0], SavedCell.of(header))) {
            cells.add(header);
        }
        CellRange range = Objects.requireNonNullElse(entry.range(), CellRange.cell(0, 0));
        int length = range.lastRow() - range.firstRow() + range.lastColumn() - range.firstColumn();
        Map<Boolean, List<XSSFCell>> byColour = ResultColumn.after(sheet, row, column, across).stream()
                .collect(Collectors.partitioningBy(hasOwnColour));
        // Where the planner has typed a value that one of ours has too, the colour tells which is which.
        claim(requireNonNull(byColour.get(true)), left, cells);
        claim(
                requireNonNull(byColour.get(false)).stream()
                        .filter(cell -> cell.getRowIndex() - row + cell.getColumnIndex() - column <= length)
                        .toList(),
                left,
                cells);
        return new ResultColumn(
                ResultColumn.kindOf(entry).orElseThrow(),
                across,
                new CellAddress(sheet.getSheetName(), row, column),
                cells);
    }

    /**
     * Adds the cells whose fingerprints are still left. Exact matches go first: in a long column, what a value may have been
     * rounded from is often another cell's value.
     */
    private static void claim(List<XSSFCell> values, Map<Integer, Integer> left, List<XSSFCell> cells) {
        List<XSSFCell> inexact = new ArrayList<>();
        for (XSSFCell cell : values) {
            (take(Fingerprint.of(SavedCell.of(cell)), left) ? cells : inexact).add(cell);
        }
        for (XSSFCell cell : inexact) {
            if (Arrays.stream(Fingerprint.possible(SavedCell.of(cell))).anyMatch(each -> take(each, left))) {
                cells.add(cell);
            }
        }
    }

    private static boolean take(int fingerprint, Map<Integer, Integer> left) {
        return left.merge(fingerprint, -1, Integer::sum) >= 0;
    }
}
