package org.queuesplit.model;

/** The four queue measures. */
public enum Measure {
    /** Ls. */
    JOBS_IN_SYSTEM("Ls"),
    /** Ws. */
    TIME_IN_SYSTEM("Ws"),
    /** Lq. */
    JOBS_IN_QUEUE("Lq"),
    /** Wq. */
    TIME_IN_QUEUE("Wq");

    private final String symbol;

    Measure(String symbol) {
        this.symbol = symbol;
    }

    /** Returns the usual symbol, which is also the key in JSON. */
    public String symbol() {
        return symbol;
    }

    /** Returns this measure's value. */
    public double of(Measures measures) {
        return switch (this) {
            case JOBS_IN_SYSTEM -> measures.jobsInSystem();
            case TIME_IN_SYSTEM -> measures.timeInSystem();
            case JOBS_IN_QUEUE -> measures.jobsInQueue();
            case TIME_IN_QUEUE -> measures.timeInQueue();
        };
    }
}
