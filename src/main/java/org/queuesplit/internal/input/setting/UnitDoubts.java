package org.queuesplit.internal.input.setting;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.EnglishText;

/** Warns where a setting is read without a unit, though its label or a note beside it may name one. */
final class UnitDoubts {
    private UnitDoubts() {}

    static void report(FoundSetting found, FieldReader values, Messages messages) {
        String readAs = found.field().noun() + " is read " + values.bareUnit(found.field());
        found.label()
                .unread()
                .ifPresent(word -> messages.warn(
                        found.labelCell().address(), readAs + ", since queuesplit does not know " + quote(word) + "."));
        for (CellValue note : found.notes()) {
            List<String> words = Spelling.words(Spelling.fold(note.words()));
            Optional<UnitOfTime> other = words.stream()
                    .filter(word -> word.length() > 2)
                    .map(UnitOfTime::known)
                    .filter(unit -> unit != null
                            && !unit.isAnOccasion()
                            && !unit.name().equals(values.units().unit().name()))
                    .findFirst();
            boolean adjoins = note.column() == found.place().column() + 1;
            if (other.isPresent()) {
                messages.warn(
                        note.address(),
                        readAs + ", though this note speaks of "
                                + EnglishText.plural(other.get().name())
                                + ". If that is its unit, put it in the label's brackets.");
            } else if (adjoins
                    && words.size() <= 3
                    && words.stream()
                            .anyMatch(word -> !UnitOfTime.isThing(word)
                                    && UnitOfTime.known(word) == null
                                    && !WordRole.BENIGN.includes(word)
                                    && !word.matches("per|from|m|λ"))) {
                messages.warn(
                        note.address(),
                        readAs + ", since queuesplit does not know " + note.shown()
                                + ". If that is its unit, put one such as (per day) in the label.");
            }
        }
    }
}
