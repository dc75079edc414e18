package org.queuesplit.internal.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.model.Station;

/** The columns that set typed and effective capacity side by side. They have a row for each station, and one for the total. */
public record CapacityTable(PlanView view) {
    public List<Column> all() {
        List<Station> stations = view.plan().stations();
        String per = " (per " + view.plan().timeUnit() + ")";
        List<Column> columns = new ArrayList<>(List.of(
                new StationColumns(view, Split.RECOMMENDED).names(),
                summed("Capacity on paper" + per, Station::capacity),
                summed("Effective capacity" + per, Station::effectiveCapacity).key()));
        if (stations.stream().anyMatch(station -> station.shrinkage() > 0 || station.concurrency() != 1)) {
            columns.add(summed("Servers", Station::headcount));
            columns.add(summed(
                    "Effective servers",
                    station -> station.headcount() * station.concurrency() * (1 - station.shrinkage())));
        }
        if (stations.stream().anyMatch(station -> station.availability() < 1)) {
            columns.add(each("Availability", NumberFormats.PERCENT, Station::availability));
        }
        if (stations.stream().anyMatch(EffectiveStation::breaksDown)) {
            // The Summary has six columns.
            if (columns.size() < 5) {
                columns.add(each("k", "0.00", Station::k));
            }
            if (columns.size() == 6) {
                columns.remove(3);
            }
            columns.add(each(
                    "k with breakdowns",
                    "0.00",
                    station -> EffectiveStation.of(station).k()));
        }
        return columns;
    }

    private Column summed(String header, ToDoubleFunction<Station> value) {
        double[] values = view.plan().stations().stream().mapToDouble(value).toArray();
        return Column.number(
                header,
                NumberFormats.fitting(Arrays.stream(values)),
                row -> row < values.length ? values[row] : Arrays.stream(values).sum());
    }

    private Column each(String header, String format, ToDoubleFunction<Station> value) {
        List<Station> stations = view.plan().stations();
        return Column.withoutTotal(header, format, stations.size(), row -> value.applyAsDouble(stations.get(row)));
    }
}
