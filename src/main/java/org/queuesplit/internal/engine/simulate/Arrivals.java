package org.queuesplit.internal.engine.simulate;

import java.util.function.IntToDoubleFunction;

/** A stream of jobs, drawn or logged, in the order of their arrival. All methods but the first are about the current job. */
public interface Arrivals {
    /** Moves on to the next job, and returns false if there is none. */
    boolean next();

    double time();

    int type();

    /** Returns a number from 0 to below 1, by which a random split chooses the station. */
    double draw();

    /** Returns how long the job would wait at a station before it leaves; infinite if it never does. */
    double patienceAt(int station);

    /** Returns how long the job would hold a server of a station. */
    double durationAt(int station);

    /** Returns {@link #durationAt} as a function of the station that still holds when later jobs have come. Only a drawn job has it. */
    default IntToDoubleFunction durationLater() {
        throw new IllegalStateException("These jobs cannot wait in a shared queue");
    }

    /** Returns the station that the job went to, which only a logged job has. */
    default int loggedStation() {
        throw new IllegalStateException("These jobs come from no log");
    }
}
