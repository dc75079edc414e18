package org.queuesplit.internal.input.read;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.List;
import java.util.Map;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Warning;

/** Adds Talk, Hold and Wrap time up to a station's service time. */
final class ServiceTimeParts {
    private static final double AGREEMENT = 0.02;

    private ServiceTimeParts() {}

    /** Puts the sum in the place of the Service time, unless that is given and is the whole. */
    static void addUp(Map<Field, FieldReader.Value> read, Reading reading, FieldReader values, Messages messages) {
        FieldReader.Value main = read.getOrDefault(Field.SERVICE_TIME, read.get(Field.TALK_TIME));
        if (reading.speedPart().isPresent()
                && read.containsKey(Field.SERVICE_TIME)
                && read.keySet().stream().anyMatch(Field::isPartOfServiceTime)) {
            // The column that stands for the speed is itself a part, and goes before a setting for that part.
            read.put(reading.speedPart().get(), read.remove(Field.SERVICE_TIME));
        }
        List<Field> parts =
                read.keySet().stream().filter(Field::isPartOfServiceTime).toList();
        FieldReader.Value time = read.get(Field.SERVICE_TIME);
        if (parts.isEmpty() || main == null) {
            return;
        }
        double sum = 0;
        for (Field field : parts) {
            FieldReader.Value part = requireNonNull(read.get(field));
            sum += part.number();
            if (values.refusesBare(field, part, main)) {
                return;
            }
        }
        boolean isWhole = time != null && (reading.isWholeTime() || parts.contains(Field.TALK_TIME));
        if (isWhole && parts.contains(Field.TALK_TIME) && Math.abs(sum / main.number() - 1) > AGREEMENT) {
            messages.add(
                    Warning.PARTS_DIFFER_FROM_TIME,
                    main.cell().address(),
                    EnglishText.list(parts.stream().map(Field::label).toList()),
                    parts.size() == 1 ? " is " : " add up to ",
                    percent(sum / main.number()),
                    parts.size() == 1 ? "that." : "their sum.");
        } else if (!isWhole && (time != null || sum >= InputRanges.SMALLEST)) {
            read.put(
                    Field.SERVICE_TIME,
                    new FieldReader.Value(sum + (time == null ? 0 : time.number()), false, main.unit(), main.cell()));
        }
    }
}
