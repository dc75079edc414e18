package org.queuesplit.internal.report.layout;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.report.text.DisplayUnits;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.xlsx.ownership.ResultHeader;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** The columns that describe one split. They have a row for each station, and then one for the total. */
public final class StationColumns {
    public static final double MAX_NAME_WIDTH = 42;

    private final PlanSplits splits;
    private final Split split;
    private final DisplayUnits units;
    private final int size;

    public StationColumns(PlanView view, Split split) {
        splits = view.splits();
        this.split = split;
        units = view.units();
        size = splits.plan().stations().size();
    }

    private <T> T inRow(int row, List<T> stations, T total) {
        return row < size ? stations.get(row) : total;
    }

    private Measures at(Split which, int row) {
        return inRow(row, splits.get(which).stations(), splits.get(which).total());
    }

    /** Returns a station's figure, or in the last row that of all; NaN for a station that no job visits. */
    private double perJob(int row, IntToDoubleFunction atStation, DoubleSupplier ofAll) {
        if (at(split, row).arrivals() == 0) {
            return Double.NaN;
        }
        return row < size ? atStation.applyAsDouble(row) : ofAll.getAsDouble();
    }

    public Column names() {
        List<String> names =
                splits.plan().stations().stream().map(Station::name).toList();
        return Column.text("Station", row -> inRow(row, names, "All stations"));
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
                ResultHeader.CHANGE.followedBy(PlanText.adjective(before)), NumberFormats.signed(rateFormat()), row -> {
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

    /** Returns the columns that set the recommended split beside the one before it, and the least-wait one if that differs much. */
    public static List<Column> overview(PlanView view, boolean withChange) {
        Split before = view.splits().before();
        StationColumns best = new StationColumns(view, Split.RECOMMENDED);
        List<Column> columns = new ArrayList<>(List.of(
                best.names(),
                new StationColumns(view, before).arrivals(PlanText.label(before)),
                best.arrivals("Recommended").key(),
                best.share("Share").key()));
        if (view.splits().verdict().price().isPresent() && !view.splits().losesJobs()) {
            columns.add(new StationColumns(view, Split.TIME_IN_QUEUE).arrivals("Least wait"));
        } else if (withChange) {
            columns.add(best.change());
        }
        columns.add(best.utilization("Utilization"));
        if (view.splits().losesJobs()) {
            columns.add(best.lost("Lost"));
        }
        return columns;
    }

    /** Returns the four measures and, where the plan asks for them, the long waits and the lost share. */
    public List<Column> measures() {
        Plan plan = splits.plan();
        Performance performance = splits.performance(split);
        List<Column> columns = new ArrayList<>(
                Arrays.stream(Measure.values()).map(this::measure).toList());

        if (plan.targetWait().isPresent()) {
            columns.add(Column.number(
                    lateLabel(plan),
                    NumberFormats.PERCENT,
                    row -> perJob(
                            row,
                            i -> performance.lateShare(i, plan.targetWait().orElseThrow()),
                            () -> splits.lateShare(split))));
        }
        if (splits.asksAboutLongWaits()) {
            columns.add(Column.number(
                    percentileLabel(plan, units),
                    measure(Measure.TIME_IN_QUEUE).format(),
                    row -> units.queue()
                            .of(perJob(
                                    row,
                                    i -> performance.percentileWait(i, plan.percentile()),
                                    () -> performance.percentileWait(plan.percentile())))));
        }
        if (splits.losesJobs()) {
            columns.add(lost(ResultHeader.LOST_SHARE.followedBy("")));
        }
        return columns;
    }

    private Column lost(String header) {
        Performance performance = splits.performance(split);
        return Column.percent(header, size + 1, row -> perJob(row, performance::lostShare, performance::lostShare));
    }

    public static String lateLabel(Plan plan) {
        return ResultHeader.LATE_SHARE.followedBy(
                ObjectiveText.target(plan) + (plan.losesJobs() ? " or are lost" : ""));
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
                        (row, style) -> column.cell().apply(stations.get(row), style)))
                .toList();
    }

    /** Returns a width that suits the stations' names. */
    public static double nameWidth(Plan plan, double least) {
        return width(plan.stations().stream().map(Station::name), least, MAX_NAME_WIDTH);
    }

    /** Returns a width that suits some names. The least goes before the most. */
    public static double width(Stream<String> names, double least, double most) {
        return Math.max(
                least, Math.min(most, 2 + names.mapToInt(String::length).max().orElse(0)));
    }
}
