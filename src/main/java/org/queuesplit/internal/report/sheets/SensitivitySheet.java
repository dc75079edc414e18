package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Placement;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.Sensitivity;
import org.queuesplit.internal.engine.analysis.Sensitivity.Point;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.GainText;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.CellStyle;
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

    SensitivitySheet(PlanPages pages, Sensitivity sensitivity) {
        super(
                pages,
                "Sensitivity",
                "How the answer changes",
                "The gain at other loads and with fewer stations, the cost of one more job, and which limits bind.");
        this.sensitivity = sensitivity;
        optima = splits.optima();
    }

    void write() {
        List<Integer> largest = largest(MAX_CURVES);
        layOut(18, Math.max(6, (splits.losesJobs() ? 2 : 1) + optima.size() + largest.size()), 14.5);
        lead(objective.nextJob(splits.check().orElseThrow().nextCost()) + objective.scoreMeaning());
        lead(binding());
        if (!splits.simulated().isEmpty()) {
            note(
                    "This sheet goes by the formulas, so its figures may differ a little from the Summary's, which are simulated.");
        }
        Consumer<List<Chart>> room = plan.stations().size() > 1 ? page.roomForCharts(14) : charts -> {};
        TableBlock load = byLoad(largest);
        if (sensitivity.byStations().size() > 1) {
            byStations();
        }
        costs();
        Chart.Axis busy = new Chart.Axis(
                "Load (share of total capacity)",
                NumberFormats.WHOLE_PERCENT,
                0,
                splits.losesJobs() ? Math.max(2, Math.ceil(splits.load())) : 1);
        String which = largest.size() < plan.stations().size() ? " (the " + largest.size() + " largest stations)" : "";
        String format = plan.stations().size() > 20 ? "0.00%" : NumberFormats.WHOLE_PERCENT;
        List<String> names = largest.stream().map(i -> PlanText.name(plan, i)).toList();
        Chart shares = new Chart(
                Chart.Type.LINES,
                "Best split against load",
                "Each station's share of the arrivals at each load.",
                busy,
                Chart.Axis.fromZero("Share of arrivals" + which, format),
                series(load, 2 + optima.size(), names, ChartColours.OTHERS));
        room.accept(
                hasGain(gain -> Math.abs(gain) > GainText.NEGLIGIBLE)
                        ? List.of(gains(busy, load), shares)
                        : List.of(shares));
        page.fitOnOnePage();
    }

    private String binding() {
        Map<String, List<Integer>> byLimit = new LinkedHashMap<>();
        splits.where(i -> splits.placement(i).isHeld())
                .forEach(i -> byLimit.computeIfAbsent(limit(i), limit -> new ArrayList<>())
                        .add(i));
        List<String> parts = new ArrayList<>();
        byLimit.forEach((limit, stations) -> parts.add(limit + " at " + PlanText.names(plan, stations)));
        return parts.isEmpty()
                ? "No limit holds any station back."
                : "Limits that bind: " + String.join("; ", parts) + ".";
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
        List<Point> loads = sensitivity.byLoad();
        Table<Point> table = withGains(new Table<>(loads).percent("Load", Point::load));
        for (int i : stations) {
            ToDoubleFunction<Point> rate = Table.ifAny(point -> point.best(Split.RECOMMENDED), best -> best.rates()[i]);
            table.percent("Share of " + PlanText.name(plan, i), point -> rate.applyAsDouble(point) / point.total())
                    .withGaps();
        }
        if (splits.losesJobs()) {
            table.number(
                            "Jobs lost",
                            NumberFormats.PERCENT,
                            Table.ifAny(point -> point.best(Split.RECOMMENDED), Sensitivity.Best::lostShare))
                    .withGaps();
        }
        heading("At other loads", loads.size() + 7);
        note(
                "Each column of improvement is for the split that is best for that measure, against the proportional split at the same load. The highlighted row is your plan."
                        + (loads.stream().anyMatch(load -> load.optima().isEmpty())
                                ? " A row is empty where your limits rule the load out."
                                : "")
                        + (hasGain(gain -> gain < 0)
                                ? " Improvement is negative where the proportional split does better by breaking your limits, and empty where that split is more than twice as good."
                                : ""));
        return table.writeHighlighting(page, point -> point.load() == splits.load());
    }

    private void byStations() {
        Table<Point> table = new Table<>(sensitivity.byStations());
        heading("With fewer stations", table.size() + 6);
        note("The fastest stations alone, without limits, each time with a total that "
                + (splits.losesJobs()
                        ? "is " + percent(splits.load()) + " of their capacity"
                        : "keeps them " + percent(splits.load()) + " busy")
                + ", as in your plan.");
        withGains(table.number("Stations in use", NumberFormats.WHOLE, Point::stations))
                .write(page);
    }

    private Table<Point> withGains(Table<Point> table) {
        table.fitted(perUnit("Total arrivals"), Point::total);
        for (Split split : optima) {
            String header = "Improvement in " + ObjectiveText.minimized(splits, split);
            ToDoubleFunction<Point> gain =
                    Table.ifAny(point -> point.best(split), best -> Improvement.shown(best.gain()));
            table.number(header, NumberFormats.PERCENT, gain).withGaps();
        }
        return table;
    }

    private boolean hasGain(DoublePredicate test) {
        return sensitivity.byLoad().stream()
                .flatMap(point -> point.optima().values().stream())
                .anyMatch(best -> test.test(best.gain()));
    }

    private Chart gains(Chart.Axis x, TableBlock block) {
        List<String> names = optima.stream()
                .map(split -> EnglishText.capitalize(ObjectiveText.minimized(splits, split)))
                .toList();
        Chart.Axis y = new Chart.Axis(
                "Improvement on proportional (%)",
                hasGain(gain -> Math.abs(gain) > 0.05) ? NumberFormats.WHOLE_PERCENT : "0.00%", Double.NaN, Double.NaN);
        return new Chart(
                Chart.Type.LINES,
                "Improvement against load",
                "Improvement against load, for each objective.",
                x,
                y,
                series(block, 2, names, ChartColours.of(optima)));
    }

    private void costs() {

        String format = NumberFormats.fitting(DoubleStream.of(
                objective.showCost(splits.check().orElseThrow().nextCost()), cost(Split.RECOMMENDED, 0)));
        Table<Integer> table =
                Table.numbered(plan.stations().size()).add(new StationColumns(view, Split.RECOMMENDED).names());
        for (Split split : compared()) {
            table.number(PlanText.label(split) + " (" + objective.costUnit() + ")", format, row -> cost(split, row));
        }
        table.add(new Column("Held by", "General", false, this::heldBy));
        heading(
                EnglishText.capitalize(objective.costNoun()) + " at each station",
                shortlist.stations().size() + 6);
        note(objective.costMeaning() + (shortlist.isAll() ? "" : " " + shortlist.explanation()));
        table.write(page, shortlist.stations());
        if (!shortlist.isAll()) {
            page.heading("The same for all stations");
            table.write(page);
        }
    }

    private PageCell heldBy(int station, CellStyle style) {
        String limit = limit(station);
        boolean idle = limit.isEmpty() && splits.at(Split.RECOMMENDED, station).arrivals() == 0;
        return PageCell.text(idle ? "gets nothing" : limit, limit.length() > 15 ? style.wrapped() : style);
    }

    private double cost(Split split, int station) {
        return objective.showCost(splits.marginalCost(split, station));
    }
}
