package org.queuesplit.internal.xlsx.page;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellUtil;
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
        Optional<List<Integer>> room = positions(columns, earlier);
        if (room.isEmpty()) {
            return;
        }
        List<Integer> positions = room.get();
        BiConsumer<Integer, Function<Column, PageCell>> writeLine = (line, cell) -> IntStream.range(0, columns.size())
                .forEach(i -> put(line, positions.get(i), cell.apply(columns.get(i))));
        writeLine.accept(layout.headerLine(), this::header);
        List<Integer> lines = layout.stationLines();
        IntStream.range(0, lines.size()).forEach(i -> writeLine.accept(lines.get(i), column -> column.bodyCell(i)));
        if (layout.totalLine() >= 0) {
            writeLine.accept(layout.totalLine(), column -> column.item(lines.size(), CellStyle.TOTAL));
        }
        if (layout.across()) {
            widen(layout.headerLine(), 32 * 256);
        } else {
            positions.forEach(column -> widen(column, column.equals(positions.get(0)) ? WIDTH + 512 : WIDTH));
            XSSFRow header = sheet.getRow(layout.headerLine());
            header.setHeightInPoints(Math.max(header.getHeightInPoints(), HEADER_HEIGHT));
        }
        if (!sheet.getCTWorksheet().isSetPageSetup()) {
            PageWriter.printOnePageWide(sheet, true);
        }
    }

    private PageCell header(Column column) {
        return layout.across()
                ? PageCell.text(column.header(), CellStyle.RESULT_HEADER)
                : column.headerCell(CellStyle.RESULT_HEADER);
    }

    /** Returns nothing if the sheet has no room. */
    private Optional<List<Integer>> positions(List<Column> columns, Map<ResultHeader, CellAddress> earlier) {
        List<Optional<Integer>> kept = columns.stream()
                .map(column -> ResultHeader.of(column.header())
                        .map(earlier::get)
                        .filter(cell -> (layout.across() ? cell.column() : cell.row()) == layout.headerLine())
                        .map(cell -> layout.across() ? cell.row() : cell.column()))
                .toList();
        List<Integer> taken = kept.stream().flatMap(Optional::stream).toList();
        if (taken.size() == columns.size()) {
            return Optional.of(taken);
        }
        return FreeArea.find(
                        sheet,
                        layout,
                        columns.size() - taken.size(),
                        taken.stream().reduce(0, Math::max))
                .map(AtomicInteger::new)
                .map(next -> kept.stream()
                        .map(position -> position.orElseGet(next::getAndIncrement))
                        .toList());
    }

    /** Leaves out a cell that the planner has typed into. */
    private void put(int line, int position, PageCell content) {
        CellAddress address = layout.place(line, position);
        Cell cell = CellUtil.getCell(CellUtil.getRow(address.row(), sheet), address.column());
        if (!CellText.isFilled(cell)) {
            content.writeTo((XSSFCell) cell, styles);
        }
    }

    private void widen(int column, int width) {
        if (sheet.getColumnWidth(column) < width - 256) {
            sheet.setColumnWidth(column, width);
        }
    }
}
