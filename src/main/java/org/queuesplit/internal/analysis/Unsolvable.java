package org.queuesplit.internal.analysis;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** No split takes all arrivals and keeps all limits. */
public final class Unsolvable extends Exception {
    private final List<Note> reasons;
    private final double mostArrivals;

    Unsolvable(List<Note> reasons, double mostArrivals) {
        super(reasons.stream().map(Note::message).collect(joining(" ")));
        this.reasons = List.copyOf(reasons);
        this.mostArrivals = mostArrivals;
    }

    public List<Note> reasons() {
        return reasons;
    }

    public double mostArrivals() {
        return mostArrivals;
    }
}
