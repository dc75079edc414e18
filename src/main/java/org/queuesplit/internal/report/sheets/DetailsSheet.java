package org.queuesplit.internal.report.sheets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.report.layout.ComparisonTable;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Measure;

/** Every station under every split. */
final class DetailsSheet extends PlanSheet {
    static final int STATION = 1;
    static final int ARRIVALS = 2;

    static final int WAIT = 8;

    private static final int FIRST_MEASURE = 5;

    DetailsSheet(PlanPages pages) {
        super(
                pages,
                "Details",
                "Every station under every split",
                "Arrivals, utilization and the four queue measures of every station, under each split.");
    }

    /** Returns the column of the lost share, which is the last. */
    static int lostColumn(PlanView view) {
        return FIRST_MEASURE
                + new StationColumns(view, Split.RECOMMENDED).measures().size()
                - 1;
    }

    /** Returns, for each split, the rows of the stations on the shortlist. */
    Map<Split, TableBlock> write() {
        int size = plan.stations().size();

        List<Column> header = columns(Split.RECOMMENDED);
        page.columns(List.of(21.0, StationColumns.nameWidth(plan, 28)), header.size() - 2, 13);
        TableBlock.header(page, header);
        page.freeze();
        Map<Split, TableBlock> blocks = new EnumMap<>(Split.class);
        for (Split split : splits.distinctSplits()) {
            List<Column> columns = columns(split);
            blocks.put(split, TableBlock.rows(page, columns, size));
            TableBlock.total(page, columns, size);
            if (!split.isBaseline()) {
                splits.baselines().forEach(baseline -> improvement(baseline, split));
            }
            page.gap();
        }
        note(
                "A dash stands for a value that does not exist: the times at a station that gets no jobs, or the queue of an overloaded one. The times of all stations together are weighted by arrivals.");

        if (!shortlist.isAll()) {
            page.heading("The stations in the charts");
            note(shortlist.explanation());
            for (Split split : splits.distinctSplits()) {
                blocks.put(
                        split,
                        TableBlock.rows(
                                page,
                                StationColumns.only(columns(split), shortlist.stations()),
                                shortlist.stations().size()));
                page.gap();
            }
        }
        return blocks;
    }

    private List<Column> columns(Split split) {
        StationColumns of = new StationColumns(view, split);
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Split", row -> PlanText.label(split)),
                of.names(),
                of.arrivals("Arrivals"),
                of.share("Share"),
                of.utilization("Utilization")));
        columns.addAll(of.measures());
        return columns;
    }

    private void improvement(Split baseline, Split split) {
        int row = page.row(List.of(
                PageCell.text(PlanText.label(split), CellStyle.CELL),
                PageCell.text("Improvement on " + PlanText.adjective(baseline), CellStyle.CELL)));
        IntStream.range(2, FIRST_MEASURE).forEach(empty -> page.set(row, empty, PageCell.blank(CellStyle.CELL)));
        int column = FIRST_MEASURE;
        for (Measure measure : Measure.values()) {
            page.set(
                    row,
                    column++,
                    ComparisonTable.gainCell(
                            splits.improvement(measure, baseline, split),
                            CellStyle.CELL.number(NumberFormats.PERCENT)));
        }
    }
}
