package org.queuesplit.internal.engine.simulate;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What a planner may set for a simulation. Lengths are in the plan's time unit. */
public record SimulationOptions(
        double arrivalK, OptionalDouble runLength, OptionalDouble warmUp, OptionalInt replications, long seed) {
    /** The most arrivals that a planner may ask for, over all replications. */
    public static final double MAX_JOBS = 1e9;

    public static SimulationOptions automatic(long seed) {
        return new SimulationOptions(1, OptionalDouble.empty(), OptionalDouble.empty(), OptionalInt.empty(), seed);
    }
}
