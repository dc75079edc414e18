package org.queuesplit.internal.engine.analysis;

/** The splits that a result compares. */
public enum Split {
    RECOMMENDED("Recommended", "recommended"),
    PROPORTIONAL("Proportional", "proportional"),
    CURRENT("Current", "current"),
    TIME_IN_SYSTEM("Least time in system", "timeInSystem"),
    TIME_IN_QUEUE("Least time in queue", "timeInQueue");

    private final String label;
    private final String key;

    Split(String label, String key) {
        this.label = label;
        this.key = key;
    }

    public String label() {
        return label;
    }

    /** Returns its name in JSON. */
    public String key() {
        return key;
    }
}
