package org.queuesplit.internal.report;

import static org.queuesplit.internal.text.Figures.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.analysis.Tails;
import org.queuesplit.internal.present.Goal;
import org.queuesplit.internal.present.Scales;
import org.queuesplit.internal.sheet.Column;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.internal.workbook.ResultLabel;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Plan;

/** The columns that describe one split. Row i is station i, and the row after the last is the total. */
final class StationColumns {
    private final Solution solution;
    private final Split split;
    private final Scales scales;
    private final int size;

    StationColumns(Solution solution, Split split) {
        this.solution = solution;
        this.split = split;
        scales = Scales.of(solution);
        size = solution.plan().stations().size();
    }

    private Measures at(Split which, int row) {
        return row == size ? solution.get(which).total() : solution.at(which, row);
    }

    Column names() {
        return Column.text(
                "Station",
                row -> row == size
                        ? "All stations"
                        : solution.plan().stations().get(row).name());
    }

    Column arrivals(String header) {
        return Column.number(
                header + " (per " + solution.plan().timeUnit() + ")",
                rateFormat(),
                row -> at(split, row).arrivals());
    }

    Column share(String header) {
        return Column.percent(
                header, size, row -> at(split, row).arrivals() / solution.plan().totalArrivalRate());
    }

    Column change() {
        Split before = solution.before();
        return Column.number(
                ResultLabel.CHANGE.followedBy(before.label().toLowerCase(Locale.ROOT)),
                Formats.signed(rateFormat()),
                row -> {
                    double change = at(split, row).arrivals() - at(before, row).arrivals();
                    return Math.abs(change) < 1e-9 * solution.plan().totalArrivalRate() ? 0 : change;
                });
    }

    Column utilization(String header) {
        return Column.percent(header, size, row -> at(split, row).utilization());
    }

    Column measure(Measure measure) {
        String format = Formats.fitting(solution.get(Split.RECOMMENDED).stations().stream()
                .mapToDouble(measures -> scales.show(measure, measures)));
        return Column.number(scales.label(measure), format, row -> scales.show(measure, at(split, row)));
    }

    /** Returns the four measures and, where the plan asks for them, the late share and the percentile wait. */
    List<Column> measures() {
        Plan plan = solution.plan();
        List<Column> columns = new ArrayList<>(
                Arrays.stream(Measure.values()).map(this::measure).toList());
        Tails tails = new Tails(solution, solution.get(split));
        if (plan.targetWait().isPresent()) {
            columns.add(Column.number(
                    lateLabel(plan),
                    Formats.PERCENT,
                    row -> at(split, row).arrivals() == 0 ? Double.NaN : tails.lateShare(row)));
        }
        if (Tails.applyTo(plan)) {
            columns.add(Column.number(
                    percentileLabel(plan, scales),
                    measure(Measure.TIME_IN_QUEUE).format(),
                    row -> at(split, row).arrivals() == 0
                            ? Double.NaN
                            : scales.queue().of(tails.percentileWait(row))));
        }
        return columns;
    }

    static String lateLabel(Plan plan) {
        return ResultLabel.LATE_SHARE.followedBy(Goal.target(plan));
    }

    static String percentileLabel(Plan plan, Scales scales) {
        return ResultLabel.PERCENTILE_WAIT.followedBy(
                percent(plan.percentile()) + " of jobs (" + scales.queue().plural() + ")");
    }

    private String rateFormat() {
        return Formats.fitting(Arrays.stream(solution.get(Split.RECOMMENDED).arrivals()));
    }

    /** Returns the columns for some of the stations only. */
    static List<Column> only(List<Column> columns, List<Integer> stations) {
        return columns.stream()
                .map(column -> new Column(
                        column.header(),
                        column.format(),
                        column.isKey(),
                        (row, look) -> column.cell().apply(stations.get(row), look)))
                .toList();
    }

    /** Returns a width that suits the stations' names. */
    static double nameWidth(Plan plan, int least) {
        return Math.max(
                least,
                Math.min(
                        42,
                        2
                                + plan.stations().stream()
                                        .mapToInt(station -> station.name().length())
                                        .max()
                                        .orElse(0)));
    }
}
