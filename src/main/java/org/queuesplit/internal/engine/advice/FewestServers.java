package org.queuesplit.internal.engine.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.optimize.split.ArrivalBounds;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * Finds the fewest servers to add so that a plan's limits admit its total.
 *
 * <p>A larger team can be kept busier, so adding each server where it makes the most room can take many too many.
 * Instead, stations with a ceiling are filled in the order of room per server, and after each the rest is tried at any
 * one station. That bounds a dynamic program over all ways to place the servers, which is exact and runs if it is small.
 */
final class FewestServers {
    /** Of a large plan, only so many of the fastest stations with room to grow are tried at each step. */
    private static final int MAX_TRIED = 40;

    /** The most stations times servers for the dynamic program. */
    private static final int MAX_EXACT = 2500;

    private final Plan plan;
    private final ArrivalBounds bounds;
    private final double wanted;
    private final List<Integer> fastestFirst;
    private final Map<Long, Double> tops = new HashMap<>();

    private FewestServers(Plan plan, ArrivalBounds bounds, boolean mayOpen) {
        this.plan = plan;
        this.bounds = bounds;
        wanted = plan.totalArrivalRate() * (1 - 1e-13);
        List<Integer> order = new ArrayList<>(ServerCounts.slowestFirst(plan));
        order.removeIf(i -> !mayOpen && plan.stations().get(i).headcount() == 0);
        Collections.reverse(order);
        fastestFirst = order;
    }

    /** Returns the servers to add at each station, or nothing if no number makes enough room. */
    static Optional<int[]> toMeet(Plan plan, ArrivalBounds bounds, boolean mayOpen) {
        FewestServers search = new FewestServers(plan, bounds, mayOpen);
        return search.forMinimums()
                .flatMap(least -> search.byFilling(least).map(found -> search.exactly(least, found)));
    }

    private Optional<int[]> forMinimums() {
        int[] least = new int[plan.stations().size()];
        for (int station = 0; station < least.length; station++) {
            int i = station;
            if (bounds.low(i) > 0 && bounds.isEmpty(i)) {
                least[i] = ServerCounts.firstThat(
                        most(i), more -> !ServerCounts.boundsWith(plan, i, more).isEmpty(0));
                if (least[i] > most(i) || !fastestFirst.contains(i)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(least);
    }

    private Optional<int[]> byFilling(int[] least) {
        int[] added = least.clone();
        List<int[]> ways = new ArrayList<>();
        List<Integer> growing = new ArrayList<>(fastestFirst);
        double lacking = wanted - room(added);
        while (lacking > 0 && !growing.isEmpty() && ways.stream().allMatch(way -> sum(way) > sum(added))) {
            int best = -1;
            int bestRun = 0;
            double bestSlope = 0;
            for (int i : List.copyOf(growing.subList(0, Math.min(MAX_TRIED, growing.size())))) {
                double now = top(i, added[i]);
                int left = most(i) - added[i];
                double goal = Math.min(now + lacking, ceiling(i));
                int more = ServerCounts.firstThat(left, count -> top(i, added[i] + count) >= goal);
                // The server that reaches the ceiling makes less room than those before it, so it is a step of its own.
                int run = Math.min(left, Math.max(1, more - 1));
                double slope = (top(i, added[i] + run) - now) / run;
                if (more <= left && goal == now + lacking) {
                    ways.add(added.clone());
                    ways.get(ways.size() - 1)[i] += more;
                } else if (!(slope > 0)) {
                    growing.remove((Integer) i);
                } else if (slope > bestSlope) {
                    best = i;
                    bestRun = run;
                    bestSlope = slope;
                }
            }
            if (best >= 0) {
                added[best] += bestRun;
                lacking -= bestRun * bestSlope;
            } else if (!ways.isEmpty()) {
                break;
            }
        }
        return lacking <= 0 && ways.isEmpty()
                ? Optional.of(added)
                : ways.stream().min(Comparator.comparingInt(FewestServers::sum));
    }

    /** Of the ways with the fewest servers, returns the one that leaves the most room. */
    private int[] exactly(int[] least, int[] found) {
        int budget = sum(found) - sum(least);
        if ((long) budget * fastestFirst.size() > MAX_EXACT) {
            return found;
        }
        double[] gained = new double[budget + 1];
        int[][] taken = new int[fastestFirst.size()][budget + 1];
        for (int step = 0; step < taken.length; step++) {
            int i = fastestFirst.get(step);
            double[] gains = IntStream.rangeClosed(0, Math.min(budget, most(i) - least[i]))
                    .mapToDouble(more -> top(i, least[i] + more) - top(i, least[i]))
                    .toArray();
            for (int used = budget; used > 0; used--) {
                for (int more = 1; more <= Math.min(used, gains.length - 1); more++) {
                    if (gained[used - more] + gains[more] > gained[used] * (1 + 1e-14)) {
                        gained[used] = gained[used - more] + gains[more];
                        taken[step][used] = more;
                    }
                }
            }
        }
        double lacking = wanted - room(least);
        int left = IntStream.range(0, budget)
                .filter(used -> gained[used] >= lacking)
                .findFirst()
                .orElse(budget);
        int[] added = least.clone();
        for (int step = taken.length - 1; step >= 0; step--) {
            added[fastestFirst.get(step)] += taken[step][left];
            left -= taken[step][left];
        }
        return added;
    }

    /** Returns the most that a station may take with so many more servers. */
    private double top(int station, int more) {
        return tops.computeIfAbsent(
                (long) station << 32 | more,
                key -> Math.min(
                        2 * wanted,
                        more == 0
                                ? bounds.high(station)
                                : ServerCounts.boundsWith(plan, station, more).high(0)));
    }

    /** Returns the most that it may take with any number of servers. */
    private double ceiling(int station) {
        Station typed = plan.stations().get(station);
        return Math.min(
                typed.maxArrivals(),
                typed.maxShare() < 1 ? typed.maxShare() * plan.totalArrivalRate() : Double.POSITIVE_INFINITY);
    }

    private int most(int station) {
        return (int) (InputRanges.MAX_SERVERS - plan.stations().get(station).headcount());
    }

    private double room(int[] added) {
        return IntStream.range(0, added.length)
                .mapToDouble(i -> top(i, added[i]))
                .sum();
    }

    private static int sum(int[] added) {
        return Arrays.stream(added).sum();
    }
}
