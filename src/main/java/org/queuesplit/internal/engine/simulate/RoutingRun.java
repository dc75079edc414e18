package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** All stations under one routing, in one replication. */
final class RoutingRun {
    /** Up to so many stations, each has percentiles and tests of fit of its own. */
    static final int MAX_DETAILED = 100;

    static final int SAMPLE_SIZE = 1000;

    final SimulatedStation[] stations;

    /** The waits at all stations that do not count their own. */
    final WaitHistogram waits;

    private final int[] sequence;
    private final double[] cumulative;

    /** For each of so many equal parts of [0, 1), the first station that a draw in it can reach. */
    private final int[] guide;

    private int turn;

    RoutingRun(Plan plan, Routing routing, boolean keepsSamples) {
        int size = plan.stations().size();
        double[] rates = routing.rates();
        sequence = routing.sequence();
        waits = new WaitHistogram(scale(plan));
        stations = new SimulatedStation[size];
        cumulative = rates.clone();
        for (int i = 0; i < size; i++) {
            stations[i] =
                    new SimulatedStation(rates[i] > 0 ? plan.stations().get(i).servers() : 0);
            cumulative[i] += i == 0 ? 0 : cumulative[i - 1];
            if (size <= MAX_DETAILED) {
                stations[i].waits = new WaitHistogram(scale(plan));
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
    static double scale(Plan plan) {
        return plan.stations().stream().mapToDouble(Station::servers).sum() / plan.capacity();
    }

    int route(double lot) {
        if (sequence.length > 0) {
            turn = turn + 1 == sequence.length ? 0 : turn + 1;
            return sequence[turn];
        }
        int station = guide[(int) (lot * guide.length)];
        while (cumulative[station] <= lot) {
            station++;
        }
        return station;
    }
}
