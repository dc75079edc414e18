package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.SimulationCheck;
import org.queuesplit.internal.engine.analysis.SimulationCheck.Row;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.simulate.WaitHistogram;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.report.layout.JobTypeColumns;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.CapacityText;
import org.queuesplit.internal.report.text.DisplayUnits;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.SimulationText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Measure;

/** The formulas beside the simulation. */
final class SimulationSheet extends PlanSheet {
    private static final int MAX_LISTED = 100;

    private record Pair(DispatchScenario scenario, DispatchScenario baseline) {}

    private final SimulationCheck check;
    private final DisplayUnits units;

    /** Where the figures come from that the simulation is compared with. */
    private final String source;

    SimulationSheet(PlanPages pages, SimulationCheck check) {
        super(
                pages,
                "Simulation",
                "Does it hold up in a simulation?",
                "The plan played through job by job, beside the formulas, with error bars.");
        this.check = check;
        units = view.units();
        source = new SimulationText(view, check).source();
    }

    void write() {
        page.columns(List.of(25.0, StationColumns.nameWidth(plan, 23)), 12, 10.5)
                .freezeTop(1);
        SimulationText text = new SimulationText(view, check);
        page.paragraph(text.verdict(), CellStyle.ANSWER);
        lead(
                text.method()
                        + " \"±\" gives the 95% interval. All splits get the same jobs, so their differences are surer than their totals.");
        if (CapacityText.isAdjusted(plan)
                || splits.losesJobs()
                || !splits.where(i -> splits.effective(i).isPartTime()).isEmpty()) {
            note(
                    "Breakdowns, Patience and the Waiting room are played out job by job. Shrinkage and Concurrency only set the number of servers, and a fraction of one is away for a while after each job.");
        }
        if (!splits.simulated().isEmpty()
                || check.scenarios().stream()
                        .anyMatch(row -> view.analysis().dispatch().get(row).method() == EvaluationMethod.SIMULATED)) {
            note("Where no formula is exact, the columns " + quote(source)
                    + " repeat the shorter simulation that the Summary or the Dispatch sheet gives.");
        }
        Consumer<List<Chart>> room = page.roomForCharts(14);
        List<Row> totals = check.scenarios().stream().map(check::total).toList();
        heading("All stations together", totals.size() + 6);
        TableBlock block = measures(totals).write(page);
        room.accept(List.of(chart(Measure.JOBS_IN_SYSTEM, block, 2), chart(Measure.TIME_IN_QUEUE, block, 11)));
        improvements();
        if (view.hasJobTypes()) {
            byType();
        }
        boolean listsAll = plan.stations().size() <= MAX_LISTED;
        List<Row> stations = check.rows(listsAll ? splits.where(i -> true) : shortlist.stations());
        heading("Station by station", Math.min(20, stations.size() + 4));
        if (!listsAll) {
            note(shortlist.explanation());
        }
        measures(stations).write(page);
        if (splits.losesJobs()) {
            lost(Stream.concat(totals.stream(), stations.stream()).toList());
        }
        longWaits(Stream.concat(totals.stream(), listsAll ? stations.stream() : Stream.empty())
                .toList());
        times(stations);
        if (listsAll) {
            fits(check.fits());
        }
    }

    private <T> Table<T> start(List<T> rows, Function<T, Row> row) {
        return new Table<>(rows)
                .text(
                        "Split and dispatching",
                        each -> PlanText.label(row.apply(each).scenario()))
                .text("Station", each -> name(row.apply(each)));
    }

    private String name(Row row) {
        return row.station().isPresent()
                ? plan.stations().get(row.station().getAsInt()).name()
                : "All stations";
    }

    private EffectiveStation station(Row row) {
        return splits.effective(row.scenario().split(), row.station().orElseThrow());
    }

    private Table<Row> measures(List<Row> rows) {
        Table<Row> table = start(rows, row -> row);
        for (Measure measure : Measure.values()) {
            double factor = units.factor(measure);
            Function<Row, ConfidenceInterval> simulated = row -> row.simulated().of(measure);
            table.fitted(units.label(measure) + " " + source, row -> factor * measure.of(row.formula()));
            String format = table.lastFormat();
            withInterval(table, format.matches(".*\\.0+") ? format + "0" : format, factor, simulated);
        }
        return table;
    }

    /** Adds the simulated figure, in the format of the formula's before it, and its margin. */
    private static <T> void withInterval(
            Table<T> table, String marginFormat, double factor, Function<T, ConfidenceInterval> simulated) {
        table.number(
                        "simulated",
                        table.lastFormat(),
                        row -> factor * simulated.apply(row).mean())
                .key()
                .number("±", marginFormat, row -> factor * simulated.apply(row).halfWidth());
    }

    private Chart chart(Measure measure, TableBlock block, int column) {
        return new Chart(
                Chart.Type.COLUMNS,
                DisplayUnits.name(measure) + ": formula and simulation",
                "Each split's total by formula, and simulated with its 95% interval.",
                Chart.Axis.of("Split and dispatching"),
                Chart.Axis.fromZero(units.label(measure), "General"),
                List.of(
                        new Chart.Series(
                                splits.simulated().isEmpty() ? "Formula" : "As reported",
                                0xDDCC77,
                                block.column(0),
                                block.column(column)),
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
            check.scenarios().stream()
                    .filter(baseline -> check.scenarios().contains(scenario)
                            && baseline.split().isBaseline())
                    .filter(baseline -> scenario.isRotation() || !baseline.isRotation())
                    .sorted(Comparator.comparing(DispatchScenario::split))
                    .forEach(baseline -> pairs.add(new Pair(scenario, baseline)));
        }
        Table<Pair> table = new Table<>(pairs)
                .text("Improvement of", pair -> PlanText.label(pair.scenario()))
                .text("on", pair -> PlanText.label(pair.baseline()));
        for (Measure measure : Measure.values()) {
            ToDoubleFunction<DispatchScenario> formula =
                    scenario -> measure.of(check.total(scenario).formula());
            table.number(
                    DisplayUnits.name(measure) + " " + source,
                    NumberFormats.PERCENT,
                    pair -> Improvement.shown(Improvement.of(
                            formula.applyAsDouble(pair.baseline()), formula.applyAsDouble(pair.scenario()))));
            withInterval(
                    table,
                    NumberFormats.PERCENT,
                    1,
                    pair -> Optional.of(check.improvement(measure, pair.baseline(), pair.scenario()))
                            .filter(gain -> gain.mean() >= -1)
                            .orElse(new ConfidenceInterval(Double.NaN, Double.NaN)));
        }
        if (!pairs.isEmpty()) {
            section("Improvement", table);
        }
    }

    private void byType() {
        JobTypeColumns columns = new JobTypeColumns(view);
        Table<Integer> table = Table.numbered(splits.operation().types())
                .text("Split and dispatching", type -> PlanText.label(DispatchScenario.RECOMMENDED))
                .add(columns.names());
        for (Measure measure : List.of(Measure.TIME_IN_SYSTEM, Measure.TIME_IN_QUEUE)) {
            table.add(columns.time(measure, Split.RECOMMENDED).headed(units.label(measure) + " " + source));
            withInterval(
                    table,
                    table.lastFormat(),
                    units.factor(measure),
                    type -> check.ofType(type).of(measure));
        }
        section("Job type by job type", table);
    }

    private void lost(List<Row> rows) {
        Table<Row> table = start(rows, row -> row).number("Lost share " + source, "0.00%", check::lostShare);
        withInterval(table, "0.00%", 1, row -> row.simulated().lostShare());
        section("Lost jobs", table);
    }

    private void longWaits(List<Row> rows) {
        Table<Row> table = start(rows, row -> row);
        TimeScale scale = units.queue();
        Function<Row, WaitHistogram> waits = row -> row.simulated().waits().orElseThrow();
        for (double share : new TreeSet<>(List.of(0.5, 0.9, 0.95, 0.99, plan.percentile()))) {
            table.fitted(
                    percent(share) + " wait at most",
                    row -> scale.of(waits.apply(row).percentile(share)));
        }
        table.fitted(percent(plan.percentile()) + " " + source, row -> scale.of(check.percentileWait(row)));
        if (plan.targetWait().isPresent()) {

            table.number(
                            "Late share",
                            NumberFormats.PERCENT,
                            row -> row.simulated().lateShare().mean())
                    .number(source, NumberFormats.PERCENT, check::lateShare);
        }
        section("Long waits, in " + scale.plural(), table);
    }

    private void times(List<Row> rows) {
        double shortest = rows.stream()
                .mapToDouble(row -> station(row).meanService())
                .min()
                .orElse(1);
        TimeScale scale = TimeScale.readable(plan, shortest);
        Table<Row> table = start(rows, row -> row);
        BiConsumer<String, ToDoubleFunction<Row>> time =
                (header, value) -> table.fitted(header, row -> scale.of(value.applyAsDouble(row)));
        time.accept(
                "Mean gap between arrivals, planned", row -> 1 / row.formula().arrivals());
        time.accept("Mean gap, simulated", row -> row.simulated().gaps().mean());
        time.accept(
                "Std dev of the gap, simulated", row -> row.simulated().gaps().deviation());
        time.accept("Mean service, planned", row -> station(row).meanService());
        time.accept("Mean service, simulated", row -> row.simulated().services().mean());
        time.accept(
                "Std dev of service, planned",
                row -> Math.sqrt(station(row).k()) / station(row).serviceRate());
        time.accept(
                "Std dev of service, simulated",
                row -> row.simulated().services().deviation());
        section("Inter-arrival and service times, in " + scale.plural(), table);
    }

    private void fits(List<SimulationCheck.Fits> fits) {
        Table<SimulationCheck.Fits> table = start(fits, SimulationCheck.Fits::row)
                .test("Gaps: chi-square", SimulationCheck.Fits::gaps)
                .test("Service: chi-square", SimulationCheck.Fits::services);
        section("Do the simulated times follow their distributions?", table);
        note(
                "The first 1,000 gaps at each station are tested against the exponential distribution that the formulas assume, and the first 1,000 service times against the gamma distribution "
                        + "of the station's k. A p-value under 0.05 is no fit; one test in twenty gives that by chance. Fixed times are not tested"
                        + (plan.stations().stream().anyMatch(EffectiveStation::breaksDown)
                                ? ", nor are those with repairs in them."
                                : ".")
                        + (view.hasJobTypes() ? " Nor is a mix of job types that take different times." : ""));
    }

    private void section(String heading, Table<?> table) {
        heading(heading, Math.min(20, table.size() + 8));
        table.write(page);
    }
}
