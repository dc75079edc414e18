package org.queuesplit.internal.report;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.text.Figures.percent;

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
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Study;
import org.queuesplit.internal.analysis.Tails;
import org.queuesplit.internal.analysis.Trial;
import org.queuesplit.internal.analysis.Way;
import org.queuesplit.internal.present.Pages;
import org.queuesplit.internal.present.Scales;
import org.queuesplit.internal.present.Shortlist;
import org.queuesplit.internal.sheet.Block;
import org.queuesplit.internal.sheet.Chart;
import org.queuesplit.internal.sheet.Column;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Page;
import org.queuesplit.internal.simulate.Tally;
import org.queuesplit.internal.statistics.Fit;
import org.queuesplit.internal.statistics.GammaTimes;
import org.queuesplit.internal.statistics.Interval;
import org.queuesplit.internal.text.TimeScale;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Plan;

/** The formulas beside the simulation. */
final class SimulationSheet {
    private static final int MOST_LISTED = 100;

    private record Row(Way way, int station) {}

    private final Page page;
    private final Study study;
    private final Trial trial;
    private final Plan plan;
    private final Scales scales;
    private final int all;
    private final Map<Way, Allocation> formulas = new EnumMap<>(Way.class);

    SimulationSheet(Pages pages, Study study, Trial trial) {
        this.study = study;
        this.trial = trial;
        plan = study.solution().plan();
        scales = Scales.of(study.solution());
        all = plan.stations().size();
        trial.ways().forEach(way -> formulas.put(way, study.allocation(way)));
        page = pages.start(
                "Simulation",
                "Does it hold up in a simulation?",
                "The plan played through job by job, beside the formulas, with error bars.");
    }

    void write() {
        page.columns(List.of(22.0, StationColumns.nameWidth(plan, 20)), 12, 10.5)
                .freezeTop(1);
        Verdict verdict = new Verdict(study, trial);
        page.paragraph(verdict.finding(), Look.ANSWER);
        page.paragraph(
                verdict.method()
                        + " \"±\" gives the 95% interval. All splits get the same jobs, so their differences are surer than their totals.",
                Look.LEAD);
        Consumer<List<Chart>> room = page.roomForCharts(16);
        List<Row> totals = trial.ways().stream().map(way -> new Row(way, all)).toList();
        page.heading("All stations together");
        Block block = Block.table(page, measures(totals), totals.size());
        room.accept(List.of(chart(Measure.JOBS_IN_SYSTEM, block, 2), chart(Measure.TIME_IN_QUEUE, block, 11)));
        improvements();
        List<Integer> listed = all <= MOST_LISTED
                ? IntStream.range(0, all).boxed().toList()
                : Shortlist.of(study.solution()).stations();
        List<Row> stations = rows(way -> true, listed);
        page.keepTogether(Math.min(20, stations.size() + 4));
        page.heading("Station by station");
        if (listed.size() < all) {
            page.paragraph(Shortlist.of(study.solution()).explanation(), Look.NOTE);
        }
        Block.table(page, measures(stations), stations.size());
        longWaits(Stream.concat(totals.stream(), all <= MOST_LISTED ? stations.stream() : Stream.empty())
                .toList());
        times(stations);
        if (all <= MOST_LISTED) {
            fits(rows(way -> way == Way.PROPORTIONAL || way == Way.RECOMMENDED, listed));
        }
    }

    private List<Row> rows(Predicate<Way> which, List<Integer> stations) {
        return trial.ways().stream()
                .filter(which)
                .flatMap(way -> stations.stream().map(i -> new Row(way, i)))
                .filter(row -> formula(row).arrivals() > 0)
                .toList();
    }

    private Measures formula(Row row) {
        Allocation allocation = requireNonNull(formulas.get(row.way()));
        return row.station() == all ? allocation.total() : allocation.stations().get(row.station());
    }

    private Tally tally(Row row) {
        return trial.tally(row.way(), row.station());
    }

    private List<Column> start(List<Row> rows) {
        return new ArrayList<>(List.of(
                Column.text("Split and dispatching", i -> rows.get(i).way().label()),
                Column.text(
                        "Station",
                        i -> rows.get(i).station() == all
                                ? "All stations"
                                : plan.stations().get(rows.get(i).station()).name())));
    }

    private List<Column> measures(List<Row> rows) {
        List<Column> columns = start(rows);
        for (Measure measure : Measure.values()) {
            double factor = scales.factor(measure);
            Column byFormula = Column.fitted(
                    scales.label(measure) + " by formula", rows.size(), i -> factor * measure.of(formula(rows.get(i))));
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

    private Chart chart(Measure measure, Block block, int column) {
        return new Chart(
                Chart.Type.COLUMNS,
                Scales.name(measure) + ": formula and simulation",
                "Each split's total by formula, and simulated with its 95% interval.",
                Chart.Axis.of("Split and dispatching"),
                Chart.Axis.fromZero(scales.label(measure), "General"),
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
        List<List<Way>> pairs = Stream.of(
                        List.of(Way.RECOMMENDED, Way.PROPORTIONAL),
                        List.of(Way.RECOMMENDED, Way.CURRENT),
                        List.of(Way.ROTA, Way.PROPORTIONAL),
                        List.of(Way.ROTA, Way.PROPORTIONAL_IN_TURN),
                        List.of(Way.ROTA, Way.CURRENT),
                        List.of(Way.ROTA, Way.CURRENT_IN_TURN))
                .filter(trial.ways()::containsAll)
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Improvement of", i -> pairs.get(i).get(0).label()),
                Column.text("on", i -> pairs.get(i).get(1).label())));
        for (Measure measure : Measure.values()) {
            IntFunction<Interval> simulated = i ->
                    trial.improvement(measure, pairs.get(i).get(1), pairs.get(i).get(0));
            columns.addAll(List.of(
                    Column.number(
                            Scales.name(measure) + " by formula",
                            Formats.PERCENT,
                            i -> Solution.improvement(
                                    measure.of(formula(new Row(pairs.get(i).get(1), all))),
                                    measure.of(formula(new Row(pairs.get(i).get(0), all))))),
                    Column.number(
                                    "simulated",
                                    Formats.PERCENT,
                                    i -> simulated.apply(i).mean())
                            .key(),
                    Column.number("±", Formats.PERCENT, i -> simulated.apply(i).halfWidth())));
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
                        i -> scales.queue()
                                .of(tally(rows.get(i)).waits().orElseThrow().percentile(share)))));
        Map<Way, Tails> byLot = new EnumMap<>(Way.class);
        trial.ways().stream()
                .filter(way -> !way.isInTurn())
                .forEach(way -> byLot.put(way, new Tails(study.solution(), study.allocation(way))));
        IntFunction<Optional<Tails>> tails =
                i -> Optional.ofNullable(byLot.get(rows.get(i).way()));
        columns.add(Column.fitted(
                percent(plan.percentile()) + " by formula",
                rows.size(),
                i -> tails.apply(i)
                        .map(each -> scales.queue()
                                .of(each.percentileWait(rows.get(i).station())))
                        .orElse(Double.NaN)));
        if (plan.targetWait().isPresent()) {
            columns.add(Column.number(
                    "Late share",
                    Formats.PERCENT,
                    i -> tally(rows.get(i)).waits().orElseThrow().lateShare()));
            columns.add(Column.number(
                    "by formula",
                    Formats.PERCENT,
                    i -> tails.apply(i)
                            .map(each -> each.lateShare(rows.get(i).station()))
                            .orElse(Double.NaN)));
        }
        table("Long waits, in " + scales.queue().plural(), columns, rows.size());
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
        List<Optional<Fit>> gaps = rows.stream()
                .map(row -> tally(row).fitOfGaps(new GammaTimes(1 / formula(row).arrivals(), 1)))
                .toList();
        List<Optional<Fit>> services = rows.stream()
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
                Look.NOTE);
    }

    private void table(String heading, List<Column> columns, int rows) {
        page.keepTogether(Math.min(20, rows + 8));
        page.heading(heading);
        Block.table(page, columns, rows);
    }
}
