package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.EffectiveStation;

/** All stations under one routing, in one replication. */
final class RoutingRun {
    /** Up to so many stations, each has percentiles and tests of fit of its own. */
    static final int MAX_DETAILED = 100;

    static final int SAMPLE_SIZE = 1000;

    final SimulatedStation[] stations;

    /** The waits at all stations that do not count their own. */
    final WaitHistogram waits;

    private final int @Nullable [] sequence;
    private final double[] cumulative;

    /** For each of so many equal parts of [0, 1), the first station that a draw in it can reach. */
    private final int[] guide;

    private int step;

    RoutingRun(List<EffectiveStation> effective, Routing routing, boolean keepsSamples) {
        int size = effective.size();
        double scale = scale(effective);
        double[] rates = routing.rates();
        sequence = routing.sequence().orElse(null);
        waits = new WaitHistogram(scale);
        stations = new SimulatedStation[size];
        cumulative = rates.clone();
        for (int i = 0; i < size; i++) {
            stations[i] = new SimulatedStation(rates[i] > 0 ? effective.get(i).servers() : 0);
            cumulative[i] += i == 0 ? 0 : cumulative[i - 1];
            if (size <= MAX_DETAILED) {
                stations[i].waits = new WaitHistogram(scale);
                stations[i].firstGaps = new double[keepsSamples ? SAMPLE_SIZE : 0];
                stations[i].firstServices = new double[keepsSamples ? SAMPLE_SIZE : 0];
            }
        }
        double total = cumulative[size - 1];
        Arrays.setAll(cumulative, i -> cumulative[i] / total);
        guide = new int[Math.max(256, 2 * Integer.highestOneBit(size))];
        for (int part = 0, station = 0; part < guide.length; part++) {
            while (cumulative[station] <= (double) part / guide.length) {
                station++;
            }
            guide[part] = station;
        }
    }

    /** Returns the mean service time at full load. */
    static double scale(List<EffectiveStation> stations) {
        return stations.stream().mapToDouble(EffectiveStation::servers).sum()
                / stations.stream().mapToDouble(EffectiveStation::capacity).sum();
    }

    int route(double draw) {
        if (sequence != null) {
            step = step + 1 == sequence.length ? 0 : step + 1;
            return sequence[step];
        }
        int station = guide[(int) (draw * guide.length)];
        while (cumulative[station] <= draw) {
            station++;
        }
        return station;
    }
}
