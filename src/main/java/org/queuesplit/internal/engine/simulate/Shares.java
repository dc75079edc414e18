package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;

/** Turns a number from 0 to below 1 into an index, in given shares. Unlike a sampler, it lets several rules use one number. */
final class Shares {
    private final double[] cumulative;

    /** For each of so many equal parts of [0, 1), the first index that a number in it can reach. */
    private final int[] guide;

    /** Some amount must be above 0. */
    Shares(double[] amounts) {
        cumulative = amounts.clone();
        Arrays.setAll(cumulative, i -> cumulative[i] + (i == 0 ? 0 : cumulative[i - 1]));
        double total = cumulative[cumulative.length - 1];
        Arrays.setAll(cumulative, i -> cumulative[i] / total);
        guide = new int[Math.max(256, 2 * Integer.highestOneBit(cumulative.length))];
        for (int part = 0, index = 0; part < guide.length; part++) {
            while (cumulative[index] <= (double) part / guide.length) {
                index++;
            }
            guide[part] = index;
        }
    }

    int pick(double draw) {
        int index = guide[(int) (draw * guide.length)];
        while (cumulative[index] <= draw) {
            index++;
        }
        return index;
    }

    /** Returns where a number lies within the share that it picked, again from 0 to below 1. */
    double positionWithin(int index, double draw) {
        double from = index == 0 ? 0 : cumulative[index - 1];
        return Math.min(Math.nextDown(1.0), (draw - from) / (cumulative[index] - from));
    }
}
