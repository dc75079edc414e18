package org.queuesplit.internal.input.plan;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.jobtypes.JobTypesReader;
import org.queuesplit.internal.input.jobtypes.SkillColumns;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.observations.ObservationsReader;
import org.queuesplit.internal.input.periods.PeriodsReader;
import org.queuesplit.internal.input.setting.SettingsReader;
import org.queuesplit.internal.input.station.ArrivalsReader;
import org.queuesplit.internal.input.station.CapacityInputs;
import org.queuesplit.internal.input.station.DoubtfulColumns;
import org.queuesplit.internal.input.station.ServersColumn;
import org.queuesplit.internal.input.station.SpeedBasis;
import org.queuesplit.internal.input.station.SpeedColumn;
import org.queuesplit.internal.input.station.StationDraft;
import org.queuesplit.internal.input.station.StationReader;
import org.queuesplit.internal.input.station.TableChecks;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.usage.InputTracker;
import org.queuesplit.internal.input.usage.WhatWasRead;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Reads one station table and its settings into a plan. */
final class PlanReader {
    private final StationTable table;
    private final FieldReader values;
    private final SettingsReader settings;
    private final InputTracker tracker;
    private final Overrides overrides;
    private final Messages messages;

    PlanReader(
            StationTable table,
            FieldReader values,
            SettingsReader settings,
            InputTracker tracker,
            Overrides overrides,
            Messages messages) {
        this.tracker = tracker;
        this.table = table;
        this.values = values;
        this.settings = settings;
        this.overrides = overrides;
        this.messages = messages;
    }

    /**
     * Returns the plan, or its problems.
     *
     * @param ifNoTotal what to say if the total is missing, where the workbook has a likely cause
     * @param allNames those of the stations of all plans, which the Periods and the Job types sheet may use
     */
    PlanReading read(
            OptionalSheets sides, Optional<SkillColumns> skills, Optional<Message> ifNoTotal, List<String> allNames) {
        skills.ifPresent(found -> found.setAsideIn(table));
        if (skills.flatMap(SkillColumns::skillList).isEmpty()) {
            SkillColumns.reportUnmatched(table, messages);
        }
        if (settings.peek(Field.TOTAL).isEmpty() && skills.isEmpty()) {
            DoubtfulColumns.findArrivals(table);
        }
        SpeedColumn.settle(table, values, settings, messages);
        UnitsReader units =
                new UnitsReader(table, skills.map(found -> found.types().table()), values, settings, messages);
        values.convertTo(units.units());
        Optional<JobTypesReader> types = skills.map(found -> new JobTypesReader(found, values, messages));
        // Beside periods, the types only give the mix.
        OptionalDouble ofTypes = types.filter(found -> sides.periods()
                        .filter(sheet -> !sheet.lines().isEmpty())
                        .isEmpty())
                .map(JobTypesReader::total)
                .orElse(OptionalDouble.empty());
        TotalReader totals = new TotalReader(table, values, settings, messages);
        SpeedBasis basis = settleColumns(totals.peek(ofTypes, sides.periods()));
        CapacityInputs capacity = new CapacityInputs(table, values, settings, tracker.sheets(), messages);
        table.columns().report(table.lines(), basis == SpeedBasis.WHOLE, messages);
        ObservationsReader observations = new ObservationsReader(sides.observations(), values, messages);
        List<StationDraft> drafts = drafts(observations, basis, capacity);
        capacity.reportDoubts(drafts.stream().map(StationDraft::values).toList());
        List<Station> typed = drafts.stream().map(StationDraft::station).toList();
        List<String> ofTypesInPeriods =
                types.flatMap(found -> sides.periods().map(found::namedIn)).orElse(List.of());
        List<String> names = Stream.of(allNames.stream(), typed.stream().map(Station::name), ofTypesInPeriods.stream())
                .flatMap(each -> each)
                .toList();
        List<PeriodsReader.Period> periods = sides.periods()
                .map(found -> new PeriodsReader(found, values, messages).read(typed, names, tracker))
                .orElse(List.of());
        boolean allRead = drafts.size() == table.lines().size();
        TotalReader.Total total = totals.read(types, ofTypes, drafts, periods);
        Plan.Builder plan = Plan.builder(total.rate().orElse(1), List.of());
        GoalsReader.read(plan, typed.stream().anyMatch(Station::losesJobs), settings, overrides, messages);
        List<JobType> jobTypes = types.filter(found -> allRead)
                .map(found -> found.read(table, typed, total.typed(), periods.size(), allNames, tracker))
                .orElse(List.of());
        Optional<SimulationOptions> simulation =
                SimulationSettingsReader.read(settings, overrides, total.rate().orElse(Double.NaN), messages);
        List<String> emailTo = emailTo();
        units.finish(plan);

        tracker.stations(values, basis.note());
        Stream.concat(sides.periods().stream(), sides.observations().stream()).forEach(tracker::header);
        observations.noteIn(tracker);
        WhatWasRead read = tracker.close();
        if (total.source() == TotalReader.Source.MISSING
                && sides.periods()
                        .filter(sheet -> sheet.lines().size() > periods.size())
                        .isEmpty()) {
            ifNoTotal.ifPresentOrElse(messages::add, () -> totals.reportMissing(tracker.unused()));
        }
        settings.peek(Field.TOTAL).ifPresent(found -> CountedThings.check(found, table, tracker.unused(), messages));

        PlanInput input = null;
        if (allRead) {
            List<Station> stations =
                    staffed(ArrivalsReader.stations(drafts, total.rate().orElse(1), table, messages), drafts, periods);
            TableChecks.repeatedNames(table, stations, messages);
            TableChecks.balancerWeights(table, stations, messages);
            TableChecks.mixedUnits(drafts, values);
            units.reportBareRates(
                    drafts,
                    sides.periods()
                            .filter(sheet -> periods.stream()
                                    .allMatch(period -> period.length().isEmpty())));
            TableChecks.bareWaits(drafts, settings.withoutUnit(Field.TARGET_WAIT), values, units.isAdopted(), messages);
            if (messages.problemCount() == 0) {
                Plan built = plan.stations(stations).jobTypes(jobTypes).build();
                String jobWord = JobWord.of(jobLabels(sides, types));
                input = new PlanInput(
                        built,
                        total.source() != TotalReader.Source.PERIODS,
                        table.layout(settings.places()),
                        periods,
                        types.map(JobTypesReader::places).orElse(List.of()),
                        observations.used(),
                        SpeedRanges.of(drafts, observations.used()),
                        simulation,
                        !overrides.formulasOnly(),
                        // With times by type, the stations' own say little about the load.
                        jobTypes.stream().anyMatch(JobType::hasOwnTimes)
                                ? Optional.empty()
                                : LikelySlips.explain(table, values, settings.peek(Field.TOTAL), basis, built, jobWord),
                        units.jsonUnit(),
                        jobWord,
                        tracker.inputCells());
            }
        }
        return new PlanReading(
                table.view().grid().name(),
                input,
                messages.problems(),
                Stream.concat(messages.remarks().stream(), tracker.warnings().stream())
                        .toList(),
                read,
                emailTo,
                values.numbersFromText());
    }

    private List<String> emailTo() {
        return settings.choice(Field.EMAIL_TO, cell -> Optional.of(cell.text()), "addresses")
                .map(text -> Arrays.stream(text.split(text.contains("<") ? " ?[,;] ?" : "[,; ]+", -1))
                        .filter(address -> !address.isBlank())
                        .toList())
                .orElse(List.of());
    }

    private List<String> jobLabels(OptionalSheets sides, Optional<JobTypesReader> types) {
        Stream<String> total = settings.peek(Field.TOTAL).stream()
                .flatMap(found -> found.cells().stream())
                .map(cell -> cell.words() + " " + cell.format().words());
        Stream<String> current = Stream.ofNullable(
                        table.columns().used().get(table.columns().position(Field.CURRENT_ARRIVALS)))
                .map(Label::text);
        return Stream.of(
                        total,
                        sides.periods().stream().map(sheet -> sheet.label().text()),
                        types.stream().map(found -> found.label().text()),
                        current,
                        Stream.of(table.columns().speed().text()))
                .flatMap(labels -> labels)
                .toList();
    }

    /** A station whose servers only the periods give has, in the plan itself, those of its best staffed period. */
    private List<Station> staffed(
            List<Station> stations, List<StationDraft> drafts, List<PeriodsReader.Period> periods) {
        List<Station> staffed = new ArrayList<>(stations);
        for (int i : periods.stream()
                .flatMap(period -> period.servers().keySet().stream())
                .distinct()
                .toList()) {
            if (!drafts.get(i).values().containsKey(Field.SERVERS)) {
                double most = periods.stream()
                        .mapToDouble(period -> period.servers().getOrDefault(i, 0.0))
                        .max()
                        .orElseThrow();
                staffed.set(i, stations.get(i).toBuilder().headcount(most).build());
                Label speed = table.columns().speed();
                if (!speed.isOfOneJob() && LabelWords.of(speed.text()).per().isEmpty()) {
                    messages.add(
                            Warning.RATE_OF_PERIOD_SERVERS,
                            table.columns().place(table.columns().speedPosition()),
                            quote(speed.text()));
                }
            }
        }
        return staffed;
    }

    /** Settles what the header alone leaves open, now that the units are known. */
    private SpeedBasis settleColumns(double total) {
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
                tracker.sheets(),
                messages);
        return SpeedBasis.of(table, values, total, messages);
    }

    private List<StationDraft> drafts(ObservationsReader observations, SpeedBasis basis, CapacityInputs capacity) {
        List<StationDraft> drafts = new ArrayList<>();
        CellAddress header = table.columns().header().place();
        if (table.lines().isEmpty()) {
            messages.add(Problem.NO_STATIONS, header, table.view().lineWord());
        } else if (table.lines().size() > InputRanges.MAX_STATIONS) {
            messages.add(
                    Problem.TOO_MANY_STATIONS, header, figure(table.lines().size()), figure(InputRanges.MAX_STATIONS));
        } else {
            StationReader reader = new StationReader(table, basis, capacity, values, observations, messages);
            for (int i = 0; i < table.lines().size(); i++) {
                Optional.ofNullable(reader.read(table.lines().get(i), i + 1)).ifPresent(drafts::add);
            }
            TableChecks.hidden(table, messages);
        }
        return drafts;
    }
}
