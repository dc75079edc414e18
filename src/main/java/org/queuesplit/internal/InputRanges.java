package org.queuesplit.internal;

/** The ranges of input within which the arithmetic keeps its accuracy. */
public final class InputRanges {
    public static final double SMALLEST = 1e-12;
    public static final double LARGEST = 1e15;
    public static final double MAX_K = 1e6;
    public static final int MAX_SERVERS = 100_000;

    /** The most stations in a workbook's plan. The optimizer itself has no limit. */
    public static final int MAX_STATIONS = 20_000;

    private InputRanges() {}
}
