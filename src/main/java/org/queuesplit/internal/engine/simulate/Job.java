package org.queuesplit.internal.engine.simulate;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A job that waits or is in service. It is on the calendar for when it gives up, and once it has started, for when it is done. */
final class Job extends EventCalendar.Event {
    final double arrival;
    final int type;

    /** Where it was sent. In a shared queue, another station may start it. */
    SimulatedStation station;

    /** How long it holds a server of that station. */
    double duration;

    /** How long it would hold a server of any station, while it waits in a shared queue. */
    @Nullable
    IntToDoubleFunction durationAt;

    boolean hasStarted;
    boolean hasThePartTimer;

    @Nullable
    Job ahead;

    @Nullable
    Job behind;

    Job(double arrival, int type, SimulatedStation station) {
        this.arrival = arrival;
        this.type = type;
        this.station = station;
    }

    @Override
    void happen(double now) {
        station.release(this, now);
    }
}
