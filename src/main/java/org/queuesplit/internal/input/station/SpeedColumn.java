package org.queuesplit.internal.input.station;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.setting.SettingsReader;
import org.queuesplit.internal.input.table.StationSpeeds;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.table.TableColumns;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;

/** Settles which column is the stations' speed where its label leaves doubt, by whether it could meet the total. */
public final class SpeedColumn {
    private static final double MIN_USUAL_LOAD = 0.4;
    private static final double FAR_TOO_HIGH = 2;
    private static final double FAR_TOO_LOW = 0.15;

    private final StationTable table;
    private final TableColumns columns;
    private final FieldReader values;
    private final PlanUnits units;
    private final double total;

    private SpeedColumn(StationTable table, FieldReader values, SettingsReader settings) {
        this.table = table;
        this.values = values;
        columns = table.columns();
        Map<Field, Double> times = new EnumMap<>(WorkingTime.usual().values());
        times.putAll(settings.peekWorkingTime());
        units = new PlanUnits(UnitOfTime.HOUR, null, null, new WorkingTime(times));
        total = settings.peek(Field.TOTAL)
                .map(found -> values.trial(units).read(found.value(), found.label()))
                .filter(value -> value.unit() != null)
                .map(FieldReader.Value::number)
                .orElse(Double.NaN);
    }

    public static void settle(StationTable table, FieldReader values, SettingsReader settings, Messages messages) {
        TableColumns columns = table.columns();
        List<Integer> others = columns.unused().keySet().stream()
                .filter(position -> !isCapacity(table, position)
                        && Optional.ofNullable(columns.header().labels().get(position))
                                .filter(label -> label.field().isSpeed()
                                        && label.unit() != null
                                        && !WordRole.CURRENT.isIn(label.text())
                                        && !WordRole.ASIDE.isIn(label.text()))
                                .isPresent())
                .toList();
        if (!columns.speed().isSure()
                && (!others.isEmpty() || !columns.tiedSpeeds().isEmpty())) {
            new SpeedColumn(table, values, settings).settle(others, messages);
        }
    }

    private static boolean isCapacity(StationTable table, int position) {
        return Optional.ofNullable(table.view()
                        .grid()
                        .settingLabel(table.columns().unused().get(position)))
                .filter(label -> label.field().isSettingOrColumn())
                .isPresent();
    }

    private void settle(List<Integer> others, Messages messages) {
        int own = columns.speedPosition();
        List<Integer> tied = columns.tiedSpeeds();
        boolean isAbsurd = loads(own).noneMatch(load -> !(load >= FAR_TOO_HIGH || load < FAR_TOO_LOW));
        List<Integer> fitting = (tied.isEmpty() ? (isAbsurd ? others : List.<Integer>of()) : tied)
                .stream()
                        .filter(position -> loads(position).anyMatch(load -> load >= MIN_USUAL_LOAD && load < 1))
                        .toList();
        if (fitting.size() == 1 && mayAddUp(tied, fitting.get(0))) {
            fitting = tied;
        }
        if (fitting.size() == 1 && fitting.get(0) != own) {
            columns.giveUp(own);
            columns.use(
                    fitting.get(0),
                    label(fitting.get(0)).guessedAs(label(fitting.get(0)).field()));
        } else if (fitting.size() != 1 && !tied.isEmpty()) {
            String meant = label(tied.get(0)).field().label();
            messages.add(
                    Problem.WHICH_SPEED,
                    columns.place(tied.get(0)),
                    EnglishText.list(tied.stream()
                            .map(position -> quote(label(position).text()))
                            .toList()),
                    meant,
                    quote(meant),
                    table.view().turned().lineWord());
        }
    }

    /** One step of a job may fit on its own, and still lack the next. */
    private boolean mayAddUp(List<Integer> tied, int fitting) {
        if (tied.isEmpty() || tied.stream().anyMatch(position -> label(position).field() != Field.SERVICE_TIME)) {
            return false;
        }
        double sum = tied.stream().mapToDouble(this::meanTime).sum();
        return loads(fitting).anyMatch(load -> load >= MIN_USUAL_LOAD && load * sum / meanTime(fitting) < 1);
    }

    private double meanTime(int position) {
        return Arrays.stream(StationSpeeds.of(table, position, label(position), values, units)
                        .rates())
                .map(rate -> Double.isNaN(rate) ? 0 : 1 / rate)
                .average()
                .orElse(0);
    }

    private Label label(int position) {
        return requireNonNull(
                columns.used().getOrDefault(position, columns.header().labels().get(position)));
    }

    /** Returns the load that a column gives with each column that may be a head count, and with none. */
    private DoubleStream loads(int position) {
        StationSpeeds speeds = StationSpeeds.of(table, position, label(position), values, units);
        return speeds.capacities(table, values.trial(units), label(position).field() == Field.SERVICE_RATE)
                .map(capacity -> total / capacity);
    }
}
