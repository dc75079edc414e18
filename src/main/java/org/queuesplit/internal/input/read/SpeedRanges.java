package org.queuesplit.internal.input.read;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.queuesplit.internal.engine.statistics.Sample;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.value.FieldReader;

/** How well the speeds are known that come from timed jobs: by the column Jobs timed, or from the Observations sheet. */
public final class SpeedRanges {
    private static final double CONFIDENCE = 0.95;

    private SpeedRanges() {}

    /** Returns, by station, the share by which the 95% range of its speed reaches below the speed. A single job leaves it wide open. */
    public static Map<Integer, Double> of(List<StationDraft> stations, List<ObservationsReader.Logged> logged) {
        Map<Integer, Double> lowest = new TreeMap<>();
        for (int i = 0; i < stations.size(); i++) {
            FieldReader.Value count = stations.get(i).values().get(Field.JOBS_TIMED);
            if (count != null) {
                lowest.put(
                        i,
                        Sample.rate(1, stations.get(i).station().k(), Math.round(count.number()), CONFIDENCE)
                                .low());
            }
        }
        logged.stream()
                .filter(ObservationsReader.Logged::givesRate)
                .forEach(each -> lowest.put(
                        each.station(),
                        each.times().rate(CONFIDENCE).low() * each.times().mean()));
        lowest.replaceAll((station, share) -> Double.isNaN(share) ? 1 : 1 - share);
        return lowest;
    }
}
