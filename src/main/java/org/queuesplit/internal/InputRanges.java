package org.queuesplit.internal;

/** The ranges of input within which the arithmetic keeps its accuracy. */
public final class InputRanges {
    public static final double SMALLEST = 1e-12;
    public static final double LARGEST = 1e15;
    public static final double MAX_K = 1e6;
    public static final int MAX_SERVERS = 100_000;
    public static final int MAX_WAITING_ROOM = 10_000;

    /** The most jobs that may arrive, or be finished, within one mean Patience. The work grows with its square root. */
    public static final double MAX_JOBS_IN_PATIENCE = 1e8;

    /** The most stations in a workbook's plan. The optimizer itself has no limit. */
    public static final int MAX_STATIONS = 20_000;

    /** The most job types in a workbook's plan, and the most stations beside them. */
    public static final int MAX_JOB_TYPES = 500;

    public static final int MAX_STATIONS_WITH_JOB_TYPES = 100;

    /** The most rows in all the logs of one command, and the most stations that they may name. */
    public static final int MAX_LOG_ROWS = 2_000_000;

    public static final int MAX_LOG_STATIONS = 2000;

    private InputRanges() {}

    /** Returns the nearest rate that lies between {@link #SMALLEST} and {@link #LARGEST}. */
    public static double clamp(double rate) {
        return Math.max(SMALLEST, Math.min(LARGEST, rate));
    }
}
