package org.queuesplit.internal.report.whatif;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;

/** Puts formulas on a page, and gives formulas that refer to them. */
final class FormulaCells {
    final Page page;
    private final String prefix;

    FormulaCells(Page page) {
        this.page = page;
        prefix = CellAddress.quoted(page.name()) + "!";
    }

    Formula put(int row, int column, Formula formula, CellStyle style) {
        String text = formula.formula.replace(prefix, "");
        if (formula.text == null && !Double.isFinite(formula.value())) {
            throw new IllegalStateException("A formula has no value: " + text);
        }
        page.set(
                row,
                column,
                formula.text != null
                        ? PageCell.formula(text, formula.text, style)
                        : PageCell.formula(text, Math.abs(formula.value()) < 1e-300 ? 0 : formula.value(), style));
        return at(row, column);
    }

    /** Puts a number, or an empty cell for one that is not finite. */
    Formula constant(int row, int column, double value, CellStyle style) {
        page.set(row, column, Double.isFinite(value) ? PageCell.number(value, style) : PageCell.blank(style));
        return at(row, column);
    }

    Formula constant(int row, int column, String value, CellStyle style) {
        page.set(row, column, PageCell.text(value, style));
        return at(row, column);
    }

    Formula at(int row, int column) {
        PageCell cell = requireNonNull(page.get(row, column));
        return new Formula(prefix + address(row, column), Formula.ATOM, new double[] {cell.number()}, cell.text());
    }

    Formula range(int firstRow, int rows, int firstColumn, int columns) {
        double[] values = new double[rows * columns];
        Arrays.setAll(
                values,
                i -> requireNonNull(page.get(firstRow + i / columns, firstColumn + i % columns))
                        .number());
        return new Formula(
                prefix + address(firstRow, firstColumn) + ":" + address(firstRow + rows - 1, firstColumn + columns - 1),
                Formula.ATOM,
                values,
                null);
    }

    private static String address(int row, int column) {
        return "$" + CellAddress.letters(column) + "$" + (row + 1);
    }
}
