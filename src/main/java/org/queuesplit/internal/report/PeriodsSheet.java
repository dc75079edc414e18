package org.queuesplit.internal.report;

import static org.queuesplit.internal.text.Figures.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.analysis.PeriodSplit;
import org.queuesplit.internal.analysis.Phrases;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.analysis.Study;
import org.queuesplit.internal.present.Colours;
import org.queuesplit.internal.present.Goal;
import org.queuesplit.internal.present.Pages;
import org.queuesplit.internal.sheet.Block;
import org.queuesplit.internal.sheet.Chart;
import org.queuesplit.internal.sheet.Column;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Page;
import org.queuesplit.internal.text.Words;
import org.queuesplit.model.Plan;

/** A split for each period. */
final class PeriodsSheet {
    private static final int MOST_SIDE_BY_SIDE = 10;
    private static final int MOST_CHARTED = 48;

    private final Page page;
    private final Solution solution;
    private final Plan plan;
    private final List<PeriodSplit> periods;

    PeriodsSheet(Pages pages, Study study) {
        solution = study.solution();
        plan = solution.plan();
        periods = study.periods();
        page = pages.start(
                "By period", "A split for each period", "The best split for each total on your Periods sheet.");
    }

    void write() {
        int size = plan.stations().size();
        List<Integer> shown = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -plan.stations().get(i).capacity()))
                .limit(size <= Colours.OTHERS.size() ? size : Colours.OTHERS.size() - 1)
                .sorted()
                .toList();
        page.columns(
                        List.of(StationColumns.nameWidth(plan, 20)),
                        Math.max(
                                6,
                                2 + (size <= MOST_SIDE_BY_SIDE ? Math.max(size, shown.size() + 1) : shown.size() + 1)),
                        14.5)
                .freezeTop(1);
        List<PeriodSplit> unmet =
                periods.stream().filter(period -> !period.problem().isEmpty()).toList();
        page.paragraph(
                (unmet.isEmpty()
                                ? "Every period can be met."
                                : Words.list(unmet.stream()
                                                .map(period -> Words.brief(period.name()))
                                                .toList()) + " cannot be met; the others are solved.")
                        + " Each is solved as if it lasted long enough for the queues to settle, and started with no backlog.",
                Look.LEAD);
        unmet.forEach(period -> page.paragraph(Words.brief(period.name()) + ": " + period.problem(), Look.WARNING));
        Consumer<List<Chart>> room = page.roomForCharts(18);
        List<String> names =
                new ArrayList<>(shown.stream().map(i -> Phrases.name(plan, i)).toList());
        List<Column> columns = new ArrayList<>(
                List.of(periodNames(), rate("Total", row -> periods.get(row).total())));
        shown.forEach(i ->
                columns.add(rate(Phrases.name(plan, i), row -> periods.get(row).arrivals(i))));
        if (shown.size() < size) {
            names.add("The other " + figure(size - shown.size()));
            columns.add(rate(
                    names.get(shown.size()),
                    row -> Math.max(
                            0,
                            periods.get(row).total()
                                    - shown.stream()
                                            .mapToDouble(periods.get(row)::arrivals)
                                            .sum())));
        }
        page.heading("Recommended arrivals, in jobs per " + plan.timeUnit());
        Block arrivals = charted(Block.table(page, columns, periods.size()));
        Block values = charted(values());
        if (shown.size() < size) {
            everyStation();
        }
        Chart.Axis x =
                Chart.Axis.of(periods.size() > MOST_CHARTED ? "Period (the first " + MOST_CHARTED + ")" : "Period");
        Goal goal = new Goal(solution);
        room.accept(List.of(
                new Chart(
                        Chart.Type.STACKED,
                        "Arrivals by period",
                        "Each station's recommended arrivals in each period.",
                        x,
                        Chart.Axis.fromZero("Jobs per " + plan.timeUnit(), "General"),
                        IntStream.range(0, names.size())
                                .mapToObj(i -> new Chart.Series(
                                        names.get(i),
                                        Colours.OTHERS.get(i),
                                        arrivals.column(0),
                                        arrivals.column(2 + i)))
                                .toList()),
                new Chart(
                        Chart.Type.COLUMNS,
                        plan.objective().label() + " by period",
                        "The objective's value in each period.",
                        x,
                        Chart.Axis.fromZero(goal.label(), goal.isShare() ? Formats.WHOLE_PERCENT : "General"),
                        List.of(series(Split.PROPORTIONAL, values, 2), series(Split.RECOMMENDED, values, 3)))));
    }

    private Block values() {
        Goal goal = new Goal(solution);
        page.keepTogether(Math.min(periods.size(), 24) + 4);
        page.heading(goal.label());
        return Block.table(
                page,
                List.of(
                        periodNames(),
                        Column.percent(
                                "Load", periods.size(), row -> periods.get(row).total() / plan.capacity()),
                        goal.column(
                                Split.PROPORTIONAL.label(), periods.size(), of(each -> each.value(Split.PROPORTIONAL))),
                        goal.column(
                                        Split.RECOMMENDED.label(),
                                        periods.size(),
                                        of(each -> each.value(Split.RECOMMENDED)))
                                .key(),
                        Column.number(
                                        "Improvement",
                                        Formats.PERCENT,
                                        of(each -> each.gain(Split.PROPORTIONAL, Split.RECOMMENDED)))
                                .key(),
                        Column.aligned(
                                "Status",
                                row -> !periods.get(row).problem().isEmpty()
                                        ? "cannot be met"
                                        : periods.get(row).total() == 0 ? "no arrivals" : "solved")),
                periods.size());
    }

    private void everyStation() {
        int size = plan.stations().size();
        page.heading("Every station's arrivals, in jobs per " + plan.timeUnit());
        if (size <= MOST_SIDE_BY_SIDE) {
            Block.table(
                    page,
                    Stream.concat(
                                    Stream.of(periodNames()),
                                    IntStream.range(0, size)
                                            .mapToObj(i -> rate(
                                                    Phrases.name(plan, i),
                                                    row -> periods.get(row).arrivals(i))))
                            .toList(),
                    periods.size());
        } else {
            Block.table(
                    page,
                    List.of(
                            Column.text(
                                    "Station",
                                    row -> plan.stations().get(row % size).name()),
                            Column.aligned(
                                    "Period", row -> periods.get(row / size).name()),
                            Column.fitted(
                                    "Arrivals",
                                    size * periods.size(),
                                    row -> periods.get(row / size).arrivals(row % size))),
                    size * periods.size());
        }
    }

    private IntToDoubleFunction of(ToDoubleFunction<Solution> figure) {
        return row -> Optional.ofNullable(periods.get(row).solution())
                .map(figure::applyAsDouble)
                .orElse(Double.NaN);
    }

    private Column periodNames() {
        return Column.text("Period", row -> periods.get(row).name());
    }

    private Column rate(String header, IntToDoubleFunction value) {
        return Column.number(
                header,
                Formats.fitting(periods.stream()
                        .mapToDouble(period -> period.total() / plan.stations().size())),
                value);
    }

    private Block charted(Block block) {
        return new Block(page, block.firstRow(), Math.min(MOST_CHARTED, block.count()));
    }

    private static Chart.Series series(Split split, Block block, int column) {
        return new Chart.Series(split.label(), Colours.of(split), block.column(0), block.column(column));
    }
}
