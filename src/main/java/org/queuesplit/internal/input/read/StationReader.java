package org.queuesplit.internal.input.read;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.statistics.Sample;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.reading.SpeedBasis;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.UnitColumn;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.model.Station;

/** Reads one line of a station table. */
public final class StationReader {
    /** Two ways to give one value may differ by this share, as rounded figures do. */
    static final double AGREEMENT = 0.01;

    private final StationTable table;
    private final Reading reading;

    /** The settings that stand in for a column. */
    private final Map<Field, FieldReader.Value> forAll = new EnumMap<>(Field.class);

    private final GridView view;
    private final FieldReader values;
    private final ObservationsReader observations;
    private final Messages messages;

    StationReader(
            Reading reading,
            SettingsReader settings,
            FieldReader values,
            ObservationsReader observations,
            Messages messages) {
        this.reading = reading;
        this.observations = observations;
        table = reading.table();
        this.values = values;
        this.messages = messages;
        view = table.view();
        Arrays.stream(Field.values())
                .filter(Field::isSettingOrColumn)
                .forEach(field -> settings.value(field)
                        .ifPresent(value -> forAll.put(field == Field.SERVERS_EACH ? Field.SERVERS : field, value)));
        Optional.ofNullable(table.columns().sharedSpeed())
                .filter(speed -> settings.first(Field.TALK_TIME)
                        .filter(talk -> talk.labelCell().equals(speed.labelCell()))
                        .isEmpty())
                .flatMap(settings::forAllStations)
                .ifPresent(value -> forAll.put(table.columns().speed().field(), value));
    }

    /** Returns null after noting a problem. */
    @Nullable
    public StationDraft read(int line, int number) {
        int problems = messages.problemCount();
        String name = name(line, number);
        Map<Field, FieldReader.Value> read = new EnumMap<>(Field.class);
        table.columns().used().forEach((position, label) -> {
            FieldReader.Value value = label.field().kind() == ValueKind.TEXT
                    ? null
                    : values.read(view.at(line, position), UnitColumn.withLineUnit(table, label, line, messages));
            FieldReader.Value other = value == null ? null : read.putIfAbsent(label.field(), value);
            if (value != null && other != null && differ(other.number(), value.number())) {
                messages.add(
                        Problem.COLUMN_TWICE,
                        value.cell().address(),
                        label.field().noun(),
                        value.cell().shown(),
                        other.cell().shown(),
                        other.cell().address());
            }
        });
        // A station's own way to give its uptime goes before all that are settings.
        boolean hasUptime = Field.UPTIME.stream().anyMatch(read::containsKey);
        forAll.forEach((field, value) -> {
            if (!(hasUptime && Field.UPTIME.contains(field))) {
                read.putIfAbsent(field, value);
            }
        });
        ServiceTimeParts.addUp(read, reading, values, messages);
        FieldReader.Value servers = read.get(Field.SERVERS);
        if (reading.basis() == SpeedBasis.WHOLE && servers != null && servers.number() > 0) {
            read.computeIfPresent(
                    Field.SERVICE_RATE,
                    (field, whole) -> new FieldReader.Value(
                            whole.number() / servers.number(), false, whole.unit(), whole.cell()));
        }
        double rate = rate(read, line, name);
        CellAddress typedK = place(read, Field.K, Field.CV, Field.STD_DEV);
        double k = typedK != null
                ? Variability.k(read, rate, values, messages)
                : observations
                        .of(name)
                        .map(Sample::k)
                        .filter(logged -> logged <= InputRanges.MAX_K)
                        .orElse(1.0);
        Station.Builder station = Station.builder(name, rate).k(k);
        Breakdowns.apply(read, station, messages);
        if (messages.problemCount() > problems
                || Double.isNaN(rate)
                || read.values().stream()
                        .anyMatch(value -> messages.hasProblemAt(value.cell().address()))) {
            return null;
        }
        read.forEach((field, value) -> field.applyTo(station, value.number()));
        StationDraft draft = new StationDraft(station.build(), read);
        checkEffective(draft.station(), read);
        observations.settle(
                number - 1,
                draft.station(),
                place(read, Field.SERVICE_RATE, Field.SERVICE_TIME),
                typedK,
                values.unit());
        return draft;
    }

    private void checkEffective(Station station, Map<Field, FieldReader.Value> read) {
        if (station.headcount() * station.concurrency() > InputRanges.MAX_SERVERS) {
            messages.add(
                    Problem.TOO_MANY_SERVERS,
                    place(read, Field.CONCURRENCY),
                    figure(station.headcount() * station.concurrency()),
                    quote(station.name()),
                    figure(InputRanges.MAX_SERVERS));
        }
        if (station.availability() < 1 && station.repairTime() * station.serviceRate() > InputRanges.MAX_K) {
            messages.add(
                    Problem.REPAIR_TOO_LONG,
                    place(read, Field.REPAIR_TIME, Field.TIME_BETWEEN_FAILURES),
                    quote(station.name()),
                    figure(station.repairTime() * station.serviceRate(), 2));
        }
    }

    /** Returns the cell of the first of these fields that has a value. */
    private static @Nullable CellAddress place(Map<Field, FieldReader.Value> read, Field... fields) {
        for (Field field : fields) {
            FieldReader.Value value = read.get(field);
            if (value != null) {
                return value.cell().address();
            }
        }
        return null;
    }

    private String name(int line, int number) {
        CellValue cell = values.current(view.at(line, table.columns().position(Field.NAME)));
        if (cell != null && cell.isBroken()) {
            messages.add(Problem.NAME_IS_AN_ERROR, cell.address(), cell.text());
        }
        return cell == null ? "Station " + number : view.grid().file().asName(cell);
    }

    private double rate(Map<Field, FieldReader.Value> read, int line, String name) {
        FieldReader.Value rate = read.get(Field.SERVICE_RATE);
        FieldReader.Value time = read.get(Field.SERVICE_TIME);
        if (rate != null && time != null && differ(rate.number(), 1 / time.number())) {
            messages.add(
                    Problem.RATE_AND_TIME_DIFFER,
                    time.cell().address(),
                    time.cell().shown(),
                    figure(1 / time.number()),
                    values.unit(),
                    rate.cell().address(),
                    figure(rate.number()));
        }
        Optional<Sample> logged = observations.of(name);
        if (rate == null && time == null && logged.isPresent()) {
            return 1 / logged.get().mean();
        }
        if (rate == null && time == null) {
            missingSpeed(line, name);
        }
        return rate != null ? rate.number() : time != null ? 1 / time.number() : Double.NaN;
    }

    private void missingSpeed(int line, String name) {
        List<Map.Entry<Integer, Label>> speeds = table.columns().used().entrySet().stream()
                .filter(column -> column.getValue().field().isSpeed())
                .toList();
        CellValue shared = speeds.isEmpty() ? table.cell(line, table.columns().speedPosition()) : null;
        if (shared != null) {
            if (!messages.hasProblemAt(shared.address())) {
                messages.add(Problem.SHARED_SPEED_MISSING, shared.address());
            }
        } else if (speeds.stream()
                .map(column -> view.at(line, column.getKey()))
                .noneMatch(cell -> cell != null && messages.hasProblemAt(cell.address()))) {
            Field field = speeds.get(0).getValue().field();
            messages.add(
                    Problem.SPEED_MISSING,
                    view.place(line, speeds.get(0).getKey()),
                    quote(name),
                    field.label().toLowerCase(Locale.ROOT),
                    field == Field.SERVICE_RATE
                            ? "how many jobs it finishes per " + values.unit()
                            : "how long one job takes",
                    view.lineWord());
        }
    }

    private static boolean differ(double a, double b) {
        return Math.abs(a - b) > AGREEMENT * Math.max(a, b);
    }
}
