package org.queuesplit.internal.testing;

/** How many random cases a slow test tries: a few in every build, and more with {@code -Dthorough}. */
public final class Rounds {
    private Rounds() {}

    public static int of(int usual, int thorough) {
        return Boolean.getBoolean("thorough") ? thorough : usual;
    }
}
