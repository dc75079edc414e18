package org.queuesplit.internal.xlsx.file;

import org.jspecify.annotations.Nullable;

/** Excel's built-in East Asian and Thai number formats, which a file names by their ids alone. */
public final class LocalFormats {

    private LocalFormats() {}

    /** Returns whether a style has one of them. A file may also give such an id a pattern of its own, and then it has not. */
    public static boolean isLocal(int id, @Nullable String patternInPoi) {
        return ((id >= 27 && id <= 36) || (id >= 50 && id <= 81))
                && (patternInPoi == null || patternInPoi.startsWith("reserved-"));
    }

    /**
     * Returns a Western pattern with the same meaning. Six ids are times in Chinese and dates in Japanese and Korean, and
     * the file does not say which language it has, so the value decides: no date is under a day.
     */
    static String pattern(int id, boolean isUnderADay) {
        return switch (id) {
            case 32, 75 -> "h:mm";
            case 33, 76 -> "h:mm:ss";
            case 34, 52, 55 -> isUnderADay ? "h:mm" : NamedFormats.DATE;
            case 35, 53, 56 -> isUnderADay ? "h:mm:ss" : NamedFormats.DATE;
            case 59 -> "0";
            case 60 -> "0.00";
            case 61, 63, 64 -> "#,##0";
            case 62, 65, 66 -> "#,##0.00";
            case 67 -> "0%";
            case 68 -> "0.00%";
            case 69 -> "# ?/?";
            case 70 -> "# ??/??";
            case 77 -> NamedFormats.DATE + " h:mm";
            case 78 -> "mm:ss";
            case 79 -> "[h]:mm:ss";
            case 80 -> "mm:ss.0";
            default -> NamedFormats.DATE;
        };
    }
}
