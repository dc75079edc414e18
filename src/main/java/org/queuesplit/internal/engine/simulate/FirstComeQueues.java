package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;

/** Stations that serve given jobs first come, first served. Time starts at 0. */
public final class FirstComeQueues {
    private final SimulatedStation[] stations;

    /** Takes each station's effective servers. One without any must get no job. */
    public FirstComeQueues(double[] servers) {
        stations = Arrays.stream(servers).mapToObj(SimulatedStation::new).toArray(SimulatedStation[]::new);
    }

    /** Takes the jobs in the order of their arrival, and returns each one's wait. */
    public double serve(int station, double arrival, double length) {
        double wait = stations[station].waitAt(arrival);
        stations[station].take(arrival, length);
        return wait;
    }
}
