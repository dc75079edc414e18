package org.queuesplit.internal.engine;

/** Why a rule has no figures. */
public enum WhyLeftOut {
    /** Each job has only one station to go to. */
    NO_CHOICE,
    /** A job in a shared queue is at no station, so it cannot have a station's own Patience. */
    PATIENCE_DIFFERS,
    FORMULAS_ONLY,
    /** Its queues take more jobs to settle than can be simulated in a few seconds. */
    TOO_LARGE
}
