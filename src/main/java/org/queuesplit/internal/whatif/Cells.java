package org.queuesplit.internal.whatif;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.apache.poi.ss.util.CellReference;
import org.queuesplit.internal.sheet.Item;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Page;
import org.queuesplit.internal.workbook.OwnSheets;

/** Puts terms on a page, and gives terms that refer to them. */
final class Cells {
    final Page page;
    private final String prefix;

    Cells(Page page) {
        this.page = page;
        prefix = OwnSheets.quoted(page.name()) + "!";
    }

    Term put(int row, int column, Term term, Look look) {
        String formula = term.formula.replace(prefix, "");
        if (term.text == null && !Double.isFinite(term.value())) {
            throw new IllegalStateException("A formula has no value: " + formula);
        }
        page.set(
                row,
                column,
                term.text != null
                        ? Item.formula(formula, term.text, look)
                        : Item.formula(formula, Math.abs(term.value()) < 1e-300 ? 0 : term.value(), look));
        return at(row, column);
    }

    /** Puts a number, or an empty cell for one that is not finite. */
    Term constant(int row, int column, double value, Look look) {
        page.set(row, column, Double.isFinite(value) ? Item.number(value, look) : Item.blank(look));
        return at(row, column);
    }

    Term constant(int row, int column, String value, Look look) {
        page.set(row, column, Item.text(value, look));
        return at(row, column);
    }

    Term at(int row, int column) {
        Item item = requireNonNull(page.get(row, column));
        return new Term(prefix + address(row, column), Term.ATOM, new double[] {item.number()}, item.text());
    }

    Term range(int firstRow, int rows, int firstColumn, int columns) {
        double[] values = new double[rows * columns];
        Arrays.setAll(
                values,
                i -> requireNonNull(page.get(firstRow + i / columns, firstColumn + i % columns))
                        .number());
        return new Term(
                prefix + address(firstRow, firstColumn) + ":" + address(firstRow + rows - 1, firstColumn + columns - 1),
                Term.ATOM,
                values,
                null);
    }

    private static String address(int row, int column) {
        return "$" + (column < 26 ? String.valueOf((char) ('A' + column)) : CellReference.convertNumToColString(column))
                + "$" + (row + 1);
    }
}
