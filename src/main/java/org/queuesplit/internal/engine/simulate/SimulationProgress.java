package org.queuesplit.internal.engine.simulate;

/** Hears how far a simulation has come. */
@FunctionalInterface
public interface SimulationProgress {
    SimulationProgress NONE = (jobs, precision) -> {};

    /** Called with 0 jobs before the start, and then now and again, with the widest interval's share of its total Ls. */
    void reached(double jobs, double precision);
}
