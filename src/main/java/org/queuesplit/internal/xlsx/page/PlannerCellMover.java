package org.queuesplit.internal.xlsx.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellCopyPolicy;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.xlsx.file.CellText;

/** Makes room for a page among the cells that a planner added to one of our sheets. */
final class PlannerCellMover {
    private PlannerCellMover() {}

    /** Moves each cell that the page would cover to the first free place on its right. */
    static void moveAside(Page page, XSSFSheet sheet) {
        List<CellRangeAddress> merged = sheet.getMergedRegions();
        sheet.removeMergedRegions(IntStream.range(0, merged.size())
                .filter(i -> StreamSupport.stream(merged.get(i).spliterator(), false)
                        .limit(10_000)
                        .anyMatch(cell -> page.get(cell.getRow(), cell.getColumn()) != null))
                .boxed()
                .toList());
        for (Row row : sheet) {
            List<Cell> covered = new ArrayList<>();
            for (Cell cell : row) {
                if (isCovered(page, cell)) {
                    covered.add(cell);
                }
            }
            for (Cell cell : covered) {
                PageCell ours = page.get(cell.getRowIndex(), cell.getColumnIndex());
                if (ours == null || !repeats(cell, ours)) {
                    int column = Math.max(
                                    page.widths().length,
                                    page.rows().get(row.getRowNum()).size())
                            + 1;
                    while (row.getCell(column) != null) {
                        column++;
                    }
                    ((XSSFCell) row.createCell(column)).copyCellFrom(cell, new CellCopyPolicy());
                }
                row.removeCell(cell);
            }
        }
    }

    private static boolean isCovered(Page page, Cell cell) {
        PageCell ours = page.get(cell.getRowIndex(), cell.getColumnIndex());
        return ours != null && (!ours.isBlank() || page.merges.stream().anyMatch(region -> region.isInRange(cell)));
    }

    /** A cell of ours that the planner has only recoloured. */
    private static boolean repeats(Cell cell, PageCell ours) {
        return cell.getCellType() == CellType.NUMERIC
                ? Math.abs(cell.getNumericCellValue() - ours.number()) <= 1e-12 * Math.abs(ours.number())
                : CellText.of(cell).equals(ours.text());
    }
}
