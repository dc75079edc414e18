package org.queuesplit.internal.input.read;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.Quantity;
import org.queuesplit.internal.wording.Note;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Station;

/** Settles the total, and the arrivals and limits that may be shares of it. */
public final class ArrivalsReader {
    private ArrivalsReader() {}

    /** Returns the sum of Current arrivals, if those are rates. Beside periods, a sum of 1 or 100 is taken for shares. */
    public static OptionalDouble totalOf(List<StationDraft> drafts, boolean hasPeriods, Messages messages) {
        List<FieldReader.Value> current = current(drafts);
        double sum = current.stream().mapToDouble(FieldReader.Value::number).sum();
        if (sum < InputRanges.SMALLEST
                || sum > InputRanges.LARGEST
                || current.stream().anyMatch(FieldReader.Value::isShare)) {
            return OptionalDouble.empty();
        }
        if (Quantity.isASumOfShares(sum)) {
            if (hasPeriods) {
                return OptionalDouble.empty();
            }
            messages.add(Warning.CURRENT_MAY_BE_SHARES, current.get(0).cell().address(), figure(sum));
        }
        return OptionalDouble.of(sum);
    }

    public static List<Station> stations(
            List<StationDraft> drafts, double total, StationTable table, Messages messages) {
        List<FieldReader.Value> current = current(drafts);
        if (!current.isEmpty() && current.stream().allMatch(value -> value.number() == 0)) {
            messages.add(Note.CURRENT_ALL_ZERO, current.get(0).cell().address());
        }
        List<Station> stations = new ArrayList<>();
        for (StationDraft draft : drafts) {
            Station.Builder station = draft.station().toBuilder();
            set(
                    draft,
                    Field.CURRENT_ARRIVALS,
                    station::currentArrivals,
                    share -> station.currentArrivals(share * total),
                    messages);
            set(draft, Field.MIN_ARRIVALS, station::minArrivals, station::minShare, messages);
            set(draft, Field.MAX_ARRIVALS, station::maxArrivals, station::maxShare, messages);
            if (!current.isEmpty()
                    && draft.station().servers() > 0
                    && !draft.values().containsKey(Field.CURRENT_ARRIVALS)) {
                messages.add(
                        Warning.CURRENT_MISSING,
                        table.view()
                                .place(
                                        table.lines().get(stations.size()),
                                        table.columns().position(Field.CURRENT_ARRIVALS)),
                        quote(draft.station().name()));
            }
            stations.add(station.build());
        }
        return stations;
    }

    private static void set(
            StationDraft draft, Field field, DoubleConsumer asRate, DoubleConsumer asShare, Messages messages) {
        FieldReader.Value value = draft.values().get(field);
        if (value != null && value.isShare() && value.number() > 1) {
            messages.add(Problem.SHARE_OVER_ALL, value.cell().address(), field.noun(), percent(value.number()));
        } else if (value != null) {
            (value.isShare() ? asShare : asRate).accept(value.number());
        }
    }

    private static List<FieldReader.Value> current(List<StationDraft> drafts) {
        return drafts.stream()
                .map(draft -> draft.values().get(Field.CURRENT_ARRIVALS))
                .filter(Objects::nonNull)
                .toList();
    }
}
