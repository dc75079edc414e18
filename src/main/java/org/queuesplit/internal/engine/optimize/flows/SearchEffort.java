package org.queuesplit.internal.engine.optimize.flows;

/** Counts the arithmetic of a search. A search stops by this count and never by the clock, so it always ends alike. */
final class SearchEffort {
    /** What working out one station's cost counts for. */
    static final int STATION = 20;

    private long spent;

    void add(long steps) {
        spent += steps;
    }

    long spent() {
        return spent;
    }
}
