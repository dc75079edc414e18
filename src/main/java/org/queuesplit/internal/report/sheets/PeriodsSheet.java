package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.advice.Staffing;
import org.queuesplit.internal.engine.analysis.AllPeriods;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.PeriodColumns;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.FindingText;
import org.queuesplit.internal.report.text.PeriodText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;

/** A split for each period, in one table. */
final class PeriodsSheet extends PlanSheet {
    private static final int MAX_SIDE_BY_SIDE = 10;
    private static final int MAX_CHARTED = 48;
    private static final int FIRST_STATION = 2;

    private final List<PeriodAnalysis> periods;
    private final AllPeriods all;
    private final PeriodColumns periodColumns;

    PeriodsSheet(PlanPages pages) {
        super(
                pages,
                "By period",
                "A split for each period",
                "The best split in each period, the waits that follow, and the servers short or to spare.");
        periods = view.analysis().periods();
        all = new AllPeriods(periods);
        periodColumns = new PeriodColumns(view);
    }

    void write() {
        int size = plan.stations().size();
        List<Integer> shown = largest(size <= MAX_SIDE_BY_SIDE ? size : ChartColours.OTHERS.size() - 1);
        List<Column> columns = new ArrayList<>(periodColumns.arrivals(shown));
        List<String> names =
                columns.stream().skip(FIRST_STATION).map(Column::header).toList();
        columns.addAll(periodColumns.service());
        int firstValue = columns.size();
        columns.addAll(periodColumns.objective());
        columns.addAll(periodColumns.staffing());
        List<Double> widths = new ArrayList<>(Collections.nCopies(columns.size() - 2, 12.5));
        widths.set(0, StationColumns.width(periods.stream().map(PeriodAnalysis::name), 12.5, 30));
        widths.add(14.0);
        page.columns(widths, 1, 38);
        List<PeriodAnalysis> unmet =
                periods.stream().filter(period -> !period.isMet()).toList();
        lead((unmet.isEmpty()
                        ? "Every period can be met."
                        : PeriodText.names(unmet) + " cannot be met"
                                + (unmet.size() < periods.size() ? "; the others are solved." : "."))
                + (all.hasSplits() ? " " + PeriodText.together(view) : "") + " Arrivals are " + periodColumns.unit()
                + ".");
        TableBlock table = TableBlock.frozen(page, columns, periods.size());
        TableBlock.total(page, columns, periods.size());
        notes();
        remarks();
        if (periods.size() > 1) {
            charts(new TableBlock(page, table.firstRow(), Math.min(MAX_CHARTED, periods.size())), names, firstValue);
        }
        if (shown.size() < size) {
            everyStation();
        }
        page.fitOnOnePage();
    }

    private void notes() {
        note(
                "Each period is taken as steady: as if it lasted long enough for the queues to settle, with no backlog from the one before."
                        + (all.hasLengths() ? "" : " Their lengths are not known, so all count as equally long.")
                        + " The last row counts each period by its arrivals.");
        note(
                view.hasJobTypes()
                        ? "With job types, servers are worked out only for a period that cannot be met, and none to spare. They are enough, but perhaps not the fewest. Sheet By job type says who does what in each period."
                        : "Servers are short or to spare against "
                                + (Staffing.hasOwnMark(plan)
                                        ? "your limits"
                                        : "a utilization of " + percent(Staffing.DEFAULT_MARK)
                                                + " wherever you set no Service level, Max wait or Max utilization")
                                + ". They are whole servers on paper.");
        if (!splits.formulasHold() && periods.size() > PeriodAnalysis.MAX_SIMULATED) {
            note(
                    "No formula is exact for this plan. With more than " + PeriodAnalysis.MAX_SIMULATED
                            + " periods, only the busiest that can be met is simulated, and the figures of the others are estimates.");
        }
        if (objective.isScore()) {
            note(objective.scoreMeaning().strip() + " That is at "
                    + view.analysis()
                            .shownPeriod()
                            .map(period -> EnglishText.brief(period.name()))
                            .orElse("the plan's own total")
                    + ", so the periods can be compared.");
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
                sentences.add(PeriodText.whyUnmet(period, view.jobs())
                        + (period.best().isPresent() ? " The split shown is the best without the Service level." : ""));
            }
            period.warnings()
                    .forEach(finding -> sentences.add(new FindingText(period.plan(), view.jobs()).of(finding)));
            page.span(
                    List.of(PageCell.text(period.name(), CellStyle.WARNING)),
                    PageCell.text(String.join(" ", sentences), CellStyle.WARNING));
        }
    }

    private void charts(TableBlock table, List<String> names, int firstValue) {
        Chart.Axis x =
                Chart.Axis.of(periods.size() > MAX_CHARTED ? "Period (the first " + MAX_CHARTED + ")" : "Period");
        List<Integer> colours =
                IntStream.range(0, names.size()).mapToObj(ChartColours::other).toList();
        page.roomForCharts(18)
                .accept(List.of(
                        new Chart(
                                Chart.Type.STACKED,
                                "Arrivals by period",
                                "Each station's recommended arrivals in each period.",
                                x,
                                Chart.Axis.fromZero(EnglishText.capitalize(periodColumns.unit()), "General"),
                                series(table, FIRST_STATION, names, colours)),
                        new Chart(
                                Chart.Type.COLUMNS,
                                objective.name() + " by period",
                                "The objective's value in each period.",
                                x,
                                Chart.Axis.fromZero(
                                        objective.label(),
                                        objective.isShare() ? NumberFormats.WHOLE_PERCENT : "General"),
                                series(table, firstValue, List.of(Split.PROPORTIONAL, Split.RECOMMENDED)))));
    }

    private void everyStation() {
        int size = plan.stations().size();
        page.heading("Every station's arrivals, in " + periodColumns.unit());
        Table.numbered(size * periods.size())
                .add(Column.text(
                                "Station",
                                row -> plan.stations().get(row % size).name())
                        .wrapped())
                .aligned("Period", row -> periods.get(row / size).name())
                .fitted(
                        "Arrivals",
                        row -> periodColumns.shown(
                                periods.get(row / size), periods.get(row / size).arrivals(row % size)))
                .write(page);
    }
}
