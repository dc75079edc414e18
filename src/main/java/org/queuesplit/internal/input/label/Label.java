package org.queuesplit.internal.input.label;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Note;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/**
 * A field as some cell names it.
 *
 *  @param unit the unit that it names
 * @param clock "h:m" or "m:s", where it says how to read 1:30
 * @param doubt why its values cannot be read safely; empty if they can
 */
public record Label(
        Field field,
        String text,
        Certainty certainty,
        UnitOfTime.@Nullable Written unit,
        boolean isPercent,
        String clock,
        String doubt) {
    private static final Pattern BRACKETED_WORD = Pattern.compile("[(\\[]([a-z]{3,12})[)\\]]");

    public static Label of(Field field, String text, Certainty certainty) {
        return new Label(field, text, certainty, null, false, "", "");
    }

    /** Returns whether the text might mean something else, so that using it takes a warning. */
    public boolean isGuess() {
        return certainty.compareTo(Certainty.VAGUE) >= 0;
    }

    /** Returns whether it is a label beyond doubt, wherever it stands. */
    public boolean isSure() {
        return certainty.compareTo(Certainty.SETTLED) <= 0;
    }

    /** Returns whether it is taken for a label only because of its trade's words or its form. */
    public boolean isInferred() {
        return certainty == Certainty.LIKELY || certainty == Certainty.GUESSED;
    }

    /** Returns whether it is an OEE, which has the availability in it. */
    public boolean isOee() {
        return field == Field.AVAILABILITY && Vocabulary.words("oee").stream().anyMatch(Spelling.key(text)::contains);
    }

    /** Returns whether, as a speed, it is beyond doubt that of one job at one server. */
    public boolean isOfOneJob() {
        return field == Field.SERVICE_TIME
                || (certainty == Certainty.EXACT
                        && !isStationRate()
                        && !LabelWords.of(text).isWhole());
    }

    public Label guessedAs(Field other) {
        return new Label(other, text, Certainty.GUESSED, unit, isPercent, clock, doubt);
    }

    public Label as(Field other) {
        return new Label(other, text, certainty, unit, isPercent, clock, doubt);
    }

    /** Returns it as read from a label and the unit beside its value, which together are never beyond doubt. */
    public Label pieceOf(String label) {
        return new Label(field, label, isSure() ? Certainty.LIKELY : certainty, unit, isPercent, clock, doubt);
    }

    public Label withDoubt(String why) {
        return new Label(field, text, certainty, unit, isPercent, clock, why);
    }

    public Label withUnit(UnitOfTime.Written other) {
        return new Label(field, text, certainty, other, isPercent, clock, doubt);
    }

    /** Notes the problem, if its values cannot be read safely. */
    public void reportDoubt(CellAddress place, Messages messages) {
        if (!doubt.isEmpty()) {
            messages.add(Problem.UNCLEAR_LABEL, place, quote(text), doubt);
        }
    }

    /** Returns the message that it is a guess: a warning if it may well mean something else, and else a note. */
    public Message guess(CellAddress place, boolean hasRival) {
        return Message.of(hasRival ? Warning.LABEL_GUESSED : Note.READ_BY_FORM, place, quote(text), field.noun())
                .suggesting(place, exact());
    }

    /** Returns the exact label that means the same, with its unit. */
    public String exact() {
        return field.noun()
                + (field.conversion().isPresent() && UnitOfTime.HOUR.equals(unit == null ? null : unit.unit())
                        ? ""
                        : brackets());
    }

    /** Returns whether it is the label Station rate, which is read as a Service rate that all servers share. */
    public boolean isStationRate() {
        return field == Field.SERVICE_RATE && Spelling.key(text).startsWith("stationrate");
    }

    /** Returns its unit as another label would have to carry it, with a leading space; "" if it has none. */
    public String brackets() {
        return unit == null
                ? (isPercent ? " (%)" : "")
                : " ("
                        + (unit.isRate()
                                ? unit.unit().perInLabel()
                                : EnglishText.plural(unit.unit().spoken())) + ")";
    }

    public void reportUnread(CellAddress place, Messages messages) {
        unread().ifPresent(words -> messages.add(Warning.UNKNOWN_WORD_IN_LABEL, place, quote(words)));
    }

    /** Returns a word in its brackets that may be a unit, as in "Service rate (bpm)". */
    public Optional<String> unread() {
        return unit != null || !field.kind().hasUnit()
                ? Optional.empty()
                : BRACKETED_WORD
                        .matcher(Spelling.fold(text))
                        .results()
                        .map(found -> found.group(1))
                        .filter(word -> Arrays.stream(WordRole.values())
                                        .noneMatch(role -> role != WordRole.OTHER && role.includes(word))
                                && !UnitOfTime.isThing(word)
                                && LabelParser.COLUMNS.parse(word) == null)
                        .findFirst();
    }

    /** Returns whether it is a mere symbol, which could as well be a name or a size. */
    public boolean isTerse() {
        return Spelling.key(text).length() <= 2;
    }
}
