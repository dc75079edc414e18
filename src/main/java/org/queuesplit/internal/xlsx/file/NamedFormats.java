package org.queuesplit.internal.xlsx.file;

import java.util.Locale;

/** Turns the number formats of HTML and XML files into the patterns of an .xlsx. */
public final class NamedFormats {
    public static final String GENERAL = "General";
    public static final String TIME = "[h]:mm:ss";
    public static final String DATE = "yyyy-mm-dd";

    private static final int LONGEST = 255;
    private static final int ENGLISH = 9;

    private NamedFormats() {}

    /** Takes a pattern, or one of the names that Excel writes in its place. */
    public static String ofExcel(String format) {
        return switch (format.strip().toLowerCase(Locale.ROOT)) {
            case "", "general", "general number" -> GENERAL;
            case "general date" -> DATE + " h:mm";
            case "short date" -> DATE;
            case "medium date" -> "d-mmm-yy";
            case "long date" -> "dddd, d mmmm yyyy";
            case "short time" -> "h:mm";
            case "medium time" -> "h:mm AM/PM";
            case "long time" -> "h:mm:ss AM/PM";
            case "fixed" -> "0.00";
            case "standard", "currency", "euro currency" -> "#,##0.00";
            case "percent" -> "0.00%";
            case "scientific" -> "0.00E+00";
            case "yes/no" -> "\"Yes\";\"Yes\";\"No\"";
            case "true/false" -> "\"True\";\"True\";\"False\"";
            case "on/off" -> "\"On\";\"On\";\"Off\"";
            default -> format.length() > LONGEST ? GENERAL : format.replaceAll("\\p{Cntrl}", " ");
        };
    }

    /** Takes LibreOffice's {@code sdnum}: two language ids and a pattern, with the letters and marks of its language. */
    public static String ofLibreOffice(String sdnum) {
        String[] parts = sdnum.split(";", 3);
        if (parts.length < 3 || parts[2].length() > LONGEST || parts[2].matches("\\p{L}{7,}|Geral|G/.*")) {
            return GENERAL;
        }
        String language = parts[1].equals("0") ? parts[0] : parts[1];
        String pattern = parts[2];
        String codes = pattern.replaceAll("\"[^\"]*\"|\\\\.|_.|\\[(?!\\p{L}{1,2}])[^]]*]", "");
        if (codes.contains(":") && codes.matches("[\\[\\]\\p{L}:]+([.,]0+)?")) {
            // Dutch and Finnish have letters of their own for the hour.
            return codes.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\[\\]:.,0ms]", "h")
                    .replace(',', '.');
        }
        if (language.matches("\\d{1,5}") && Integer.parseInt(language) % 1024 == ENGLISH) {
            return ofExcel(pattern.replace("NNNN", "DDDD, ").replace("NN", "DDD"));
        }
        if (codes.matches("(?s).*[0#?@].*") && !codes.contains(":")) {
            return ofExcel(
                    codes.matches("(?s).*([0#],(?![0#]#[0#])|0,0|#\\.##0).*") ? withDecimalPoint(pattern) : pattern);
        }
        if (codes.strip().matches("\\p{L}{7,}|")) {
            return ofExcel(pattern.replace(codes.strip(), codes.isBlank() ? "" : GENERAL));
        }
        return codes.contains(":")
                ? (codes.contains("AM/PM") && !codes.contains("YY") ? "h:mm:ss AM/PM" : DATE + " h:mm:ss")
                : DATE;
    }

    private static String withDecimalPoint(String pattern) {
        return pattern.replaceAll("(?<=[0#]),(?=[0#])", "\0")
                .replaceAll("(?<=[0#])[. \u00A0\u202F](?=[0#])", ",")
                .replace('\0', '.');
    }
}
