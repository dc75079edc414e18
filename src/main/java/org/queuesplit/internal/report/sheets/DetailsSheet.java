package org.queuesplit.internal.report.sheets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.layout.StationShortlist;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Measure;

/** Every station under every split. */
final class DetailsSheet {
    static final int STATION = 1;
    static final int ARRIVALS = 2;
    static final int UTILIZATION = 4;
    static final int WAIT = 8;

    private static final int FIRST_MEASURE = 5;

    private DetailsSheet() {}

    /** Returns, for each split, the rows of the stations on the shortlist. */
    static Map<Split, TableBlock> write(PlanPages pages, PlanSplits splits) {
        int size = splits.plan().stations().size();
        Page page = pages.start(
                "Details",
                "Every station under every split",
                "Arrivals, utilization and the four queue measures of every station, under each split.");
        List<Column> header = columns(splits, Split.RECOMMENDED);
        page.columns(List.of(21.0, StationColumns.nameWidth(splits.plan(), 28)), header.size() - 2, 13);
        TableBlock.header(page, header);
        page.freeze();
        Map<Split, TableBlock> blocks = new EnumMap<>(Split.class);
        for (Split split : splits.distinctSplits()) {
            List<Column> columns = columns(splits, split);
            blocks.put(split, TableBlock.rows(page, columns, size));
            TableBlock.total(page, columns, size);
            if (split != Split.PROPORTIONAL && split != Split.CURRENT) {
                Stream.of(Split.PROPORTIONAL, Split.CURRENT)
                        .filter(splits::has)
                        .forEach(baseline -> improvement(page, splits, baseline, split));
            }
            page.gap();
        }
        page.paragraph(
                "A dash stands for a value that does not exist: the times at a station that gets no jobs, or the queue of an overloaded one. The times of all stations together are weighted by arrivals.",
                CellStyle.NOTE);
        StationShortlist shortlist = StationShortlist.of(splits);
        if (!shortlist.isAll()) {
            page.heading("The stations in the charts");
            page.paragraph(shortlist.explanation(), CellStyle.NOTE);
            for (Split split : splits.distinctSplits()) {
                blocks.put(
                        split,
                        TableBlock.rows(
                                page,
                                StationColumns.only(columns(splits, split), shortlist.stations()),
                                shortlist.stations().size()));
                page.gap();
            }
        }
        return blocks;
    }

    private static List<Column> columns(PlanSplits splits, Split split) {
        StationColumns of = new StationColumns(splits, split);
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Split", row -> split.label()),
                of.names(),
                of.arrivals("Arrivals"),
                of.share("Share"),
                of.utilization("Utilization")));
        columns.addAll(of.measures());
        return columns;
    }

    private static void improvement(Page page, PlanSplits splits, Split baseline, Split split) {
        int row = page.row(List.of(
                PageCell.text(split.label(), CellStyle.CELL),
                PageCell.text("Improvement on " + baseline.label().toLowerCase(Locale.ROOT), CellStyle.CELL)));
        IntStream.range(2, FIRST_MEASURE).forEach(empty -> page.set(row, empty, PageCell.blank(CellStyle.CELL)));
        int column = FIRST_MEASURE;
        for (Measure measure : Measure.values()) {
            page.set(
                    row,
                    column++,
                    PageCell.number(
                            splits.improvement(measure, baseline, split),
                            CellStyle.CELL.number(NumberFormats.PERCENT)));
        }
    }
}
