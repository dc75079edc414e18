package org.queuesplit.internal.whatif;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.sheet.Item;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Range;

/** A table of formulas that grows column by column. */
final class Strip {
    /** One column. */
    record Filled(Cells cells, int firstRow, int rows, int column) {
        Term get(int row) {
            return cells.at(firstRow + row, column);
        }

        Term all() {
            return cells.range(firstRow, rows, column, 1);
        }

        Range range() {
            return new Range(cells.page, column, firstRow, rows);
        }
    }

    private final Cells cells;
    private final int firstRow;
    private final int rows;
    private int columns;

    /** Takes the next rows of the page: one for the header, and so many more. */
    Strip(Cells cells, int rows) {
        this.cells = cells;
        this.rows = rows;
        cells.page.height(cells.page.nextRow(), 50);
        firstRow = cells.page.nextRow() + 1;
        IntStream.rangeClosed(0, rows).forEach(row -> cells.page.gap());
    }

    Filled formulas(String header, Look look, IntFunction<Term> term) {
        Filled filled = next(header, look);
        IntStream.range(0, rows).forEach(row -> cells.put(firstRow + row, filled.column(), term.apply(row), look));
        return filled;
    }

    /** Adds a column in which each row has a number format of its own. */
    Filled formulas(String header, Look look, IntFunction<String> format, IntFunction<Term> term) {
        Filled filled = next(header, look);
        IntStream.range(0, rows)
                .forEach(row ->
                        cells.put(firstRow + row, filled.column(), term.apply(row), look.number(format.apply(row))));
        return filled;
    }

    Filled numbers(String header, Look look, IntToDoubleFunction value) {
        Filled filled = next(header, look);
        IntStream.range(0, rows)
                .forEach(row -> cells.constant(firstRow + row, filled.column(), value.applyAsDouble(row), look));
        return filled;
    }

    Filled texts(String header, Look look, IntFunction<String> value) {
        Filled filled = next(header, look);
        IntStream.range(0, rows)
                .forEach(row -> cells.constant(firstRow + row, filled.column(), value.apply(row), look));
        return filled;
    }

    /** Returns one row's cells, from one column to another. */
    Term across(int row, Filled from, Filled to) {
        return cells.range(firstRow + row, 1, from.column(), to.column() - from.column() + 1);
    }

    private Filled next(String header, Look look) {
        Look plain = look.bold() ? Look.RESULT_HEADER : Look.HEADER;
        cells.page.set(firstRow - 1, columns, Item.text(header, columns == 0 ? plain : plain.right()));
        return new Filled(cells, firstRow, rows, columns++);
    }
}
