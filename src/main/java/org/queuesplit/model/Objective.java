package org.queuesplit.model;

import java.util.Locale;

/** What the recommended split minimizes. Later releases may add constants. */
public enum Objective {
    /** The weighted sum of jobs in system, and with equal weights the mean time in system. */
    TIME_IN_SYSTEM("Time in system"),
    /** The weighted sum of jobs in queue, and with equal weights the mean time in queue. */
    TIME_IN_QUEUE("Time in queue"),
    /** The weighted share of jobs that wait longer than the target. */
    LATE_SHARE("Late share"),
    /** The time in queue that the plan's percentile of all jobs stay within. Weights do not count. */
    PERCENTILE_WAIT("Percentile wait"),
    /** The longest mean time in queue of any station in use. Weights do not count. */
    WORST_WAIT("Worst wait"),
    /** The weighted share of jobs that leave or are turned away. It is the objective of every plan that can lose jobs. */
    LOST_SHARE("Lost share");

    private final String label;

    Objective(String label) {
        this.label = label;
    }

    /** Returns the name used in workbooks, such as {@code Time in system}. */
    public String label() {
        return label;
    }

    /** Returns the name used in JSON and on the command line, such as {@code time-in-system}. */
    public String id() {
        return label.toLowerCase(Locale.ROOT).replace(' ', '-');
    }
}
