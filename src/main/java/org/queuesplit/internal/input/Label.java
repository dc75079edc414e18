package org.queuesplit.internal.input;

import static org.queuesplit.internal.text.Words.quote;

import java.util.Optional;
import java.util.regex.Pattern;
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
    private static final Pattern ABBREVIATION = Pattern.compile("[(\\[]([a-z]{3})[)\\]]");

    Label as(Field other) {
        return new Label(other, text, isGuess, unit, isPercent, clock, doubt);
    }

    Label withUnit(Unit.Written other) {
        return new Label(field, text, isGuess, other, isPercent, clock, doubt);
    }

    /** Notes the problem, if its values cannot be read safely. */
    void reportDoubt(Place place, Remarks remarks) {
        if (!doubt.isEmpty()) {
            remarks.problem(place, "The label " + quote(text) + " " + doubt + ".");
        }
    }

    void reportGuess(Place place, Remarks remarks) {
        remarks.warn(
                place,
                quote(text) + " is read as " + field.noun() + ". Call it that if so, and something else if not.");
    }

    void reportUnread(Place place, Remarks remarks) {
        unread().ifPresent(words -> remarks.warn(
                place,
                "queuesplit does not know " + quote(words)
                        + " in this label, and reads the values as if it were not there."));
    }

    /** Returns an abbreviation in its brackets that may be a unit, as in "Service rate (bpm)". */
    Optional<String> unread() {
        return unit != null || !field.kind().hasUnit()
                ? Optional.empty()
                : ABBREVIATION
                        .matcher(Spelling.fold(text))
                        .results()
                        .map(found -> found.group(1))
                        .filter(word -> !word.matches("avg|est|new|old|now|max|min|net|opt|pct")
                                && !Unit.isThing(word)
                                && Labels.COLUMNS.parse(word) == null)
                        .findFirst();
    }

    /** Returns whether it is a mere symbol, which could as well be a name or a size. */
    boolean isTerse() {
        return Spelling.key(text).length() <= 2;
    }
}
