package org.queuesplit.model;

import org.queuesplit.internal.InputRanges;

/** Argument checks that also reject NaN. */
final class Require {

    private Require() {}

    static double between(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be from " + least + " to " + most);
        }
        return value;
    }

    static double positive(String name, double value) {
        return between(name, value, InputRanges.SMALLEST, InputRanges.LARGEST);
    }

    static double notNegative(String name, double value) {
        return between(name, value, 0, InputRanges.LARGEST);
    }

    static double limit(String name, double value) {
        return between(name, value, 0, Double.POSITIVE_INFINITY);
    }
}
