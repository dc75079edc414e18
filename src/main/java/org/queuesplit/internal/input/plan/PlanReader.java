package org.queuesplit.internal.input.plan;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.table.LabelledValues;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.WhatWasRead;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Reads one station table and its settings into a plan. */
final class PlanReader {
    private final StationTable table;
    private final FieldReader values;
    private final SettingsReader settings;
    private final ReadingLog log;
    private final Overrides overrides;
    private final Messages messages;

    PlanReader(
            StationTable table,
            FieldReader values,
            SettingsReader settings,
            ReadingLog log,
            Overrides overrides,
            Messages messages) {
        this.log = log;
        this.table = table;
        this.values = values;
        this.settings = settings;
        this.overrides = overrides;
        this.messages = messages;
    }

    PlanReading read(OptionalSheets sides) {
        if (settings.peek(Field.TOTAL).isEmpty()) {
            DoubtfulColumns.findArrivals(table);
        }
        SpeedColumn.settle(table, values, settings, messages);
        UnitsReader units = new UnitsReader(table, values, settings, messages);
        values.convertTo(units.units());
        SpeedBasis basis = settleColumns();
        ObservationsReader observations = new ObservationsReader(sides.observations(), values, messages);
        List<StationReader.StationDraft> drafts = drafts(observations, basis);
        List<PeriodsReader.Period> periods = sides.periods()
                .map(found -> PeriodsReader.read(found, drafts.size(), values, messages))
                .orElse(List.of());
        boolean allRead = drafts.size() == table.lines().size();
        int problems = messages.problemCount();
        OptionalDouble total = settings.number(Field.TOTAL);
        boolean isTotalDue = total.isEmpty()
                && messages.problemCount() == problems
                && settings.peek(Field.TOTAL)
                        .filter(found -> messages.hasProblemAt(found.place()))
                        .isEmpty()
                && (allRead || table.columns().position(Field.CURRENT_ARRIVALS) < 0);
        total = isTotalDue ? ArrivalsReader.totalOf(drafts, messages) : total;
        Plan.Builder plan = Plan.builder(total.orElse(1), List.of());
        goals(plan);
        Optional<SimulationOptions> simulation =
                SimulationSettingsReader.read(settings, overrides, total.orElse(Double.NaN), messages);
        List<String> emailTo = settings.choice(Field.EMAIL_TO, cell -> Optional.of(cell.text()), "addresses")
                .map(text -> Arrays.stream(text.split(text.contains("<") ? " ?[,;] ?" : "[,; ]+", -1))
                        .filter(address -> !address.isBlank())
                        .toList())
                .orElse(List.of());
        units.finish(plan);

        log.stations(values, basis.note());
        sides.periods().ifPresent(sheet -> log.optionalSheet(sheet, "Period", values));
        sides.observations().ifPresent(sheet -> log.optionalSheet(sheet, Field.NAME.label(), values));
        WhatWasRead read = log.close();
        if (isTotalDue && total.isEmpty()) {
            reportMissingTotal();
        }
        settings.peek(Field.TOTAL).ifPresent(found -> CountedThings.check(found, table, log.unused(), messages));

        PlanInput input = null;
        if (allRead) {
            List<Station> stations = ArrivalsReader.stations(drafts, total.orElse(1), table, messages);
            TableChecks.repeatedNames(table, stations, messages);
            TableChecks.balancerWeights(table, stations, messages);
            TableChecks.mixedUnits(drafts, values, messages);
            units.reportBareRates(drafts, sides.periods());
            TableChecks.bareWaits(drafts, settings.withoutUnit(Field.TARGET_WAIT), values, units.isAdopted(), messages);
            if (messages.problemCount() == 0) {
                Plan built = plan.stations(stations).build();
                input = new PlanInput(
                        built,
                        table.layout(settings.places()),
                        periods,
                        observations.used(),
                        simulation,
                        LikelySlips.explain(table, values, settings.peek(Field.TOTAL), basis, built),
                        units.jsonUnit());
            }
        }
        return new PlanReading(
                table.view().grid().name(),
                input,
                messages.problems(),
                Stream.concat(messages.warnings().stream(), log.warning().stream())
                        .toList(),
                read,
                emailTo,
                values.numbersFromText());
    }

    /** Settles what the header alone leaves open, now that the units are known. */
    private SpeedBasis settleColumns() {
        double total = settings.peekNumber(Field.TOTAL, values.units())
                .orElseGet(() -> ArrivalsReader.peekTotal(table, values));
        DoubtfulColumns.dropUnreadable(table, values);
        boolean hasUnit = values.units().cell() != null
                || settings.peek(Field.TOTAL)
                        .filter(found ->
                                found.label().unit() != null || found.label().isSure())
                        .isPresent();
        ServersColumn.settle(
                table,
                values,
                hasUnit || table.columns().position(Field.SERVERS) >= 0 ? total : Double.NaN,
                log.sheets(),
                messages);
        SpeedBasis basis = SpeedBasis.of(table, values, total, messages);
        table.columns().report(table.lines(), basis == SpeedBasis.WHOLE, messages);
        return basis;
    }

    private List<StationReader.StationDraft> drafts(ObservationsReader observations, SpeedBasis basis) {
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
            StationReader reader = new StationReader(table, basis, values, observations, messages);
            for (int i = 0; i < table.lines().size(); i++) {
                Optional.ofNullable(reader.read(table.lines().get(i), i + 1)).ifPresent(drafts::add);
            }
            TableChecks.hidden(table, messages);
        }
        return drafts;
    }

    private void reportMissingTotal() {
        CellAddress cell = settings.places().get(Field.TOTAL);
        String label = quote(Field.TOTAL.noun() + " (" + values.units().unit().perInLabel() + ")");
        Optional<LabelledValues.Entry> likeliest = log.unused().stream()
                .filter(entry -> cell == null
                        && entry.values().size() == 1
                        && entry.values().get(0).looksNumeric()
                        && !entry.values().get(0).format().isDate()
                        && !entry.values().get(0).format().isPercent())
                .min(Comparator.comparing((LabelledValues.Entry entry) -> WordRole.OTHER.isIn(entry.label()))
                        .thenComparing(entry -> -entry.values().get(0).number()));
        messages.problem(
                likeliest.map(LabelledValues.Entry::cell).orElse(cell),
                "The total arrival rate is missing. "
                        + likeliest
                                .map(entry -> "If it is " + quote(entry.label()) + ", call that " + label
                                        + ", with your own unit in the brackets.")
                                .orElse((cell != null
                                                ? "Type here"
                                                : "Type \"" + Field.TOTAL.label() + "\" in a cell of sheet "
                                                        + quote(table.view()
                                                                .grid()
                                                                .name()) + " and, to its right,")
                                        + " how many jobs arrive per " + values.unit() + "."));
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
        if (overrides.objective() != null) {
            settings.withoutEffect(Field.OBJECTIVE, "the command line sets another");
        }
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
