package org.queuesplit.internal.input;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.text.Figures.figure;
import static org.queuesplit.internal.text.Words.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuesplit.internal.Ranges;
import org.queuesplit.internal.simulate.Options;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Reads one station table and its settings into a plan. */
final class PlanReader {
    private final Table table;
    private final Values values;
    private final Settings settings;
    private final Overrides overrides;
    private final Remarks remarks;

    PlanReader(Table table, Values values, Settings settings, Overrides overrides, Remarks remarks) {
        this.table = table;
        this.values = values;
        this.settings = settings;
        this.overrides = overrides;
        this.remarks = remarks;
    }

    Optional<Unit> timeUnit() {
        return settings.choice(Field.TIME_UNIT, Choices::timeUnit, "second, minute, hour, day or another single word");
    }

    PlanSheet read(Unit unit, SideSheets sides) {
        OptionalDouble hoursPerDay = settings.number(Field.HOURS_PER_DAY);
        values.convertTo(unit, hoursPerDay);
        Observations observations = new Observations(sides.observations(), values, remarks);
        List<StationReader.Draft> drafts = drafts(observations);
        List<Periods.Period> periods = sides.periods()
                .map(found -> Periods.read(found, drafts.size(), values, remarks))
                .orElse(List.of());
        boolean allRead = drafts.size() == table.lines().size();
        OptionalDouble total = total(drafts, allRead);
        Plan.Builder plan = Plan.builder(total.orElse(1), List.of()).timeUnit(unit.toString());
        hoursPerDay.ifPresent(plan::hoursPerDay);
        goals(plan);
        Optional<Options> simulation = SimulationSettings.read(settings, overrides, total.orElse(Double.NaN), remarks);
        List<String> emailTo = settings.choice(Field.EMAIL_TO, entry -> Optional.of(entry.text()), "addresses")
                .map(text -> Arrays.stream(text.split(text.contains("<") ? " ?[,;] ?" : "[,; ]+", -1))
                        .filter(address -> !address.isBlank())
                        .toList())
                .orElse(List.of());
        Request request = null;
        if (allRead) {
            List<Station> stations = Arrivals.stations(drafts, total.orElse(1), table, remarks);
            TableChecks.repeatedNames(table, stations, remarks);
            TableChecks.mixedUnits(drafts, unit, remarks);
            TableChecks.hugeWaits(drafts, settings.withoutUnit(Field.TARGET_WAIT), unit, remarks);
            if (remarks.problemCount() == 0) {
                request = new Request(
                        plan.stations(stations).build(),
                        table.layout(settings.places()),
                        periods,
                        observations.used(),
                        simulation);
            }
        }
        return new PlanSheet(table.view().grid().name(), request, remarks.problems(), remarks.warnings(), emailTo);
    }

    private List<StationReader.Draft> drafts(Observations observations) {
        List<StationReader.Draft> drafts = new ArrayList<>();
        Place header = table.columns().header().place();
        if (table.lines().isEmpty()) {
            remarks.problem(
                    header,
                    "The station table has no stations. Add a " + table.view().lineWord()
                            + " for each, with its name and its service rate.");
        } else if (table.lines().size() > Ranges.MOST_STATIONS) {
            remarks.problem(
                    header,
                    "The table has " + figure(table.lines().size()) + " stations, but a plan can have at most "
                            + figure(Ranges.MOST_STATIONS) + ". Divide it into several plans.");
        } else {
            StationReader reader = new StationReader(table, values, observations, remarks);
            for (int i = 0; i < table.lines().size(); i++) {
                Optional.ofNullable(reader.read(table.lines().get(i), i + 1)).ifPresent(drafts::add);
            }
            TableChecks.hidden(table, remarks);
        }
        return drafts;
    }

    private OptionalDouble total(List<StationReader.Draft> drafts, boolean allRead) {
        int problems = remarks.problemCount();
        OptionalDouble total = settings.number(Field.TOTAL);
        boolean hasCurrent = table.columns().position(Field.CURRENT_ARRIVALS) >= 0;
        if (total.isPresent() || remarks.problemCount() > problems || (hasCurrent && !allRead)) {
            return total;
        }
        total = Arrivals.totalOf(drafts, remarks);
        if (total.isEmpty()) {
            Place cell = settings.places().get(Field.TOTAL);
            remarks.problem(
                    cell,
                    "The total arrival rate is missing. "
                            + (cell != null
                                    ? "Type here"
                                    : "Type \"" + Field.TOTAL.label() + "\" in a cell of sheet "
                                            + quote(table.view().grid().name()) + " and, to its right,")
                            + " how many jobs arrive per " + values.unit() + ".");
        }
        return total;
    }

    private void goals(Plan.Builder plan) {
        Objective objective = overrides.objective() != null
                ? overrides.objective()
                : settings.choice(
                                Field.OBJECTIVE,
                                entry -> Choices.objective(entry.words()),
                                "one of: "
                                        + Arrays.stream(Objective.values())
                                                .map(Objective::label)
                                                .collect(joining(", ")))
                        .orElse(Objective.TIME_IN_SYSTEM);
        plan.objective(objective);
        settings.number(Field.PLAN_MAX_UTILIZATION).ifPresent(plan::maxUtilization);
        settings.number(Field.PERCENTILE).ifPresent(plan::percentile);
        double level = settings.number(Field.SERVICE_LEVEL).orElse(0);
        plan.serviceLevel(level);
        int problems = remarks.problemCount();
        OptionalDouble target = settings.number(Field.TARGET_WAIT);
        target.ifPresent(plan::targetWait);
        if (target.isEmpty()
                && remarks.problemCount() == problems
                && (level > 0 || objective == Objective.LATE_SHARE)) {
            Field needing = level > 0 ? Field.SERVICE_LEVEL : Field.OBJECTIVE;
            remarks.problem(
                    settings.places()
                            .getOrDefault(Field.TARGET_WAIT, settings.places().get(needing)),
                    (level > 0 ? "A Service level" : "The objective Late share")
                            + " needs a Target wait: the wait after which a job counts as late, such as 20 s.");
        }
    }
}
