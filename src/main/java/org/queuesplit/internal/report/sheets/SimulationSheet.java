package org.queuesplit.internal.report.sheets;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.LongWaits;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.SimulationCheck;
import org.queuesplit.internal.engine.simulate.StationTally;
import org.queuesplit.internal.engine.statistics.ChiSquareFit;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.engine.statistics.GammaTimes;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.layout.StationShortlist;
import org.queuesplit.internal.report.text.DisplayUnits;
import org.queuesplit.internal.report.text.SimulationText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Plan;

/** The formulas beside the simulation. */
final class SimulationSheet {
    private static final int MAX_LISTED = 100;

    private record Row(DispatchScenario scenario, int station) {}

    private final Page page;
    private final PlanAnalysis analysis;
    private final SimulationCheck simulationCheck;
    private final Plan plan;
    private final DisplayUnits units;
    private final int all;
    private final Map<DispatchScenario, Allocation> formulas = new EnumMap<>(DispatchScenario.class);

    SimulationSheet(PlanPages pages, PlanAnalysis analysis, SimulationCheck simulationCheck) {
        this.analysis = analysis;
        this.simulationCheck = simulationCheck;
        plan = analysis.splits().plan();
        units = DisplayUnits.of(analysis.splits());
        all = plan.stations().size();
        simulationCheck.scenarios().forEach(scenario -> formulas.put(scenario, analysis.allocation(scenario)));
        page = pages.start(
                "Simulation",
                "Does it hold up in a simulation?",
                "The plan played through job by job, beside the formulas, with error bars.");
    }

    void write() {
        page.columns(List.of(22.0, StationColumns.nameWidth(plan, 20)), 12, 10.5)
                .freezeTop(1);
        SimulationText verdict = new SimulationText(analysis, simulationCheck);
        page.paragraph(verdict.finding(), CellStyle.ANSWER);
        page.paragraph(
                verdict.method()
                        + " \"±\" gives the 95% interval. All splits get the same jobs, so their differences are surer than their totals.",
                CellStyle.LEAD);
        Consumer<List<Chart>> room = page.roomForCharts(16);
        List<Row> totals = simulationCheck.scenarios().stream()
                .map(scenario -> new Row(scenario, all))
                .toList();
        page.heading("All stations together");
        TableBlock block = TableBlock.table(page, measures(totals), totals.size());
        room.accept(List.of(chart(Measure.JOBS_IN_SYSTEM, block, 2), chart(Measure.TIME_IN_QUEUE, block, 11)));
        improvements();
        List<Integer> listed = all <= MAX_LISTED
                ? IntStream.range(0, all).boxed().toList()
                : StationShortlist.of(analysis.splits()).stations();
        List<Row> stations = rows(scenario -> true, listed);
        page.keepTogether(Math.min(20, stations.size() + 4));
        page.heading("Station by station");
        if (listed.size() < all) {
            page.paragraph(StationShortlist.of(analysis.splits()).explanation(), CellStyle.NOTE);
        }
        TableBlock.table(page, measures(stations), stations.size());
        longWaits(Stream.concat(totals.stream(), all <= MAX_LISTED ? stations.stream() : Stream.empty())
                .toList());
        times(stations);
        if (all <= MAX_LISTED) {
            fits(rows(
                    scenario -> scenario == DispatchScenario.PROPORTIONAL || scenario == DispatchScenario.RECOMMENDED,
                    listed));
        }
    }

    private List<Row> rows(Predicate<DispatchScenario> which, List<Integer> stations) {
        return simulationCheck.scenarios().stream()
                .filter(which)
                .flatMap(scenario -> stations.stream().map(i -> new Row(scenario, i)))
                .filter(row -> formula(row).arrivals() > 0)
                .toList();
    }

    private Measures formula(Row row) {
        Allocation allocation = requireNonNull(formulas.get(row.scenario()));
        return row.station() == all ? allocation.total() : allocation.stations().get(row.station());
    }

    private StationTally tally(Row row) {
        return simulationCheck.tally(row.scenario(), row.station());
    }

    private List<Column> start(List<Row> rows) {
        return new ArrayList<>(List.of(
                Column.text("Split and dispatching", i -> rows.get(i).scenario().label()),
                Column.text(
                        "Station",
                        i -> rows.get(i).station() == all
                                ? "All stations"
                                : plan.stations().get(rows.get(i).station()).name())));
    }

    private List<Column> measures(List<Row> rows) {
        List<Column> columns = start(rows);
        for (Measure measure : Measure.values()) {
            double factor = units.factor(measure);
            Column byFormula = Column.fitted(
                    units.label(measure) + " by formula", rows.size(), i -> factor * measure.of(formula(rows.get(i))));
            columns.addAll(List.of(
                    byFormula,
                    Column.number(
                                    "simulated",
                                    byFormula.format(),
                                    i -> factor * tally(rows.get(i)).of(measure).mean())
                            .key(),
                    Column.number(
                            "±",
                            byFormula.format().matches(".*\\.0+") ? byFormula.format() + "0" : byFormula.format(),
                            i -> factor * tally(rows.get(i)).of(measure).halfWidth())));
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
        List<List<DispatchScenario>> pairs = Stream.of(
                        List.of(DispatchScenario.RECOMMENDED, DispatchScenario.PROPORTIONAL),
                        List.of(DispatchScenario.RECOMMENDED, DispatchScenario.CURRENT),
                        List.of(DispatchScenario.ROTATION, DispatchScenario.PROPORTIONAL),
                        List.of(DispatchScenario.ROTATION, DispatchScenario.PROPORTIONAL_IN_TURN),
                        List.of(DispatchScenario.ROTATION, DispatchScenario.CURRENT),
                        List.of(DispatchScenario.ROTATION, DispatchScenario.CURRENT_IN_TURN))
                .filter(simulationCheck.scenarios()::containsAll)
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Improvement of", i -> pairs.get(i).get(0).label()),
                Column.text("on", i -> pairs.get(i).get(1).label())));
        for (Measure measure : Measure.values()) {
            IntFunction<ConfidenceInterval> simulated = i -> simulationCheck.improvement(
                    measure, pairs.get(i).get(1), pairs.get(i).get(0));
            columns.addAll(List.of(
                    Column.number(
                            DisplayUnits.name(measure) + " by formula",
                            NumberFormats.PERCENT,
                            i -> PlanSplits.improvement(
                                    measure.of(formula(new Row(pairs.get(i).get(1), all))),
                                    measure.of(formula(new Row(pairs.get(i).get(0), all))))),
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
                                .of(tally(rows.get(i)).waits().orElseThrow().percentile(share)))));
        Map<DispatchScenario, LongWaits> atRandom = new EnumMap<>(DispatchScenario.class);
        simulationCheck.scenarios().stream()
                .filter(scenario -> !scenario.isInTurn())
                .forEach(scenario ->
                        atRandom.put(scenario, new LongWaits(analysis.splits(), analysis.allocation(scenario))));
        IntFunction<Optional<LongWaits>> tails =
                i -> Optional.ofNullable(atRandom.get(rows.get(i).scenario()));
        columns.add(Column.fitted(
                percent(plan.percentile()) + " by formula",
                rows.size(),
                i -> tails.apply(i)
                        .map(each ->
                                units.queue().of(each.percentileWait(rows.get(i).station())))
                        .orElse(Double.NaN)));
        if (plan.targetWait().isPresent()) {
            columns.add(Column.number(
                    "Late share",
                    NumberFormats.PERCENT,
                    i -> tally(rows.get(i)).waits().orElseThrow().lateShare()));
            columns.add(Column.number(
                    "by formula",
                    NumberFormats.PERCENT,
                    i -> tails.apply(i)
                            .map(each -> each.lateShare(rows.get(i).station()))
                            .orElse(Double.NaN)));
        }
        table("Long waits, in " + units.queue().plural(), columns, rows.size());
    }

    private void times(List<Row> rows) {
        TimeScale scale = TimeScale.readable(
                plan,
                rows.stream()
                        .mapToDouble(
                                row -> 1 / plan.stations().get(row.station()).serviceRate())
                        .min()
                        .orElse(1));
        List<Column> columns = start(rows);
        Map<String, ToDoubleFunction<Row>> figures = new LinkedHashMap<>();
        figures.put(
                "Mean gap between arrivals, planned", row -> 1 / formula(row).arrivals());
        figures.put("Mean gap, simulated", row -> tally(row).gaps().mean());
        figures.put("Std dev of the gap, simulated", row -> tally(row).gaps().deviation());
        figures.put(
                "Mean service, planned",
                row -> 1 / plan.stations().get(row.station()).serviceRate());
        figures.put("Mean service, simulated", row -> tally(row).services().mean());
        figures.put(
                "Std dev of service, planned",
                row -> Math.sqrt(plan.stations().get(row.station()).k())
                        / plan.stations().get(row.station()).serviceRate());
        figures.put(
                "Std dev of service, simulated", row -> tally(row).services().deviation());
        figures.forEach((header, value) ->
                columns.add(Column.fitted(header, rows.size(), i -> scale.of(value.applyAsDouble(rows.get(i))))));
        table("Inter-arrival and service times, in " + scale.plural(), columns, rows.size());
    }

    private void fits(List<Row> rows) {
        List<Optional<ChiSquareFit>> gaps = rows.stream()
                .map(row -> tally(row).fitOfGaps(new GammaTimes(1 / formula(row).arrivals(), 1)))
                .toList();
        List<Optional<ChiSquareFit>> services = rows.stream()
                .map(row -> tally(row)
                        .fitOfServices(new GammaTimes(
                                1 / plan.stations().get(row.station()).serviceRate(),
                                plan.stations().get(row.station()).k())))
                .toList();
        List<Column> columns = start(rows);
        columns.addAll(FitColumns.of("Gaps: chi-square", gaps::get));
        columns.addAll(FitColumns.of("Service: chi-square", services::get));
        table("Do the simulated times follow their distributions?", columns, rows.size());
        page.paragraph(
                "The first 1,000 gaps at each station are tested against the exponential distribution that the formulas assume, and the first 1,000 service times against the gamma distribution "
                        + "of the station's k. A p-value under 0.05 is no fit; one test in twenty gives that by chance. Fixed times are not tested.",
                CellStyle.NOTE);
    }

    private void table(String heading, List<Column> columns, int rows) {
        page.keepTogether(Math.min(20, rows + 8));
        page.heading(heading);
        TableBlock.table(page, columns, rows);
    }
}
