package org.queuesplit.internal.report.layout;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.AllPeriods;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.report.text.StaffingText;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Station;

/** The columns of each period's split, service and staffing. They have a row for each period, and one for all together. */
public final class PeriodColumns {
    private final PlanView view;
    private final List<PeriodAnalysis> periods;
    private final AllPeriods all;
    private final boolean hasLengths;

    public PeriodColumns(PlanView view) {
        this.view = view;
        periods = view.analysis().periods();
        all = new AllPeriods(periods);
        hasLengths = all.hasLengths();
    }

    /** Returns a rate as the sheet shows it: as the jobs in the period, if all lengths are known. */
    public double shown(PeriodAnalysis period, double rate) {
        return hasLengths ? rate * period.period().length().orElseThrow() : rate;
    }

    /** Returns what those figures are, as in "calls per hour". */
    public String unit() {
        return view.jobs()
                + (hasLengths ? " in the period" : " per " + view.plan().timeUnit());
    }

    /** Returns the period, its total, and what goes to some stations and to the rest. */
    public List<Column> arrivals(List<Integer> stations) {
        int size = view.plan().stations().size();
        String format = NumberFormats.fitting(periods.stream().mapToDouble(period -> shown(period, period.total())));
        List<Column> columns = new ArrayList<>(List.of(
                Column.text(
                        "Period", row -> row < periods.size() ? periods.get(row).name() : "All periods"),
                jobs("Total", format, PeriodAnalysis::total)));
        stations.forEach(i -> columns.add(jobs(PlanText.name(view.plan(), i), format, period -> period.arrivals(i))
                .key()));
        if (stations.size() < size) {
            columns.add(jobs(
                            "The other " + figure(size - stations.size()),
                            format,
                            period -> Math.max(
                                    0,
                                    period.total()
                                            - stations.stream()
                                                    .mapToDouble(period::arrivals)
                                                    .sum()))
                    .key());
        }
        return columns;
    }

    private Column jobs(String header, String format, ToDoubleFunction<PeriodAnalysis> rate) {
        ToDoubleFunction<PeriodAnalysis> each = period -> shown(period, rate.applyAsDouble(period));
        return hasLengths
                ? Column.number(
                        header,
                        format,
                        row -> row < periods.size() ? each.applyAsDouble(periods.get(row)) : all.jobs(rate))
                : ofEach(header, format, each);
    }

    public List<Column> service() {
        int rows = periods.size() + 1;
        List<Column> columns = new ArrayList<>(List.of(ofEach("Load", NumberFormats.PERCENT, PeriodColumns::load)));
        if (view.plan().targetWait().isPresent()) {
            columns.add(Column.number(
                    "Service level (within " + ObjectiveText.target(view.plan()) + ")",
                    NumberFormats.PERCENT,
                    perJob(splits -> 1 - splits.lateShare(Split.RECOMMENDED))));
        }
        if (all.losesJobs()) {
            columns.add(
                    Column.percent("Share of jobs lost", rows, perJob(splits -> splits.lostShare(Split.RECOMMENDED))));
        }
        for (Measure measure : List.of(Measure.TIME_IN_QUEUE, Measure.TIME_IN_SYSTEM)) {
            columns.add(Column.fitted(
                    view.units().label(measure),
                    rows,
                    perJob(splits -> view.units()
                            .show(measure, splits.get(Split.RECOMMENDED).total()))));
        }
        return columns;
    }

    /** Where job types have times of their own, the load depends on the split. */
    private static double load(PeriodAnalysis period) {
        return period.total() > 0 && period.plan().jobTypes().stream().anyMatch(JobType::hasOwnTimes)
                ? period.best().map(PlanSplits::load).orElse(Double.NaN)
                : period.total() / period.plan().effectiveCapacity();
    }

    /** Returns the objective under the proportional and the recommended split, and the gain. */
    public List<Column> objective() {
        ObjectiveText objective = view.objective();
        Function<Split, ToDoubleFunction<PeriodAnalysis>> value = split -> period ->
                period.best().map(splits -> objective.show(splits.value(split))).orElse(Double.NaN);
        DoubleStream best = periods.stream().mapToDouble(value.apply(Split.RECOMMENDED));
        String format = objective.isShare() ? NumberFormats.percent(best) : NumberFormats.fitting(best);
        return List.of(
                ofEach(objective.label() + ", proportional", format, value.apply(Split.PROPORTIONAL)),
                ofEach(objective.label() + ", at best", format, value.apply(Split.RECOMMENDED)),
                ofEach(
                        "Gain",
                        NumberFormats.PERCENT,
                        period -> period.best()
                                .map(splits -> Improvement.shown(splits.gain(Split.PROPORTIONAL, Split.RECOMMENDED)))
                                .orElse(Double.NaN)));
    }

    /** The last column is wide text. */
    public List<Column> staffing() {
        ToDoubleFunction<PeriodAnalysis> servers = period -> period.plan().stations().stream()
                .mapToDouble(Station::headcount)
                .sum();
        boolean areWhole = periods.stream().mapToDouble(servers).allMatch(count -> count == Math.rint(count));
        return List.of(
                ofEach("Servers", areWhole ? NumberFormats.WHOLE : "#,##0.0", servers),
                ofEach("Servers short", NumberFormats.WHOLE + ";;", period -> Math.max(0, shortOf(period)))
                        .key(),
                ofEach("Servers to spare", NumberFormats.WHOLE + ";;", period -> Math.max(0, -shortOf(period)))
                        .key(),
                Column.aligned("Status", row -> row == periods.size() ? "" : status(periods.get(row))),
                new Column(
                        "Where to add (+) or spare (−)",
                        "General",
                        false,
                        (row, style) -> PageCell.text(
                                row == periods.size()
                                        ? ""
                                        : periods.get(row)
                                                .staffing()
                                                .get()
                                                .map(staffing -> StaffingText.signed(view.plan(), staffing))
                                                .orElse(""),
                                style.wrapped())));
    }

    private static double shortOf(PeriodAnalysis period) {
        return period.staffing()
                .get()
                .map(staffing -> (double) staffing.total())
                .orElse(Double.NaN);
    }

    private static String status(PeriodAnalysis period) {
        return !period.isMet()
                ? "cannot be met"
                : period.total() == 0 ? "no arrivals" : period.warnings().isEmpty() ? "solved" : "see warning";
    }

    private Column ofEach(String header, String format, ToDoubleFunction<PeriodAnalysis> value) {
        return Column.withoutTotal(header, format, periods.size(), row -> value.applyAsDouble(periods.get(row)));
    }

    private IntToDoubleFunction perJob(ToDoubleFunction<PlanSplits> figure) {
        return row -> row < periods.size()
                ? periods.get(row).best().map(figure::applyAsDouble).orElse(Double.NaN)
                : all.mean(figure);
    }
}
