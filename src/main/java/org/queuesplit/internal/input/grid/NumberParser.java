package org.queuesplit.internal.input.grid;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers that are stored as text, with either decimal mark and the usual digit grouping. */
public final class NumberParser {
    /** A number and whatever follows it. */
    private static final Pattern START =
            Pattern.compile("([-+−–]?) ?((?:\\d|[.,](?=\\d))(?:\\d|[.,'’ ](?=\\d))*+\\.?)([eE][-+]?\\d{1,4})?(.*)");

    private static final Pattern DOT =
            Pattern.compile("(\\d*|[1-9]\\d{0,2}(([,'’ ])\\d{3})(\\3\\d{3})*|[1-9]\\d?(,\\d\\d)+,\\d{3})(\\.\\d*)?");
    private static final Pattern COMMA = Pattern.compile("(\\d*|[1-9]\\d{0,2}(([.'’ ])\\d{3})(\\3\\d{3})*)(,\\d+)?");
    private static final int LONGEST = 80;

    /** Both readings of a numeral; NaN where that decimal mark does not fit. */
    public record Numeral(double withDot, double withComma, String rest) {
        boolean isAmbiguous() {
            return !Double.isNaN(withDot) && !Double.isNaN(withComma) && withDot != withComma;
        }
    }

    private final boolean commaSeparated;
    private boolean dotSeen;
    private boolean commaSeen;

    public NumberParser(boolean commaSeparated) {
        this.commaSeparated = commaSeparated;
    }

    /** Returns null unless the text starts with a number. */
    public static @Nullable Numeral split(String text) {
        Matcher start = START.matcher(text.length() > LONGEST ? "" : unwrapped(text));
        if (!start.matches()) {
            return null;
        }
        String digits = start.group(2);
        String sign = start.group(1).isEmpty() || start.group(1).equals("+") ? "" : "-";
        String exponent = Objects.requireNonNullElse(start.group(3), "");
        double dot = DOT.matcher(digits).matches()
                ? Double.parseDouble(sign + digits.replaceAll("[,'’ ]", "") + exponent)
                : Double.NaN;
        double comma = COMMA.matcher(digits).matches()
                ? Double.parseDouble(sign + digits.replaceAll("[.'’ ]", "").replace(',', '.') + exponent)
                : Double.NaN;
        if (!exponent.isEmpty() && digits.matches("\\d[.,]\\d+")) {
            dot = digits.contains(".") ? dot : Double.NaN;
            comma = digits.contains(",") ? comma : Double.NaN;
        }
        return Double.isNaN(dot) && Double.isNaN(comma)
                ? null
                : new Numeral(dot, comma, start.group(4).strip());
    }

    /** Undoes full-width digits, and the marks with which exports keep a number as text. */
    private static String unwrapped(String text) {
        StringBuilder narrow = new StringBuilder(text.length());
        text.chars().forEach(next -> narrow.append((char) (next > 0xFF00 && next < 0xFF5F ? next - 0xFEE0 : next)));
        String plain = narrow.toString();
        return plain.startsWith("=\"") && plain.endsWith("\"") && plain.length() > 2
                ? plain.substring(2, plain.length() - 1)
                : plain.startsWith("'") ? plain.substring(1) : plain;
    }

    /** Takes a value of the file as evidence of its decimal mark. */
    public void learnFrom(String text) {
        Numeral numeral = split(text);
        if (numeral != null) {
            dotSeen |= Double.isNaN(numeral.withComma());
            commaSeen |= Double.isNaN(numeral.withDot());
        }
    }

    /** Returns NaN if the numeral is ambiguous and the file does not settle it. */
    public double value(Numeral numeral) {
        if (!numeral.isAmbiguous()) {
            return Double.isNaN(numeral.withDot()) ? numeral.withComma() : numeral.withDot();
        }
        if (dotSeen != commaSeen) {
            return dotSeen ? numeral.withDot() : numeral.withComma();
        }
        boolean hasDot = Math.abs(numeral.withDot()) < Math.abs(numeral.withComma());
        return commaSeparated && !commaSeen && hasDot ? numeral.withDot() : Double.NaN;
    }
}
