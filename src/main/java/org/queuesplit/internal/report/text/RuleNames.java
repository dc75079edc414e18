package org.queuesplit.internal.report.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.queuesplit.internal.engine.Breach;
import org.queuesplit.internal.engine.WhyLeftOut;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Plan;

/** How sentences name the ways to hand out the work, what each needs, and what is wrong with one. */
public final class RuleNames {
    private RuleNames() {}

    /** Returns a rule as the subject or the object of a sentence. */
    public static String noun(DispatchRule rule) {
        return switch (rule) {
            case AT_RANDOM -> "the best split at random";
            case IN_TURN -> "taking turns";
            case SHORTEST_QUEUE -> "the shortest queue";
            case BY_CARD -> "the card";
            case SHARED_QUEUE -> "one shared queue";
        };
    }

    public static String needs(DispatchRule rule) {
        return switch (rule) {
            case AT_RANDOM -> "nothing";
            case IN_TURN -> "a dispatcher";
            case SHORTEST_QUEUE, BY_CARD -> "sight of the queues";
            case SHARED_QUEUE -> "one line for all stations";
        };
    }

    /** Says why a rule is left out, as a clause. */
    public static String why(WhyLeftOut why, Plan plan) {
        return switch (why) {
            case NO_CHOICE ->
                plan.jobTypes().isEmpty()
                        ? "only one station can take work"
                        : "each job type goes whole to one station";
            case PATIENCE_DIFFERS -> "the Patience differs between the stations, and one queue can have only one";
            case FORMULAS_ONLY ->
                "the plan was solved with formulas only, and a rule that looks at the queues needs a simulation";
            case TOO_LARGE -> "the plan is too large, or too near full load, to simulate in a few seconds";
        };
    }

    /** Returns "Max utilization at Press A, and the Service level at Bench". */
    public static String limits(List<Breach> breaches, Plan plan) {
        long open = plan.stations().stream()
                .filter(station -> station.headcount() > 0)
                .count();
        return breaches.stream()
                .map(breach -> "the " + PlanText.limit(breach.limit())
                        + (breach.stations().size() == open ? "" : " at " + PlanText.names(plan, breach.stations())))
                .collect(joining(", and "));
    }
}
