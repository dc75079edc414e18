package org.queuesplit.internal.xlsx.page;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Number formats. */
public final class NumberFormats {
    public static final String WHOLE = "#,##0";
    public static final String PERCENT = "0.0%";
    public static final String WHOLE_PERCENT = "0%";

    private NumberFormats() {}

    /** Returns a format that shows at least three digits of the largest finite value. */
    public static String fitting(DoubleStream values) {
        double largest = values.filter(Double::isFinite).map(Math::abs).max().orElse(0);
        if (largest >= 1e11) {
            return "0.00E+00";
        }
        int decimals = largest >= 10_000
                ? 0
                : largest >= 1000 ? 1 : largest >= 1 || largest < 1e-6 ? 2 : 2 - (int) Math.floor(Math.log10(largest));
        return decimals == 0 ? WHOLE : WHOLE + "." + "0".repeat(decimals);
    }

    /** Returns a percentage format in which no value below 100% reads as 100%, and not all read as 0%. */
    public static String percent(DoubleStream shares) {
        double[] all = shares.filter(Double::isFinite).map(Math::abs).toArray();
        double nearest = Arrays.stream(all)
                .filter(share -> share < 1 - 1e-9)
                .map(share -> 1 - share)
                .min()
                .orElse(1);
        double least = Math.min(
                nearest, Arrays.stream(all).filter(share -> share > 1e-6).max().orElse(1) / 10);
        return "0." + "0".repeat((int) Math.max(1, Math.min(5, Math.ceil(-Math.log10(least * 100.1))))) + "%";
    }

    /** Returns the format with a plus sign for rises. */
    public static String signed(String format) {
        return "+" + format + ";-" + format + ";" + format;
    }
}
