package org.queuesplit.internal.report.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.report.text.StationShortlist;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.ColumnRange;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Plan;

/** One sheet of a solved plan, and what all of them need. */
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

    /** Sets a first column that suits the stations' names and so many more, and keeps the title in view. */
    void layOut(int minNameWidth, int columns, double width) {
        page.columns(List.of(StationColumns.nameWidth(plan, minNameWidth)), columns, width)
                .freezeTop(1);
    }

    TableBlock table(List<Column> columns, int rows) {
        return TableBlock.table(page, columns, rows);
    }

    /** Adds a table of some stations only. */
    TableBlock table(List<Column> columns, List<Integer> stations) {
        return table(StationColumns.only(columns, stations), stations.size());
    }

    /** Adds a table in which some rows are highlighted. */
    TableBlock table(List<Column> columns, int rows, IntPredicate isKey) {
        TableBlock.header(page, columns);
        TableBlock block = new TableBlock(page, page.nextRow(), rows);
        IntStream.range(0, rows)
                .forEach(row -> page.row(columns.stream()
                        .map(column -> column.item(row, isKey.test(row) ? CellStyle.KEY : CellStyle.CELL))
                        .toList()));
        return block;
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
        return Math.max(14, 9 + shortlist.stations().size());
    }

    /** Returns a chart of the stations on the shortlist. */
    Chart stationChart(String title, String description, Chart.Axis y, List<Chart.Series> series) {
        Chart.Type type = shortlist.stations().size() <= 4 ? Chart.Type.COLUMNS : Chart.Type.BARS;
        return new Chart(type, title, description, Chart.Axis.of(shortlist.axis()), y, series);
    }

    static Chart.Series series(Split split, ColumnRange x, ColumnRange y) {
        return new Chart.Series(PlanText.label(split), ChartColours.of(split), x, y);
    }
}
