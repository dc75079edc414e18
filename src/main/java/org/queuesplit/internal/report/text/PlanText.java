package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.input.label.WordRole.CAPACITY;
import static org.queuesplit.internal.input.label.WordRole.CURRENT;
import static org.queuesplit.internal.input.label.WordRole.SERVER;
import static org.queuesplit.internal.input.label.WordRole.SPEED;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.advice.Investment;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.Plan;

/** How sentences name a plan's rates, stations, splits and limits. */
public final class PlanText {
    private PlanText() {}

    public static String name(Plan plan, int station) {
        return EnglishText.brief(plan.stations().get(station).name());
    }

    public static String names(Plan plan, List<Integer> stations) {
        return EnglishText.list(stations.stream().map(i -> name(plan, i)).toList());
    }

    public static String typeName(Plan plan, int type) {
        return EnglishText.brief(plan.jobTypes().get(type).name());
    }

    public static String typeNames(Plan plan, List<Integer> types) {
        return EnglishText.list(types.stream().map(j -> typeName(plan, j)).toList());
    }

    public static String limit(Limit limit) {
        return switch (limit) {
            case CAPACITY -> "capacity";
            case CLOSED -> "zero Servers";
            case MIN_ARRIVALS -> "Min arrivals";
            case MAX_ARRIVALS -> "Max arrivals";
            case MAX_UTILIZATION -> "Max utilization";
            case MAX_WAIT -> "Max wait";
            case SERVICE_LEVEL -> "Service level";
            case DEFAULT_UTILIZATION -> "default utilization cap";
        };
    }

    /** Returns the names of those limits that a planner can loosen. */
    static List<String> loosenable(Collection<Limit> limits) {
        return limits.stream()
                .filter(limit -> limit != Limit.CAPACITY && limit != Limit.CLOSED)
                .map(PlanText::limit)
                .distinct()
                .toList();
    }

    public static String label(Split split) {
        return switch (split) {
            case RECOMMENDED -> "Recommended";
            case PROPORTIONAL -> "Proportional";
            case CURRENT -> "Current";
            case TIME_IN_SYSTEM -> "Least time in system";
            case TIME_IN_QUEUE -> "Least time in queue";
        };
    }

    /** Returns a split's label for the middle of a sentence. */
    public static String adjective(Split split) {
        return label(split).toLowerCase(Locale.ROOT);
    }

    public static String label(DispatchScenario scenario) {
        return scenario == DispatchScenario.ROTATION
                ? "The rotation"
                : label(scenario.split()) + (scenario.isRotation() ? ", in turn" : ", at random");
    }

    public static String label(Investment.Change change) {
        return switch (change) {
            case SERVER -> "One more server";
            case SPEED -> "10% more speed";
            case STEADINESS -> "Halve the variability";
            case SKILL -> "New skill";
        };
    }
}
