package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.EffectiveStation;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.LongWaits;
import org.queuesplit.internal.engine.analysis.SimulationCheck;
import org.queuesplit.internal.engine.analysis.SimulationCheck.Row;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.DisplayUnits;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.SimulationText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Measure;

/** The formulas beside the simulation. */
final class SimulationSheet extends PlanSheet {
    private static final int MAX_LISTED = 100;

    private record Pair(DispatchScenario scenario, DispatchScenario baseline) {}

    private final SimulationCheck simulationCheck;
    private final DisplayUnits units;

    SimulationSheet(PlanPages pages, SimulationCheck simulationCheck) {
        super(
                pages,
                "Simulation",
                "Does it hold up in a simulation?",
                "The plan played through job by job, beside the formulas, with error bars.");
        this.simulationCheck = simulationCheck;
        units = view.units();
    }

    void write() {
        page.columns(List.of(22.0, StationColumns.nameWidth(plan, 20)), 12, 10.5)
                .freezeTop(1);
        SimulationText text = new SimulationText(splits, simulationCheck);
        page.paragraph(text.verdict(), CellStyle.ANSWER);
        lead(
                text.method()
                        + " \"±\" gives the 95% interval. All splits get the same jobs, so their differences are surer than their totals.");
        Consumer<List<Chart>> room = page.roomForCharts(16);
        List<Row> totals =
                simulationCheck.scenarios().stream().map(simulationCheck::total).toList();
        page.heading("All stations together");
        TableBlock block = table(measures(totals), totals.size());
        room.accept(List.of(chart(Measure.JOBS_IN_SYSTEM, block, 2), chart(Measure.TIME_IN_QUEUE, block, 11)));
        improvements();
        boolean listsAll = plan.stations().size() <= MAX_LISTED;
        List<Row> stations = simulationCheck.rows(listsAll ? splits.where(i -> true) : shortlist.stations());
        page.keepTogether(Math.min(20, stations.size() + 4));
        page.heading("Station by station");
        if (!listsAll) {
            note(shortlist.explanation());
        }
        table(measures(stations), stations.size());
        longWaits(Stream.concat(totals.stream(), listsAll ? stations.stream() : Stream.empty())
                .toList());
        times(stations);
        if (listsAll) {
            fits(simulationCheck.fits());
        }
    }

    private List<Column> start(List<Row> rows) {
        return new ArrayList<>(List.of(
                Column.text(
                        "Split and dispatching", i -> PlanText.label(rows.get(i).scenario())),
                Column.text("Station", i -> name(rows.get(i)))));
    }

    private String name(Row row) {
        return row.station().isPresent()
                ? plan.stations().get(row.station().getAsInt()).name()
                : "All stations";
    }

    private EffectiveStation station(Row row) {
        return splits.effective(row.station().orElseThrow());
    }

    private List<Column> measures(List<Row> rows) {
        List<Column> columns = start(rows);
        for (Measure measure : Measure.values()) {
            double factor = units.factor(measure);
            Column byFormula = Column.fitted(
                    units.label(measure) + " by formula",
                    rows.size(),
                    i -> factor * measure.of(rows.get(i).formula()));
            columns.addAll(List.of(
                    byFormula,
                    Column.number(
                                    "simulated",
                                    byFormula.format(),
                                    i -> factor
                                            * rows.get(i)
                                                    .simulated()
                                                    .of(measure)
                                                    .mean())
                            .key(),
                    Column.number(
                            "±",
                            byFormula.format().matches(".*\\.0+") ? byFormula.format() + "0" : byFormula.format(),
                            i -> factor * rows.get(i).simulated().of(measure).halfWidth())));
        }
        return columns;
    }

    private Chart chart(Measure measure, TableBlock block, int column) {
        return new Chart(
                Chart.Type.COLUMNS,
                DisplayUnits.name(measure) + ": formula and simulation",
                "Each split's total by formula, and simulated with its 95% interval.",
                Chart.Axis.of("Split and dispatching"),
                Chart.Axis.fromZero(units.label(measure), "General"),
                List.of(
                        new Chart.Series("Formula", 0xDDCC77, block.column(0), block.column(column)),
                        new Chart.Series(
                                "Simulation",
                                0x88CCEE,
                                block.column(0),
                                block.column(column + 1),
                                block.column(column + 2))));
    }

    private void improvements() {
        List<Pair> pairs = new ArrayList<>();
        for (DispatchScenario scenario : List.of(DispatchScenario.RECOMMENDED, DispatchScenario.ROTATION)) {
            simulationCheck.scenarios().stream()
                    .filter(baseline -> simulationCheck.scenarios().contains(scenario)
                            && baseline.split().isBaseline())
                    .filter(baseline -> scenario.isRotation() || !baseline.isRotation())
                    .sorted(Comparator.comparing(DispatchScenario::split))
                    .forEach(baseline -> pairs.add(new Pair(scenario, baseline)));
        }
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Improvement of", i -> PlanText.label(pairs.get(i).scenario())),
                Column.text("on", i -> PlanText.label(pairs.get(i).baseline()))));
        for (Measure measure : Measure.values()) {
            ToDoubleFunction<DispatchScenario> formula =
                    scenario -> measure.of(simulationCheck.total(scenario).formula());
            IntFunction<ConfidenceInterval> simulated = i -> simulationCheck.improvement(
                    measure, pairs.get(i).baseline(), pairs.get(i).scenario());
            columns.addAll(List.of(
                    Column.number(
                            DisplayUnits.name(measure) + " by formula",
                            NumberFormats.PERCENT,
                            i -> Improvement.of(
                                    formula.applyAsDouble(pairs.get(i).baseline()),
                                    formula.applyAsDouble(pairs.get(i).scenario()))),
                    Column.number(
                                    "simulated",
                                    NumberFormats.PERCENT,
                                    i -> simulated.apply(i).mean())
                            .key(),
                    Column.number(
                            "±", NumberFormats.PERCENT, i -> simulated.apply(i).halfWidth())));
        }
        table("Improvement", columns, pairs.size());
    }

    private void longWaits(List<Row> rows) {
        List<Column> columns = start(rows);
        DoubleStream.of(0.5, 0.9, 0.95, 0.99, plan.percentile())
                .distinct()
                .sorted()
                .forEach(share -> columns.add(Column.fitted(
                        percent(share) + " wait at most",
                        rows.size(),
                        i -> units.queue()
                                .of(rows.get(i)
                                        .simulated()
                                        .waits()
                                        .orElseThrow()
                                        .percentile(share)))));
        IntFunction<Optional<LongWaits.Figures>> byFormula = i -> simulationCheck.longWaits(rows.get(i));
        columns.add(Column.fitted(
                percent(plan.percentile()) + " by formula",
                rows.size(),
                i -> byFormula
                        .apply(i)
                        .map(each -> units.queue().of(each.percentileWait()))
                        .orElse(Double.NaN)));
        if (plan.targetWait().isPresent()) {
            columns.add(Column.number(
                    "Late share",
                    NumberFormats.PERCENT,
                    i -> rows.get(i).simulated().waits().orElseThrow().lateShare()));
            columns.add(Column.number(
                    "by formula",
                    NumberFormats.PERCENT,
                    i -> byFormula
                            .apply(i)
                            .map(each -> each.lateShare().orElseThrow())
                            .orElse(Double.NaN)));
        }
        table("Long waits, in " + units.queue().plural(), columns, rows.size());
    }

    private void times(List<Row> rows) {
        TimeScale scale = TimeScale.readable(
                plan,
                rows.stream()
                        .mapToDouble(row -> station(row).meanService())
                        .min()
                        .orElse(1));
        List<Column> columns = start(rows);
        Map<String, ToDoubleFunction<Row>> figures = new LinkedHashMap<>();
        figures.put(
                "Mean gap between arrivals, planned", row -> 1 / row.formula().arrivals());
        figures.put("Mean gap, simulated", row -> row.simulated().gaps().mean());
        figures.put(
                "Std dev of the gap, simulated", row -> row.simulated().gaps().deviation());
        figures.put("Mean service, planned", row -> station(row).meanService());
        figures.put("Mean service, simulated", row -> row.simulated().services().mean());
        figures.put(
                "Std dev of service, planned",
                row -> Math.sqrt(station(row).k()) / station(row).serviceRate());
        figures.put(
                "Std dev of service, simulated",
                row -> row.simulated().services().deviation());
        figures.forEach((header, value) ->
                columns.add(Column.fitted(header, rows.size(), i -> scale.of(value.applyAsDouble(rows.get(i))))));
        table("Inter-arrival and service times, in " + scale.plural(), columns, rows.size());
    }

    private void fits(List<SimulationCheck.Fits> fits) {
        List<Row> rows = fits.stream().map(SimulationCheck.Fits::row).toList();
        List<Column> columns = start(rows);
        columns.addAll(FitColumns.of("Gaps: chi-square", i -> fits.get(i).gaps()));
        columns.addAll(FitColumns.of("Service: chi-square", i -> fits.get(i).services()));
        table("Do the simulated times follow their distributions?", columns, rows.size());
        note(
                "The first 1,000 gaps at each station are tested against the exponential distribution that the formulas assume, and the first 1,000 service times against the gamma distribution "
                        + "of the station's k. A p-value under 0.05 is no fit; one test in twenty gives that by chance. Fixed times are not tested.");
    }

    private void table(String heading, List<Column> columns, int rows) {
        page.keepTogether(Math.min(20, rows + 8));
        page.heading(heading);
        table(columns, rows);
    }
}
