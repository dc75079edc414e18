package org.queuesplit.internal.input.guess.table;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Judges a reading by how busy it makes the stations. Planners seldom plan for idle stations, or for overloaded ones. */
public final class Load {
    /** The least load of each band, and the points that a reading in that band gets. */
    private static final NavigableMap<Double, Double> POINTS = new TreeMap<>(
            Map.of(0.0, -8.0, 0.15, -3.0, 0.25, -1.5, 0.5, 0.0, 0.95, -2.2, 1.0, -6.0, 1.25, -7.0, 2.0, -8.0));

    private Load() {}

    /** Returns 0 for a usual load and for an unknown one, and down to -8 for others. */
    public static double points(double load) {
        return load >= 0 ? POINTS.floorEntry(load).getValue() : 0;
    }

    public static boolean isPlausible(double load) {
        return load >= 0.25 && load < 1;
    }

    /** Returns whether it points to a slip of unit or of meaning. */
    public static boolean isAbsurd(double load) {
        return load >= 1.25 || load < 0.05;
    }
}
