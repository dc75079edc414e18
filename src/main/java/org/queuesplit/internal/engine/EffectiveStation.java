package org.queuesplit.internal.engine;

import org.queuesplit.model.Station;

/**
 * What a station can really do. {@link Station} holds what was typed; the formulas, the simulator and the reports all
 * take the rate, k and servers from here.
 */
public record EffectiveStation(double serviceRate, double k, int servers) {
    /** The one place where typed values become effective ones. */
    public static EffectiveStation of(Station typed) {
        return new EffectiveStation(typed.serviceRate(), typed.k(), typed.servers());
    }

    public double capacity() {
        return servers * serviceRate;
    }

    public double meanService() {
        return 1 / serviceRate;
    }

    public boolean isClosed() {
        return servers == 0;
    }
}
