package org.queuesplit.internal.input;

import org.jspecify.annotations.Nullable;

/**
 * A number as a cell gives it, before any conversion.
 *
 * @param unit the unit that the cell itself names
 * @param isPercent whether it was written as a percentage; the value is then already a share
 */
record Amount(double value, Unit.@Nullable Written unit, boolean isPercent) {
    static Amount seconds(double seconds) {
        return new Amount(seconds, new Unit.Written(Unit.SECOND, false), false);
    }
}
