package org.queuesplit.internal.xlsx.renewal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.DrawingAnchor;
import org.queuesplit.internal.xlsx.file.SheetRanges;
import org.queuesplit.internal.xlsx.ownership.OwnSheet;

/**
 * What a planner has added to one of our sheets, or changed on it.
 *
 * @param cells their values, with the ranges that their array formulas, merges and tables fill
 * @param attachments the ranges of their validations, conditional formats, links, comments and filter
 */
record PlannerAdditions(List<CellRange> cells, List<CellRange> attachments, List<CellRange> drawings) {
    static PlannerAdditions on(OwnSheet own) {
        XSSFSheet sheet = own.sheet();
        Predicate<CellRange> startsWithTheirs = range -> {
            XSSFCell first = CellText.cell(sheet, range.firstRow(), range.firstColumn());
            return first != null && CellText.isFilled(first) && !own.owns(first);
        };
        List<CellRange> cells = new ArrayList<>(CellText.filled(sheet)
                .filter(cell -> !own.owns(cell))
                .map(cell -> CellRange.cell(cell.getRowIndex(), cell.getColumnIndex()))
                .toList());
        Stream.concat(own.formulas().arrays().stream(), SheetRanges.merged(sheet).stream())
                .filter(startsWithTheirs)
                .forEach(cells::add);
        cells.addAll(SheetRanges.tables(sheet));
        List<CellRange> attachments = new ArrayList<>(SheetRanges.attachments(sheet, thing -> !own.owns(thing)));
        attachments.addAll(SheetRanges.conditionalFormats(sheet));
        SheetRanges.filter(sheet).ifPresent(attachments::add);
        return new PlannerAdditions(
                cells,
                attachments,
                DrawingAnchor.all(sheet).stream()
                        .filter(anchor -> anchor.chart() == null || !own.owns(anchor.chart()))
                        .map(DrawingAnchor::cells)
                        .toList());
    }

    boolean isEmpty() {
        return cells.isEmpty() && attachments.isEmpty() && drawings.isEmpty();
    }

    boolean haveCellIn(CellRange range) {
        return cells.stream().anyMatch(range::overlaps);
    }

    /** Returns the first of them that the new page would cover, or leave beside or on another figure. */
    Optional<CellRange> firstInTheWay(PageOutline page, FigureMap figures) {
        return Stream.of(
                        cells.stream()
                                .filter(range -> page.covers(range)
                                        || figures.hasOldFigures(range)
                                        || !figures.keepsRows(range)),
                        attachments.stream()
                                .filter(range -> !figures.follow(range).equals(Optional.of(range))
                                        || (!figures.keepsRows(range) && range.lastRow() < CellAddress.LAST_ROW)),
                        drawings.stream()
                                .filter(range -> page.hasChartOver(range)
                                        || (page.covers(range) && !figures.hasOldFigures(range))))
                .flatMap(each -> each)
                .findFirst();
    }
}
