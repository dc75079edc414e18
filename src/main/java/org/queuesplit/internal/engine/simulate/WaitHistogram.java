package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;

/** Counts waits in classes about 3% wide, for percentiles in constant memory. */
public final class WaitHistogram {
    private static final int CLASS_BITS = 5;
    private static final int SHIFT = 52 - CLASS_BITS;
    private static final int OCTAVES = 32;

    private final long[] counts = new long[OCTAVES << CLASS_BITS];
    private final long first;

    /** Takes a typical time. Waits below a 65,536th of it count as none. */
    WaitHistogram(double scale) {
        first = Double.doubleToRawLongBits(Math.scalb(scale, -OCTAVES / 2)) >> SHIFT;
    }

    /** A double's leading bits are its logarithm, near enough. */
    void add(double wait) {
        counts[(int) Math.max(0, Math.min(counts.length - 1, (Double.doubleToRawLongBits(wait) >> SHIFT) - first))]++;
    }

    void addAll(WaitHistogram other) {
        for (int i = 0; i < counts.length; i++) {
            counts[i] += other.counts[i];
        }
    }

    /** Returns NaN if no job came. */
    public double percentile(double share) {
        double wanted = share * (double) Arrays.stream(counts).sum();
        for (int i = 0; i < counts.length && wanted > 0; i++) {
            if (counts[i] >= wanted) {
                return i == 0 ? 0 : edge(i) + (edge(i + 1) - edge(i)) * wanted / (double) counts[i];
            }
            wanted -= (double) counts[i];
        }
        return Double.NaN;
    }

    /** Returns the share of the waits that are longer than a time; 0 if no job came. */
    public double shareOver(double time) {
        double over = 0;
        for (int i = counts.length - 1; i > 0 && edge(i + 1) > time; i--) {
            over += (double) counts[i] * Math.min(1, (edge(i + 1) - time) / (edge(i + 1) - edge(i)));
        }
        return over == 0 ? 0 : over / (double) Arrays.stream(counts).sum();
    }

    private double edge(int index) {
        return Double.longBitsToDouble((first + index) << SHIFT);
    }
}
