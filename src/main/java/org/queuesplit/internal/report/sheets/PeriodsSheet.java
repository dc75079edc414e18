package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.advice.Staffing;
import org.queuesplit.internal.engine.analysis.AllPeriods;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.PeriodColumns;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.text.FindingText;
import org.queuesplit.internal.report.text.PeriodText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.StaffingText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Measure;

/** A split for each period. */
final class PeriodsSheet extends PlanSheet {
    private static final int MAX_SIDE_BY_SIDE = 10;
    private static final int MAX_CHARTED = 48;
    private static final String ALL = "All periods";

    private final List<PeriodAnalysis> periods;
    private final String rateFormat;
    private final AllPeriods all;

    /** Whether the periods are shown as counts of jobs, and not as rates. */
    private final boolean counts;

    PeriodsSheet(PlanPages pages) {
        super(
                pages,
                "By period",
                "A split for each period",
                "The best split in each period, the waits that follow, and the servers short or to spare.");
        periods = view.analysis().periods();
        int size = plan.stations().size();
        all = new AllPeriods(periods);
        counts = all.hasLengths();
        rateFormat =
                NumberFormats.fitting(periods.stream().mapToDouble(period -> shown(period, period.total()) / size));
    }

    void write() {
        int size = plan.stations().size();
        List<Integer> shown = largest(size <= ChartColours.OTHERS.size() ? size : ChartColours.OTHERS.size() - 1);
        int abreast = size <= MAX_SIDE_BY_SIDE ? Math.max(size, shown.size() + 1) : shown.size() + 1;
        layOut(20, Math.max(8, 2 + abreast), 13);
        List<PeriodAnalysis> unmet =
                periods.stream().filter(period -> !period.isMet()).toList();
        page.paragraph(
                (unmet.isEmpty()
                                ? "Every period can be met."
                                : PeriodText.names(unmet) + " cannot be met"
                                        + (unmet.size() < periods.size() ? "; the others are solved." : "."))
                        + (all.hasSplits() ? " " + PeriodText.together(view) : ""),
                CellStyle.LEAD);
        note(
                "Each period is taken as steady: as if it lasted long enough for the queues to settle, with no backlog from the one before."
                        + (counts ? "" : " Their lengths are not known, so all count as equally long."));
        Consumer<List<Chart>> room = page.roomForCharts(18);
        List<String> names =
                new ArrayList<>(shown.stream().map(i -> PlanText.name(plan, i)).toList());
        Table<PeriodAnalysis> table =
                withStations(start().number("Total", rateFormat, period -> shown(period, period.total())), shown);
        if (shown.size() < size) {
            names.add("The other " + figure(size - shown.size()));
            ToDoubleFunction<PeriodAnalysis> rest = period -> period.total()
                    - shown.stream().mapToDouble(period::arrivals).sum();
            table.number(
                    names.get(shown.size()),
                    rateFormat,
                    period -> shown(period, Math.max(0, rest.applyAsDouble(period))));
        }
        outcomes();
        staffing();
        heading("Recommended arrivals, in " + unit(), Math.min(periods.size(), 24) + 4);
        TableBlock arrivals = charted(table.write(page));
        if (counts) {
            List<Double> sums = new ArrayList<>(List.of(all.jobs(PeriodAnalysis::total)));
            shown.forEach(i -> sums.add(all.jobs(period -> period.arrivals(i))));
            page.row(Stream.concat(
                            Stream.of(PageCell.text(ALL, CellStyle.TOTAL)),
                            sums.stream().map(sum -> PageCell.number(sum, CellStyle.TOTAL.number(rateFormat))))
                    .toList());
        }
        TableBlock values = charted(values());
        if (shown.size() < size) {
            everyStation();
        }
        remarks();
        Chart.Axis x =
                Chart.Axis.of(periods.size() > MAX_CHARTED ? "Period (the first " + MAX_CHARTED + ")" : "Period");
        room.accept(List.of(
                new Chart(
                        Chart.Type.STACKED,
                        "Arrivals by period",
                        "Each station's recommended arrivals in each period.",
                        x,
                        Chart.Axis.fromZero(EnglishText.capitalize(unit()), "General"),
                        series(arrivals, 2, names, ChartColours.OTHERS)),
                new Chart(
                        Chart.Type.COLUMNS,
                        objective.name() + " by period",
                        "The objective's value in each period.",
                        x,
                        Chart.Axis.fromZero(
                                objective.label(), objective.isShare() ? NumberFormats.WHOLE_PERCENT : "General"),
                        series(values, 2, List.of(Split.PROPORTIONAL, Split.RECOMMENDED)))));
    }

    private String unit() {
        return counts ? "jobs in the period" : "jobs per " + plan.timeUnit();
    }

    private double shown(PeriodAnalysis period, double rate) {
        return counts ? rate * period.period().length().orElseThrow() : rate;
    }

    private void outcomes() {
        heading("Service and staffing", Math.min(periods.size(), 24) + 6);
        note(
                "Servers are short or to spare against "
                        + (Staffing.hasOwnMark(plan)
                                ? "your limits"
                                : "a utilization of " + percent(Staffing.DEFAULT_MARK)
                                        + " wherever you set no Service level, Max wait or Max utilization")
                        + ". They are whole servers on paper, and the next table says where. The last row counts each period by its arrivals.");
        List<Column> columns = new PeriodColumns(view).all();
        TableBlock.table(page, columns, periods.size());
        TableBlock.total(page, columns, periods.size());
    }

    /** Of many stations, only those with a change are listed. */
    private void staffing() {
        heading("Servers to add (+) or to spare (−)", Math.min(periods.size(), 24) + 4);
        Table<PeriodAnalysis> table = start();
        if (plan.stations().size() <= MAX_SIDE_BY_SIDE) {
            splits.where(i -> true)
                    .forEach(i -> table.number(
                            PlanText.name(plan, i),
                            "+#,##0;-#,##0;",
                            period -> period.staffing()
                                    .get()
                                    .map(staffing -> (double) staffing.changes()[i])
                                    .orElse(Double.NaN)));
            table.write(page);
        } else {
            periods.forEach(period -> period.staffing()
                    .get()
                    .filter(staffing -> staffing.total() != 0)
                    .ifPresent(staffing -> page.span(
                            List.of(PageCell.text(period.name(), CellStyle.CELL)),
                            PageCell.text(
                                    (staffing.total() > 0 ? "Needs " : "Can spare ")
                                            + StaffingText.changes(plan, staffing) + ".",
                                    CellStyle.CELL.wrapped()))));
        }
    }

    private void remarks() {
        List<PeriodAnalysis> troubled = periods.stream()
                .filter(period -> !period.isMet() || !period.warnings().isEmpty())
                .toList();
        if (!troubled.isEmpty()) {
            heading("Warnings by period", 6);
        }
        for (PeriodAnalysis period : troubled) {
            List<String> sentences = new ArrayList<>();
            if (!period.isMet()) {
                sentences.add(PeriodText.whyUnmet(period)
                        + (period.best().isPresent() ? " The split shown is the best without the Service level." : ""));
            }
            period.warnings().forEach(finding -> sentences.add(new FindingText(period.plan()).of(finding)));
            page.span(
                    List.of(PageCell.text(period.name(), CellStyle.WARNING)),
                    PageCell.text(String.join(" ", sentences), CellStyle.WARNING));
        }
    }

    private TableBlock values() {
        heading(objective.label(), Math.min(periods.size(), 24) + 4);
        if (objective.isScore()) {
            note(objective.scoreMeaning().strip() + " That is at "
                    + view.analysis()
                            .shownPeriod()
                            .map(period -> EnglishText.brief(period.name()))
                            .orElse("the plan's own total")
                    + ", so the periods can be compared.");
        }
        Table<PeriodAnalysis> table =
                start().percent("Load", period -> period.total() / period.plan().effectiveCapacity());
        for (Split split : List.of(Split.PROPORTIONAL, Split.RECOMMENDED)) {
            table.objective(PlanText.label(split), objective, ifSolved(each -> each.value(split)));
        }
        table.key()
                .number(
                        "Improvement",
                        NumberFormats.PERCENT,
                        ifSolved(each -> Improvement.shown(each.gain(Split.PROPORTIONAL, Split.RECOMMENDED))))
                .key();
        if (objective.isScore()) {
            Measure time = objective.realTime();
            table.fitted(
                    view.units().label(time) + ", recommended",
                    ifSolved(each ->
                            view.units().show(time, each.get(Split.RECOMMENDED).total())));
        }
        return table.write(page);
    }

    private void everyStation() {
        int size = plan.stations().size();
        page.heading("Every station's arrivals, in " + unit());
        if (size <= MAX_SIDE_BY_SIDE) {
            withStations(start(), splits.where(i -> true)).write(page);
        } else {
            Table.numbered(size * periods.size())
                    .text("Station", row -> plan.stations().get(row % size).name())
                    .aligned("Period", row -> periods.get(row / size).name())
                    .fitted(
                            "Arrivals",
                            row -> shown(
                                    periods.get(row / size),
                                    periods.get(row / size).arrivals(row % size)))
                    .write(page);
        }
    }

    private static ToDoubleFunction<PeriodAnalysis> ifSolved(ToDoubleFunction<PlanSplits> figure) {
        return Table.ifAny(PeriodAnalysis::best, figure);
    }

    private Table<PeriodAnalysis> start() {
        return new Table<>(periods).text("Period", PeriodAnalysis::name);
    }

    private Table<PeriodAnalysis> withStations(Table<PeriodAnalysis> table, List<Integer> stations) {
        stations.forEach(
                i -> table.number(PlanText.name(plan, i), rateFormat, period -> shown(period, period.arrivals(i))));
        return table;
    }

    private TableBlock charted(TableBlock block) {
        return new TableBlock(page, block.firstRow(), Math.min(MAX_CHARTED, block.count()));
    }
}
