package org.queuesplit.internal.input;

import org.jspecify.annotations.Nullable;

/**
 * A field as some cell names it.
 *
 * @param isGuess whether the text might mean something else
 * @param unit the unit that it names
 * @param clock "h:m" or "m:s", where it says how to read 1:30
 * @param doubt why its values cannot be read safely; empty if they can
 */
record Label(
        Field field,
        String text,
        boolean isGuess,
        Unit.@Nullable Written unit,
        boolean isPercent,
        String clock,
        String doubt) {
    Label withUnit(Unit.Written other) {
        return new Label(field, text, isGuess, other, isPercent, clock, doubt);
    }

    /** Returns whether it is a mere symbol, which could as well be a name or a size. */
    boolean isTerse() {
        return Spelling.key(text).length() <= 2;
    }
}
