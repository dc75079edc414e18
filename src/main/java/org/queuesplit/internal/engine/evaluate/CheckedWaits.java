package org.queuesplit.internal.engine.evaluate;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.internal.engine.queueing.StationWaits;
import org.queuesplit.internal.engine.simulate.StationTally;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.model.Measure;

/**
 * One station's waits after its formulas have been checked by a simulation. A simulated figure takes the formula's place if
 * it is precise, or if it shows the formula to be wrong. The formula stays where it is exact, and where the simulation tells
 * little: near overload, and for events that are too rare to count.
 *
 * @param late the share that is late by the plan's own target, whichever is asked for; empty if it is the formula's
 * @param longWaits what gives the percentiles
 */
record CheckedWaits(
        StationWaits formula,
        double meanWait,
        double lostShare,
        OptionalDouble late,
        StationWaits longWaits,
        HalfWidths halfWidths)
        implements StationWaits {
    /** A simulated figure is precise if its 95% interval is within this share of it. */
    private static final double PRECISE = 0.05;

    private static final int MIN_EVENTS = 50;

    /** Returns the formula's own waits if none of them is replaced. */
    static StationWaits of(
            StationModel model, double rate, StationWaits formula, SimulatedWaits simulated, OptionalDouble target) {
        StationTally tally = simulated.tally();
        boolean meansAreExact = formula.method() == EvaluationMethod.EXACT;
        boolean isAllExact =
                meansAreExact && (model.effective().k() == 1 || model.station().losesJobs());
        double jobs = (double) tally.jobs();
        if (isAllExact || simulated.histogram().shareOver(0) * jobs + simulated.lostShare() * jobs < MIN_EVENTS) {
            return formula;
        }
        Optional<ConfidenceInterval> wait = Optional.of(tally.of(Measure.TIME_IN_QUEUE))
                .filter(seen -> !meansAreExact && isBetter(seen, formula.meanWait()));
        Optional<ConfidenceInterval> lost =
                share(tally.lostShare(), formula.lostShare(), jobs).filter(seen -> !meansAreExact);
        Optional<ConfidenceInterval> late = target.isPresent()
                ? share(tally.lateShare(), formula.lateShare(target.getAsDouble()), jobs)
                : Optional.empty();
        boolean hasLongWaits =
                wait.isPresent() || late.isPresent() || isBetter(tally.of(Measure.TIME_IN_QUEUE), formula.meanWait());
        if (!hasLongWaits && lost.isEmpty()) {
            return formula;
        }
        return new CheckedWaits(
                formula,
                wait.map(ConfidenceInterval::mean).orElse(formula.meanWait()),
                // Whatever chance has it, no more can be served than the station can finish.
                lost.map(seen -> Math.max(seen.mean(), 1 - model.capacity() / rate))
                        .orElse(formula.lostShare()),
                late.stream().mapToDouble(ConfidenceInterval::mean).findAny(),
                hasLongWaits ? simulated : formula,
                // A formula that stays lies within the simulation's interval, and is no surer than that.
                new HalfWidths(
                        meansAreExact ? 0 : tally.of(Measure.TIME_IN_QUEUE).halfWidth(),
                        tally.lateShare().halfWidth(),
                        meansAreExact ? 0 : tally.lostShare().halfWidth()));
    }

    private static Optional<ConfidenceInterval> share(ConfidenceInterval seen, double byFormula, double jobs) {
        return Optional.of(seen)
                .filter(each -> Math.max(seen.mean(), byFormula) * jobs >= MIN_EVENTS && isBetter(seen, byFormula));
    }

    private static boolean isBetter(ConfidenceInterval seen, double byFormula) {
        return seen.halfWidth() <= PRECISE * seen.mean() || !seen.covers(byFormula);
    }

    @Override
    public EvaluationMethod method() {
        return EvaluationMethod.SIMULATED;
    }

    @Override
    public double lateShare(double target) {
        return Math.max(lostShare, late.orElseGet(() -> formula.lateShare(target)));
    }

    @Override
    public DoubleUnaryOperator waitingOver() {
        return longWaits.waitingOver();
    }

    @Override
    public double percentileWait(double share) {
        return longWaits.percentileWait(share);
    }
}
