package org.queuesplit.internal.report.sheets;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.PlanText;
import org.queuesplit.internal.engine.analysis.Sensitivity;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.engine.optimize.Limit;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.layout.StationShortlist;
import org.queuesplit.internal.report.text.MarginalCostText;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** How the answer changes with the load and the number of stations, and why it is the best. */
final class SensitivitySheet {
    private static final int MAX_CURVES = 4;

    private final Page page;
    private final PlanSplits splits;
    private final Plan plan;
    private final Sensitivity sensitivity;
    private final StationShortlist shortlist;
    private final MarginalCostText marginals;

    SensitivitySheet(PlanPages pages, PlanSplits splits) {
        this.splits = splits;
        plan = splits.plan();
        sensitivity = Sensitivity.of(splits);
        shortlist = StationShortlist.of(splits);
        marginals = new MarginalCostText(splits);
        page = pages.start(
                "Sensitivity",
                "How the answer changes",
                "The gain at other loads and with fewer stations, the cost of one more job, and which limits bind.");
    }

    void write() {
        List<Integer> largest = IntStream.range(0, plan.stations().size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -plan.stations().get(i).capacity()))
                .limit(MAX_CURVES)
                .sorted()
                .toList();
        page.columns(
                List.of(StationColumns.nameWidth(plan, 18)),
                Math.max(6, 1 + sensitivity.objectives().size() + largest.size()),
                14.5);
        page.freezeTop(1);
        page.paragraph(nextArrival(), CellStyle.LEAD);
        page.paragraph(binding(), CellStyle.LEAD);
        Consumer<List<Chart>> upper = page.roomForCharts(16);
        Consumer<List<Chart>> lower = page.roomForCharts(shortlist.chartRows());
        TableBlock load = byLoad(largest);
        TableBlock count = byStations();
        Chart costs = costs();
        Chart.Axis busy = new Chart.Axis("Load (share of total capacity)", NumberFormats.WHOLE_PERCENT, 0, 1);
        int firstShare = 2 + sensitivity.objectives().size();
        upper.accept(List.of(
                gains("Improvement against load", busy, load),
                new Chart(
                        Chart.Type.LINES,
                        "Best split against load",
                        "Each station's share of the arrivals at each load.",
                        busy,
                        Chart.Axis.fromZero(
                                "Share of arrivals"
                                        + (largest.size() < plan.stations().size()
                                                ? " (the " + largest.size() + " largest stations)"
                                                : ""),
                                plan.stations().size() > 20 ? "0.00%" : NumberFormats.WHOLE_PERCENT),
                        IntStream.range(0, largest.size())
                                .mapToObj(i -> new Chart.Series(
                                        PlanText.name(plan, largest.get(i)),
                                        ChartColours.OTHERS.get(i),
                                        load.column(0),
                                        load.column(firstShare + i)))
                                .toList())));
        int most = sensitivity.byStations().stream()
                .mapToInt(Sensitivity.Count::stations)
                .max()
                .orElse(1);
        lower.accept(List.of(
                gains(
                        "Improvement against stations in use",
                        new Chart.Axis(
                                "Stations in use, fastest first",
                                NumberFormats.WHOLE,
                                most <= 12 ? 1 : 0,
                                Math.max(2, most)),
                        count),
                costs));
    }

    private String nextArrival() {
        double cost = splits.optimum().check().nextCost();
        if (!Double.isFinite(cost)) {
            return "Every station is at a limit, so there is no room for one more job.";
        }
        return switch (plan.objective()) {
            case TIME_IN_SYSTEM, TIME_IN_QUEUE ->
                "One more job adds " + marginals.describe(cost) + " to " + new ObjectiveText(splits).noun()
                        + ", summed over all jobs: its own time, and the delay that it causes others.";
            case LATE_SHARE, PERCENTILE_WAIT ->
                "One more job adds " + marginals.describe(cost) + ", counting itself and those that it delays.";
            case WORST_WAIT ->
                "One more job would go to a station whose mean wait is " + marginals.describe(cost) + ".";
        };
    }

    private String binding() {
        Map<String, List<Integer>> byLimit = new LinkedHashMap<>();
        PlanText.where(plan, i -> !limit(i).isEmpty())
                .forEach(i -> byLimit.computeIfAbsent(limit(i), limit -> new ArrayList<>())
                        .add(i));
        return byLimit.isEmpty()
                ? "No limit holds any station back."
                : "Limits that bind: "
                        + byLimit.entrySet().stream()
                                .map(limit -> limit.getKey() + " at " + PlanText.names(plan, limit.getValue()))
                                .collect(joining("; "))
                        + ".";
    }

    private String limit(int station) {
        Limit top = splits.optimum().bounds().limit(station);
        return switch (splits.optimum().position(station)) {
            case FREE, IDLE -> "";
            case AT_MINIMUM -> "Min arrivals";
            case AT_MAXIMUM -> top == Limit.CLOSED ? "" : PlanText.limit(top);
            case FIXED -> "Min arrivals and " + PlanText.limit(top);
        };
    }

    private TableBlock byLoad(List<Integer> stations) {
        List<Sensitivity.Load> loads = sensitivity.byLoad();
        List<Column> columns = new ArrayList<>(List.of(
                Column.percent("Load", loads.size(), row -> loads.get(row).utilization()),
                Column.fitted(
                        "Total arrivals (per " + plan.timeUnit() + ")",
                        loads.size(),
                        row -> loads.get(row).total())));
        columns.addAll(gainColumns(row -> loads.get(row).gains()));
        stations.forEach(i -> columns.add(Column.percent(
                        "Share of " + PlanText.name(plan, i),
                        loads.size(),
                        row -> loads.get(row).rates().length == 0
                                ? Double.NaN
                                : loads.get(row).rates()[i] / loads.get(row).total())
                .withGaps()));
        page.keepTogether(loads.size() + 7);
        page.heading("At other loads");
        page.paragraph(
                "Each column of improvement is for the split that is best for that measure, against the proportional split at the same load. The highlighted row is your plan."
                        + (loads.stream().anyMatch(load -> load.rates().length == 0)
                                ? " A row is empty where your limits rule the load out."
                                : "")
                        + (loads.stream()
                                        .flatMapToDouble(load -> Arrays.stream(load.gains()))
                                        .anyMatch(gain -> gain < 0)
                                ? " Improvement is negative where the proportional split does better by breaking your limits."
                                : ""),
                CellStyle.NOTE);
        TableBlock.header(page, columns);
        TableBlock block = new TableBlock(page, page.nextRow(), loads.size());
        IntStream.range(0, loads.size())
                .forEach(row -> page.row(columns.stream()
                        .map(column -> column.item(row, loads.get(row).isPlan() ? CellStyle.KEY : CellStyle.CELL))
                        .toList()));
        return block;
    }

    private TableBlock byStations() {
        List<Sensitivity.Count> counts = sensitivity.byStations();
        List<Column> columns = new ArrayList<>(List.of(
                Column.number(
                        "Stations in use",
                        NumberFormats.WHOLE,
                        row -> counts.get(row).stations()),
                Column.fitted(
                        "Total arrivals (per " + plan.timeUnit() + ")",
                        counts.size(),
                        row -> counts.get(row).total())));
        columns.addAll(gainColumns(row -> counts.get(row).gains()));
        page.keepTogether(counts.size() + 6);
        page.heading("With fewer stations");
        page.paragraph(
                "The fastest stations alone, without limits, each time with a total that keeps them "
                        + percent(plan.totalArrivalRate() / plan.capacity()) + " busy, as in your plan.",
                CellStyle.NOTE);
        return TableBlock.table(page, columns, counts.size());
    }

    private List<Column> gainColumns(IntFunction<double[]> gains) {
        return IntStream.range(0, sensitivity.objectives().size())
                .mapToObj(i -> Column.number(
                                "Improvement in "
                                        + sensitivity
                                                .objectives()
                                                .get(i)
                                                .label()
                                                .toLowerCase(Locale.ROOT),
                                NumberFormats.PERCENT,
                                row -> gains.apply(row).length == 0 ? Double.NaN : gains.apply(row)[i])
                        .withGaps())
                .toList();
    }

    private Chart gains(String title, Chart.Axis x, TableBlock block) {
        List<Chart.Series> series = IntStream.range(0, sensitivity.objectives().size())
                .mapToObj(i -> {
                    Objective objective = sensitivity.objectives().get(i);
                    Split split = i == 0
                            ? Split.RECOMMENDED
                            : objective == Objective.TIME_IN_SYSTEM ? Split.TIME_IN_SYSTEM : Split.TIME_IN_QUEUE;
                    return new Chart.Series(
                            objective.label(), ChartColours.of(split), block.column(0), block.column(2 + i));
                })
                .toList();
        // In light load, a minimum can make the result many times worse, which would flatten the rest of the curve.
        boolean plunges = sensitivity.byLoad().stream()
                .flatMapToDouble(load -> Arrays.stream(load.gains()))
                .anyMatch(gain -> gain < -0.5);
        return new Chart(
                Chart.Type.LINES,
                title,
                title + ", for each objective.",
                x,
                new Chart.Axis(
                        "Improvement on proportional (%)",
                        NumberFormats.WHOLE_PERCENT, plunges && x.maximum() == 1 ? -0.5 : Double.NaN, Double.NaN),
                series);
    }

    private Chart costs() {
        int size = plan.stations().size();
        List<Split> shown = Stream.of(Split.PROPORTIONAL, Split.CURRENT, Split.RECOMMENDED)
                .filter(splits::has)
                .toList();
        String format = NumberFormats.fitting(
                DoubleStream.of(marginals.show(splits.optimum().check().nextCost()), cost(Split.RECOMMENDED, 0)));
        List<Column> columns = new ArrayList<>(List.of(new StationColumns(splits, Split.RECOMMENDED).names()));
        shown.forEach(split -> columns.add(
                Column.number(split.label() + " (" + marginals.unit() + ")", format, row -> cost(split, row))));
        columns.add(new Column(
                "Held by",
                "General",
                false,
                (row, look) -> PageCell.text(
                        splits.at(Split.RECOMMENDED, row).arrivals() == 0
                                        && limit(row).isEmpty()
                                ? "gets nothing"
                                : limit(row),
                        limit(row).length() > 15 ? look.wrapped() : look)));
        page.keepTogether(shortlist.stations().size() + 6);
        page.heading(EnglishText.capitalize(marginals.noun()) + " at each station");
        page.paragraph(marginals.meaning() + (shortlist.isAll() ? "" : " " + shortlist.explanation()), CellStyle.NOTE);
        TableBlock block = TableBlock.table(
                page,
                StationColumns.only(columns, shortlist.stations()),
                shortlist.stations().size());
        if (!shortlist.isAll()) {
            page.heading("The same for all stations");
            TableBlock.table(page, columns, size);
        }
        return new Chart(
                shortlist.chartType(),
                EnglishText.capitalize(marginals.noun()),
                marginals.meaning(),
                Chart.Axis.of(shortlist.axis()),
                Chart.Axis.fromZero(EnglishText.capitalize(marginals.unit()), "General"),
                IntStream.range(0, shown.size())
                        .mapToObj(i -> new Chart.Series(
                                shown.get(i).label(),
                                ChartColours.of(shown.get(i)),
                                block.column(0),
                                block.column(1 + i)))
                        .toList());
    }

    private double cost(Split split, int station) {
        return marginals.show(splits.marginalCost(split, station));
    }
}
