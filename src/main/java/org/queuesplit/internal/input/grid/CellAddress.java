package org.queuesplit.internal.input.grid;

import java.util.regex.Pattern;

/** A cell, counted from 0. */
public record CellAddress(String sheet, int row, int column) {
    public static final int LAST_COLUMN = 16_383;
    public static final int LAST_ROW = 1_048_575;

    /** Sheet names that a formula can hold without quotes: one word that reads as no cell and no truth value. */
    private static final Pattern PLAIN_NAME =
            Pattern.compile("(?i)(?![a-z]{1,3}\\d+$|(true|false)$|[rc]\\d|rc\\d)[\\p{L}_.][\\p{L}\\d_.]*");

    /** Returns a column's letters, such as "AB". */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Returns the column of "AB", or of "AB7". */
    public static int columnOf(String place) {
        int column = 0;
        for (int i = 0; i < place.length() && Character.isLetter(place.charAt(i)); i++) {
            column = 26 * column + Character.toUpperCase(place.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    /** Returns a sheet's name as any formula may write it. */
    public static String quoted(String sheet) {
        return "'" + sheet.replace("'", "''") + "'";
    }

    /** Returns the cell as Excel writes it, such as {@code Plan!B7}. */
    @Override
    public String toString() {
        return (PLAIN_NAME.matcher(sheet).matches() ? sheet : quoted(sheet)) + "!" + letters(column) + (row + 1);
    }
}
