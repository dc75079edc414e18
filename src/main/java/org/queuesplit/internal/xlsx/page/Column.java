package org.queuesplit.internal.xlsx.page;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One column of a table, given as a function of the row.
 *
 * @param format the number format; empty for text
 */
public record Column(String header, String format, boolean isKey, BiFunction<Integer, CellStyle, PageCell> cell) {
    public static Column text(String header, IntFunction<String> value) {
        return new Column(header, "", false, (row, style) -> PageCell.text(value.apply(row), style));
    }

    /** Returns a column of short words, set right like the numbers before it. */
    public static Column aligned(String header, IntFunction<String> value) {
        return new Column(header, "General", false, (row, style) -> PageCell.text(value.apply(row), style));
    }

    public static Column number(String header, String format, IntToDoubleFunction value) {
        return new Column(header, format, false, (row, style) -> PageCell.number(value.applyAsDouble(row), style));
    }

    /** Returns a column of so many numbers, with an empty cell in the row of the total. */
    public static Column withoutTotal(String header, String format, int rows, IntToDoubleFunction value) {
        return new Column(
                header,
                format,
                false,
                (row, style) -> row < rows ? PageCell.number(value.applyAsDouble(row), style) : PageCell.blank(style));
    }

    /** Returns a column in a format that fits its first so many values. */
    public static Column fitted(String header, int rows, IntToDoubleFunction value) {
        return number(header, NumberFormats.fitting(IntStream.range(0, rows).mapToDouble(value)), value);
    }

    public static Column percent(String header, int rows, IntToDoubleFunction value) {
        return number(header, NumberFormats.percent(IntStream.range(0, rows).mapToDouble(value)), value);
    }

    public Column headed(String other) {
        return new Column(other, format, isKey, cell);
    }

    /** Returns this column, highlighted. */
    public Column key() {
        return new Column(header, format, true, cell);
    }

    /** Returns this column with long texts on several lines. */
    public Column wrapped() {
        return new Column(header, format, isKey, (row, style) -> cell.apply(row, style.wrapped()));
    }

    /** Returns this column with empty cells for dashes, which a line chart would draw as zero. */
    public Column withGaps() {
        return new Column(
                header,
                format,
                isKey,
                (row, style) -> cell.apply(row, style).text() != null ? PageCell.blank(style) : cell.apply(row, style));
    }

    public PageCell headerCell(CellStyle style) {
        return PageCell.text(header, format.isEmpty() ? style : style.right());
    }

    /** Returns the cells under the header, which share one style object: a large result has a million. */
    IntFunction<PageCell> body() {
        CellStyle style = formatted(isKey ? CellStyle.KEY : CellStyle.CELL);
        return row -> cell.apply(row, style);
    }

    public PageCell item(int row, CellStyle style) {
        return cell.apply(row, formatted(style));
    }

    private CellStyle formatted(CellStyle style) {
        return format.isEmpty() ? style : style.number(format);
    }
}
