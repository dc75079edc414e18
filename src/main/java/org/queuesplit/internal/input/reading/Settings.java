package org.queuesplit.internal.input.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.sheet.FoundSetting;

/**
 * The settings of one plan.
 *
 * @param chosen for each field those that count, which must agree
 * @param known all whose label is beyond doubt, filled or not
 * @param doubts what to say of a setting if it is used, by the cell of its value
 */
public record Settings(
        Map<Field, List<FoundSetting>> chosen, List<FoundSetting> known, Map<CellAddress, List<Message>> doubts) {
    public List<FoundSetting> chosen(Field field) {
        return chosen.getOrDefault(field, List.of());
    }

    /** Returns the first that counts and has a value. */
    public Optional<FoundSetting> first(Field field) {
        return chosen(field).stream().filter(FoundSetting::isFilled).findFirst();
    }

    public Stream<FoundSetting> known(Field field) {
        return known.stream().filter(found -> found.field() == field);
    }
}
