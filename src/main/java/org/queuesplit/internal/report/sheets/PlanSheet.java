package org.queuesplit.internal.report.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.report.text.StationShortlist;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Plan;

/** One sheet of a solved plan or a part of one, and what all of them need. */
abstract class PlanSheet {
    final Page page;
    final PlanView view;
    final PlanSplits splits;
    final Plan plan;
    final ObjectiveText objective;
    final StationShortlist shortlist;

    /** Starts the page, which fixes its place among the others. */
    PlanSheet(PlanPages pages, String role, String title, String purpose) {
        page = pages.start(role, title, purpose);
        view = pages.view();
        splits = view.splits();
        plan = view.plan();
        objective = view.objective();
        shortlist = view.shortlist();
    }

    /** Goes on with the page of another. */
    PlanSheet(PlanSheet whole) {
        page = whole.page;
        view = whole.view;
        splits = whole.splits;
        plan = whole.plan;
        objective = whole.objective;
        shortlist = whole.shortlist;
    }

    /** Sets a first column that suits the stations' names and so many more, and keeps the title in view. */
    void layOut(int minNameWidth, int columns, double width) {
        page.columns(List.of(StationColumns.nameWidth(plan, minNameWidth)), columns, width)
                .freezeTop(1);
    }

    /** Adds a heading that stays on one printed page with so many rows. */
    void heading(String text, int rows) {
        page.keepTogether(rows);
        page.heading(text);
    }

    void note(String text) {
        page.paragraph(text, CellStyle.NOTE);
    }

    void lead(String text) {
        page.paragraph(text, CellStyle.LEAD);
    }

    String perUnit(String header) {
        return header + " (per " + plan.timeUnit() + ")";
    }

    /** Returns the stations of most capacity, in the plan's order. */
    List<Integer> largest(int count) {
        return splits.where(i -> true).stream()
                .sorted(Comparator.comparingDouble(i -> -splits.effective(i).capacity()))
                .limit(count)
                .sorted()
                .toList();
    }

    /** Returns the baselines and then the recommended split. */
    List<Split> compared() {
        return Stream.concat(splits.baselines().stream(), Stream.of(Split.RECOMMENDED))
                .toList();
    }

    int chartRows() {
        return Math.max(12, 8 + shortlist.stations().size());
    }

    /** Returns a chart of the stations on the shortlist. */
    Chart stationChart(String title, String description, Chart.Axis y, List<Chart.Series> series) {
        Chart.Type type = shortlist.stations().size() <= 4 ? Chart.Type.COLUMNS : Chart.Type.BARS;
        return new Chart(type, title, description, Chart.Axis.of(shortlist.axis()), y, series);
    }

    /** Returns a series for each name, from neighbouring columns of a table, against its first column. */
    static List<Chart.Series> series(TableBlock block, int firstColumn, List<String> names, List<Integer> colours) {
        return IntStream.range(0, names.size())
                .mapToObj(i ->
                        new Chart.Series(names.get(i), colours.get(i), block.column(0), block.column(firstColumn + i)))
                .toList();
    }

    static List<Chart.Series> series(TableBlock block, int firstColumn, List<Split> splits) {
        return series(block, firstColumn, splits.stream().map(PlanText::label).toList(), ChartColours.of(splits));
    }
}
