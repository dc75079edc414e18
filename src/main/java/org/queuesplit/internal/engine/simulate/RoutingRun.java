package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.EffectiveStation;
import org.queuesplit.model.Plan;

/** All stations under one routing, in one replication. */
final class RoutingRun {
    /** Up to so many stations, each has percentiles and tests of fit of its own. */
    static final int MAX_DETAILED = 100;

    static final int SAMPLE_SIZE = 1000;

    final SimulatedStation[] stations;

    /** The waits at all stations that do not count their own. */
    final WaitHistogram waits;

    /** What the jobs of each type have seen; none for a plan without types. */
    final SimulatedStation[] types;

    /** For each route: its station, its job type, and how the station works on it. */
    final int[] stationOf;

    final int[] typeOf;
    final StationBehaviour[] behaviours;

    private final int @Nullable [] sequence;
    private final double[] cumulative;

    /** For each of so many equal parts of [0, 1), the first route that a draw in it can reach. */
    private final int[] guide;

    private int step;

    RoutingRun(Plan plan, List<EffectiveStation> effective, Routing routing, boolean keepsSamples) {
        int size = effective.size();
        double scale = scale(effective);
        double[] rates = routing.rates();
        sequence = routing.sequence().orElse(null);
        waits = new WaitHistogram(scale);
        stations = new SimulatedStation[size];
        types = Stream.generate(() -> new SimulatedStation(0))
                .limit(plan.jobTypes().size())
                .toArray(SimulatedStation[]::new);
        List<Routing.Route> routes = routing.routes(plan.stations());
        stationOf = routes.stream().mapToInt(Routing.Route::station).toArray();
        typeOf = routes.stream().mapToInt(Routing.Route::type).toArray();
        behaviours = routes.stream()
                .map(route -> StationBehaviour.of(route.working()))
                .toArray(StationBehaviour[]::new);
        cumulative = routes.stream().mapToDouble(Routing.Route::rate).toArray();
        Arrays.setAll(cumulative, i -> cumulative[i] + (i == 0 ? 0 : cumulative[i - 1]));
        for (int i = 0; i < size; i++) {
            stations[i] = new SimulatedStation(rates[i] > 0 ? effective.get(i).servers() : 0);

            if (size <= MAX_DETAILED) {
                stations[i].waits = new WaitHistogram(scale);
                stations[i].firstGaps = new double[keepsSamples ? SAMPLE_SIZE : 0];
                stations[i].firstServices = new double[keepsSamples ? SAMPLE_SIZE : 0];
            }
        }
        double total = cumulative[cumulative.length - 1];
        Arrays.setAll(cumulative, i -> cumulative[i] / total);
        guide = new int[Math.max(256, 2 * Integer.highestOneBit(cumulative.length))];
        for (int part = 0, route = 0; part < guide.length; part++) {
            while (cumulative[route] <= (double) part / guide.length) {
                route++;
            }
            guide[part] = route;
        }
    }

    /** Returns the mean service time at full load. */
    static double scale(List<EffectiveStation> stations) {
        return stations.stream().mapToDouble(EffectiveStation::servers).sum()
                / stations.stream().mapToDouble(EffectiveStation::capacity).sum();
    }

    /** Returns the route of the next job. Without job types, that is its station. */
    int route(double draw) {
        if (sequence != null) {
            step = step + 1 == sequence.length ? 0 : step + 1;
            return sequence[step];
        }
        int route = guide[(int) (draw * guide.length)];
        while (cumulative[route] <= draw) {
            route++;
        }
        return route;
    }
}
