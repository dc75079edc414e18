package org.queuesplit.internal.input.read;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** Reads what a plan aims at: its objective, its rules, and the limits that hold for all stations. */
final class GoalsReader {
    private GoalsReader() {}

    static void read(
            Plan.Builder plan, boolean losesJobs, SettingsReader settings, Overrides overrides, Messages messages) {
        Objective objective = overrides.objective() != null
                ? overrides.objective()
                : settings.choice(
                                Field.OBJECTIVE,
                                cell -> ChoiceParser.objective(cell.words()),
                                "one of: "
                                        + Arrays.stream(Objective.values())
                                                .map(Objective::label)
                                                .collect(joining(", ")))
                        .orElse(losesJobs ? Objective.LOST_SHARE : Objective.TIME_IN_SYSTEM);
        plan.objective(objective);
        if (overrides.objective() != null) {
            settings.withoutEffect(Field.OBJECTIVE, "the command line sets another");
        }
        rule(Field.TODAYS_RULE, settings).ifPresent(plan::todaysRule);
        rule(Field.NEW_RULE, settings).ifPresent(plan::newRule);
        settings.number(Field.PLAN_MAX_UTILIZATION).ifPresent(plan::maxUtilization);
        settings.number(Field.TOTAL_UNCERTAINTY).ifPresent(plan::totalUncertainty);
        settings.number(Field.PERCENTILE).ifPresent(plan::percentile);
        double level = settings.number(Field.SERVICE_LEVEL).orElse(0);
        plan.serviceLevel(level);
        int problems = messages.problemCount();
        OptionalDouble target = settings.number(Field.TARGET_WAIT);
        target.ifPresent(plan::targetWait);
        if (target.isEmpty()
                && messages.problemCount() == problems
                && (level > 0 || objective == Objective.LATE_SHARE)) {
            Field needing = level > 0 ? Field.SERVICE_LEVEL : Field.OBJECTIVE;
            messages.add(
                    Problem.TARGET_WAIT_MISSING,
                    settings.places()
                            .getOrDefault(Field.TARGET_WAIT, settings.places().get(needing)),
                    level > 0 ? "A Service level" : "The objective Late share");
        }
    }

    private static Optional<DispatchRule> rule(Field field, SettingsReader settings) {
        return settings.choice(
                field,
                cell -> ChoiceParser.rule(cell.words()),
                "one of: "
                        + Arrays.stream(DispatchRule.values())
                                .map(rule -> rule.label().toLowerCase(Locale.ROOT))
                                .collect(joining(", ")));
    }
}
