package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.PlanText;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Plan;

/** A split for each period. */
final class PeriodsSheet {
    private static final int MAX_SIDE_BY_SIDE = 10;
    private static final int MAX_CHARTED = 48;

    private final Page page;
    private final PlanSplits splits;
    private final Plan plan;
    private final List<PeriodAnalysis> periods;

    PeriodsSheet(PlanPages pages, PlanAnalysis analysis) {
        splits = analysis.splits();
        plan = splits.plan();
        periods = analysis.periods();
        page = pages.start(
                "By period", "A split for each period", "The best split for each total on your Periods sheet.");
    }

    void write() {
        int size = plan.stations().size();
        List<Integer> shown = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -plan.stations().get(i).capacity()))
                .limit(size <= ChartColours.OTHERS.size() ? size : ChartColours.OTHERS.size() - 1)
                .sorted()
                .toList();
        page.columns(
                        List.of(StationColumns.nameWidth(plan, 20)),
                        Math.max(
                                6,
                                2 + (size <= MAX_SIDE_BY_SIDE ? Math.max(size, shown.size() + 1) : shown.size() + 1)),
                        14.5)
                .freezeTop(1);
        List<PeriodAnalysis> unmet =
                periods.stream().filter(period -> !period.problem().isEmpty()).toList();
        page.paragraph(
                (unmet.isEmpty()
                                ? "Every period can be met."
                                : EnglishText.list(unmet.stream()
                                                .map(period -> EnglishText.brief(period.name()))
                                                .toList())
                                        + " cannot be met; the others are solved.")
                        + " Each is solved as if it lasted long enough for the queues to settle, and started with no backlog.",
                CellStyle.LEAD);
        unmet.forEach(period ->
                page.paragraph(EnglishText.brief(period.name()) + ": " + period.problem(), CellStyle.WARNING));
        Consumer<List<Chart>> room = page.roomForCharts(18);
        List<String> names =
                new ArrayList<>(shown.stream().map(i -> PlanText.name(plan, i)).toList());
        List<Column> columns = new ArrayList<>(
                List.of(periodNames(), rate("Total", row -> periods.get(row).total())));
        shown.forEach(i ->
                columns.add(rate(PlanText.name(plan, i), row -> periods.get(row).arrivals(i))));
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
        TableBlock arrivals = charted(TableBlock.table(page, columns, periods.size()));
        TableBlock values = charted(values());
        if (shown.size() < size) {
            everyStation();
        }
        Chart.Axis x =
                Chart.Axis.of(periods.size() > MAX_CHARTED ? "Period (the first " + MAX_CHARTED + ")" : "Period");
        ObjectiveText objectiveText = new ObjectiveText(splits);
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
                                        ChartColours.OTHERS.get(i),
                                        arrivals.column(0),
                                        arrivals.column(2 + i)))
                                .toList()),
                new Chart(
                        Chart.Type.COLUMNS,
                        plan.objective().label() + " by period",
                        "The objective's value in each period.",
                        x,
                        Chart.Axis.fromZero(
                                objectiveText.label(),
                                objectiveText.isShare() ? NumberFormats.WHOLE_PERCENT : "General"),
                        List.of(series(Split.PROPORTIONAL, values, 2), series(Split.RECOMMENDED, values, 3)))));
    }

    private TableBlock values() {
        ObjectiveText objectiveText = new ObjectiveText(splits);
        page.keepTogether(Math.min(periods.size(), 24) + 4);
        page.heading(objectiveText.label());
        return TableBlock.table(
                page,
                List.of(
                        periodNames(),
                        Column.percent(
                                "Load", periods.size(), row -> periods.get(row).total() / plan.capacity()),
                        objectiveText.column(
                                Split.PROPORTIONAL.label(), periods.size(), of(each -> each.value(Split.PROPORTIONAL))),
                        objectiveText
                                .column(
                                        Split.RECOMMENDED.label(),
                                        periods.size(),
                                        of(each -> each.value(Split.RECOMMENDED)))
                                .key(),
                        Column.number(
                                        "Improvement",
                                        NumberFormats.PERCENT,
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
        if (size <= MAX_SIDE_BY_SIDE) {
            TableBlock.table(
                    page,
                    Stream.concat(
                                    Stream.of(periodNames()),
                                    IntStream.range(0, size)
                                            .mapToObj(i -> rate(
                                                    PlanText.name(plan, i),
                                                    row -> periods.get(row).arrivals(i))))
                            .toList(),
                    periods.size());
        } else {
            TableBlock.table(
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

    private IntToDoubleFunction of(ToDoubleFunction<PlanSplits> figure) {
        return row -> Optional.ofNullable(periods.get(row).splits())
                .map(figure::applyAsDouble)
                .orElse(Double.NaN);
    }

    private Column periodNames() {
        return Column.text("Period", row -> periods.get(row).name());
    }

    private Column rate(String header, IntToDoubleFunction value) {
        return Column.number(
                header,
                NumberFormats.fitting(periods.stream()
                        .mapToDouble(period -> period.total() / plan.stations().size())),
                value);
    }

    private TableBlock charted(TableBlock block) {
        return new TableBlock(page, block.firstRow(), Math.min(MAX_CHARTED, block.count()));
    }

    private static Chart.Series series(Split split, TableBlock block, int column) {
        return new Chart.Series(split.label(), ChartColours.of(split), block.column(0), block.column(column));
    }
}
