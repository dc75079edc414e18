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
import org.queuesplit.internal.wording.Warning;

/** Warns where a setting is read without a unit, though its label or a note beside it may name one. */
final class UnitDoubts {
    private UnitDoubts() {}

    static void report(FoundSetting found, FieldReader values, Messages messages) {
        String readAs = found.field().noun() + " is read " + values.bareUnit(found.field());
        found.label()
                .unread()
                .ifPresent(word -> messages.add(
                        Warning.UNKNOWN_UNIT_IN_LABEL, found.labelCell().address(), readAs, quote(word)));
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
                messages.add(
                        Warning.NOTE_NAMES_OTHER_UNIT,
                        note.address(),
                        readAs,
                        EnglishText.plural(other.get().name()));
            } else if (adjoins
                    && words.size() <= 3
                    && words.stream()
                            .anyMatch(word -> !UnitOfTime.isThing(word)
                                    && UnitOfTime.known(word) == null
                                    && !WordRole.BENIGN.includes(word)
                                    && !word.matches("per|from|m|λ"))) {
                messages.add(Warning.UNKNOWN_UNIT_BESIDE, note.address(), readAs, note.shown());
            }
        }
    }
}
