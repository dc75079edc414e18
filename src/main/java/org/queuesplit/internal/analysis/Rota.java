package org.queuesplit.internal.analysis;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.text.Figures.figure;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.optimize.Cycle;
import org.queuesplit.internal.optimize.CycleSearch;
import org.queuesplit.internal.queueing.InTurn;
import org.queuesplit.model.Plan;

/**
 * A cycle for a dispatcher to follow, and what dealing out jobs in turn does for each split.
 *
 * @param cycle null if there is none
 * @param whyNone empty if there is one
 * @param inTurn the cycle's measures under {@link Split#RECOMMENDED}, and those of the baselines dealt out in turn
 */
public record Rota(@Nullable Cycle cycle, String whyNone, Map<Split, InTurn> inTurn) {
    public static Rota of(Solution solution) {
        int used = Phrases.where(
                        solution.plan(), i -> solution.at(Split.RECOMMENDED, i).arrivals() > 0)
                .size();
        if (used > CycleSearch.MOST_STATIONS) {
            return new Rota(
                    null,
                    "With " + figure(used)
                            + " stations in use, a cycle would be too long to follow; one is given for up to "
                            + CycleSearch.MOST_STATIONS + ".",
                    Map.of());
        }
        double baseline = Stream.of(Split.PROPORTIONAL, Split.CURRENT)
                .filter(solution::has)
                .mapToDouble(split ->
                        new InTurn(solution.network(), solution.get(split).arrivals()).value(solution.plan()))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        Cycle cycle = CycleSearch.best(solution.optimizer(), solution.optimum(), baseline)
                .orElse(null);
        if (cycle == null) {
            return new Rota(
                    null,
                    "The limits or the load leave so little room that no cycle of up to " + CycleSearch.LONGEST
                            + " jobs fits.",
                    Map.of());
        }
        Map<Split, InTurn> inTurn = new EnumMap<>(Split.class);
        inTurn.put(
                Split.RECOMMENDED,
                new InTurn(solution.network(), cycle.rates(solution.plan().totalArrivalRate()), cycle.sequence()));
        Stream.of(Split.PROPORTIONAL, Split.CURRENT).filter(solution::has).forEach(split -> {
            double[] rates = solution.get(split).arrivals();
            inTurn.put(
                    split,
                    cycleOf(solution, split)
                            .map(exact -> new InTurn(solution.network(), rates, exact.sequence()))
                            .orElseGet(() -> new InTurn(solution.network(), rates)));
        });
        return new Rota(cycle, "", inTurn);
    }

    /** Returns a split as a cycle, if its shares happen to make one. */
    static Optional<Cycle> cycleOf(Solution solution, Split split) {
        return Cycle.exactly(solution.get(split).arrivals(), CycleSearch.LONGEST);
    }

    public InTurn get(Split split) {
        return requireNonNull(inTurn.get(split));
    }

    /** Returns whether the figures for the objective are all exact. */
    public boolean isExact(Plan plan) {
        return !Tails.areMinimizedBy(plan.objective())
                && inTurn.values().stream().allMatch(InTurn::isExact);
    }
}
