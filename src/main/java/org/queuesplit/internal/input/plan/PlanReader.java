package org.queuesplit.internal.input.plan;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Reads one station table and its settings into a plan. */
final class PlanReader {
    private final StationTable table;
    private final FieldReader values;
    private final SettingsReader settings;
    private final Overrides overrides;
    private final Messages messages;

    PlanReader(
            StationTable table, FieldReader values, SettingsReader settings, Overrides overrides, Messages messages) {
        this.table = table;
        this.values = values;
        this.settings = settings;
        this.overrides = overrides;
        this.messages = messages;
    }

    Optional<UnitOfTime> timeUnit() {
        return settings.choice(
                Field.TIME_UNIT, ChoiceParser::timeUnit, "second, minute, hour, day or another single word");
    }

    PlanReading read(UnitOfTime unit, OptionalSheets sides) {
        OptionalDouble hoursPerDay = settings.number(Field.HOURS_PER_DAY);
        values.convertTo(unit, hoursPerDay);
        ObservationsReader observations = new ObservationsReader(sides.observations(), values, messages);
        List<StationReader.StationDraft> drafts = drafts(observations);
        List<PeriodsReader.Period> periods = sides.periods()
                .map(found -> PeriodsReader.read(found, drafts.size(), values, messages))
                .orElse(List.of());
        boolean allRead = drafts.size() == table.lines().size();
        OptionalDouble total = total(drafts, allRead);
        Plan.Builder plan = Plan.builder(total.orElse(1), List.of()).timeUnit(unit.toString());
        hoursPerDay.ifPresent(plan::hoursPerDay);
        goals(plan);
        Optional<SimulationOptions> simulation =
                SimulationSettingsReader.read(settings, overrides, total.orElse(Double.NaN), messages);
        List<String> emailTo = settings.choice(Field.EMAIL_TO, cell -> Optional.of(cell.text()), "addresses")
                .map(text -> Arrays.stream(text.split(text.contains("<") ? " ?[,;] ?" : "[,; ]+", -1))
                        .filter(address -> !address.isBlank())
                        .toList())
                .orElse(List.of());
        PlanInput request = null;
        if (allRead) {
            List<Station> stations = ArrivalsReader.stations(drafts, total.orElse(1), table, messages);
            TableChecks.repeatedNames(table, stations, messages);
            TableChecks.mixedUnits(drafts, unit, messages);
            TableChecks.hugeWaits(drafts, settings.withoutUnit(Field.TARGET_WAIT), unit, messages);
            if (messages.problemCount() == 0) {
                request = new PlanInput(
                        plan.stations(stations).build(),
                        table.layout(settings.places()),
                        periods,
                        observations.used(),
                        simulation);
            }
        }
        return new PlanReading(
                table.view().grid().name(),
                request,
                messages.problems(),
                messages.warnings(),
                emailTo,
                values.numbersFromText());
    }

    private List<StationReader.StationDraft> drafts(ObservationsReader observations) {
        List<StationReader.StationDraft> drafts = new ArrayList<>();
        CellAddress header = table.columns().header().place();
        if (table.lines().isEmpty()) {
            messages.problem(
                    header,
                    "The station table has no stations. Add a " + table.view().lineWord()
                            + " for each, with its name and its service rate.");
        } else if (table.lines().size() > InputRanges.MAX_STATIONS) {
            messages.problem(
                    header,
                    "The table has " + figure(table.lines().size()) + " stations, but a plan can have at most "
                            + figure(InputRanges.MAX_STATIONS) + ". Divide it into several plans.");
        } else {
            StationReader reader = new StationReader(table, values, observations, messages);
            for (int i = 0; i < table.lines().size(); i++) {
                Optional.ofNullable(reader.read(table.lines().get(i), i + 1)).ifPresent(drafts::add);
            }
            TableChecks.hidden(table, messages);
        }
        return drafts;
    }

    private OptionalDouble total(List<StationReader.StationDraft> drafts, boolean allRead) {
        int problems = messages.problemCount();
        OptionalDouble total = settings.number(Field.TOTAL);
        boolean hasCurrent = table.columns().position(Field.CURRENT_ARRIVALS) >= 0;
        if (total.isPresent() || messages.problemCount() > problems || (hasCurrent && !allRead)) {
            return total;
        }
        total = ArrivalsReader.totalOf(drafts, messages);
        if (total.isEmpty()) {
            CellAddress cell = settings.places().get(Field.TOTAL);
            messages.problem(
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
                                cell -> ChoiceParser.objective(cell.words()),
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
        int problems = messages.problemCount();
        OptionalDouble target = settings.number(Field.TARGET_WAIT);
        target.ifPresent(plan::targetWait);
        if (target.isEmpty()
                && messages.problemCount() == problems
                && (level > 0 || objective == Objective.LATE_SHARE)) {
            Field needing = level > 0 ? Field.SERVICE_LEVEL : Field.OBJECTIVE;
            messages.problem(
                    settings.places()
                            .getOrDefault(Field.TARGET_WAIT, settings.places().get(needing)),
                    (level > 0 ? "A Service level" : "The objective Late share")
                            + " needs a Target wait: the wait after which a job counts as late, such as 20 s.");
        }
    }
}
