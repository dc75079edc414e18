package org.queuesplit.internal.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds numbers for sentences. It also runs as JavaScript, where String.format and BigDecimal.round go wrong. */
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
            return scientific(BigDecimal.valueOf(value));
        }
        BigDecimal number = BigDecimal.valueOf(value);
        int whole = number.precision() - number.scale();
        return exact(number.setScale(Math.max(digits - whole, 0), mode));
    }

    private static String scientific(BigDecimal number) {
        BigDecimal rounded = number.setScale(number.scale() - number.precision() + 2, RoundingMode.HALF_UP);
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent)
                        .setScale(1, RoundingMode.HALF_UP)
                        .toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    /** Returns all of its digits, without trailing zeros. */
    public static String exact(BigDecimal number) {
        StringBuilder text = new StringBuilder(number.stripTrailingZeros().toPlainString());
        if (number.abs().doubleValue() >= 10_000) {
            int point = text.indexOf(".") < 0 ? text.length() : text.indexOf(".");
            for (int at = point - 3; at > (number.signum() < 0 ? 1 : 0); at -= 3) {
                text.insert(at, ',');
            }
        }
        return text.toString();
    }
}
