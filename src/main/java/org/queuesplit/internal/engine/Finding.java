package org.queuesplit.internal.engine;

import java.util.List;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Objective;

/** Something that a planner should be told, as figures without words. Stations are given by their index. */
public sealed interface Finding {
    /** A station's minimum is above the most that it can or may take. */
    record MinimumTooHigh(int station, double minimum, double most, Limit limit) implements Finding {}

    /**
     * More arrives than the stations can or may take.
     *
     * @param limits what sets the stations' tops
     * @param hasShareLimits whether some limit is a share of the total, so that the most changes with it
     */
    record TooMuch(double total, double most, double capacity, List<Limit> limits, boolean hasShareLimits)
            implements Finding {}

    /** Less arrives than the minimums add up to. */
    record TooLittle(double total, double least) implements Finding {}

    /** The load is so low that a unit is likely to be wrong. */
    record NearlyIdle(double load) implements Finding {}

    /** A baseline beats the recommended split, by breaking these stations' limits. */
    record BaselineBreaksLimits(Split baseline, List<Integer> stations) implements Finding {}

    /** Current arrivals miss the total, and are taken as shares. */
    record CurrentScaled(double sum, double total) implements Finding {}

    record CurrentOverloads(List<Integer> stations) implements Finding {}

    record FilledToDefaultCap(List<Integer> stations, double cap) implements Finding {}

    /**
     * A limit on waiting is kept by less than its formula's error, at these stations.
     *
     * @param error the largest share by which a mean wait there is too low, or 0
     */
    record LimitUnsure(Limit limit, List<Integer> stations, double error, List<Simulated> simulated)
            implements Finding {}

    /**
     * The formula understates the waits of these teams, whose k is high.
     *
     * @param stations the longest queue first
     * @param error the share by which the wait at the first is too low
     * @param meanWait at the first, by formula
     */
    record WaitsUnderstated(List<Integer> stations, double error, double meanWait, List<Simulated> simulated)
            implements Finding {}

    /**
     * The objective's gain costs much more waiting than a baseline has. The late shares are NaN unless they grow much too.
     *
     * @param longestAt the stations at which jobs wait at least as long as on average
     */
    record WaitsGrow(
            Split baseline,
            double waitBefore,
            double waitAfter,
            double leastWait,
            double lateBefore,
            double lateAfter,
            List<Integer> longestAt)
            implements Finding {}

    /**
     * No split is stable in the worst case of the plan's uncertainty.
     *
     * @param allowance the share of the uncertainty that the recommended split allows for instead
     */
    record UnstableInWorstCase(double allowance) implements Finding {}

    /** Under this objective, the flows of job types meet the uncertainty only by staying stable in its worst case. */
    record UncertaintyOnlyKeptStable() implements Finding {}

    /** Today's rule or the New rule has no figures. */
    record NamedRuleLeftOut(DispatchRule rule, boolean isTodays, WhyLeftOut why) implements Finding {}

    /**
     * The New rule is not advised.
     *
     * @param breaches none if it overloads the stations, or does worse than today's rule
     */
    record NewRuleRejected(DispatchRule rule, boolean overloads, List<Breach> breaches) implements Finding {}

    /**
     * Today's rule is the best, but only by breaking limits.
     *
     * @param within the best rule that keeps them
     */
    record TodaysRuleBreaksLimits(List<Breach> breaches, DispatchRule within) implements Finding {}

    /** Only another rule than sending at random keeps the limits on waiting, so the splits were found without them. */
    record SplitsIgnoreLimitsOnWaiting() implements Finding {}

    record WeightsIgnored() implements Finding {}

    /** The plan names an objective that does not suit it: Lost share where no job can be lost, or another where some can. */
    record ObjectiveReplaced(Objective named) implements Finding {}

    /** So many jobs come or go within one Patience that its unit is likely to be wrong. */
    record PatienceTooLong(int station, double jobs) implements Finding {}

    /** A period is over before these stations' queues settle, which takes the given time at the slowest. */
    record SlowToSettle(List<Integer> stations, double time) implements Finding {}

    record TypesDoNotFit(Shortfall shortfall) implements Finding {}

    /** No flows of the job types add up to the Current arrivals, which are therefore left out. */
    record CurrentMissesJobTypes() implements Finding {}

    record TooManyForRotation(int stationsInUse, int maxStations) implements Finding {}

    record NoRotationFits(int maxLength) implements Finding {}

    /** Every rotation found loses to a baseline that is sent in turn, or to the recommended split at random. */
    record NoRotationGains(Split better) implements Finding {}

    /** In the simulation, the recommended split misses limits that it keeps by formula. */
    record LimitsMissed(List<Simulated> misses) implements Finding {}

    /** The simulation's runs end before the queues have built up, which takes about the given time. */
    record SimulationUnsettled(double runLength, double settlingTime) implements Finding {}

    /** What a simulation gives at one station: the share in time, the mean wait or the utilization, whichever the limit is on. */
    record Simulated(int station, Limit limit, double value) {}
}
