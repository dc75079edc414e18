package org.queuesplit.internal.xlsx.calculation;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.input.grid.CellRange;

/** A range on a sheet. */
record SheetArea(XSSFSheet sheet, CellRange range) {
    /** Leaves out the rows that the file does not hold. */
    Stream<XSSFRow> rows() {
        return IntStream.rangeClosed(range.firstRow(), Math.min(range.lastRow(), sheet.getLastRowNum()))
                .mapToObj(sheet::getRow)
                .filter(Objects::nonNull);
    }

    /** Leaves out the cells that the file does not hold. */
    Stream<XSSFCell> cells() {
        return rows().<XSSFCell>mapMulti((row, cells) -> {
                    for (int i = range.firstColumn(); i <= range.lastColumn() && i < row.getLastCellNum(); i++) {
                        cells.accept(row.getCell(i));
                    }
                })
                .filter(Objects::nonNull);
    }

    SheetArea firstColumn() {
        return new SheetArea(
                sheet, new CellRange(range.firstRow(), range.lastRow(), range.firstColumn(), range.firstColumn()));
    }

    SheetArea firstRow() {
        return new SheetArea(
                sheet, new CellRange(range.firstRow(), range.firstRow(), range.firstColumn(), range.lastColumn()));
    }
}
