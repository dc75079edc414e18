package org.queuesplit.internal.input.sheet;

/**
 * A correction as it lies on a cell. It is in place before any guess, so that the guesses follow it.
 *
 * @param meaning the label that the planner has given the cell
 * @param ownLabel what the sheet calls the cell
 */
public record Pin(Kind kind, String meaning, String ownLabel) {
    public enum Kind {
        /** The grid has the meaning in the place of the cell's text. */
        LABEL,
        /** The cell is the value of a setting. */
        VALUE,
        /** The grid has a dash in the place of the cell. */
        NOT_USED,
        /** The cell's row is a station. */
        STATION_ROW
    }
}
