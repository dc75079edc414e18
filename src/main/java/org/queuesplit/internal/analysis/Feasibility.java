package org.queuesplit.internal.analysis;

import static org.queuesplit.internal.text.Figures.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.queuesplit.internal.optimize.Bounds;
import org.queuesplit.internal.optimize.Limit;
import org.queuesplit.internal.optimize.Optimizer;
import org.queuesplit.internal.text.Figures;
import org.queuesplit.internal.text.Words;
import org.queuesplit.model.Plan;

/** Says why a total cannot be split, and what could be. */
final class Feasibility {
    private Feasibility() {}

    /** Returns no notes if the total can be split. */
    static List<Note> reasons(Optimizer optimizer, double total) {
        Plan plan = optimizer.plan();
        Bounds bounds = optimizer.bounds();
        List<Note> reasons = new ArrayList<>();
        for (int i : Phrases.where(plan, bounds::isEmpty)) {
            reasons.add(new Note(Note.About.MIN_ARRIVALS, i, minimumTooHigh(plan, bounds, i)));
        }
        if (bounds.isTooMuch(total)) {
            reasons.add(new Note(
                    Note.About.TOTAL,
                    tooMuch(plan, bounds, total)
                            + (optimizer.hasShareLimits()
                                    ? " Limits in percent are taken of the total, and shrink with it."
                                    : "")
                            + moreServers(plan, bounds, total)));
        }
        if (bounds.isTooLittle(total)) {
            reasons.add(new Note(
                    Note.About.TOTAL,
                    "Only " + exactly(plan, total) + " arrive, but Min arrivals add up to " + figure(bounds.least(), 9)
                            + ". Raise the total to that or lower the minimums."));
        }
        return reasons;
    }

    private static String minimumTooHigh(Plan plan, Bounds bounds, int i) {
        String start = "Min arrivals of " + Phrases.name(plan, i) + " is " + exactly(plan, bounds.low(i)) + ", but ";
        String most = Figures.atMost(bounds.high(i));
        return start
                + switch (bounds.limit(i)) {
                    case CLOSED -> "the station is closed. Clear the minimum or give it a server.";
                    case CAPACITY -> "it can finish at most " + most + ". Lower the minimum below that.";
                    default ->
                        "its " + Phrases.limit(bounds.limit(i)) + " allows at most " + most
                                + ". Lower the minimum or loosen that limit.";
                };
    }

    private static String tooMuch(Plan plan, Bounds bounds, double total) {
        if (plan.capacity() == 0) {
            return "Every station has 0 servers, so none can take work.";
        }
        String start = exactly(plan, total) + " arrive, but ";
        String most = Figures.atMost(bounds.most());
        List<String> limits = IntStream.range(0, plan.stations().size())
                .mapToObj(bounds::limit)
                .filter(limit -> limit != Limit.CAPACITY && limit != Limit.CLOSED)
                .map(Phrases::limit)
                .distinct()
                .toList();
        if (limits.isEmpty()) {
            return start + "the stations can finish at most " + most
                    + ", and at that rate the queues never stop growing. Lower the total below " + most
                    + " or add capacity.";
        }
        String even = total >= plan.capacity() ? " (" + Figures.atMost(plan.capacity()) + " without them)" : "";
        return start + "within their " + Words.list(limits) + " limits the stations can take "
                + (bounds.isOpenAtTop() ? "just under " : "at most ") + most + even
                + ". Lower the total, loosen the limits or add capacity.";
    }

    private static String moreServers(Plan plan, Bounds bounds, double total) {
        SortedMap<Integer, Integer> added = Staffing.toMeet(plan, bounds, total);
        List<String> parts = added.entrySet().stream()
                .map(entry ->
                        Words.count(entry.getValue(), "more server") + " at " + Phrases.name(plan, entry.getKey()))
                .toList();
        return parts.isEmpty() ? "" : " " + Words.list(parts) + " would meet it.";
    }

    private static String exactly(Plan plan, double rate) {
        return figure(rate, 9) + " jobs per " + plan.timeUnit();
    }
}
