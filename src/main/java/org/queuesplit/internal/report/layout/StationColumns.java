package org.queuesplit.internal.report.layout;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.queuesplit.internal.engine.analysis.LongWaits;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.report.text.DisplayUnits;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.xlsx.ownership.ResultHeader;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Plan;

/** The columns that describe one split. Row i is station i, and the row after the last is the total. */
public final class StationColumns {
    private final PlanSplits splits;
    private final Split split;
    private final DisplayUnits units;
    private final int size;

    public StationColumns(PlanSplits splits, Split split) {
        this.splits = splits;
        this.split = split;
        units = DisplayUnits.of(splits);
        size = splits.plan().stations().size();
    }

    private Measures at(Split which, int row) {
        return row == size ? splits.get(which).total() : splits.at(which, row);
    }

    public Column names() {
        return Column.text(
                "Station",
                row -> row == size
                        ? "All stations"
                        : splits.plan().stations().get(row).name());
    }

    public Column arrivals(String header) {
        return Column.number(
                header + " (per " + splits.plan().timeUnit() + ")",
                rateFormat(),
                row -> at(split, row).arrivals());
    }

    public Column share(String header) {
        return Column.percent(
                header, size, row -> at(split, row).arrivals() / splits.plan().totalArrivalRate());
    }

    public Column change() {
        Split before = splits.before();
        return Column.number(
                ResultHeader.CHANGE.followedBy(before.label().toLowerCase(Locale.ROOT)),
                NumberFormats.signed(rateFormat()),
                row -> {
                    double change = at(split, row).arrivals() - at(before, row).arrivals();
                    return Math.abs(change) < 1e-9 * splits.plan().totalArrivalRate() ? 0 : change;
                });
    }

    public Column utilization(String header) {
        return Column.percent(header, size, row -> at(split, row).utilization());
    }

    Column measure(Measure measure) {
        String format = NumberFormats.fitting(splits.get(Split.RECOMMENDED).stations().stream()
                .mapToDouble(measures -> units.show(measure, measures)));
        return Column.number(units.label(measure), format, row -> units.show(measure, at(split, row)));
    }

    /** Returns the four measures and, where the plan asks for them, the late share and the percentile wait. */
    public List<Column> measures() {
        Plan plan = splits.plan();
        List<Column> columns = new ArrayList<>(
                Arrays.stream(Measure.values()).map(this::measure).toList());
        LongWaits tails = new LongWaits(splits, splits.get(split));
        if (plan.targetWait().isPresent()) {
            columns.add(Column.number(
                    lateLabel(plan),
                    NumberFormats.PERCENT,
                    row -> at(split, row).arrivals() == 0 ? Double.NaN : tails.lateShare(row)));
        }
        if (LongWaits.applyTo(plan)) {
            columns.add(Column.number(
                    percentileLabel(plan, units),
                    measure(Measure.TIME_IN_QUEUE).format(),
                    row -> at(split, row).arrivals() == 0
                            ? Double.NaN
                            : units.queue().of(tails.percentileWait(row))));
        }
        return columns;
    }

    static String lateLabel(Plan plan) {
        return ResultHeader.LATE_SHARE.followedBy(ObjectiveText.target(plan));
    }

    static String percentileLabel(Plan plan, DisplayUnits units) {
        return ResultHeader.PERCENTILE_WAIT.followedBy(
                percent(plan.percentile()) + " of jobs (" + units.queue().plural() + ")");
    }

    private String rateFormat() {
        return NumberFormats.fitting(Arrays.stream(splits.get(Split.RECOMMENDED).arrivals()));
    }

    /** Returns the columns for some of the stations only. */
    public static List<Column> only(List<Column> columns, List<Integer> stations) {
        return columns.stream()
                .map(column -> new Column(
                        column.header(),
                        column.format(),
                        column.isKey(),
                        (row, look) -> column.cell().apply(stations.get(row), look)))
                .toList();
    }

    /** Returns a width that suits the stations' names. */
    public static double nameWidth(Plan plan, int least) {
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
