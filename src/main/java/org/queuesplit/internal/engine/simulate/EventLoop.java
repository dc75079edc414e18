package org.queuesplit.internal.engine.simulate;

import java.util.List;
import org.queuesplit.internal.engine.Cancellation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;

/**
 * The one loop of every simulation and replay. It hands the same jobs to several rules side by side, so that the
 * differences between the rules are surer than their totals.
 */
public final class EventLoop {
    private static final int JOBS_BETWEEN_CHECKS = 1 << 16;

    private EventLoop() {}

    /**
     * Plays a log's jobs under one rule. The stations' waiting rooms have no limit, since a log holds only jobs that got in.
     *
     * @return what each station has seen
     */
    public static List<JobCounts> replay(Operation operation, Rule rule, Arrivals arrivals) {
        RuleRun run = new RuleRun(operation, rule, 0, RunRecorder.ofSumsOnly(operation), false);
        play(arrivals, new RuleRun[] {run}, Cancellation::check);
        return run.recorder.stations();
    }

    /** Plays until the last job has arrived and has been served or lost. */
    static void play(Arrivals arrivals, RuleRun[] runs, Runnable stopCheck) {
        for (long job = 0; arrivals.next(); job++) {
            if (job % JOBS_BETWEEN_CHECKS == 0) {
                stopCheck.run();
            }
            for (RuleRun run : runs) {
                run.calendar.advanceTo(arrivals.time());
                run.take(arrivals);
            }
        }
        for (RuleRun run : runs) {
            run.calendar.advanceTo(Double.POSITIVE_INFINITY);
        }
    }
}
