package org.queuesplit.internal.input.label;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Messages;

/**
 * A field as some cell names it.
 *
 * @param isGuess whether the text might mean something else
 * @param unit the unit that it names
 * @param clock "h:m" or "m:s", where it says how to read 1:30
 * @param doubt why its values cannot be read safely; empty if they can
 */
public record Label(
        Field field,
        String text,
        boolean isGuess,
        UnitOfTime.@Nullable Written unit,
        boolean isPercent,
        String clock,
        String doubt) {
    private static final Pattern ABBREVIATION = Pattern.compile("[(\\[]([a-z]{3})[)\\]]");

    public Label as(Field other) {
        return new Label(other, text, isGuess, unit, isPercent, clock, doubt);
    }

    public Label withUnit(UnitOfTime.Written other) {
        return new Label(field, text, isGuess, other, isPercent, clock, doubt);
    }

    /** Notes the problem, if its values cannot be read safely. */
    public void reportDoubt(CellAddress place, Messages messages) {
        if (!doubt.isEmpty()) {
            messages.problem(place, "The label " + quote(text) + " " + doubt + ".");
        }
    }

    public void reportGuess(CellAddress place, Messages messages) {
        messages.warn(
                place,
                quote(text) + " is read as " + field.noun() + ". Call it that if so, and something else if not.");
    }

    public void reportUnread(CellAddress place, Messages messages) {
        unread().ifPresent(words -> messages.warn(
                place,
                "queuesplit does not know " + quote(words)
                        + " in this label, and reads the values as if it were not there."));
    }

    /** Returns an abbreviation in its brackets that may be a unit, as in "Service rate (bpm)". */
    public Optional<String> unread() {
        return unit != null || !field.kind().hasUnit()
                ? Optional.empty()
                : ABBREVIATION
                        .matcher(Spelling.fold(text))
                        .results()
                        .map(found -> found.group(1))
                        .filter(word -> !word.matches("avg|est|new|old|now|max|min|net|opt|pct")
                                && !UnitOfTime.isThing(word)
                                && LabelParser.COLUMNS.parse(word) == null)
                        .findFirst();
    }

    /** Returns whether it is a mere symbol, which could as well be a name or a size. */
    public boolean isTerse() {
        return Spelling.key(text).length() <= 2;
    }
}
