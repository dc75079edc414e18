package org.queuesplit.internal.delivery.functions;

/** Rounds the solver's last bits away, so that a cell holds 200 and not 199.99999999999997. */
final class CellRounding {
    private static final int DIGITS = 12;

    private CellRounding() {}

    static double of(double value) {
        return of(value, value);
    }

    /** Keeps as many decimals as the larger figure that it is a part of. */
    static double of(double value, double whole) {
        if (value == 0) {
            return 0;
        }
        int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(whole)));
        double scale = Math.pow(10, Math.abs(decimals));
        if (Double.isInfinite(scale)) {
            return 0;
        }
        // Adding 0 turns a negative zero into a plain one.
        return (decimals >= 0 ? Math.rint(value * scale) / scale : Math.rint(value / scale) * scale) + 0.0;
    }
}
