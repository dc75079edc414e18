package org.queuesplit.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.analysis.Tails;
import org.queuesplit.internal.present.Goal;
import org.queuesplit.internal.present.Scales;
import org.queuesplit.internal.sheet.Column;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.internal.sheet.Item;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** The table that compares the splits' totals. Planners' formulas refer to it, so its first rows and columns are fixed. */
final class Comparison {
    static final int IMPROVEMENT = 3;

    private record Line(String label, boolean isShare, boolean improves, ToDoubleFunction<Split> value) {}

    private final Solution solution;
    private final List<Line> lines = new ArrayList<>();

    Comparison(Solution solution) {
        this.solution = solution;
        Plan plan = solution.plan();
        Scales scales = Scales.of(solution);
        Goal goal = new Goal(solution);
        int all = plan.stations().size();
        for (Measure measure : Measure.values()) {
            lines.add(new Line(
                    scales.label(measure),
                    false,
                    true,
                    split -> scales.show(measure, solution.get(split).total())));
        }
        lines.add(new Line(
                "Utilization of the busiest station",
                true,
                false,
                split -> solution.get(split).stations().stream()
                        .mapToDouble(Measures::utilization)
                        .max()
                        .orElseThrow()));
        if (!goal.isAMeasure()) {
            lines.add(new Line(
                    "Objective: " + goal.label(), goal.isShare(), true, split -> goal.show(solution.value(split))));
        }
        if (plan.targetWait().isPresent() && (!goal.isShare() || solution.isWeighted())) {
            lines.add(new Line(
                    StationColumns.lateLabel(plan),
                    true,
                    true,
                    split -> new Tails(solution, solution.get(split)).lateShare(all)));
        }
        if (plan.targetWait().isPresent() && plan.objective() != Objective.PERCENTILE_WAIT) {
            lines.add(new Line(
                    StationColumns.percentileLabel(plan, scales),
                    false,
                    true,
                    split -> scales.queue().of(new Tails(solution, solution.get(split)).percentileWait(all))));
        }
    }

    int size() {
        return lines.size();
    }

    List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("All stations together", row -> lines.get(row).label()),
                values(Split.PROPORTIONAL),
                values(Split.RECOMMENDED).key(),
                improvement("Improvement", Split.PROPORTIONAL).key()));
        if (solution.has(Split.CURRENT)) {
            columns.addAll(List.of(values(Split.CURRENT), improvement("Improvement on current", Split.CURRENT)));
        }
        solution.distinctSplits().stream()
                .filter(split -> split == Split.TIME_IN_SYSTEM || split == Split.TIME_IN_QUEUE)
                .forEach(split -> columns.add(values(split)));
        return columns;
    }

    private Column values(Split split) {
        return new Column(split.label(), Formats.WHOLE, false, (row, look) -> {
            Line line = lines.get(row);
            double value = line.value().applyAsDouble(split);
            DoubleStream compared =
                    Stream.of(Split.PROPORTIONAL, Split.RECOMMENDED).mapToDouble(line.value());
            return Double.isInfinite(value)
                    ? Item.text("overloaded", look)
                    : Item.number(
                            value, look.number(line.isShare() ? Formats.percent(compared) : Formats.fitting(compared)));
        });
    }

    private Column improvement(String header, Split baseline) {
        return new Column(header, Formats.PERCENT, false, (row, look) -> {
            ToDoubleFunction<Split> value = lines.get(row).value();
            return lines.get(row).improves()
                    ? Item.number(
                            Solution.improvement(value.applyAsDouble(baseline), value.applyAsDouble(Split.RECOMMENDED)),
                            look)
                    : Item.blank(look);
        });
    }
}
