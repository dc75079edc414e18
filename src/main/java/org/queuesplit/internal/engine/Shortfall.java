package org.queuesplit.internal.engine;

import java.util.List;

/**
 * Why some job types cannot be placed.
 *
 * @param types those that are concerned
 * @param stations those that they depend on
 * @param arrivals of these types together
 * @param most what those stations can take of them; for MINIMUMS, what the minimums add up to
 * @param limits what keeps the stations from taking more
 */
public record Shortfall(
        Kind kind, List<Integer> types, List<Integer> stations, double arrivals, double most, List<Limit> limits) {
    public enum Kind {
        /** No station may take the type. The stations are those that have the skill, but are closed or limited to 0. */
        NO_STATION,
        TOO_MUCH,
        /** As TOO_MUCH, at the stations that the types of an earlier shortfall leave. */
        TOO_MUCH_FOR_THE_REST,
        /** The work fits, but no flows were found that keep the limits on waiting too. The most is of the whole total. */
        LIMITS_ON_A_MIX,
        /** One type that is kept together fits none of its stations. */
        TOO_LARGE,
        /** The stations' minimums cannot be reached with the types that they can do. */
        MINIMUMS,
        /** The types would fit if divided, but no assignment of whole ones does. */
        NO_ASSIGNMENT,
        /** As NO_ASSIGNMENT, but there are too many to try them all. */
        NONE_FOUND
    }
}
