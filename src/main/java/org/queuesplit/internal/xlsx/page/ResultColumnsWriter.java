package org.queuesplit.internal.xlsx.page;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.table.PlanLayout;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.ownership.ResultHeader;

/** Writes the recommended split beside the planner's station table, or below it where the stations run across. */
final class ResultColumnsWriter {
    private static final int WIDTH = 15 * 256;
    private static final float HEADER_HEIGHT = 48;

    private final XSSFSheet sheet;
    private final PlanLayout layout;
    private final StyleCache styles;

    ResultColumnsWriter(XSSFSheet sheet, PlanLayout layout, StyleCache styles) {
        this.sheet = sheet;
        this.layout = layout;
        this.styles = styles;
    }

    /** Takes where the headers of an earlier run stood. Those columns stay there, since the planner's formulas may refer to them. */
    void write(List<Column> columns, Map<ResultHeader, CellAddress> earlier) {
        int[] start = positions(columns, earlier);
        if (start.length == 0) {
            return;
        }
        List<Integer> lines = layout.stationLines();
        writeLine(
                layout.headerLine(),
                start,
                columns,
                column -> layout.across()
                        ? PageCell.text(column.header(), CellStyle.RESULT_HEADER)
                        : column.headerItem(CellStyle.RESULT_HEADER));
        for (int i = 0; i < lines.size(); i++) {
            int station = i;
            writeLine(
                    lines.get(i),
                    start,
                    columns,
                    column -> column.item(station, column.isKey() ? CellStyle.KEY : CellStyle.CELL));
        }
        if (layout.totalLine() >= 0) {
            writeLine(layout.totalLine(), start, columns, column -> column.item(lines.size(), CellStyle.TOTAL));
        }
        if (layout.across()) {
            widen(layout.headerLine(), 32 * 256);
        } else {
            Arrays.stream(start).forEach(column -> widen(column, column == start[0] ? WIDTH + 512 : WIDTH));
            XSSFRow header = sheet.getRow(layout.headerLine());
            header.setHeightInPoints(Math.max(header.getHeightInPoints(), HEADER_HEIGHT));
        }
        if (!sheet.getCTWorksheet().isSetPageSetup()) {
            PageWriter.printOnePageWide(sheet, true);
        }
    }

    /** Returns none if the sheet has no room. */
    private int[] positions(List<Column> columns, Map<ResultHeader, CellAddress> earlier) {
        int[] positions = columns.stream()
                .map(column -> earlier.get(ResultHeader.of(column.header())))
                .mapToInt(cell -> cell == null || (layout.across() ? cell.column() : cell.row()) != layout.headerLine()
                        ? -1
                        : layout.across() ? cell.row() : cell.column())
                .toArray();
        int missing =
                (int) Arrays.stream(positions).filter(position -> position < 0).count();
        if (missing == 0) {
            return positions;
        }
        OptionalInt free = FreeArea.find(
                sheet, layout, missing, Arrays.stream(positions).max().orElseThrow());
        if (free.isEmpty()) {
            return new int[0];
        }
        int next = free.getAsInt();
        for (int i = 0; i < positions.length; i++) {
            positions[i] = positions[i] < 0 ? next++ : positions[i];
        }
        return positions;
    }

    /** Leaves out any cell that the planner has typed into. */
    private void writeLine(int line, int[] start, List<Column> columns, Function<Column, PageCell> item) {
        for (int i = 0; i < columns.size(); i++) {
            CellAddress place = layout.place(line, start[i]);
            XSSFRow row = sheet.getRow(place.row()) != null ? sheet.getRow(place.row()) : sheet.createRow(place.row());
            XSSFCell cell = row.getCell(place.column());
            if (!CellText.isFilled(cell)) {
                item.apply(columns.get(i)).writeTo(cell != null ? cell : row.createCell(place.column()), styles);
            }
        }
    }

    private void widen(int column, int width) {
        if (sheet.getColumnWidth(column) < width - 256) {
            sheet.setColumnWidth(column, width);
        }
    }
}
