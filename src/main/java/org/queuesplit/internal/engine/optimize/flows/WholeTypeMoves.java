package org.queuesplit.internal.engine.optimize.flows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Cancellation;

/** Moves and swaps the types that are kept together, one or two at a time, while all other flows stay as they are. */
final class WholeTypeMoves {
    /** What breaking a limit by 100% costs, in usual costs. */
    private static final double VIOLATION = 1e9;

    private static final int NONE = -1;

    /** Rounding at a limit could make it go in circles. */
    private static final int MAX_ROUNDS_PER_STATION = 200;

    private final Flows flows;
    private final FlowProblem problem;
    private final SearchEffort effort;
    private final int[] types;
    private final int[] places;
    private final double[] merits;
    private final BitSet unsettled = new BitSet();
    private final double[] sums = new double[3];
    private final double[] slopes = new double[3];

    WholeTypeMoves(Flows flows, SearchEffort effort) {
        this.flows = flows;
        this.effort = effort;
        problem = flows.problem;
        types = problem.wholeTypes();
        places = new int[problem.types];
        Arrays.stream(types).forEach(j -> places[j] = flows.largest(j));
        merits = IntStream.range(0, problem.stations)
                .mapToDouble(i -> merit(i, NONE, NONE))
                .toArray();
    }

    /** Sends a type that has no station yet to the one where it costs least. */
    void place(int type) {
        int best = Arrays.stream(problem.options[type])
                .boxed()
                .min(Comparator.comparingDouble(i -> merit(i, type, NONE) - merits[i]))
                .orElseThrow();
        flows.assign(type, best);
        places[type] = best;
        changed(best);
    }

    /** Goes on until nothing helps, starting from the stations that have changed. Returns whether anything did. */
    boolean improve(BitSet changed) {
        boolean moved = false;
        unsettled.or(changed);
        for (int round = 0; round < MAX_ROUNDS_PER_STATION * problem.stations && !unsettled.isEmpty(); round++) {
            Cancellation.check();
            int station = unsettled.nextSetBit(0);
            unsettled.clear(station);
            for (int j : types) {
                moved |= places[j] == station ? moveAway(j) || swap(j) : tryExchange(j, station, NONE);
            }
        }
        return moved;
    }

    private boolean moveAway(int type) {
        for (int i : problem.options[type]) {
            if (tryExchange(type, i, NONE)) {
                return true;
            }
        }
        return false;
    }

    private boolean swap(int type) {
        for (int other : types) {
            if (tryExchange(type, places[other], other)) {
                return true;
            }
        }
        return false;
    }

    /** Sends a type to a station, and perhaps another one back, if that is better. */
    private boolean tryExchange(int type, int to, int back) {
        int from = places[type];
        if (to == from || !problem.isOption(type, to) || (back != NONE && !problem.isOption(back, from))) {
            return false;
        }
        double before = merits[from] + merits[to];
        if (!(merit(from, back, type) + merit(to, type, back) < before - 1e-10 * (before + 1e-6 * problem.usualCost))) {
            return false;
        }
        flows.assign(type, to);
        places[type] = to;
        if (back != NONE) {
            flows.assign(back, from);
            places[back] = from;
        }
        changed(from);
        changed(to);
        return true;
    }

    private void changed(int station) {
        merits[station] = merit(station, NONE, NONE);
        unsettled.set(station);
    }

    /** Returns a station's cost and its broken limits, with one type more and one fewer. */
    private double merit(int station, int more, int fewer) {
        effort.add(problem.effort(station));
        System.arraycopy(flows.sums[station], 0, sums, 0, 3);
        if (more != NONE) {
            flows.addTo(sums, more, station, problem.operation.arrivals(more));
        }
        if (fewer != NONE) {
            flows.addTo(sums, fewer, station, -problem.operation.arrivals(fewer));
        }
        return Math.max(0, problem.cost(station, sums[0], sums[1], sums[2], FlowDescent.FIRST_KNEE, slopes))
                + VIOLATION * problem.usualCost * problem.violation(station, sums);
    }
}
