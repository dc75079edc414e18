package org.queuesplit.internal.sheet;

import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.workbook.Ink;

/**
 * How a cell looks.
 *
 * @param ink null for the workbook's own colour, which marks the cell as not ours
 * @param fill an RGB colour, or -1
 * @param isLiteral whether the text stays text when a planner edits it, though it starts like a formula
 */
public record Look(
        @Nullable Ink ink,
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

    private static final int TINT = 0xE4F0F8;

    public static final Look TITLE = plain(Ink.TEXT, 18, true);
    public static final Look STAMP = plain(Ink.MUTED, 9, false);
    public static final Look HEADING = plain(Ink.ACCENT, 13, true).edge(Edge.LINE_BELOW);
    public static final Look TEXT = plain(Ink.TEXT, 11, false).wrapped();
    public static final Look PLAIN = plain(Ink.TEXT, 12, false);
    public static final Look NOTE = plain(Ink.MUTED, 10, false).wrapped();
    public static final Look HINT = plain(Ink.MUTED, 10, false);
    public static final Look ANSWER = plain(Ink.TEXT, 14, true).wrapped().fill(TINT);
    public static final Look LEAD = plain(Ink.TEXT, 12, false).wrapped().fill(TINT);
    public static final Look ASIDE = plain(Ink.TEXT, 11, false).wrapped().fill(0xF3F6F9);
    public static final Look WARNING = plain(Ink.ALERT, 11, false).wrapped().fill(0xFDF0E6);
    public static final Look LINK = plain(Ink.ACCENT, 11, true);
    public static final Look HEADER = plain(Ink.REVERSED, 11, true).wrapped().fill(0x34495E);
    public static final Look RESULT_HEADER = HEADER.fill(0x0072B2);
    public static final Look CELL = plain(Ink.TEXT, 11, false).edge(Edge.HAIR_BELOW);
    public static final Look KEY =
            plain(Ink.TEXT, 11, true).edge(Edge.HAIR_BELOW).fill(TINT);
    public static final Look TOTAL = plain(Ink.TEXT, 11, true).edge(Edge.LINE_ABOVE);
    public static final Look INPUT = plain(Ink.INPUT, 11, false).edge(Edge.BOX).fill(0xFFF8DC);

    // A large result looks up a million styles, and a record's own equals and hashCode are slow until compiled.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Look other
                && ink == other.ink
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

    private static Look plain(Ink ink, int size, boolean bold) {
        return new Look(ink, size, bold, -1, HorizontalAlignment.LEFT, false, Edge.NONE, "General", false);
    }

    /** Returns this look for a number in the given format. */
    public Look number(String numberFormat) {
        return new Look(ink, size, bold, fill, HorizontalAlignment.RIGHT, wraps, edge, numberFormat, isLiteral);
    }

    public Look right() {
        return number(format);
    }

    public Look wrapped() {
        return new Look(ink, size, bold, fill, align, true, edge, format, isLiteral);
    }

    /** Returns this look for a cell in which whatever is typed stays text. */
    public Look asText() {
        return new Look(ink, size, bold, fill, align, wraps, edge, "@", isLiteral);
    }

    Look literal() {
        return new Look(ink, size, bold, fill, align, wraps, edge, format, true);
    }

    /** What a planner types into an empty cell of ours is the planner's, unless the cell asks for input. */
    Look blank() {
        return ink == Ink.INPUT ? this : new Look(null, size, bold, fill, align, wraps, edge, format, false);
    }

    private Look fill(int rgb) {
        return new Look(ink, size, bold, rgb, align, wraps, edge, format, isLiteral);
    }

    private Look edge(Edge value) {
        return new Look(ink, size, bold, fill, align, wraps, value, format, isLiteral);
    }
}
