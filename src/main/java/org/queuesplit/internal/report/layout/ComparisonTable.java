package org.queuesplit.internal.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.report.text.DisplayUnits;
import org.queuesplit.internal.report.text.GainText;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;

/** The table that compares the splits' totals. Planners' formulas refer to it, so its first rows and columns are fixed. */
public final class ComparisonTable {

    private record Line(String label, boolean isShare, boolean improves, ToDoubleFunction<Split> value) {}

    private final PlanSplits splits;
    private final List<Line> lines = new ArrayList<>();

    public ComparisonTable(PlanView view) {
        splits = view.splits();
        Plan plan = splits.plan();
        DisplayUnits units = view.units();
        ObjectiveText objective = view.objective();
        for (Measure measure : Measure.values()) {
            lines.add(new Line(
                    units.label(measure),
                    false,
                    true,
                    split -> units.show(measure, splits.get(split).total())));
        }
        lines.add(new Line("Utilization of the busiest station", true, false, splits::highestUtilization));
        if (!objective.isAMeasure()) {
            lines.add(new Line(
                    "Objective: " + objective.label(),
                    objective.isShare(),
                    true,
                    split -> objective.show(splits.value(split))));
        }
        if (plan.targetWait().isPresent() && (!objective.isShare() || splits.losesJobs())) {
            lines.add(new Line(StationColumns.lateLabel(plan), true, true, splits::lateShare));
        }
        if (splits.losesJobs() && objective.isScore()) {
            lines.add(new Line("Share of jobs lost", true, true, splits::lostShare));
        }
        if (plan.targetWait().isPresent() && !splits.objective().isPercentile()) {
            lines.add(new Line(
                    StationColumns.percentileLabel(plan, units),
                    false,
                    true,
                    split -> units.queue().of(splits.performance(split).percentileWait(plan.percentile()))));
        }
    }

    public int size() {
        return lines.size();
    }

    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("All stations together", row -> lines.get(row).label()),
                values(Split.PROPORTIONAL),
                values(Split.RECOMMENDED).key(),
                improvement("Improvement", Split.PROPORTIONAL)));
        if (splits.has(Split.CURRENT)) {
            columns.addAll(List.of(values(Split.CURRENT), improvement("Improvement on current", Split.CURRENT)));
        }
        splits.optima().stream().skip(1).forEach(split -> columns.add(values(split)));
        return columns;
    }

    private Column values(Split split) {
        return new Column(PlanText.label(split), NumberFormats.WHOLE, false, (row, style) -> {
            Line line = lines.get(row);
            double value = line.value().applyAsDouble(split);
            DoubleStream compared =
                    Stream.of(Split.PROPORTIONAL, Split.RECOMMENDED).mapToDouble(line.value());
            String format = line.isShare() ? NumberFormats.percent(compared) : NumberFormats.fitting(compared);
            return Double.isInfinite(value)
                    ? PageCell.text("overloaded", style)
                    : PageCell.number(value, style.number(format));
        });
    }

    private Column improvement(String header, Split baseline) {
        return new Column(
                header, NumberFormats.PERCENT, baseline == splits.verdict().baseline(), (row, style) -> {
                    ToDoubleFunction<Split> value = lines.get(row).value();
                    double gain = Improvement.of(value.applyAsDouble(baseline), value.applyAsDouble(Split.RECOMMENDED));
                    return lines.get(row).improves() ? gainCell(gain, style) : PageCell.blank(style);
                });
    }

    /** Returns an improvement, or how many times its baseline a much worse result is. */
    public static PageCell gainCell(double gain, CellStyle style) {
        return GainText.times(gain)
                .map(times -> PageCell.text(times + " worse", style))
                .orElse(PageCell.number(Improvement.shown(gain), style));
    }
}
