package org.queuesplit.internal.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Rounds numbers for sentences. */
public final class NumberText {
    private NumberText() {}

    /** Returns four significant digits, or all the whole ones, with no trailing zeros. */
    public static String figure(double value) {
        return figure(value, 4);
    }

    public static String figure(double value, int digits) {
        return rounded(value, digits, RoundingMode.HALF_UP);
    }

    /** Returns an upper limit, rounded down so that a planner who types it in keeps the limit. */
    public static String atMost(double value) {
        return rounded(value * (1 + 1e-13), 6, RoundingMode.DOWN);
    }

    /** Returns a share as a percentage to one decimal, or to more where it would read as 0% or 100% and is not. */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return figure(share);
        }
        double distance = 100 * Math.min(Math.abs(share), Math.abs(1 - share));
        int decimals = distance > 1e-7 && distance < 0.05 ? (int) Math.ceil(-Math.log10(distance * 1.0001)) : 1;
        return exact(BigDecimal.valueOf(share * 100).setScale(decimals, RoundingMode.HALF_UP)) + "%";
    }

    /** Returns a number as it was typed, to the 15 digits that a spreadsheet keeps. */
    public static String typed(double value) {
        if (!Double.isFinite(value)) {
            return figure(value);
        }
        BigDecimal number = new BigDecimal(value, new MathContext(15)).stripTrailingZeros();
        return Math.abs(number.scale()) > 20 ? number.toString() : number.toPlainString();
    }

    private static String rounded(double value, int digits, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "unknown" : "unbounded";
        }
        if (value != 0 && (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15)) {
            return String.format(Locale.ROOT, "%.1e", value);
        }
        BigDecimal number = BigDecimal.valueOf(value);
        int whole = number.precision() - number.scale();
        return exact(number.round(new MathContext(Math.max(digits, whole), mode)));
    }

    /** Returns all of its digits, without trailing zeros. */
    public static String exact(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        return number.abs().doubleValue() < 10_000
                ? shortest.toPlainString()
                : String.format(Locale.ROOT, "%,." + Math.max(0, shortest.scale()) + "f", shortest);
    }
}
