package org.queuesplit.internal.input.correction;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;

/**
 * What a planner has said that a cell is.
 *
 * @param cell as it was typed, such as Plan!C7
 * @param meaning an exact label, perhaps with a unit, or one of the choices that {@link Corrections} names
 * @param label what the sheet called the cell when this was said; null if it is being said now
 */
public record Correction(
        String cell, String meaning, @Nullable String label) {
    private static final Pattern CELL = Pattern.compile("(?s)=?(?:(.+)!)?\\$?([A-Za-z]{1,3})\\$?([1-9]\\d{0,6})");

    /** Returns its cell, whose sheet is "" if none was named; nothing if the text is no cell. */
    public Optional<CellAddress> address() {
        Matcher parts = CELL.matcher(cell.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        String sheet = Objects.requireNonNullElse(parts.group(1), "");
        return Optional.of(new CellAddress(
                        sheet.matches("(?s)'.+'")
                                ? sheet.substring(1, sheet.length() - 1).replace("''", "'")
                                : sheet,
                        Integer.parseInt(parts.group(3)) - 1,
                        CellAddress.columnOf(parts.group(2))))
                .filter(found -> found.row() <= CellAddress.LAST_ROW && found.column() <= CellAddress.LAST_COLUMN);
    }

    public boolean means(String choice) {
        return meaning.equalsIgnoreCase(choice);
    }
}
