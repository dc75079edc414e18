package org.queuesplit.internal.xlsx.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.xlsx.file.ActiveSheet;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.ownership.OldResultColumns;
import org.queuesplit.internal.xlsx.ownership.OwnSheetEraser;
import org.queuesplit.internal.xlsx.ownership.OwnSheets;
import org.queuesplit.internal.xlsx.ownership.PlannerSheets;
import org.queuesplit.internal.xlsx.ownership.ProblemMarks;
import org.queuesplit.internal.xlsx.ownership.ResultHeader;
import org.queuesplit.internal.xlsx.ownership.SavedValueRefresher;
import org.queuesplit.internal.xlsx.ownership.WhatIfNames;

/** Puts the results of a run into the planner's workbook, in place of those of earlier runs. */
public final class ResultWorkbook {
    private final WorkbookFile book;
    private final PlannerSheets plannerSheets;
    private final OwnSheets own;
    private final @Nullable String onlySheet;

    /** Our sheets that this run renews or removes. */
    private final Set<String> ours;

    /** If only one sheet was asked for, the results of the others stay. */
    public ResultWorkbook(PlannerSheets plannerSheets, @Nullable String onlySheet) {
        book = plannerSheets.book();
        this.plannerSheets = plannerSheets;
        this.onlySheet = onlySheet;
        own = new OwnSheets(book);
        ours = new LinkedHashSet<>(own.earlier(onlySheet));
    }

    /** Returns what names the pages. */
    public OwnSheets ownSheets() {
        return own;
    }

    /** Returns the saved workbook. Call it once. */
    public byte[] write(ResultContent content) throws IOException {
        SavedValueRefresher refresher = new SavedValueRefresher(book);
        List<Page> pages = new ArrayList<>(content.front());
        pages.addAll(content.back());
        Set<String> wanted = pages.stream().map(Page::name).collect(Collectors.toSet());
        ours.addAll(wanted);
        OwnSheetEraser.erase(book, ours, wanted);
        XSSFWorkbook workbook = book.workbook();
        ours.stream()
                .filter(name -> !wanted.contains(name) && workbook.getSheet(name) != null)
                .forEach(name -> pages.add(noResult(name)));
        StyleCache styles = new StyleCache(workbook);
        markPlannersSheets(content, styles);
        for (int i = 0; i < content.front().size(); i++) {
            String name = pages.get(i).name();
            if (workbook.getSheet(name) == null) {
                workbook.createSheet(name);
                workbook.setSheetOrder(name, i);
            }
        }
        PageWriter writer = new PageWriter(book, styles);
        for (Page page : pages) {
            writer.write(
                    page, refresher.needs(page.name()) || (page.hasFormulas && refresher.mentions(WhatIfNames.PREFIX)));
        }
        if (onlySheet == null || WhatIfNames.areFree(workbook, ours)) {
            content.whatIf().ifPresentOrElse(names -> names.define(workbook), () -> WhatIfNames.remove(workbook));
        }
        own.save();
        ActiveSheet.open(workbook, pages.get(0).name());
        refresher.refresh();
        writer.addFormulas();
        return book.save();
    }

    private void markPlannersSheets(ResultContent content, StyleCache styles) {
        for (XSSFSheet sheet : book.sheets()) {
            if (ours.contains(sheet.getSheetName()) || OwnSheets.isStamped(sheet)) {
                continue;
            }
            ProblemMarks.remove(sheet);
            if (onlySheet == null || onlySheet.equals(sheet.getSheetName())) {
                Map<ResultHeader, CellAddress> earlier = plannerSheets.removeOldResults(sheet);
                content.columns().stream()
                        .filter(table -> table.layout().sheet().equals(sheet.getSheetName()))
                        .forEach(table ->
                                new ResultColumnsWriter(sheet, table.layout(), styles).write(table.columns(), earlier));
                OldResultColumns.restoreTableHeaders(sheet);
            }
        }
        content.problems().stream()
                .collect(Collectors.groupingBy(CellAddress::sheet, TreeMap::new, Collectors.toList()))
                .forEach((sheet, cells) -> ProblemMarks.add(book.workbook().getSheet(sheet), cells));
    }

    /** Stands in for an earlier result that the planner has added to or refers to. */
    private static Page noResult(String name) {
        Page page = new Page(name).columns(List.of(33.0), 5, 16);
        page.title(
                "No result",
                " " + Product.VERSION
                        + ". The last run left nothing for this sheet. It stays because you have added to it or refer to it.");
        return page;
    }
}
