package org.queuesplit.internal.engine.analysis;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.optimize.ArrivalBounds;
import org.queuesplit.internal.engine.optimize.Limit;
import org.queuesplit.internal.engine.optimize.Optimizer;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.model.Plan;

/** Says why a total cannot be split, and what could be. */
final class Feasibility {
    private Feasibility() {}

    /** Returns no notes if the total can be split. */
    static List<Finding> reasons(Optimizer optimizer, double total) {
        Plan plan = optimizer.plan();
        ArrivalBounds bounds = optimizer.bounds();
        List<Finding> reasons = new ArrayList<>();
        for (int i : PlanText.where(plan, bounds::isEmpty)) {
            reasons.add(new Finding(Finding.About.MIN_ARRIVALS, i, minimumTooHigh(plan, bounds, i)));
        }
        if (bounds.isTooMuch(total)) {
            reasons.add(new Finding(
                    Finding.About.TOTAL,
                    tooMuch(plan, bounds, total)
                            + (optimizer.hasShareLimits()
                                    ? " Limits in percent are taken of the total, and shrink with it."
                                    : "")
                            + moreServers(plan, bounds, total)));
        }
        if (bounds.isTooLittle(total)) {
            reasons.add(new Finding(
                    Finding.About.TOTAL,
                    "Only " + exactly(plan, total) + " arrive, but Min arrivals add up to " + figure(bounds.least(), 9)
                            + ". Raise the total to that or lower the minimums."));
        }
        return reasons;
    }

    private static String minimumTooHigh(Plan plan, ArrivalBounds bounds, int i) {
        String start = "Min arrivals of " + PlanText.name(plan, i) + " is " + exactly(plan, bounds.low(i)) + ", but ";
        String most = NumberText.atMost(bounds.high(i));
        return start
                + switch (bounds.limit(i)) {
                    case CLOSED -> "the station is closed. Clear the minimum or give it a server.";
                    case CAPACITY -> "it can finish at most " + most + ". Lower the minimum below that.";
                    default ->
                        "its " + PlanText.limit(bounds.limit(i)) + " allows at most " + most
                                + ". Lower the minimum or loosen that limit.";
                };
    }

    private static String tooMuch(Plan plan, ArrivalBounds bounds, double total) {
        if (plan.capacity() == 0) {
            return "Every station has 0 servers, so none can take work.";
        }
        String start = exactly(plan, total) + " arrive, but ";
        String most = NumberText.atMost(bounds.most());
        List<String> limits = IntStream.range(0, plan.stations().size())
                .mapToObj(bounds::limit)
                .filter(limit -> limit != Limit.CAPACITY && limit != Limit.CLOSED)
                .map(PlanText::limit)
                .distinct()
                .toList();
        if (limits.isEmpty()) {
            return start + "the stations can finish at most " + most
                    + ", and at that rate the queues never stop growing. Lower the total below " + most
                    + " or add capacity.";
        }
        String even = total >= plan.capacity() ? " (" + NumberText.atMost(plan.capacity()) + " without them)" : "";
        return start + "within their " + EnglishText.list(limits) + " limits the stations can take "
                + (bounds.isOpenAtTop() ? "just under " : "at most ") + most + even
                + ". Lower the total, loosen the limits or add capacity.";
    }

    private static String moreServers(Plan plan, ArrivalBounds bounds, double total) {
        SortedMap<Integer, Integer> added = ExtraServers.toMeet(plan, bounds, total);
        List<String> parts = added.entrySet().stream()
                .map(entry -> EnglishText.count(entry.getValue(), "more server") + " at "
                        + PlanText.name(plan, entry.getKey()))
                .toList();
        return parts.isEmpty() ? "" : " " + EnglishText.list(parts) + " would meet it.";
    }

    private static String exactly(Plan plan, double rate) {
        return figure(rate, 9) + " jobs per " + plan.timeUnit();
    }
}
