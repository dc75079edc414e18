package org.queuesplit.internal.testing;

/** How many cases a slow test tries: a few in every build, and more with {@code -Dthorough}, as in CI. */
public final class Rounds {
    private Rounds() {}

    public static int of(int usual, int thorough) {
        return areThorough() ? thorough : usual;
    }

    public static boolean areThorough() {
        return Boolean.getBoolean("thorough");
    }
}
