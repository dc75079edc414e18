package org.queuesplit.internal.input.guess;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.guess.setting.SettingChoice;
import org.queuesplit.internal.input.guess.table.Load;
import org.queuesplit.internal.input.guess.table.StationSpeeds;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.PlanUnits;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Settles which column is the stations' speed where its label leaves doubt, by whether it could meet the total. */
record SpeedColumn(StationTable table, FieldReader usual, double total) {
    /** Returns the table with the best of its speeds. An unknown working time is taken to be the usual one. */
    static StationTable settle(StationTable table, FieldReader trial, SettingChoice settings, Messages messages) {
        if (table.columns().speed().isSure()
                || table.columns().sharedSpeed() != null
                || table.lines().isEmpty()) {
            return table;
        }
        Map<Field, Double> times = new EnumMap<>(WorkingTime.usual().values());
        times.putAll(settings.workingTime());
        FieldReader usual = trial.trial(new PlanUnits(UnitOfTime.HOUR, null, null, new WorkingTime(times)));
        double total = settings.first(Field.TOTAL)
                .map(found -> usual.read(found.value(), found.label()))
                .filter(value -> value.unit() != null)
                .map(FieldReader.Value::number)
                .orElse(Double.NaN);
        return new SpeedColumn(table, usual, total).settle(messages);
    }

    private StationTable settle(Messages messages) {
        TableColumns columns = table.columns();
        int own = columns.speedPosition();
        List<Integer> tied = columns.tiedSpeeds();
        List<Integer> fitting = (tied.isEmpty() ? others() : tied)
                .stream()
                        .filter(position -> loads(position).anyMatch(Double::isFinite)
                                && points(position) >= (tied.isEmpty() ? 0 : -2.2))
                        .toList();
        if (!tied.isEmpty() && (fitting.size() != 1 || mayAddUp(tied, fitting.get(0)))) {
            Message problem = Message.of(
                    Problem.WHICH_SPEED,
                    columns.place(tied.get(0)),
                    titles(tied),
                    label(tied.get(0)).field().label(),
                    table.view().turned().lineWord());
            messages.add(suggesting(problem, tied));
            return table;
        }
        boolean isReplaced = fitting.size() == 1 && fitting.get(0) != own && (!tied.isEmpty() || points(own) <= -8);
        int best = isReplaced ? fitting.get(0) : own;
        ServersEvidence formulas = new ServersEvidence(table, List.of());
        List<Integer> rivals = Stream.of(tied, List.of(own), fitting)
                .flatMap(List::stream)
                .distinct()
                .filter(other -> other != best
                        && !formulas.feeds(other, best)
                        && !formulas.feeds(best, other)
                        && (isReplaced || !isFormula(other)))
                .toList();
        if (!rivals.isEmpty()) {
            messages.add(suggesting(
                    Message.of(Warning.RIVAL_SPEED, columns.place(best), titles(List.of(best)), titles(rivals)),
                    Stream.concat(Stream.of(best), rivals.stream()).toList()));
        }
        return isReplaced
                ? table.without(own)
                        .with(best, label(best).guessedAs(label(best).field()))
                : table;
    }

    /** Returns the unused speeds that name a unit, and are neither today's work nor a part of the capacity. */
    private List<Integer> others() {
        return table.columns().unused().entrySet().stream()
                .filter(column -> {
                    Label label = table.columns().possible().get(column.getKey());
                    Label setting = table.view().grid().settingLabel(column.getValue());
                    return label != null
                            && label.field().isSpeed()
                            && label.unit() != null
                            && !WordRole.CURRENT.isIn(label.text())
                            && !WordRole.ASIDE.isIn(label.text())
                            && (setting == null || !setting.field().isSettingOrColumn());
                })
                .map(Map.Entry::getKey)
                .toList();
    }

    /** One step of a job may fit on its own, and still lack the next. */
    private boolean mayAddUp(List<Integer> tied, int fitting) {
        double factor = tied.stream().mapToDouble(this::meanTime).sum() / meanTime(fitting);
        return tied.stream().allMatch(position -> label(position).field() == Field.SERVICE_TIME)
                && loads(fitting).anyMatch(load -> Load.isPlausible(load) && load * factor < 1);
    }

    private double meanTime(int position) {
        return Arrays.stream(speeds(position).rates())
                .map(rate -> Double.isNaN(rate) ? 0 : 1 / rate)
                .average()
                .orElse(0);
    }

    private double points(int position) {
        return loads(position).map(Load::points).max().orElse(0);
    }

    /** Returns the load that a column gives with each column that may be a head count, and with none. */
    private DoubleStream loads(int position) {
        return speeds(position)
                .capacities(table, usual, label(position).field() == Field.SERVICE_RATE)
                .map(capacity -> total / capacity);
    }

    private StationSpeeds speeds(int position) {
        return StationSpeeds.of(table, position, label(position), usual, usual.units());
    }

    private boolean isFormula(int position) {
        return table.cells(position).stream().anyMatch(CellValue::isFormula);
    }

    private Label label(int position) {
        return requireNonNull(table.columns()
                .used()
                .getOrDefault(position, table.columns().possible().get(position)));
    }

    private String titles(List<Integer> positions) {
        return EnglishText.list(positions.stream()
                .map(position -> quote(label(position).text()))
                .toList());
    }

    private Message suggesting(Message message, List<Integer> positions) {
        Message all = message;
        for (int position : positions) {
            all = all.suggesting(
                    table.columns().place(position), label(position).exact());
        }
        return all;
    }
}
