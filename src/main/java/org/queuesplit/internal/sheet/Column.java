package org.queuesplit.internal.sheet;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One column of a table, given as a function of the row.
 *
 * @param format the number format; empty for text
 */
public record Column(String header, String format, boolean isKey, BiFunction<Integer, Look, Item> cell) {
    public static Column text(String header, IntFunction<String> value) {
        return new Column(header, "", false, (row, look) -> Item.text(value.apply(row), look));
    }

    /** Returns a column of short words, set right like the numbers before it. */
    public static Column aligned(String header, IntFunction<String> value) {
        return new Column(header, "General", false, (row, look) -> Item.text(value.apply(row), look));
    }

    public static Column number(String header, String format, IntToDoubleFunction value) {
        return new Column(header, format, false, (row, look) -> Item.number(value.applyAsDouble(row), look));
    }

    /** Returns a column in a format that fits its first so many values. */
    public static Column fitted(String header, int rows, IntToDoubleFunction value) {
        return number(header, Formats.fitting(IntStream.range(0, rows).mapToDouble(value)), value);
    }

    public static Column percent(String header, int rows, IntToDoubleFunction value) {
        return number(header, Formats.percent(IntStream.range(0, rows).mapToDouble(value)), value);
    }

    /** Returns this column, highlighted. */
    public Column key() {
        return new Column(header, format, true, cell);
    }

    /** Returns this column with empty cells for dashes, which a line chart would draw as zero. */
    public Column withGaps() {
        return new Column(
                header,
                format,
                isKey,
                (row, look) -> cell.apply(row, look).text() != null ? Item.blank(look) : cell.apply(row, look));
    }

    public Item headerItem(Look look) {
        return Item.text(header, format.isEmpty() ? look : look.right());
    }

    public Item item(int row, Look look) {
        return cell.apply(row, format.isEmpty() ? look : look.number(format));
    }
}
