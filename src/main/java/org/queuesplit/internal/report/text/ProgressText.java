package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

/** How far a simulation has come, for whoever waits for it. */
public final class ProgressText {
    private ProgressText() {}

    /** Takes what {@link SimulationProgress} hears. */
    public static String simulating(double jobs, double precision) {
        return jobs == 0
                ? "Simulating"
                : "Simulating: " + figure(jobs / 1e6, 2) + " million jobs"
                        + (Double.isNaN(precision) ? "" : ", within " + percent(precision));
    }
}
