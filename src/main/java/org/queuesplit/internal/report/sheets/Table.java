package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.statistics.ChiSquareFit;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.TableBlock;

/** A table with a row for each element of a list. It grows column by column. */
final class Table<T> {
    private final List<T> rows;
    private final List<Column> columns = new ArrayList<>();

    Table(List<T> rows) {
        this.rows = rows;
    }

    /** Returns a table whose rows are the numbers from 0. */
    static Table<Integer> numbered(int rows) {
        return new Table<>(IntStream.range(0, rows).boxed().toList());
    }

    Table<T> add(Column column) {
        columns.add(column);
        return this;
    }

    Table<T> text(String header, Function<T, String> value) {
        return add(Column.text(header, row -> value.apply(rows.get(row))));
    }

    Table<T> aligned(String header, Function<T, String> value) {
        return add(Column.aligned(header, row -> value.apply(rows.get(row))));
    }

    Table<T> number(String header, String format, ToDoubleFunction<T> value) {
        return add(Column.number(header, format, row -> value.applyAsDouble(rows.get(row))));
    }

    Table<T> fitted(String header, ToDoubleFunction<T> value) {
        return number(header, NumberFormats.fitting(rows.stream().mapToDouble(value)), value);
    }

    Table<T> percent(String header, ToDoubleFunction<T> value) {
        return number(header, NumberFormats.percent(rows.stream().mapToDouble(value)), value);
    }

    /** Adds a column of the objective's values. */
    Table<T> objective(String header, ObjectiveText objective, ToDoubleFunction<T> value) {
        return objective.isShare()
                ? percent(header, value)
                : fitted(header, row -> objective.show(value.applyAsDouble(row)));
    }

    /** Adds the four columns of a chi-square test. */
    Table<T> test(String header, Function<T, Optional<ChiSquareFit>> fit) {
        Function<ChiSquareFit, String> verdict = each -> each.isRejected() ? "no fit" : "fits";
        return number(header, "0.0", ifAny(fit, ChiSquareFit::chiSquare))
                .number("Degrees of freedom", NumberFormats.WHOLE, ifAny(fit, ChiSquareFit::degreesOfFreedom))
                .number("p-value", "0.000", ifAny(fit, ChiSquareFit::pValue))
                .aligned("Verdict", row -> fit.apply(row).map(verdict).orElse("not tested"));
    }

    /** Returns a figure of something that a row may lack, and NaN where it does. */
    static <T, U> ToDoubleFunction<T> ifAny(Function<T, Optional<U>> part, ToDoubleFunction<U> figure) {
        return row -> part.apply(row).map(figure::applyAsDouble).orElse(Double.NaN);
    }

    /** Highlights the last column. */
    Table<T> key() {
        return add(columns.remove(columns.size() - 1).key());
    }

    /** Leaves the last column's missing values empty, for a line chart. */
    Table<T> withGaps() {
        return add(columns.remove(columns.size() - 1).withGaps());
    }

    String lastFormat() {
        return columns.get(columns.size() - 1).format();
    }

    int size() {
        return rows.size();
    }

    TableBlock write(Page page) {
        return TableBlock.table(page, columns, rows.size());
    }

    TableBlock writeFrozen(Page page) {
        return TableBlock.frozen(page, columns, rows.size());
    }

    /** Writes the rows with these indexes only. */
    TableBlock write(Page page, List<Integer> only) {
        return TableBlock.table(page, StationColumns.only(columns, only), only.size());
    }

    TableBlock writeHighlighting(Page page, Predicate<T> isKey) {
        TableBlock.header(page, columns);
        TableBlock block = new TableBlock(page, page.nextRow(), rows.size());
        IntStream.range(0, rows.size()).forEach(row -> {
            CellStyle style = isKey.test(rows.get(row)) ? CellStyle.KEY : CellStyle.CELL;
            page.row(columns.stream().map(column -> column.item(row, style)).toList());
        });
        return block;
    }
}
