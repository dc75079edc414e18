package org.queuesplit.internal.engine.analysis;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.optimize.Limit;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.Plan;

/** How sentences name a plan's rates, stations and limits. */
public final class PlanText {
    private PlanText() {}

    /** Returns "240 jobs per hour". */
    public static String jobs(Plan plan, double rate) {
        return figure(rate) + " " + (rate == 1 ? "job" : "jobs") + " per " + plan.timeUnit();
    }

    public static String name(Plan plan, int station) {
        return EnglishText.brief(plan.stations().get(station).name());
    }

    public static String names(Plan plan, List<Integer> stations) {
        return EnglishText.list(stations.stream().map(i -> name(plan, i)).toList());
    }

    /** Returns the indexes of the stations that pass a test. */
    public static List<Integer> where(Plan plan, IntPredicate test) {
        return IntStream.range(0, plan.stations().size()).filter(test).boxed().toList();
    }

    public static String limit(Limit limit) {
        return switch (limit) {
            case CAPACITY -> "capacity";
            case CLOSED -> "zero Servers";
            case MAX_ARRIVALS -> "Max arrivals";
            case STATION_UTILIZATION, PLAN_UTILIZATION -> "Max utilization";
            case MAX_WAIT -> "Max wait";
            case SERVICE_LEVEL -> "Service level";
            case DEFAULT_UTILIZATION -> "default utilization cap";
        };
    }
}
