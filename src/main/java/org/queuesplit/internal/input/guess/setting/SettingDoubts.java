package org.queuesplit.internal.input.guess.setting;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Warning;

/** Says what is in doubt about a setting: whether it is the right one, and in which unit it is. */
record SettingDoubts(SettingChoice choice, TotalChoice totals) {
    /** Two candidates that differ by less than this share give the same answer. */
    private static final double ALIKE = 0.01;

    List<Message> of(FoundSetting found) {
        Messages messages = new Messages();
        FieldReader values = totals.values();
        Field field = found.field();
        FieldReader.Value value = field.kind().hasUnit() ? values.read(found.value(), found.label()) : null;
        boolean isBare = value != null && value.unit() == null && field != Field.INTERVAL;
        if (isBare) {
            reportUnit(found, values, messages);
        }
        List<FoundSetting> rivals = found.label().isSure()
                ? List.of()
                : choice.all(field).filter(other -> areRivals(found, other)).toList();
        String label = quote(found.label().text());
        if (isBare
                && field == Field.TOTAL
                && !found.label().isSure()
                && values.units().cell() == null) {
            messages.add(Message.of(Warning.TOTAL_WITHOUT_UNIT, found.place(), label, field.noun(), values.unit())
                    .suggesting(found.place(), field.noun()));
        } else if (!rivals.isEmpty()) {
            Message doubt = Message.of(
                    Warning.RIVAL_SETTING,
                    found.place(),
                    label,
                    field.noun(),
                    EnglishText.list(rivals.stream()
                            .map(rival -> quote(rival.label().text()) + " in " + rival.place())
                            .toList()));
            for (FoundSetting each :
                    Stream.concat(Stream.of(found), rivals.stream()).toList()) {
                doubt = doubt.suggesting(each.place(), each.label().exact());
            }
            messages.add(doubt);
        } else if (found.label().isGuess()) {
            // A wrong total or working time shows in the load. A wrong limit or objective shows nowhere.
            messages.add(found.label()
                    .guess(
                            found.place(),
                            field != Field.TOTAL
                                    && field.conversion().isEmpty()
                                    && field != Field.INTERVAL
                                    && !field.isSpeed()));
        }
        return messages.remarks();
    }

    /** A figure that the chosen one is worked out from, or that is worked out from it or from the speeds, is no rival. */
    private boolean areRivals(FoundSetting found, FoundSetting other) {
        if (!other.isFilled() || other.place().equals(found.place())) {
            return false;
        }
        PlanUnits units = totals.values().units();
        StationTable table = totals.table();
        Set<CellAddress> feeding = totals.sources().of(Stream.ofNullable(other.value()));
        return Math.abs(choice.number(other, units) / choice.number(found, units) - 1) > ALIKE
                && !feeding.contains(found.place())
                && table.cells(table.columns().speedPosition()).stream()
                        .noneMatch(speed -> feeding.contains(speed.address()))
                && !totals.sources().of(Stream.ofNullable(found.value())).contains(other.place())
                && (found.field() != Field.TOTAL
                        || (totals.isOfTheRightSize(other) && other.label().unit() != null));
    }

    /** Warns where a setting is read without a unit, though its label or a note beside it may name one. */
    private static void reportUnit(FoundSetting found, FieldReader values, Messages messages) {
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
