package org.queuesplit.internal.input;

import static org.queuesplit.internal.text.Figures.figure;
import static org.queuesplit.internal.text.Figures.percent;
import static org.queuesplit.internal.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.queuesplit.internal.Ranges;
import org.queuesplit.model.Station;

/** Settles the total, and the arrivals and limits that may be shares of it. */
final class Arrivals {
    private Arrivals() {}

    /** Returns the sum of Current arrivals, if those are rates. */
    static OptionalDouble totalOf(List<StationReader.Draft> drafts, Remarks remarks) {
        List<Values.Value> current = current(drafts);
        double sum = current.stream().mapToDouble(Values.Value::number).sum();
        if (sum < Ranges.SMALLEST || sum > Ranges.LARGEST || current.stream().anyMatch(Values.Value::isShare)) {
            return OptionalDouble.empty();
        }
        if (Math.abs(sum - 1) < 1e-9 || Math.abs(sum - 100) < 1e-9) {
            remarks.warn(
                    current.get(0).entry().place(),
                    "No total arrival rate is given, so the sum of Current arrivals, " + figure(sum)
                            + ", is used. If these are shares, add the total.");
        }
        return OptionalDouble.of(sum);
    }

    static List<Station> stations(List<StationReader.Draft> drafts, double total, Table table, Remarks remarks) {
        List<Values.Value> current = current(drafts);
        if (!current.isEmpty() && current.stream().allMatch(value -> value.number() == 0)) {
            remarks.warn(
                    current.get(0).entry().place(),
                    "Current arrivals are all 0, so there is no current split to compare with.");
        }
        List<Station> stations = new ArrayList<>();
        for (StationReader.Draft draft : drafts) {
            Station.Builder station = draft.station().toBuilder();
            set(
                    draft,
                    Field.CURRENT_ARRIVALS,
                    station::currentArrivals,
                    share -> station.currentArrivals(share * total),
                    remarks);
            set(draft, Field.MIN_ARRIVALS, station::minArrivals, station::minShare, remarks);
            set(draft, Field.MAX_ARRIVALS, station::maxArrivals, station::maxShare, remarks);
            if (!current.isEmpty()
                    && draft.station().servers() > 0
                    && !draft.values().containsKey(Field.CURRENT_ARRIVALS)) {
                remarks.warn(
                        table.view()
                                .place(
                                        table.lines().get(stations.size()),
                                        table.columns().position(Field.CURRENT_ARRIVALS)),
                        quote(draft.station().name())
                                + " has no Current arrivals, so it is taken to get nothing today.");
            }
            stations.add(station.build());
        }
        return stations;
    }

    private static void set(
            StationReader.Draft draft, Field field, DoubleConsumer asRate, DoubleConsumer asShare, Remarks remarks) {
        Values.Value value = draft.values().get(field);
        if (value != null && value.isShare() && value.number() > 1) {
            remarks.problem(
                    value.entry().place(),
                    field.noun() + " is " + percent(value.number())
                            + " of the total, but must be at most 100%. If it is a rate, format the cell as a number.");
        } else if (value != null) {
            (value.isShare() ? asShare : asRate).accept(value.number());
        }
    }

    private static List<Values.Value> current(List<StationReader.Draft> drafts) {
        return drafts.stream()
                .map(draft -> draft.values().get(Field.CURRENT_ARRIVALS))
                .filter(Objects::nonNull)
                .toList();
    }
}
