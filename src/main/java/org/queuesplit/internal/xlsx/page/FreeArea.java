package org.queuesplit.internal.xlsx.page;

import java.util.BitSet;
import java.util.Collections;
import java.util.Optional;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.input.table.PlanLayout;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.FormulaCalculator;

/** Finds room beside a station table that holds nothing of the planner's. */
final class FreeArea {
    private final PlanLayout layout;
    private final int lastLine;
    private final BitSet taken = new BitSet();

    private FreeArea(PlanLayout layout) {
        this.layout = layout;
        lastLine = Math.max(layout.totalLine(), Collections.max(layout.stationLines()));
    }

    /** Returns the first of so many free positions after the table and a given one, if the sheet has such room. */
    static Optional<Integer> find(XSSFSheet sheet, PlanLayout layout, int count, int after) {
        FreeArea area = new FreeArea(layout);
        for (Row row : sheet) {
            for (Cell cell : row) {
                int line = layout.across() ? cell.getColumnIndex() : cell.getRowIndex();
                if (CellText.isFilled(cell)
                        && !(line == layout.totalLine() && cell.getCellType() == CellType.FORMULA)) {
                    area.take(cell.getRowIndex(), cell.getRowIndex(), cell.getColumnIndex(), cell.getColumnIndex());
                }
            }
        }
        sheet.getMergedRegions().forEach(area::take);
        sheet.getTables()
                .forEach(table ->
                        area.take(CellRangeAddress.valueOf(table.getCTTable().getRef())));
        FormulaCalculator.of(sheet).stream()
                .map(cell -> cell.getCTCell().getF())
                .filter(formula -> formula != null && formula.isSetRef())
                .forEach(formula -> area.take(CellRangeAddress.valueOf(formula.getRef())));
        XSSFDrawing drawing = sheet.getDrawingPatriarch();
        if (drawing != null) {
            drawing.getCTDrawing()
                    .getTwoCellAnchorList()
                    .forEach(anchor -> area.take(
                            anchor.getFrom().getRow(),
                            anchor.getTo().getRow(),
                            anchor.getFrom().getCol(),
                            anchor.getTo().getCol()));
        }
        SpreadsheetVersion limits = SpreadsheetVersion.EXCEL2007;
        int start = Math.max(after, Collections.max(layout.positions().values())) + 1;
        for (int position = start;
                position < (layout.across() ? limits.getMaxRows() : limits.getMaxColumns());
                position++) {
            if (area.taken.get(position)) {
                start = position + 1;
            } else if (position - start + 1 == count) {
                return Optional.of(start);
            }
        }
        return Optional.empty();
    }

    private void take(CellRangeAddress range) {
        take(range.getFirstRow(), range.getLastRow(), range.getFirstColumn(), range.getLastColumn());
    }

    private void take(int firstRow, int lastRow, int firstColumn, int lastColumn) {
        boolean across = layout.across();
        int from = Math.max(0, across ? firstRow : firstColumn);
        if ((across ? firstColumn : firstRow) <= lastLine && (across ? lastColumn : lastRow) >= layout.headerLine()) {
            taken.set(from, Math.max(from, across ? lastRow : lastColumn) + 1);
        }
    }
}
