package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.text.FindingText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Measure;

/** A split for each period. */
final class PeriodsSheet extends PlanSheet {
    private static final int MAX_SIDE_BY_SIDE = 10;
    private static final int MAX_CHARTED = 48;

    private final List<PeriodAnalysis> periods;
    private final String rateFormat;

    PeriodsSheet(PlanPages pages) {
        super(pages, "By period", "A split for each period", "The best split for each total on your Periods sheet.");
        periods = view.analysis().periods();
        int size = plan.stations().size();
        rateFormat = NumberFormats.fitting(periods.stream().mapToDouble(period -> period.total() / size));
    }

    void write() {
        int size = plan.stations().size();
        List<Integer> shown = largest(size <= ChartColours.OTHERS.size() ? size : ChartColours.OTHERS.size() - 1);
        int abreast = size <= MAX_SIDE_BY_SIDE ? Math.max(size, shown.size() + 1) : shown.size() + 1;
        layOut(20, Math.max(6, 2 + abreast), 14.5);
        List<PeriodAnalysis> unmet =
                periods.stream().filter(period -> !period.isMet()).toList();
        List<String> unmetNames =
                unmet.stream().map(period -> EnglishText.brief(period.name())).toList();
        lead((unmet.isEmpty()
                        ? "Every period can be met."
                        : EnglishText.list(unmetNames) + " cannot be met; the others are solved.")
                + " Each is solved as if it lasted long enough for the queues to settle, and started with no backlog.");
        unmet.forEach(period -> page.paragraph(
                EnglishText.brief(period.name()) + ": " + new FindingText(plan).of(period.problems()),
                CellStyle.WARNING));
        Consumer<List<Chart>> room = page.roomForCharts(18);
        List<String> names =
                new ArrayList<>(shown.stream().map(i -> PlanText.name(plan, i)).toList());
        Table<PeriodAnalysis> table = withStations(start().number("Total", rateFormat, PeriodAnalysis::total), shown);
        if (shown.size() < size) {
            names.add("The other " + figure(size - shown.size()));
            ToDoubleFunction<PeriodAnalysis> rest = period -> period.total()
                    - shown.stream().mapToDouble(period::arrivals).sum();
            table.number(names.get(shown.size()), rateFormat, period -> Math.max(0, rest.applyAsDouble(period)));
        }
        page.heading("Recommended arrivals, in jobs per " + plan.timeUnit());
        TableBlock arrivals = charted(table.write(page));
        TableBlock values = charted(values());
        if (shown.size() < size) {
            everyStation();
        }
        Chart.Axis x =
                Chart.Axis.of(periods.size() > MAX_CHARTED ? "Period (the first " + MAX_CHARTED + ")" : "Period");
        room.accept(List.of(
                new Chart(
                        Chart.Type.STACKED,
                        "Arrivals by period",
                        "Each station's recommended arrivals in each period.",
                        x,
                        Chart.Axis.fromZero("Jobs per " + plan.timeUnit(), "General"),
                        series(arrivals, 2, names, ChartColours.OTHERS)),
                new Chart(
                        Chart.Type.COLUMNS,
                        objective.name() + " by period",
                        "The objective's value in each period.",
                        x,
                        Chart.Axis.fromZero(
                                objective.label(), objective.isShare() ? NumberFormats.WHOLE_PERCENT : "General"),
                        series(values, 2, List.of(Split.PROPORTIONAL, Split.RECOMMENDED)))));
    }

    private TableBlock values() {
        heading(objective.label(), Math.min(periods.size(), 24) + 4);
        if (objective.isScore()) {
            note(objective.scoreMeaning().strip()
                    + " That is at the plan's own total, so the periods can be compared.");
        }
        Table<PeriodAnalysis> table = start().percent("Load", period -> period.total() / splits.capacity());
        for (Split split : List.of(Split.PROPORTIONAL, Split.RECOMMENDED)) {
            table.objective(PlanText.label(split), objective, ifSolved(each -> each.value(split)));
        }
        table.key()
                .number(
                        "Improvement",
                        NumberFormats.PERCENT,
                        ifSolved(each -> each.gain(Split.PROPORTIONAL, Split.RECOMMENDED)))
                .key();
        if (objective.isScore()) {
            Measure time = objective.realTime();
            table.fitted(
                    view.units().label(time) + ", recommended",
                    ifSolved(each ->
                            view.units().show(time, each.get(Split.RECOMMENDED).total())));
        }
        return table.aligned(
                        "Status", row -> !row.isMet() ? "cannot be met" : row.total() == 0 ? "no arrivals" : "solved")
                .write(page);
    }

    private void everyStation() {
        int size = plan.stations().size();
        page.heading("Every station's arrivals, in jobs per " + plan.timeUnit());
        if (size <= MAX_SIDE_BY_SIDE) {
            withStations(start(), splits.where(i -> true)).write(page);
        } else {
            Table.numbered(size * periods.size())
                    .text("Station", row -> plan.stations().get(row % size).name())
                    .aligned("Period", row -> periods.get(row / size).name())
                    .fitted("Arrivals", row -> periods.get(row / size).arrivals(row % size))
                    .write(page);
        }
    }

    private static ToDoubleFunction<PeriodAnalysis> ifSolved(ToDoubleFunction<PlanSplits> figure) {
        return Table.ifAny(PeriodAnalysis::splits, figure);
    }

    private Table<PeriodAnalysis> start() {
        return new Table<>(periods).text("Period", PeriodAnalysis::name);
    }

    private Table<PeriodAnalysis> withStations(Table<PeriodAnalysis> table, List<Integer> stations) {
        stations.forEach(i -> table.number(PlanText.name(plan, i), rateFormat, period -> period.arrivals(i)));
        return table;
    }

    private TableBlock charted(TableBlock block) {
        return new TableBlock(page, block.firstRow(), Math.min(MAX_CHARTED, block.count()));
    }
}
