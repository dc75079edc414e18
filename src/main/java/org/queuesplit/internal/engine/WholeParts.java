package org.queuesplit.internal.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Divides a whole number in given proportions, by the method of the largest remainders. */
public final class WholeParts {
    private WholeParts() {}

    /** Returns parts that sum to the whole, each within 1 of its share. A share of 0 gets 0. */
    public static long[] of(double[] shares, long whole) {
        double sum = Arrays.stream(shares).sum();
        double[] exact =
                Arrays.stream(shares).map(share -> share / sum * (double) whole).toArray();
        long[] parts = Arrays.stream(exact).mapToLong(each -> (long) each).toArray();
        IntStream.range(0, parts.length)
                .filter(i -> shares[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.floor(exact[i]) - exact[i]))
                .limit(Math.max(0, whole - Arrays.stream(parts).sum()))
                .forEach(i -> parts[i]++);
        return parts;
    }
}
