package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;

/** Stations that serve given jobs first come, first served. Time starts at 0. */
public final class FirstComeQueues {
    private final SimulatedStation[] stations;

    /** Takes each station's effective servers. One without any must get no job. */
    public FirstComeQueues(double[] servers) {
        stations = Arrays.stream(servers).mapToObj(SimulatedStation::new).toArray(SimulatedStation[]::new);
    }

    /** Returns how long a job would wait for a server. Jobs come in the order of their arrival. */
    public double waitAt(int station, double arrival) {
        return stations[station].waitAt(arrival);
    }

    /** Has a job wait its turn and be served. */
    public void serve(int station, double arrival, double length) {
        stations[station].take(arrival, length);
    }
}
