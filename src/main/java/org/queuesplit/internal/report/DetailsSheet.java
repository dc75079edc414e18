package org.queuesplit.internal.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.present.Pages;
import org.queuesplit.internal.present.Shortlist;
import org.queuesplit.internal.sheet.Block;
import org.queuesplit.internal.sheet.Column;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.internal.sheet.Item;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Page;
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
    static Map<Split, Block> write(Pages pages, Solution solution) {
        int size = solution.plan().stations().size();
        Page page = pages.start(
                "Details",
                "Every station under every split",
                "Arrivals, utilization and the four queue measures of every station, under each split.");
        List<Column> header = columns(solution, Split.RECOMMENDED);
        page.columns(List.of(21.0, StationColumns.nameWidth(solution.plan(), 28)), header.size() - 2, 13);
        Block.header(page, header);
        page.freeze();
        Map<Split, Block> blocks = new EnumMap<>(Split.class);
        for (Split split : solution.distinctSplits()) {
            List<Column> columns = columns(solution, split);
            blocks.put(split, Block.rows(page, columns, size));
            Block.total(page, columns, size);
            if (split != Split.PROPORTIONAL && split != Split.CURRENT) {
                Stream.of(Split.PROPORTIONAL, Split.CURRENT)
                        .filter(solution::has)
                        .forEach(baseline -> improvement(page, solution, baseline, split));
            }
            page.gap();
        }
        page.paragraph(
                "A dash stands for a value that does not exist: the times at a station that gets no jobs, or the queue of an overloaded one. The times of all stations together are weighted by arrivals.",
                Look.NOTE);
        Shortlist shortlist = Shortlist.of(solution);
        if (!shortlist.isAll()) {
            page.heading("The stations in the charts");
            page.paragraph(shortlist.explanation(), Look.NOTE);
            for (Split split : solution.distinctSplits()) {
                blocks.put(
                        split,
                        Block.rows(
                                page,
                                StationColumns.only(columns(solution, split), shortlist.stations()),
                                shortlist.stations().size()));
                page.gap();
            }
        }
        return blocks;
    }

    private static List<Column> columns(Solution solution, Split split) {
        StationColumns of = new StationColumns(solution, split);
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Split", row -> split.label()),
                of.names(),
                of.arrivals("Arrivals"),
                of.share("Share"),
                of.utilization("Utilization")));
        columns.addAll(of.measures());
        return columns;
    }

    private static void improvement(Page page, Solution solution, Split baseline, Split split) {
        int row = page.row(List.of(
                Item.text(split.label(), Look.CELL),
                Item.text("Improvement on " + baseline.label().toLowerCase(Locale.ROOT), Look.CELL)));
        IntStream.range(2, FIRST_MEASURE).forEach(empty -> page.set(row, empty, Item.blank(Look.CELL)));
        int column = FIRST_MEASURE;
        for (Measure measure : Measure.values()) {
            page.set(
                    row,
                    column++,
                    Item.number(solution.improvement(measure, baseline, split), Look.CELL.number(Formats.PERCENT)));
        }
    }
}
