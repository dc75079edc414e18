package org.queuesplit.internal.engine.simulate;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.EffectiveStation;
import org.queuesplit.internal.engine.JobMix;
import org.queuesplit.model.Station;

/**
 * How the simulator sends jobs to stations.
 *
 * @param rates what each station gets in the long run
 * @param sequence the order of the stations, if jobs are sent in rotation
 * @param flows what each station gets of each job type; empty for a plan without types
 */
public record Routing(double[] rates, Optional<int[]> sequence, Optional<TypeFlows> flows) {
    /** The amounts are by type and station. */
    public record TypeFlows(JobMix mix, double[][] amounts) {}

    /** The jobs of one type that go to one station, which is given as it works on them. */
    record Route(int type, int station, double rate, Station working) {}

    public static Routing atRandom(double[] rates) {
        return new Routing(rates, Optional.empty(), Optional.empty());
    }

    public static Routing inRotation(double[] rates, int[] sequence) {
        return new Routing(rates, Optional.of(sequence), Optional.empty());
    }

    public static Routing byType(JobMix mix, double[][] flows) {
        return new Routing(JobMix.rates(flows), Optional.empty(), Optional.of(new TypeFlows(mix, flows)));
    }

    /** Returns one for each station, or for each flow. Those go type by type, so one draw is the same type under all routings. */
    List<Route> routes(List<Station> stations) {
        if (flows.isEmpty()) {
            return IntStream.range(0, rates.length)
                    .mapToObj(i -> new Route(0, i, rates[i], stations.get(i)))
                    .toList();
        }
        TypeFlows all = flows.get();
        return IntStream.range(0, all.amounts.length)
                .boxed()
                .flatMap(j -> IntStream.range(0, rates.length)
                        .filter(i -> all.amounts[j][i] > 0)
                        .mapToObj(i -> new Route(j, i, all.amounts[j][i], all.mix.working(j, i))))
                .toList();
    }

    /** Returns a station as the jobs that it gets make it. */
    EffectiveStation effective(List<Station> stations, int station) {
        return flows.map(all -> all.mix.mixed(all.amounts, station))
                .orElseGet(() -> EffectiveStation.of(stations.get(station)));
    }
}
