package org.queuesplit.internal.engine.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.optimize.ArrivalBounds;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Finds a small addition of servers that makes room for a total, by adding each where it makes the most room. */
public final class ExtraServers {
    private static final int MAX_ADDED = 50_000;

    private record Step(int station, double servers, double most, double gain) {}

    private ExtraServers() {}

    /** Returns the servers to add, by station; none if servers cannot help. A closed station is opened last. */
    public static SortedMap<Integer, Integer> toMeet(Plan plan, ArrivalBounds bounds, double total) {
        SortedMap<Integer, Integer> added = add(plan, bounds, total, false);
        return added.isEmpty() ? add(plan, bounds, total, true) : added;
    }

    private static SortedMap<Integer, Integer> add(Plan plan, ArrivalBounds bounds, double total, boolean reopen) {
        PriorityQueue<Step> steps = new PriorityQueue<>(
                Comparator.comparingDouble(Step::gain).reversed().thenComparingInt(Step::station));
        for (int i = 0; i < plan.stations().size(); i++) {
            double servers = plan.stations().get(i).headcount();
            if (reopen || servers > 0) {
                offerNext(steps, plan, new Step(i, servers, bounds.high(i), 0));
            }
        }
        SortedMap<Integer, Integer> added = new TreeMap<>();
        double room = bounds.most();
        // More than trebling the staff is no advice; a unit is then likely to be wrong.
        long most = Math.min(
                MAX_ADDED,
                20 + 2 * plan.stations().stream().mapToLong(Station::servers).sum());
        for (int count = 0; count < most && !steps.isEmpty(); count++) {
            Step step = steps.remove();
            added.merge(step.station(), 1, Integer::sum);
            room += step.gain();
            if (room >= total * (1 - 1e-9) && !boundsWith(plan, added).isTooMuch(total)) {
                return added;
            }
            offerNext(steps, plan, step);
        }
        return new TreeMap<>();
    }

    private static void offerNext(PriorityQueue<Step> steps, Plan plan, Step last) {
        if (last.servers() + 1 <= InputRanges.MAX_SERVERS) {
            Station larger = plan.stations().get(last.station()).toBuilder()
                    .headcount(last.servers() + 1)
                    .build();
            double most = ArrivalBounds.of(plan, larger).high(0);
            if (most > last.most()) {
                steps.add(new Step(last.station(), larger.headcount(), most, most - last.most()));
            }
        }
    }

    private static ArrivalBounds boundsWith(Plan plan, Map<Integer, Integer> added) {
        List<Station> stations = new ArrayList<>(plan.stations());
        added.forEach((i, more) -> stations.set(
                i,
                stations.get(i).toBuilder()
                        .headcount(stations.get(i).headcount() + more)
                        .build()));
        return ArrivalBounds.of(plan, new ParallelStations(stations));
    }
}
