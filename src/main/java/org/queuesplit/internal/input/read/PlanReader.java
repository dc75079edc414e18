package org.queuesplit.internal.input.read;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.reading.ObservationColumns;
import org.queuesplit.internal.input.reading.PeriodLayout;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.reading.SpeedBasis;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Reads the cells that a reading names into a plan. */
public final class PlanReader {
    private final Reading reading;
    private final StationTable table;
    private final FieldReader values;
    private final SettingsReader settings;
    private final InputTracker tracker;
    private final Messages messages;

    private PlanReader(Reading reading, Messages messages) {
        this.reading = reading;
        this.messages = messages;
        table = reading.table();
        values = reading.values(messages);
        tracker = new InputTracker(table);
        settings = new SettingsReader(reading.settings(), values, tracker, messages);
    }

    public static ReadPlan read(Reading reading, Overrides overrides, Messages messages) {
        return new PlanReader(reading, messages).read(overrides);
    }

    private ReadPlan read(Overrides overrides) {
        table.columns()
                .used()
                .forEach((position, label) -> label.reportDoubt(table.columns().place(position), messages));
        Optional<JobTypesReader> types = reading.skills().map(found -> new JobTypesReader(found, values, messages));
        ObservationsReader observations = new ObservationsReader(reading.observations(), values, messages);
        List<StationDraft> drafts = drafts(observations);
        boolean allRead = drafts.size() == table.lines().size();
        List<Station> typed =
                allRead ? drafts.stream().map(StationDraft::station).toList() : List.of();
        List<PeriodsReader.Period> periods = reading.periods()
                .map(found -> new PeriodsReader(found, values, messages).read(typed, tracker))
                .orElse(List.of());
        int periodLines =
                reading.periods().map(found -> found.table().lines().size()).orElse(0);
        TotalReader.Total total = new TotalReader(table, settings, messages).read(types, drafts, periods, periodLines);
        Plan.Builder plan = Plan.builder(total.rate().orElse(1), List.of());
        GoalsReader.read(plan, typed.stream().anyMatch(Station::losesJobs), settings, overrides, messages);
        List<JobType> jobTypes = types.map(found -> found.read(reading, typed, total.typed(), periods.size(), tracker))
                .orElse(List.of());
        Optional<SimulationOptions> simulation =
                SimulationSettingsReader.read(settings, overrides, total.rate().orElse(Double.NaN), messages);
        List<String> emailTo = emailTo();
        new UnitsReader(reading.units(), values, settings, messages).finish(plan);
        tracker.stations(
                values,
                drafts.stream().anyMatch(draft -> draft.station().headcount() > 1)
                        ? reading.basis().note()
                        : "");
        reading.periods().map(PeriodLayout::table).ifPresent(tracker::header);
        reading.observations().map(ObservationColumns::table).ifPresent(tracker::header);
        observations.noteIn(tracker);
        List<Station> stations = allRead
                ? staffed(ArrivalsReader.stations(drafts, total.rate().orElse(1), table, messages), drafts, periods)
                : List.of();
        return new ReadPlan(
                messages.problemCount() == 0 && total.rate().isPresent()
                        ? plan.stations(stations).jobTypes(jobTypes).build()
                        : null,
                drafts,
                total.source(),
                settings.places(),
                periods,
                types.map(JobTypesReader::places).orElse(List.of()),
                observations.used(),
                simulation,
                emailTo,
                values.conversions(),
                values.numbersFromText(),
                tracker);
    }

    private List<String> emailTo() {
        return settings.choice(Field.EMAIL_TO, cell -> Optional.of(cell.text()), "addresses")
                .map(text -> Arrays.stream(text.split(text.contains("<") ? " ?[,;] ?" : "[,; ]+", -1))
                        .filter(address -> !address.isBlank())
                        .toList())
                .orElse(List.of());
    }

    /** A station whose servers only the periods give has, in the plan itself, those of its best staffed period. */
    private List<Station> staffed(
            List<Station> stations, List<StationDraft> drafts, List<PeriodsReader.Period> periods) {
        List<Station> staffed = new ArrayList<>(stations);
        Map<Integer, Double> most = new TreeMap<>();
        periods.forEach(period -> period.servers().forEach((i, count) -> most.merge(i, count, Math::max)));
        most.forEach((i, count) -> {
            if (!drafts.get(i).values().containsKey(Field.SERVERS)) {
                staffed.set(i, stations.get(i).toBuilder().headcount(count).build());
                if (reading.basis() == SpeedBasis.WHOLE) {
                    messages.add(
                            Problem.STATION_RATE_NEEDS_SERVERS,
                            table.columns().place(table.columns().speedPosition()));
                }
            }
        });
        return staffed;
    }

    private List<StationDraft> drafts(ObservationsReader observations) {
        List<StationDraft> drafts = new ArrayList<>();
        if (table.lines().isEmpty()) {
            messages.add(
                    Problem.NO_STATIONS, table.columns().place(), table.view().lineWord());
        } else if (table.lines().size() > InputRanges.MAX_STATIONS) {
            messages.add(
                    Problem.TOO_MANY_STATIONS,
                    table.columns().place(),
                    figure(table.lines().size()),
                    figure(InputRanges.MAX_STATIONS));
        } else {
            StationReader reader = new StationReader(reading, settings, values, observations, messages);
            for (int i = 0; i < table.lines().size(); i++) {
                Optional.ofNullable(reader.read(table.lines().get(i), i + 1)).ifPresent(drafts::add);
            }
        }
        return drafts;
    }
}
