package org.queuesplit.internal.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.queuesplit.internal.engine.analysis.AllPeriods;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Station;

/** The columns of each period's service and staffing. They have a row for each period, and one for all together. */
public final class PeriodColumns {
    private final PlanView view;
    private final List<PeriodAnalysis> periods;
    private final AllPeriods all;

    public PeriodColumns(PlanView view) {
        this.view = view;
        periods = view.analysis().periods();
        all = new AllPeriods(periods);
    }

    public List<Column> all() {
        int rows = periods.size() + 1;
        ToDoubleFunction<PeriodAnalysis> servers = period -> period.plan().stations().stream()
                .mapToDouble(Station::headcount)
                .sum();
        boolean areWhole = periods.stream().mapToDouble(servers).allMatch(count -> count == Math.rint(count));
        List<Column> columns = new ArrayList<>(List.of(
                Column.text(
                        "Period", row -> row < periods.size() ? periods.get(row).name() : "All periods"),
                ofEach("Servers", areWhole ? NumberFormats.WHOLE : "#,##0.0", servers),
                ofEach("Servers short", NumberFormats.WHOLE + ";;", period -> Math.max(0, shortOf(period)))
                        .key(),
                ofEach("Servers to spare", NumberFormats.WHOLE + ";;", period -> Math.max(0, -shortOf(period)))
                        .key()));
        if (view.plan().targetWait().isPresent()) {
            columns.add(Column.number(
                    "Service level (within " + ObjectiveText.target(view.plan()) + ")",
                    NumberFormats.PERCENT,
                    perJob(splits -> 1 - splits.lateShare(Split.RECOMMENDED))));
        }
        if (all.losesJobs()) {
            columns.add(Column.percent(
                    "Share of jobs lost",
                    rows,
                    perJob(splits -> splits.lostJobs(Split.RECOMMENDED).total())));
        }
        for (Measure measure : List.of(Measure.TIME_IN_QUEUE, Measure.TIME_IN_SYSTEM)) {
            columns.add(Column.fitted(
                    view.units().label(measure),
                    rows,
                    perJob(splits -> view.units()
                            .show(measure, splits.get(Split.RECOMMENDED).total()))));
        }
        columns.add(Column.aligned("Status", row -> row == periods.size() ? "" : status(periods.get(row))));
        return columns;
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
