package org.queuesplit.internal.input.explain;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Compares the capacity and the utilization that a sheet's own formulas give with ours. */
record PlannerFigures(StationTable table, Plan plan, FieldReader values, FormulaSources sources) {
    /** Figures may differ by this share, as rounded ones do. */
    private static final double AGREEMENT = 0.02;

    /** Warns of each unused formula over most of the speeds that is a capacity or a utilization, and that ours does not match. */
    void report(List<LabelledValues.Entry> unused, Messages messages) {
        Set<CellAddress> speeds = table.cells(table.columns().speedPosition()).stream()
                .map(CellValue::address)
                .collect(Collectors.toSet());
        for (LabelledValues.Entry entry :
                Stream.concat(unused.stream(), underTheStations()).toList()) {
            List<CellValue> cells = entry.values();
            boolean isOfEach = entry.isColumn()
                    && cells.size() == plan.stations().size()
                    && cells.stream().allMatch(table::isLevelWith);
            if ((isOfEach || (!entry.isColumn() && cells.size() == 1))
                    && cells.stream()
                            .allMatch(cell -> cell.isFormula()
                                    && cell.type() == CellValue.Type.NUMBER
                                    && !cell.mayBeFromResults())
                    && !UnusedWarnings.isMoney(entry)) {
                Set<CellAddress> fedBy = sources.of(cells.stream());
                if (speeds.stream().filter(fedBy::contains).count() > (isOfEach ? 0 : speeds.size() / 2)) {
                    compare(entry, isOfEach).ifPresent(messages::add);
                }
            }
        }
    }

    /** Returns the figure of each summary line that has just one, under the line's name. */
    private Stream<LabelledValues.Entry> underTheStations() {
        GridView view = table.view();
        return table.summaryLines().stream()
                .map(line -> view.line(line).values().stream()
                        .filter(CellValue::looksNumeric)
                        .toList())
                .filter(figures -> figures.size() == 1 && table.surrounds(figures.get(0)))
                .map(figures -> new LabelledValues.Entry(
                        figures.get(0).address(),
                        view.words(view.lineOf(figures.get(0)), table.columns().position(Field.NAME)),
                        figures));
    }

    private Optional<Message> compare(LabelledValues.Entry entry, boolean isOfEach) {
        LabelWords words = LabelWords.of(entry.label());
        List<CellValue> cells = entry.values();
        List<List<Station>> groups =
                isOfEach ? plan.stations().stream().map(List::of).toList() : List.of(plan.stations());
        if (words.has(WordRole.OTHER) || words.has(WordRole.NEED) || words.has(WordRole.SHARE)) {
            return Optional.empty();
        }
        if (words.has(WordRole.UTILIZATION)
                || (words.perTime() == null
                        && Spelling.allWords(Spelling.fold(entry.label())).stream()
                                .anyMatch(Vocabulary.words("load")::contains)
                        && cells.stream().allMatch(cell -> cell.number() < 2))) {
            double current = plan.stations().stream()
                    .mapToDouble(station -> station.currentArrivals().orElse(0))
                    .sum();
            ToDoubleFunction<List<Station>> arrivals =
                    group -> isOfEach ? group.get(0).currentArrivals().orElse(0) : plan.totalArrivalRate();
            double[] theirs = cells.stream()
                    .mapToDouble(cell -> cell.number() > 5 ? cell.number() / 100 : cell.number())
                    .toArray();
            return isOfEach && current == 0
                    ? Optional.empty()
                    : difference(
                            entry,
                            theirs,
                            List.of(groups.stream()
                                    .mapToDouble(group ->
                                            arrivals.applyAsDouble(group) / sum(group, Station::effectiveCapacity))
                                    .toArray()),
                            NumberText::percent);
        }
        UnitOfTime unit = words.perTime();
        WorkingTime.Route length =
                values.units().lengthOf(unit == null ? values.units().unit() : unit);
        if ((unit == null
                        ? !words.has(WordRole.CAPACITY)
                        : words.span() != null || words.has(WordRole.ARRIVAL) || words.has(WordRole.CURRENT))
                || !length.exists()) {
            return Optional.empty();
        }
        // Theirs may be before the losses, or of one server.
        List<double[]> ours = Stream.<ToDoubleFunction<Station>>of(
                        Station::effectiveCapacity,
                        Station::capacity,
                        Station::serviceRate,
                        station -> station.effectiveCapacity() / station.headcount())
                .map(rate -> groups.stream()
                        .mapToDouble(group -> length.ratio() * sum(group, rate))
                        .toArray())
                .toList();
        return difference(
                entry, cells.stream().mapToDouble(CellValue::number).toArray(), ours, number -> figure(number, 3));
    }

    private static double sum(List<Station> stations, ToDoubleFunction<Station> figure) {
        return stations.stream().mapToDouble(figure).sum();
    }

    /** Returns nothing if one of our figures agrees. Otherwise it names the first station at which the first of them does not. */
    private Optional<Message> difference(
            LabelledValues.Entry entry, double[] theirs, List<double[]> ours, DoubleFunction<String> shown) {
        Function<double[], OptionalInt> firstOff = figures -> IntStream.range(0, theirs.length)
                .filter(i -> Math.abs(theirs[i] / figures[i] - 1) > AGREEMENT)
                .findFirst();
        if (ours.stream().map(firstOff).anyMatch(OptionalInt::isEmpty)) {
            return Optional.empty();
        }
        int i = firstOff.apply(ours.get(0)).orElseThrow();
        return Optional.of(Message.of(
                Warning.OWN_FIGURE_DIFFERS,
                entry.cell(),
                entry.quoted(),
                shown.apply(theirs[i])
                        + (entry.isColumn()
                                ? " for " + quote(plan.stations().get(i).name())
                                : ""),
                shown.apply(ours.get(0)[i])));
    }
}
