package org.queuesplit.internal.input.grid;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.wording.MessageKind;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.internal.wording.Warning;

/**
 * What a cell holds.
 *
 * @param text tidied text, or the name of an error or a truth value
 * @param caveat what to tell the planner if the value is used; null for most
 */
public record CellValue(
        CellAddress address,
        Type type,
        double number,
        String text,
        boolean isFormula,
        Style style,
        @Nullable Message caveat) {
    private static final Pattern CLOCK = Pattern.compile("\\d+:\\d\\d.*");

    public CellValue(CellAddress address, Type type, double number, String text, boolean isFormula, Style style) {
        this(address, type, number, text, isFormula, style, null);
    }

    public enum Type {
        NUMBER,
        TEXT,
        FLAG,
        ERROR,
        /** A formula that has no saved value and cannot be calculated here. */
        UNKNOWN
    }

    /** As much of a cell's look as bears on its meaning. */
    public record Style(NumberFormat format, boolean isBold, boolean isItalic, boolean isStruck) {
        public static final Style PLAIN = new Style(NumberFormat.GENERAL, false, false, false);
    }

    public int row() {
        return address.row();
    }

    public int column() {
        return address.column();
    }

    public NumberFormat format() {
        return type == Type.NUMBER ? style.format() : NumberFormat.GENERAL;
    }

    /** Returns the same cell as a part of its text, or of what it shows. */
    public CellValue withText(String part) {
        return new CellValue(address, Type.TEXT, 0, part, false, style, caveat);
    }

    public CellValue withCaveat(MessageKind kind, Object... arguments) {
        return new CellValue(address, type, number, text, isFormula, style, Message.of(kind, address, arguments));
    }

    public boolean isFromResults() {
        return caveat != null && caveat.kind() == Warning.READS_RESULTS;
    }

    public boolean mayBeFromResults() {
        return isFromResults() || (caveat != null && caveat.kind() == Warning.MAY_READ_RESULTS);
    }

    /** Returns its text, or "" for a number or an error. */
    public String words() {
        return type == Type.TEXT ? text : "";
    }

    /** Returns whether it is a number, or text that starts as one. */
    public boolean looksNumeric() {
        return type == Type.NUMBER
                || (type == Type.TEXT
                        && (NumberParser.split(text) != null
                                || CLOCK.matcher(text).matches()));
    }

    /** Returns whether it is an error, or a formula without a value. */
    public boolean isBroken() {
        return type == Type.ERROR || type == Type.UNKNOWN;
    }

    /** Returns its text, or its number as it was typed. */
    public String asText() {
        return type == Type.NUMBER ? NumberText.typed(number) : text;
    }

    /** Returns it as a message shows it. */
    public String shown() {
        return switch (type) {
            case NUMBER -> NumberText.typed(number);
            case TEXT -> quote(text);
            default -> text;
        };
    }
}
