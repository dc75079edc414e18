package org.queuesplit.internal.report.layout;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.report.text.InstructionText;
import org.queuesplit.internal.report.text.JobTypeText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.model.JobTypeMeasures;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** The columns of who does what. They have a row for each job type, and then one for all together. */
public final class JobTypeColumns {
    /** The Summary and the console have room for so many stations side by side. */
    private static final int MAX_SIDE_BY_SIDE = 8;

    /** A table that is short enough for the Summary, and what it leaves out; empty if nothing. */
    public record Overview(List<Column> columns, int rows, String omitted) {}

    private record Flow(int type, int station) {}

    private final PlanView view;
    private final PlanSplits splits;
    private final int size;
    private final double length;
    private final String format;
    private final Map<Split, List<JobTypeMeasures>> measures = new EnumMap<>(Split.class);

    public JobTypeColumns(PlanView view) {
        this.view = view;
        splits = view.splits();
        size = splits.operation().types();
        length = InstructionText.length(view);
        format = NumberFormats.fitting(IntStream.range(0, size)
                .mapToDouble(j -> length * splits.operation().arrivals(j)));
    }

    /** Returns what the amounts are, as in "calls per hour". */
    public String unit() {
        return view.jobs() + (length == 1 ? " per " + view.plan().timeUnit() : " in the period");
    }

    public String format() {
        return format;
    }

    /** Returns what a station is sent of a type. */
    public double amount(int type, int station) {
        return length * splits.flows(Split.RECOMMENDED)[type][station];
    }

    public Column names() {
        return Column.text(
                        "Job type",
                        row -> row < size ? view.plan().jobTypes().get(row).name() : "All types")
                .wrapped();
    }

    /** Returns the types by the stations, with each type's times. A cell is empty where it cannot be done, and 0 where it is not. */
    public List<Column> byStation() {
        List<Column> columns = new ArrayList<>(List.of(
                names(),
                Column.number(
                        "Arrivals",
                        format,
                        row -> length
                                * (row < size
                                        ? splits.operation().arrivals(row)
                                        : view.plan().totalArrivalRate()))));
        for (int i : splits.where(station -> true)) {
            columns.add(new Column(PlanText.name(view.plan(), i), format, true, (row, style) -> {
                if (row == size) {
                    return PageCell.number(
                            length * splits.at(Split.RECOMMENDED, i).arrivals(), style);
                }
                return amount(row, i) > 0
                        ? PageCell.number(amount(row, i), style)
                        : splits.operation().canDo(row, i)
                                ? PageCell.number(0, CellStyle.CELL.number("0"))
                                : PageCell.blank(CellStyle.CELL);
            }));
        }
        columns.add(time(Measure.TIME_IN_QUEUE, Split.RECOMMENDED));
        columns.add(time(Measure.TIME_IN_SYSTEM, Split.RECOMMENDED));
        Plan plan = view.plan();
        Performance recommended = splits.performance(Split.RECOMMENDED);
        if (plan.serviceLevel() > 0 || plan.objective() == Objective.LATE_SHARE) {
            double target = plan.targetWait().orElseThrow();
            columns.add(share(
                    StationColumns.lateLabel(plan),
                    i -> recommended.lateShare(i, target),
                    recommended.lateShare(target)));
        }
        if (splits.losesJobs()) {
            columns.add(share("Lost", recommended::lostShare, recommended.lostShare()));
        }
        return columns;
    }

    private Column share(String header, IntToDoubleFunction atStation, double ofAll) {
        return Column.percent(
                header, size + 1, row -> row < size ? splits.meanOfType(Split.RECOMMENDED, row, atStation) : ofAll);
    }

    /** Takes one of the two times. */
    public Column time(Measure measure, Split split) {
        List<JobTypeMeasures> each = measures.computeIfAbsent(
                split,
                key -> IntStream.range(0, size)
                        .mapToObj(j -> splits.measures(split, j))
                        .toList());
        return Column.fitted(
                view.units().label(measure),
                size,
                row -> view.units().factor(measure)
                        * (row == size
                                ? measure.of(splits.get(split).total())
                                : measure == Measure.TIME_IN_QUEUE
                                        ? each.get(row).timeInQueue()
                                        : each.get(row).timeInSystem()));
    }

    /** Returns the types with the most arrivals, in the plan's order. */
    public List<Integer> largest(int count) {
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -splits.operation().arrivals(j)))
                .limit(count)
                .sorted()
                .toList();
    }

    /** Returns the types by the stations or, where those are many, a row for each flow. */
    public Overview overview() {
        List<Integer> types = largest(JobTypeText.MAX_LISTED);
        String omitted = types.size() == size
                ? ""
                : "These are the " + JobTypeText.MAX_LISTED + " largest of " + figure(size)
                        + " job types. Sheet By job type has them all.";
        if (view.plan().stations().size() <= MAX_SIDE_BY_SIDE) {
            return new Overview(StationColumns.only(byStation(), types), types.size(), omitted);
        }
        List<Flow> flows = types.stream()
                .flatMap(j -> splits.where(i -> amount(j, i) > 0).stream().map(i -> new Flow(j, i)))
                .toList();
        List<Column> columns = new ArrayList<>(StationColumns.only(
                List.of(
                        names(),
                        time(Measure.TIME_IN_QUEUE, Split.RECOMMENDED),
                        time(Measure.TIME_IN_SYSTEM, Split.RECOMMENDED)),
                flows.stream().map(Flow::type).toList()));
        columns.addAll(
                1,
                List.of(
                        Column.aligned(
                                        "Station",
                                        row -> PlanText.name(
                                                view.plan(), flows.get(row).station()))
                                .wrapped()
                                .key(),
                        Column.number(
                                        "Send",
                                        format,
                                        row -> amount(
                                                flows.get(row).type(),
                                                flows.get(row).station()))
                                .key(),
                        Column.number(
                                "Share of the type",
                                NumberFormats.PERCENT,
                                row -> amount(
                                                flows.get(row).type(),
                                                flows.get(row).station())
                                        / length
                                        / splits.operation()
                                                .arrivals(flows.get(row).type()))));
        return new Overview(columns, flows.size(), omitted);
    }
}
