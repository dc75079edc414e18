package org.queuesplit.internal.engine.simulate;

import java.util.Optional;

/**
 * How the simulator sends jobs to stations.
 *
 * @param rates what each station gets in the long run
 * @param sequence the order of the stations, if jobs are sent in rotation
 */
public record Routing(double[] rates, Optional<int[]> sequence) {
    public static Routing atRandom(double[] rates) {
        return new Routing(rates, Optional.empty());
    }

    public static Routing inRotation(double[] rates, int[] sequence) {
        return new Routing(rates, Optional.of(sequence));
    }
}
