package org.queuesplit.internal.xlsx.formula;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;

/**
 * A reference as a formula's text has it.
 *
 * @param sheet null for the formula's own
 * @param range null for a name that belongs to the sheet
 * @param area what follows the sheet's name, such as {@code $B7:C$9}
 */
public record RangeReference(
        @Nullable String sheet, @Nullable CellRange range, String area) {
    private static final Pattern END = Pattern.compile("(?:(\\$?)([A-Za-z]{1,3}))?(?:(\\$?)(\\d{1,7}))?");

    static RangeReference of(@Nullable String sheet, String area) {
        return new RangeReference(sheet, parse(area).orElse(null), area);
    }

    /** Returns the cells of {@code B7}, {@code B7:C9}, {@code B:C} or {@code 7:9}. */
    public static Optional<CellRange> parse(String area) {
        String[] ends = area.split(":", -1);
        Matcher first = END.matcher(ends[0]);
        Matcher last = END.matcher(ends[ends.length - 1]);
        if (!first.matches()
                || !last.matches()
                || (ends.length == 1 && (first.group(2) == null || first.group(4) == null))) {
            return Optional.empty();
        }
        int top = row(first, 0);
        int bottom = row(last, CellAddress.LAST_ROW);
        int left = column(first, 0);
        int right = column(last, CellAddress.LAST_COLUMN);
        return Optional.of(new CellRange(
                        Math.min(top, bottom), Math.max(top, bottom), Math.min(left, right), Math.max(left, right)))
                .filter(range -> range.firstRow() >= 0
                        && range.lastRow() <= CellAddress.LAST_ROW
                        && range.lastColumn() <= CellAddress.LAST_COLUMN);
    }

    private static int row(Matcher end, int otherwise) {
        return end.group(4) == null ? otherwise : Integer.parseInt(end.group(4)) - 1;
    }

    private static int column(Matcher end, int otherwise) {
        return end.group(2) == null ? otherwise : CellAddress.columnOf(end.group(2));
    }

    /** Returns whether it refers to a sheet, in a formula that stands on another or on that one. */
    public boolean isTo(String name, @Nullable String formulasSheet) {
        return name.equalsIgnoreCase(sheet != null ? sheet : formulasSheet);
    }

    public RangeReference on(String otherSheet) {
        return new RangeReference(otherSheet, range, area);
    }

    /** Returns it pointing at other cells, with the same dollar signs. */
    public RangeReference at(CellRange cells) {
        if (cells.equals(range)) {
            return this;
        }
        String[] ends = area.split(":", -1);
        String first = moved(ends[0], (fixed, row) -> cells.firstRow(), (fixed, column) -> cells.firstColumn());
        String last =
                moved(ends[ends.length - 1], (fixed, row) -> cells.lastRow(), (fixed, column) -> cells.lastColumn());
        return of(sheet, ends.length == 1 && cells.isCell() ? first : first + ":" + last);
    }

    /** Returns it as in a formula that was filled so far down and right. */
    RangeReference shifted(int down, int right) {
        return range == null
                ? this
                : of(
                        sheet,
                        Arrays.stream(area.split(":", -1))
                                .map(end -> moved(
                                        end,
                                        (fixed, row) ->
                                                fixed ? row : Math.floorMod(row + down, CellAddress.LAST_ROW + 1),
                                        (fixed, column) -> fixed
                                                ? column
                                                : Math.floorMod(column + right, CellAddress.LAST_COLUMN + 1)))
                                .collect(joining(":")));
    }

    private interface Move {
        int to(boolean isFixed, int from);
    }

    private static String moved(String text, Move row, Move column) {
        Matcher end = END.matcher(text);
        if (!end.matches()) {
            return text;
        }
        return (end.group(2) == null
                        ? ""
                        : end.group(1)
                                + CellAddress.letters(column.to(!end.group(1).isEmpty(), column(end, 0))))
                + (end.group(4) == null
                        ? ""
                        : end.group(3) + (1 + row.to(!end.group(3).isEmpty(), row(end, 0))));
    }

    @Override
    public String toString() {
        return sheet == null ? area : CellAddress.quoted(sheet) + "!" + area;
    }
}
