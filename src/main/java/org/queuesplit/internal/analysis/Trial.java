package org.queuesplit.internal.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuesplit.internal.optimize.Cycle;
import org.queuesplit.internal.simulate.Options;
import org.queuesplit.internal.simulate.Progress;
import org.queuesplit.internal.simulate.Routing;
import org.queuesplit.internal.simulate.Simulation;
import org.queuesplit.internal.simulate.Tally;
import org.queuesplit.internal.statistics.Interval;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;

/** The simulation of a plan's ways: all that overload no station and, if in turn, have a cycle. */
public record Trial(List<Way> ways, Simulation simulation) {
    public static Trial of(Solution solution, Rota rota, Options options, Progress progress) {
        Map<Way, Routing> routings = new EnumMap<>(Way.class);
        for (Way way : Way.of(solution, rota)) {
            Allocation allocation = way.allocation(solution, rota);
            Optional<int[]> sequence = !way.isInTurn()
                    ? Optional.of(new int[0])
                    : (way == Way.ROTA ? Optional.ofNullable(rota.cycle()) : Rota.cycleOf(solution, way.split()))
                            .map(Cycle::sequence);
            if (!allocation.isOverloaded()) {
                sequence.ifPresent(turns -> routings.put(way, new Routing(allocation.arrivals(), turns)));
            }
        }
        return new Trial(
                List.copyOf(routings.keySet()),
                Simulation.run(solution.plan(), List.copyOf(routings.values()), options, progress));
    }

    /** Takes a station's index, or the number of stations for all together. */
    public Tally tally(Way way, int station) {
        return simulation.tally(ways.indexOf(way), station);
    }

    public Tally total(Way way) {
        return simulation.total(ways.indexOf(way));
    }

    public Interval improvement(Measure measure, Way baseline, Way way) {
        return simulation.improvement(measure, ways.indexOf(baseline), ways.indexOf(way));
    }
}
