package org.queuesplit.model;

/** Argument checks that also reject NaN. */
final class Require {
    private static final double SMALLEST = 1e-12;
    private static final double LARGEST = 1e15;

    private Require() {}

    static double between(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be from " + least + " to " + most);
        }
        return value;
    }

    static double positive(String name, double value) {
        return between(name, value, SMALLEST, LARGEST);
    }

    static double notNegative(String name, double value) {
        return between(name, value, 0, LARGEST);
    }

    static double limit(String name, double value) {
        return between(name, value, 0, Double.POSITIVE_INFINITY);
    }
}
