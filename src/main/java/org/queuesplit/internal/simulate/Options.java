package org.queuesplit.internal.simulate;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What a planner may set for a simulation. Lengths are in the plan's time unit. */
public record Options(
        double arrivalK, OptionalDouble runLength, OptionalDouble warmUp, OptionalInt replications, long seed) {
    /** The most arrivals that a planner may ask for, over all replications. */
    public static final double MOST_JOBS = 1e9;

    public static Options automatic(long seed) {
        return new Options(1, OptionalDouble.empty(), OptionalDouble.empty(), OptionalInt.empty(), seed);
    }
}
