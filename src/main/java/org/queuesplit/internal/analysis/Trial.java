package org.queuesplit.internal.analysis;

import static org.queuesplit.internal.text.Figures.percent;

import java.util.ArrayList;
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
import org.queuesplit.internal.simulate.Waits;
import org.queuesplit.internal.statistics.Interval;
import org.queuesplit.internal.text.TimeScale;
import org.queuesplit.internal.text.Words;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;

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

    /** Says where the recommended split misses a limit on waiting that it keeps by formula, by more than chance explains. */
    public Optional<String> missedLimits(Plan plan) {
        List<String> misses = new ArrayList<>();
        for (int i = 0; i < plan.stations().size(); i++) {
            Tally tally = tally(Way.RECOMMENDED, i);
            Interval wait = tally.of(Measure.TIME_IN_QUEUE);
            double late = tally.waits().map(Waits::lateShare).orElse(0.0);
            // Late shares have no interval of their own, but vary no more than mean waits do.
            if (plan.serviceLevel() > 0
                    && late > (1 - plan.serviceLevel()) * (1.01 + 3 * wait.halfWidth() / wait.mean())) {
                misses.add("the Service level at " + Phrases.name(plan, i) + " (" + percent(1 - late) + " in time)");
            }
            if (wait.mean() - 2 * wait.halfWidth() > plan.stations().get(i).maxWait()) {
                misses.add("the Max wait at " + Phrases.name(plan, i) + " (" + TimeScale.describe(plan, wait.mean())
                        + ")");
            }
        }
        return misses.isEmpty()
                ? Optional.empty()
                : Optional.of("In the simulation, the recommended split misses " + Words.list(misses)
                        + ". Tighten the limit, or follow the rota.");
    }
}
