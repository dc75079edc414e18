package org.queuesplit.internal.engine.optimize.flows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.queuesplit.internal.engine.queueing.RootFinder;

/** A direction in which to change the flows, and the search for how far to go in it. */
final class LineSearch {
    private static final int MAX_HALVINGS = 30;

    /** The share of the gain that the slope promises with which a step is taken as it is. */
    private static final double ENOUGH = 0.3;

    enum Outcome {
        NONE,
        INSIDE,
        /** Some flow has fallen to 0. */
        EMPTIED
    }

    private record Part(int type, int station, double amount) {}

    private final PenalizedCost cost;
    private final Flows flows;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Integer, double[]> byStation = new TreeMap<>();
    private final double[] sums = new double[3];
    private final double[] slopes = new double[3];
    private boolean isRough;
    private double slope;
    private double size;

    LineSearch(PenalizedCost cost) {
        this.cost = cost;
        flows = cost.flows;
    }

    /** Each pair of a type and a station may be given once. */
    LineSearch with(int type, int station, double amount) {
        if (amount != 0) {
            parts.add(new Part(type, station, amount));
            isRough |= flows.problem.hasRoughSlopes(station);
            flows.addTo(byStation.computeIfAbsent(station, key -> new double[3]), type, station, amount);
        }
        return this;
    }

    /** Goes at most so far, as long as that lowers the cost. Where the cost is flat, it goes on until a flow is empty. */
    Outcome take(double farthest) {
        double room = Double.POSITIVE_INFINITY;
        for (Part part : parts) {
            room = part.amount < 0 ? Math.min(room, room(part)) : room;
        }
        double step = Math.min(room, farthest);
        if (!(step > 0 && Double.isFinite(step))) {
            return Outcome.NONE;
        }
        double before = costAt(0);
        double noise = 1e-14 * size;
        double slopeBefore = slope;
        if (!(costAt(step) - before <= ENOUGH * step * Math.min(0, slopeBefore) + noise)) {
            if (!(slopeBefore < 0)) {
                return Outcome.NONE;
            }
            step = RootFinder.ofIncreasing(this::slopeAt, 0, step, (isRough ? 1e-6 : 1e-13) * step);
            for (int halvings = 0; !(costAt(step) - before <= noise); halvings++) {
                if (halvings == MAX_HALVINGS) {
                    return Outcome.NONE;
                }
                step /= 2;
            }
        }
        for (Part part : parts) {
            boolean empties = part.amount < 0 && room(part) <= step * (1 + 1e-12);
            flows.add(part.type, part.station, empties ? -flows.amounts[part.type][part.station] : step * part.amount);
        }
        return step == room ? Outcome.EMPTIED : step > 0 ? Outcome.INSIDE : Outcome.NONE;
    }

    private double room(Part part) {
        return flows.amounts[part.type][part.station] / -part.amount;
    }

    private double slopeAt(double step) {
        costAt(step);
        return slope;
    }

    /** Returns the cost of the stations that change, and keeps its slope and the size of its terms. */
    private double costAt(double step) {
        double total = 0;
        slope = 0;
        size = 0;
        for (Map.Entry<Integer, double[]> station : byStation.entrySet()) {
            double[] change = station.getValue();
            double[] now = flows.sums[station.getKey()];
            for (int sum = 0; sum < 3; sum++) {
                sums[sum] = Math.max(0, now[sum] + step * change[sum]);
            }
            double own = cost.at(station.getKey(), sums, slopes);
            total += own;
            size += Math.abs(own);
            for (int sum = 0; sum < 3; sum++) {
                slope += slopes[sum] * change[sum];
                size += Math.abs(slopes[sum] * sums[sum]);
            }
        }
        return total;
    }
}
