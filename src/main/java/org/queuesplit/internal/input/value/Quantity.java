package org.queuesplit.internal.input.value;

import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.label.UnitOfTime;

/**
 * A number as a cell gives it, before any conversion.
 *
 * @param unit the unit that the cell itself names
 * @param isPercent whether it was written as a percentage; the value is then already a share
 */
public record Quantity(double value, UnitOfTime.@Nullable Written unit, boolean isPercent) {
    static Quantity seconds(double seconds) {
        return new Quantity(seconds, new UnitOfTime.Written(UnitOfTime.SECOND, false), false);
    }

    /** Returns whether bare numbers with this sum may as well be shares or percentages. */
    public static boolean isASumOfShares(double sum) {
        return Math.abs(sum - 1) < 1e-9 || Math.abs(sum - 100) < 1e-9;
    }

    /** Returns it with a label's unit, unless it has its own. */
    Quantity orIn(UnitOfTime.@Nullable Written other) {
        return unit != null ? this : new Quantity(value, other, isPercent);
    }
}
