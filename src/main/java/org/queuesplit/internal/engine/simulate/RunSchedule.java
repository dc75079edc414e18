package org.queuesplit.internal.engine.simulate;

import java.util.List;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.operation.SettlingTime;

/**
 * How long and how often to run.
 *
 * @param runLength of one replication, its warm-up included
 * @param relaxation the longest time that any queue takes to forget its empty start
 */
public record RunSchedule(
        double runLength, double warmUp, int minReplications, int maxReplications, double relaxation) {
    /** An automatic run stops after about so many arrivals. */
    public static final double MAX_AUTOMATIC_JOBS = 5e7;

    private static final int MIN_REPLICATIONS = 24;
    private static final int MAX_REPLICATIONS = 10_000;
    private static final double MIN_JOBS_PER_RUN = 20_000;

    /** In a run of so many time constants, the empty start lowers the mean wait by about 1%. */
    public static final double LONG_RUN = 20;

    static RunSchedule of(Operation operation, List<Rule> rules, SimulationOptions options) {
        double total = operation.plan().totalArrivalRate();
        double relaxation = rules.stream()
                .mapToDouble(rule -> SettlingTime.of(operation, rule, options.arrivalK()))
                .max()
                .orElseThrow();
        int least = options.replications().orElse(MIN_REPLICATIONS);
        double wanted =
                Math.min(Math.max(200 * relaxation, MIN_JOBS_PER_RUN / total), MAX_AUTOMATIC_JOBS / least / total);
        double length =
                options.runLength().orElse(Math.max(wanted, 2 * options.warmUp().orElse(0)));
        double warmUp = options.warmUp().orElse(Math.min(8 * relaxation, length / 4));
        int most = options.replications().orElse((int)
                Math.max(2, Math.min(MAX_REPLICATIONS, MAX_AUTOMATIC_JOBS / (length * total) + 1e-6)));
        return new RunSchedule(length, warmUp, Math.min(least, most), most, relaxation);
    }

    /** Returns whether the empty start is left out, or else counts for little. */
    public boolean settles() {
        return warmUp >= relaxation || isLong();
    }

    boolean isLong() {
        return runLength >= LONG_RUN * relaxation;
    }

    /** Returns whether a run is long for the queue at one station, which must get jobs. */
    boolean isLongFor(Operation operation, Rule rule, int station) {
        return runLength
                >= LONG_RUN
                        * SettlingTime.of(
                                operation.station(station),
                                operation.mixed(rule.flows(), station),
                                rule.rates()[station],
                                1);
    }
}
