package org.queuesplit.internal.report.sheets;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Placement;
import org.queuesplit.internal.engine.analysis.Sensitivity;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;

/** How the answer changes with the load and the number of stations, and why it is the best. */
final class SensitivitySheet extends PlanSheet {
    private static final int MAX_CURVES = 4;

    private final Sensitivity sensitivity;
    private final List<Split> optima;

    SensitivitySheet(PlanPages pages) {
        super(
                pages,
                "Sensitivity",
                "How the answer changes",
                "The gain at other loads and with fewer stations, the cost of one more job, and which limits bind.");
        sensitivity = view.analysis().sensitivity().get();
        optima = splits.optima();
    }

    void write() {
        List<Integer> largest = largest(MAX_CURVES);
        layOut(18, Math.max(6, 1 + optima.size() + largest.size()), 14.5);
        lead(objective.nextJob(splits.check().nextCost()));
        lead(binding());
        Consumer<List<Chart>> upper = page.roomForCharts(16);
        Consumer<List<Chart>> lower = page.roomForCharts(chartRows());
        TableBlock load = byLoad(largest);
        TableBlock count = byStations();
        Chart costs = costs();
        Chart.Axis busy = new Chart.Axis("Load (share of total capacity)", NumberFormats.WHOLE_PERCENT, 0, 1);
        int firstShare = 2 + optima.size();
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
                .mapToInt(Sensitivity.Point::stations)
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

    private String binding() {
        Map<String, List<Integer>> byLimit = new LinkedHashMap<>();
        splits.where(i -> splits.placement(i).isHeld())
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
        Placement placement = splits.placement(station);
        return switch (placement.position()) {
            case FREE, IDLE -> "";
            case AT_MINIMUM -> "Min arrivals";
            case AT_MAXIMUM -> placement.isHeld() ? PlanText.limit(placement.limit()) : "";
            case FIXED -> "Min arrivals and " + PlanText.limit(placement.limit());
        };
    }

    private TableBlock byLoad(List<Integer> stations) {
        List<Sensitivity.Point> loads = sensitivity.byLoad();
        List<Column> columns = columns(
                Column.percent("Load", loads.size(), row -> loads.get(row).load()), loads);
        for (int i : stations) {
            IntToDoubleFunction share = row -> figureOf(loads.get(row), Split.RECOMMENDED, best -> best.rates()[i])
                    / loads.get(row).total();
            columns.add(Column.percent("Share of " + PlanText.name(plan, i), loads.size(), share)
                    .withGaps());
        }
        page.keepTogether(loads.size() + 7);
        page.heading("At other loads");
        note(
                "Each column of improvement is for the split that is best for that measure, against the proportional split at the same load. The highlighted row is your plan."
                        + (loads.stream().anyMatch(load -> load.optima().isEmpty())
                                ? " A row is empty where your limits rule the load out."
                                : "")
                        + (hasGainBelow(0)
                                ? " Improvement is negative where the proportional split does better by breaking your limits."
                                : ""));
        return table(columns, loads.size(), row -> loads.get(row).load() == splits.load());
    }

    private TableBlock byStations() {
        List<Sensitivity.Point> counts = sensitivity.byStations();
        List<Column> columns = columns(
                Column.number(
                        "Stations in use",
                        NumberFormats.WHOLE,
                        row -> counts.get(row).stations()),
                counts);
        page.keepTogether(counts.size() + 6);
        page.heading("With fewer stations");
        note("The fastest stations alone, without limits, each time with a total that keeps them "
                + percent(splits.load()) + " busy, as in your plan.");
        return table(columns, counts.size());
    }

    private List<Column> columns(Column first, List<Sensitivity.Point> points) {
        List<Column> columns = new ArrayList<>(List.of(
                first,
                Column.fitted(
                        perUnit("Total arrivals"),
                        points.size(),
                        row -> points.get(row).total())));
        for (Split split : optima) {
            String header = "Improvement in " + split.objective(plan).label().toLowerCase(Locale.ROOT);
            IntToDoubleFunction gain = row -> figureOf(points.get(row), split, Sensitivity.Best::gain);
            columns.add(Column.number(header, NumberFormats.PERCENT, gain).withGaps());
        }
        return columns;
    }

    private static double figureOf(Sensitivity.Point point, Split split, ToDoubleFunction<Sensitivity.Best> figure) {
        Sensitivity.Best best = point.optima().get(split);
        return best == null ? Double.NaN : figure.applyAsDouble(best);
    }

    private boolean hasGainBelow(double share) {
        return sensitivity.byLoad().stream()
                .flatMap(point -> point.optima().values().stream())
                .anyMatch(best -> best.gain() < share);
    }

    private Chart gains(String title, Chart.Axis x, TableBlock block) {
        List<Chart.Series> series = IntStream.range(0, optima.size())
                .mapToObj(i -> new Chart.Series(
                        optima.get(i).objective(plan).label(),
                        ChartColours.of(optima.get(i)),
                        block.column(0),
                        block.column(2 + i)))
                .toList();
        // In light load, a minimum can make the result many times worse, which would flatten the rest of the curve.
        boolean plunges = hasGainBelow(-0.5);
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
        List<Split> shown = compared();
        String format = NumberFormats.fitting(
                DoubleStream.of(objective.showCost(splits.check().nextCost()), cost(Split.RECOMMENDED, 0)));
        List<Column> columns = new ArrayList<>(List.of(new StationColumns(view, Split.RECOMMENDED).names()));
        shown.forEach(split -> columns.add(Column.number(
                PlanText.label(split) + " (" + objective.costUnit() + ")", format, row -> cost(split, row))));
        columns.add(new Column(
                "Held by",
                "General",
                false,
                (row, style) -> PageCell.text(
                        splits.at(Split.RECOMMENDED, row).arrivals() == 0
                                        && limit(row).isEmpty()
                                ? "gets nothing"
                                : limit(row),
                        limit(row).length() > 15 ? style.wrapped() : style)));
        page.keepTogether(shortlist.stations().size() + 6);
        page.heading(EnglishText.capitalize(objective.costNoun()) + " at each station");
        note(objective.costMeaning() + (shortlist.isAll() ? "" : " " + shortlist.explanation()));
        TableBlock block = table(columns, shortlist.stations());
        if (!shortlist.isAll()) {
            page.heading("The same for all stations");
            table(columns, size);
        }
        return stationChart(
                EnglishText.capitalize(objective.costNoun()),
                objective.costMeaning(),
                Chart.Axis.fromZero(EnglishText.capitalize(objective.costUnit()), "General"),
                IntStream.range(0, shown.size())
                        .mapToObj(i -> series(shown.get(i), block.column(0), block.column(1 + i)))
                        .toList());
    }

    private double cost(Split split, int station) {
        return objective.showCost(splits.figures(split).marginalCosts().get()[station]);
    }
}
