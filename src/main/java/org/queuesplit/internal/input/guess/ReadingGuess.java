package org.queuesplit.internal.input.guess;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.guess.jobtypes.SkillFinder;
import org.queuesplit.internal.input.guess.jobtypes.TypeTimeUnits;
import org.queuesplit.internal.input.guess.jobtypes.UnusedTypeColumns;
import org.queuesplit.internal.input.guess.periods.PeriodColumnFinder;
import org.queuesplit.internal.input.guess.setting.SettingChoice;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.reading.NameIndex;
import org.queuesplit.internal.input.reading.PeriodLayout;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.reading.SkillColumns;
import org.queuesplit.internal.input.reading.SpeedBasis;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Warning;

/**
 * Settles what the labels of one plan leave open: its speed, its unit, its servers and its settings, in that order.
 *
 * @param sheets the plan's own, and those that are no plan
 * @param allNames those of the stations of all plans, which the tables of periods and of job types may use
 * @param trial reads cells without a word about them
 */
record ReadingGuess(
        OptionalSheets sides,
        Optional<SkillColumns> skills,
        List<LabelledGrid> sheets,
        List<String> allNames,
        FormulaSources sources,
        FieldReader trial,
        Messages messages) {
    Reading of(StationTable found, SettingChoice settings, NumberParser numbers) {
        StationTable table = skills.map(columns -> columns.setAsideIn(found)).orElse(found);
        if (skills.flatMap(SkillColumns::skillList).isEmpty()) {
            SkillFinder.reportUnmatched(table, messages);
        }
        if (settings.first(Field.TOTAL).isEmpty() && skills.isEmpty()) {
            table = DoubtfulColumns.findArrivals(table);
        }
        table = SpeedColumn.settle(table, trial, settings, messages);
        trial.convertTo(
                new TimeUnitChoice(table, skills.map(columns -> columns.types().table()), trial, settings, messages)
                        .choose());
        table = DoubtfulColumns.dropUnreadable(table, trial);
        List<String> names = table.names().toList();
        Optional<PeriodLayout> periods = sides.periods().map(sheet -> periods(sheet, names));
        SpeedBasis basis = SpeedBasis.NO_MATTER;
        if (!table.lines().isEmpty()) {
            ReadingScorer.Option best =
                    new ReadingScorer(table, trial, total(table, settings, periods), sheets).best(messages);
            table = withServers(table, best.position());
            basis = best.basis();
        }
        Set<Field> leftOut = EnumSet.noneOf(Field.class);
        StationTable settled = new CapacityChoice(table, trial, settings).settle(sources, leftOut);
        skills.ifPresent(columns -> UnusedTypeColumns.report(columns, names, allNames, messages));
        Label speed = settled.columns().speed();
        return new Reading(
                settled,
                basis,
                Optional.ofNullable(LabelParser.SETTINGS.parse(speed.text()))
                        .map(Label::field)
                        .filter(Field::isPartOfServiceTime),
                CapacityChoice.isWholeTime(speed),
                settings.settle(leftOut, messages),
                trial.units(),
                numbers,
                periods,
                sides.observations().map(sheet -> ObservationsTable.columns(sheet, messages)),
                skills,
                skills.filter(columns -> !names.isEmpty())
                        .map(columns -> TypeTimeUnits.of(columns, settled, trial))
                        .orElse(Map.of()));
    }

    private static StationTable withServers(StationTable table, int position) {
        int provisional = table.columns().position(Field.SERVERS);
        StationTable without = provisional < 0 ? table : table.without(provisional);
        return position == provisional
                ? table
                : position < 0
                        ? without
                        : without.with(
                                position,
                                Label.of(Field.SERVERS, table.columns().title(position), Certainty.GUESSED));
    }

    private PeriodLayout periods(TwoColumnTable sheet, List<String> names) {
        NameIndex types =
                new NameIndex(skills.map(columns -> columns.types().names()).orElse(List.of()));
        List<CellValue> ofTypes = sheet.view().line(sheet.header()).values().stream()
                .filter(title -> types.has(title.words()))
                .toList();
        ofTypes.stream().findFirst().ifPresent(title -> messages.add(Warning.TYPES_BY_PERIOD, title.address()));
        List<String> numbered = IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i).isEmpty() ? "Station " + (i + 1) : names.get(i))
                .toList();
        return PeriodColumnFinder.find(
                sheet,
                numbered,
                Stream.of(allNames.stream(), numbered.stream(), ofTypes.stream().map(CellValue::words))
                        .flatMap(each -> each)
                        .toList(),
                trial,
                messages);
    }

    /** Returns the total by which to judge a reading; NaN if there is none, or if its unit is a mere guess. */
    private double total(StationTable table, SettingChoice settings, Optional<PeriodLayout> periods) {
        Label current = table.columns().label(Field.CURRENT_ARRIVALS);
        boolean hasUnit = trial.units().cell() != null
                || settings.first(Field.TOTAL)
                        .filter(found ->
                                found.label().unit() != null || found.label().isSure())
                        .isPresent();
        return DoubleStream.of(
                        settings.number(Field.TOTAL, trial.units()),
                        skills.map(SkillColumns::types)
                                .filter(types -> !types.areShares()
                                        && periods.filter(found ->
                                                        !found.table().lines().isEmpty())
                                                .isEmpty())
                                .map(types -> sum(
                                        types.table().values(), types.table().label(), trial))
                                .orElse(0.0),
                        current == null
                                ? 0
                                : sum(
                                        table.cells(table.columns().position(Field.CURRENT_ARRIVALS)).stream(),
                                        current,
                                        trial),
                        periods.stream()
                                .flatMapToDouble(found -> found.table().lines().stream()
                                        .mapToDouble(line -> sum(
                                                Stream.ofNullable(found.table().value(line)),
                                                found.label(line),
                                                trial)))
                                .max()
                                .orElse(0))
                .filter(total -> total > 0 && (hasUnit || table.columns().position(Field.SERVERS) >= 0))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Returns the sum of some rates, or NaN if one is a share. */
    static double sum(Stream<CellValue> cells, Label label, FieldReader trial) {
        return cells.map(cell -> trial.read(cell, label))
                .filter(Objects::nonNull)
                .mapToDouble(value -> value.isShare() ? Double.NaN : value.number())
                .sum();
    }
}
