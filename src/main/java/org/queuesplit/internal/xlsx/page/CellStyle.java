package org.queuesplit.internal.xlsx.page;

import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.xlsx.ownership.OwnFontColour;

/**
 * How a cell looks.
 *
 * @param colour null for the workbook's own colour
 * @param fill an RGB colour, or {@link #NO_FILL}
 * @param isLiteral whether the text stays text when a planner edits it, though it starts like a formula
 */
public record CellStyle(
        @Nullable OwnFontColour colour,
        int size,
        boolean bold,
        int fill,
        HorizontalAlignment align,
        boolean wraps,
        Edge edge,
        String format,
        boolean isLiteral) {
    public enum Edge {
        NONE,
        HAIR_BELOW,
        LINE_ABOVE,
        LINE_BELOW,
        BOX
    }

    static final int NO_FILL = -1;

    private static final int TINT = 0xE4F0F8;

    public static final CellStyle TITLE = plain(OwnFontColour.TEXT, 18, true);
    public static final CellStyle STAMP = plain(OwnFontColour.MUTED, 9, false);
    public static final CellStyle HEADING =
            plain(OwnFontColour.ACCENT, 13, true).edge(Edge.LINE_BELOW);
    public static final CellStyle TEXT = plain(OwnFontColour.TEXT, 11, false).wrapped();
    public static final CellStyle PLAIN = plain(OwnFontColour.TEXT, 12, false);
    public static final CellStyle NOTE = plain(OwnFontColour.MUTED, 10, false).wrapped();
    public static final CellStyle HINT = plain(OwnFontColour.MUTED, 10, false);
    public static final CellStyle ANSWER =
            plain(OwnFontColour.TEXT, 14, true).wrapped().fill(TINT);
    public static final CellStyle LEAD =
            plain(OwnFontColour.TEXT, 12, false).wrapped().fill(TINT);
    public static final CellStyle ASIDE =
            plain(OwnFontColour.TEXT, 11, false).wrapped().fill(0xF3F6F9);
    public static final CellStyle WARNING =
            plain(OwnFontColour.ALERT, 11, false).wrapped().fill(0xFDF0E6);
    public static final CellStyle FLAG = plain(OwnFontColour.ALERT, 12, true);
    public static final CellStyle LINK = plain(OwnFontColour.ACCENT, 11, true);
    public static final CellStyle HEADER =
            plain(OwnFontColour.REVERSED, 11, true).wrapped().fill(0x34495E);
    public static final CellStyle RESULT_HEADER = HEADER.fill(0x0072B2);
    public static final CellStyle CELL = plain(OwnFontColour.TEXT, 11, false).edge(Edge.HAIR_BELOW);
    public static final CellStyle KEY =
            plain(OwnFontColour.TEXT, 11, true).edge(Edge.HAIR_BELOW).fill(TINT);
    public static final CellStyle TOTAL = plain(OwnFontColour.TEXT, 11, true).edge(Edge.LINE_ABOVE);
    public static final CellStyle INPUT =
            plain(OwnFontColour.INPUT, 11, false).edge(Edge.BOX).fill(0xFFF8DC);

    // A large result looks up a million styles, and a record's own equals and hashCode are slow until compiled.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof CellStyle other
                && colour == other.colour
                && size == other.size
                && bold == other.bold
                && fill == other.fill
                && align == other.align
                && wraps == other.wraps
                && edge == other.edge
                && isLiteral == other.isLiteral
                && format.equals(other.format);
    }

    @Override
    public int hashCode() {
        return format.hashCode() + 31 * fill + 7 * size + (bold ? 1 : 0) + (wraps ? 2 : 0);
    }

    private static CellStyle plain(OwnFontColour colour, int size, boolean bold) {
        return new CellStyle(colour, size, bold, NO_FILL, HorizontalAlignment.LEFT, false, Edge.NONE, "General", false);
    }

    /** Returns this style for a number in the given format. */
    public CellStyle number(String numberFormat) {
        return new CellStyle(colour, size, bold, fill, HorizontalAlignment.RIGHT, wraps, edge, numberFormat, isLiteral);
    }

    public CellStyle right() {
        return number(format);
    }

    public CellStyle wrapped() {
        return new CellStyle(colour, size, bold, fill, align, true, edge, format, isLiteral);
    }

    /** Returns this style for a cell in which whatever is typed stays text. */
    public CellStyle asText() {
        return new CellStyle(colour, size, bold, fill, align, wraps, edge, "@", isLiteral);
    }

    CellStyle literal() {
        return new CellStyle(colour, size, bold, fill, align, wraps, edge, format, true);
    }

    /** What a planner types into an empty cell of ours does not look like ours, unless the cell asks for input. */
    CellStyle blank() {
        return colour == OwnFontColour.INPUT
                ? this
                : new CellStyle(null, size, bold, fill, align, wraps, edge, format, false);
    }

    private CellStyle fill(int rgb) {
        return new CellStyle(colour, size, bold, rgb, align, wraps, edge, format, isLiteral);
    }

    private CellStyle edge(Edge value) {
        return new CellStyle(colour, size, bold, fill, align, wraps, value, format, isLiteral);
    }
}
