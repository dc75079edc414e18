package org.queuesplit.internal.engine.optimize;

import java.util.stream.Stream;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.operation.StationLimits;

/**
 * Gives a search limits that allow for the error of its formulas. If a simulation finds a station's wait a tenth longer than
 * its formula does, the search must keep a Max wait that is a tenth shorter.
 */
final class LimitCorrection {
    /** A limit that holds a station is corrected if the simulated figure stays below it by more than this share. */
    private static final double MAX_SLACK = 0.03;

    /** The formulas are seldom too high by more than this factor, and never off by more than the next. */
    private static final double LENIENCE = 1.25;

    private static final double MAX_FACTOR = 3;

    /** A station's figure that a limit bounds, by formula and as evaluated, with the error of the latter. */
    private record Figure(double byFormula, double evaluated, double halfWidth, double most) {
        /** Aims a little inside the limit, so that the true figure keeps it too. */
        double corrected() {
            double factor = byFormula / (evaluated * (1 + 1e-3) + halfWidth);
            return evaluated > most / MAX_FACTOR ? most * Math.max(1 / MAX_FACTOR, Math.min(MAX_FACTOR, factor)) : most;
        }
    }

    private LimitCorrection() {}

    static Operation lenient(Operation operation) {
        return operation.withLimits(i -> operation.limits(i).allowing(LENIENCE));
    }

    /** Returns whether a split is held back by a limit that it keeps in the simulation with room to spare. */
    static boolean hasSlack(BestSplit split) {
        Performance formulas = formulas(split);
        return !split.operation()
                .where(i -> split.performance().isSimulated(i)
                        && ((split.placement(i).isHeldAt(Limit.MAX_WAIT) && hasSlack(meanWait(split, formulas, i)))
                                || (split.placement(i).isHeldAt(Limit.SERVICE_LEVEL)
                                        && hasSlack(late(split, formulas, i)))))
                .isEmpty();
    }

    private static boolean hasSlack(Figure figure) {
        return figure.evaluated() + figure.halfWidth() < (1 - MAX_SLACK) * figure.most();
    }

    /** Returns whether a split misses some limit by more than the simulation's error. */
    static boolean clearlyMisses(BestSplit split) {
        Performance formulas = formulas(split);
        return split.outsideLimits(split.performance()).stream()
                .flatMap(i ->
                        Stream.of(meanWait(split, formulas, i), late(split, formulas, i), busy(split, formulas, i)))
                .anyMatch(figure -> figure.evaluated() - figure.halfWidth() > figure.most());
    }

    /** Returns an operation with the limits that the next search should keep, given a split of it or of the same with another total. */
    static Operation after(BestSplit split, Operation operation) {
        Performance formulas = formulas(split);
        return operation.withLimits(i -> {
            StationLimits own = operation.limits(i);
            if (!split.performance().isSimulated(i)) {
                return own;
            }
            double busy = own.maxUtilization() < 1 && operation.station(i).losesJobs()
                    ? Math.min(
                            (1 + own.maxUtilization()) / 2,
                            busy(split, formulas, i).corrected())
                    : own.maxUtilization();
            return new StationLimits(
                    own.minArrivals(),
                    own.maxArrivals(),
                    busy,
                    meanWait(split, formulas, i).corrected(),
                    own.serviceLevel() > 0
                            ? Math.max(0, 1 - late(split, formulas, i).corrected())
                            : 0);
        });
    }

    private static Performance formulas(BestSplit split) {
        return split.evaluator().byFormulas(new Rule.AtRandom(split.flows()));
    }

    private static Figure meanWait(BestSplit split, Performance formulas, int station) {
        return new Figure(
                formulas.at(station).meanWait(),
                split.performance().at(station).meanWait(),
                split.performance().halfWidths(station).meanWait(),
                split.operation().limits(station).maxWait());
    }

    private static Figure late(BestSplit split, Performance formulas, int station) {
        double target = split.operation().plan().targetWait().orElse(0);
        return new Figure(
                formulas.lateShare(station, target),
                split.performance().lateShare(station, target),
                split.performance().halfWidths(station).lateShare(),
                1 - split.operation().limits(station).serviceLevel());
    }

    private static Figure busy(BestSplit split, Performance formulas, int station) {
        return new Figure(
                formulas.allocation().stations().get(station).utilization(),
                split.performance().allocation().stations().get(station).utilization(),
                split.performance().halfWidths(station).lostShare(),
                split.operation().limits(station).maxUtilization());
    }
}
