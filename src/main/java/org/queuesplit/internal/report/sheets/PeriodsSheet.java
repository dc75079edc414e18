package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.FindingText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.TableBlock;

/** A split for each period. */
final class PeriodsSheet extends PlanSheet {
    private static final int MAX_SIDE_BY_SIDE = 10;
    private static final int MAX_CHARTED = 48;

    private final List<PeriodAnalysis> periods;

    PeriodsSheet(PlanPages pages) {
        super(pages, "By period", "A split for each period", "The best split for each total on your Periods sheet.");
        periods = view.analysis().periods();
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
        List<Column> columns = new ArrayList<>(
                List.of(periodNames(), rate("Total", row -> periods.get(row).total())));
        shown.forEach(i -> columns.add(station(i)));
        if (shown.size() < size) {
            names.add("The other " + figure(size - shown.size()));
            IntToDoubleFunction named = row ->
                    shown.stream().mapToDouble(periods.get(row)::arrivals).sum();
            columns.add(rate(
                    names.get(shown.size()), row -> Math.max(0, periods.get(row).total() - named.applyAsDouble(row))));
        }
        page.heading("Recommended arrivals, in jobs per " + plan.timeUnit());
        TableBlock arrivals = charted(table(columns, periods.size()));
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
                                objective.label(), objective.isShare() ? NumberFormats.WHOLE_PERCENT : "General"),
                        List.of(
                                series(Split.PROPORTIONAL, values.column(0), values.column(2)),
                                series(Split.RECOMMENDED, values.column(0), values.column(3))))));
    }

    private TableBlock values() {
        page.keepTogether(Math.min(periods.size(), 24) + 4);
        page.heading(objective.label());
        return table(
                List.of(
                        periodNames(),
                        Column.percent(
                                "Load", periods.size(), row -> periods.get(row).total() / splits.capacity()),
                        StationColumns.objective(
                                objective,
                                PlanText.label(Split.PROPORTIONAL),
                                periods.size(),
                                of(each -> each.value(Split.PROPORTIONAL))),
                        StationColumns.objective(
                                        objective,
                                        PlanText.label(Split.RECOMMENDED),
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
                                row -> !periods.get(row).isMet()
                                        ? "cannot be met"
                                        : periods.get(row).total() == 0 ? "no arrivals" : "solved")),
                periods.size());
    }

    private void everyStation() {
        int size = plan.stations().size();
        page.heading("Every station's arrivals, in jobs per " + plan.timeUnit());
        if (size <= MAX_SIDE_BY_SIDE) {
            List<Column> columns = new ArrayList<>(List.of(periodNames()));
            IntStream.range(0, size).forEach(i -> columns.add(station(i)));
            table(columns, periods.size());
        } else {
            table(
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
        return row -> periods.get(row).splits().map(figure::applyAsDouble).orElse(Double.NaN);
    }

    private Column periodNames() {
        return Column.text("Period", row -> periods.get(row).name());
    }

    private Column station(int station) {
        return rate(PlanText.name(plan, station), row -> periods.get(row).arrivals(station));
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
}
