package org.queuesplit.internal.xlsx.ownership;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.record.Fingerprint;
import org.queuesplit.internal.xlsx.record.RecordEntry;
import org.queuesplit.internal.xlsx.record.SavedCell;

/**
 * One of our columns beside a station table, or one of our rows below stations that run across.
 *
 * @param header its header's cell, which the planner may have cleared
 * @param cells those that hold what we wrote, the header's included
 */
public record ResultColumn(ResultHeader kind, boolean across, CellAddress header, List<XSSFCell> cells) {
    private static final String DOWN = "Column ";
    private static final String ACROSS = "Row ";

    static Optional<ResultHeader> kindOf(RecordEntry entry) {
        return Arrays.stream(ResultHeader.values())
                .filter(kind ->
                        entry.role().equals(DOWN + kind.name()) || entry.role().equals(ACROSS + kind.name()))
                .findFirst();
    }

    static boolean runsAcross(RecordEntry entry) {
        return entry.role().startsWith(ACROSS);
    }

    public int headerLine() {
        return across ? header.column() : header.row();
    }

    public int position() {
        return across ? header.row() : header.column();
    }

    public boolean isHeader(XSSFCell cell) {
        return cell.getRowIndex() == header.row() && cell.getColumnIndex() == header.column();
    }

    /** Returns "" if it has been cleared. */
    public String headerText() {
        return cells.stream()
                .filter(this::isHeader)
                .map(CellText::of)
                .findFirst()
                .orElse("");
    }

    /** Returns the cells from its header to its last value. */
    public CellRange range() {
        return new CellRange(
                header.row(),
                cells.stream().mapToInt(Cell::getRowIndex).reduce(header.row(), Math::max),
                header.column(),
                cells.stream().mapToInt(Cell::getColumnIndex).reduce(header.column(), Math::max));
    }

    public RecordEntry entry() {
        int[] fingerprints = Stream.concat(
                        Stream.of(new SavedCell(headerText(), Double.NaN, "")),
                        cells.stream().filter(cell -> !isHeader(cell)).map(SavedCell::of))
                .mapToInt(Fingerprint::of)
                .toArray();
        return new RecordEntry(
                (across ? ACROSS : DOWN) + kind.name(), Slot.NO_PLAN, header.sheet(), range(), new int[0], new int[][] {
                    fingerprints
                });
    }

    /** Returns the filled cells that follow a header, down its column or along its row. */
    static List<XSSFCell> after(XSSFSheet sheet, int row, int column, boolean across) {
        XSSFRow own = sheet.getRow(row);
        Stream<@Nullable Cell> cells = !across
                ? StreamSupport.stream(sheet.spliterator(), false)
                        .filter(each -> each.getRowNum() > row)
                        .map(each -> each.getCell(column))
                : own == null
                        ? Stream.empty()
                        : IntStream.range(column + 1, own.getLastCellNum()).mapToObj(own::getCell);
        return cells.filter(CellText::isFilled).map(XSSFCell.class::cast).toList();
    }
}
