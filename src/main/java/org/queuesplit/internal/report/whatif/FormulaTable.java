package org.queuesplit.internal.report.whatif;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.ColumnRange;
import org.queuesplit.internal.xlsx.page.PageCell;

/** A table of formulas that grows column by column. */
final class FormulaTable {
    /** One column. */
    record Filled(FormulaCells cells, int firstRow, int rows, int column) {
        Formula get(int row) {
            return cells.at(firstRow + row, column);
        }

        Formula all() {
            return cells.range(firstRow, rows, column, 1);
        }

        ColumnRange range() {
            return new ColumnRange(cells.page, column, firstRow, rows);
        }
    }

    private final FormulaCells cells;
    private final int firstRow;
    private final int rows;
    private int columns;

    /** Takes the next rows of the page: one for the header, and so many more. */
    FormulaTable(FormulaCells cells, int rows) {
        this.cells = cells;
        this.rows = rows;
        cells.page.height(cells.page.nextRow(), 50);
        firstRow = cells.page.nextRow() + 1;
        IntStream.rangeClosed(0, rows).forEach(row -> cells.page.gap());
    }

    Filled formulas(String header, CellStyle style, IntFunction<Formula> formula) {
        Filled filled = next(header, style);
        IntStream.range(0, rows).forEach(row -> cells.put(firstRow + row, filled.column(), formula.apply(row), style));
        return filled;
    }

    /** Adds a column in which each row has a number format of its own. */
    Filled formulas(String header, CellStyle style, IntFunction<String> format, IntFunction<Formula> formula) {
        Filled filled = next(header, style);
        IntStream.range(0, rows)
                .forEach(row -> cells.put(
                        firstRow + row, filled.column(), formula.apply(row), style.number(format.apply(row))));
        return filled;
    }

    Filled numbers(String header, CellStyle style, IntToDoubleFunction value) {
        Filled filled = next(header, style);
        IntStream.range(0, rows)
                .forEach(row -> cells.constant(firstRow + row, filled.column(), value.applyAsDouble(row), style));
        return filled;
    }

    Filled texts(String header, CellStyle style, IntFunction<String> value) {
        Filled filled = next(header, style);
        IntStream.range(0, rows)
                .forEach(row -> cells.constant(firstRow + row, filled.column(), value.apply(row), style));
        return filled;
    }

    /** Returns one row's cells, from one column to another. */
    Formula across(int row, Filled from, Filled to) {
        return cells.range(firstRow + row, 1, from.column(), to.column() - from.column() + 1);
    }

    private Filled next(String header, CellStyle style) {
        CellStyle plain = style.bold() ? CellStyle.RESULT_HEADER : CellStyle.HEADER;
        cells.page.set(firstRow - 1, columns, PageCell.text(header, columns == 0 ? plain : plain.right()));
        return new Filled(cells, firstRow, rows, columns++);
    }
}
