package org.queuesplit.internal.report.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.whatif.WhatIfSheet;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.xlsx.file.ActiveSheet;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.ownership.OldResultColumns;
import org.queuesplit.internal.xlsx.ownership.OwnSheetEraser;
import org.queuesplit.internal.xlsx.ownership.OwnSheets;
import org.queuesplit.internal.xlsx.ownership.ProblemMarks;
import org.queuesplit.internal.xlsx.ownership.ResultHeader;
import org.queuesplit.internal.xlsx.ownership.SavedValueRefresher;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageWriter;
import org.queuesplit.internal.xlsx.page.StyleCache;
import org.queuesplit.internal.xlsx.page.TableBlock;

/** Puts the outcomes of a run into the planner's workbook, in place of those of earlier runs. */
public final class ResultWorkbook {
    private final WorkbookFile book;
    private final OwnSheets own;
    private final List<PlanResult.Solved> solved;
    private final List<PlanResult.Refused> refused;
    private final List<Page> front = new ArrayList<>();
    private final List<Page> back = new ArrayList<>();

    private final List<WhatIfSheet.Names> whatIfs = new ArrayList<>();

    private ResultWorkbook(WorkbookFile book, List<PlanResult> results) {
        this.book = book;
        own = new OwnSheets(book);
        solved = results.stream()
                .filter(PlanResult.Solved.class::isInstance)
                .map(PlanResult.Solved.class::cast)
                .toList();
        refused = results.stream()
                .filter(PlanResult.Refused.class::isInstance)
                .map(PlanResult.Refused.class::cast)
                .toList();
    }

    /** Returns the saved workbook. If only one sheet was asked for, the results of the others stay. */
    public static byte[] write(WorkbookFile book, List<PlanResult> results, @Nullable String onlySheet)
            throws IOException {
        return new ResultWorkbook(book, results).write(onlySheet);
    }

    private byte[] write(@Nullable String onlySheet) throws IOException {
        Set<String> earlier = new LinkedHashSet<>(own.earlier(onlySheet));
        SavedValueRefresher refresher =
                new SavedValueRefresher(book, book.sheets().stream().anyMatch(OwnSheets::isStamped));
        layOut(onlySheet != null || solved.size() + refused.size() > 1);
        Set<String> wanted =
                Stream.concat(front.stream(), back.stream()).map(Page::name).collect(Collectors.toSet());
        earlier.addAll(wanted);
        OwnSheetEraser.erase(book, earlier, wanted);
        XSSFWorkbook workbook = book.workbook();
        earlier.stream()
                .filter(name -> !wanted.contains(name) && workbook.getSheet(name) != null)
                .forEach(name -> back.add(noResult(name)));
        StyleCache styles = new StyleCache(workbook);
        markPlannersSheets(earlier, onlySheet, styles);
        PageWriter writer = new PageWriter(book, styles);
        for (int i = 0; i < front.size(); i++) {
            String name = front.get(i).name();
            if (workbook.getSheet(name) == null) {
                workbook.createSheet(name);
                workbook.setSheetOrder(name, i);
            }
        }
        Stream.concat(front.stream(), back.stream())
                .forEach(page -> writer.write(
                        page, refresher.needs(page.name()) || (page.hasFormulas() && refresher.mentions("WhatIf_"))));
        if (onlySheet == null || WhatIfSheet.Names.areFree(workbook, earlier)) {
            WhatIfSheet.Names.define(workbook, whatIfs.isEmpty() ? null : whatIfs.get(0));
        }
        own.save();
        ActiveSheet.open(workbook, front.get(0).name());
        refresher.refresh();
        writer.addFormulas();
        return book.save();
    }

    private void layOut(boolean severalPlans) {
        if (!refused.isEmpty()) {
            front.add(ProblemsSheet.write(
                    own.nameOf(new OwnSheets.Slot(ProblemsSheet.ROLE, OwnSheets.NO_PLAN), ProblemsSheet.ROLE),
                    refused,
                    !solved.isEmpty()));
        }
        for (PlanResult.Solved plan : solved) {
            int number = own.planNumber(plan.sheet());
            PlanPages pages = new PlanPages(
                    plan.sheet(),
                    role -> own.nameOf(
                            new OwnSheets.Slot(role, number), severalPlans ? role + " - " + plan.sheet() : role));
            SummarySheet summary = new SummarySheet(pages, plan);
            new DispatchSheet(pages, plan.analysis()).write();
            whatIfs.add(WhatIfSheet.write(pages, plan.splits()));
            Map<Split, TableBlock> details = DetailsSheet.write(pages, plan.splits());
            new SensitivitySheet(pages, plan.splits()).write();
            InvestSheet.write(pages, plan.analysis());
            if (!plan.analysis().periods().isEmpty()) {
                new PeriodsSheet(pages, plan.analysis()).write();
            }
            if (!plan.input().logged().isEmpty()) {
                new ServiceTimesSheet(pages, plan).write();
            }
            plan.analysis()
                    .simulationCheck()
                    .ifPresent(simulationCheck -> new SimulationSheet(pages, plan.analysis(), simulationCheck).write());
            summary.write(details, pages.purposes());
            front.add(pages.all().get(0));
            pages.all().stream()
                    .skip(1)
                    .sorted(Comparator.comparing(page -> !pages.purposes().containsKey(page.name())))
                    .forEach(back::add);
        }
    }

    private void markPlannersSheets(Set<String> ours, @Nullable String onlySheet, StyleCache styles) {
        for (XSSFSheet sheet : book.sheets()) {
            if (ours.contains(sheet.getSheetName()) || OwnSheets.isStamped(sheet)) {
                continue;
            }
            ProblemMarks.remove(sheet);
            if (onlySheet == null || onlySheet.equals(sheet.getSheetName())) {
                Map<ResultHeader, org.apache.poi.ss.util.CellAddress> earlier = OldResultColumns.remove(sheet);
                solved.stream()
                        .filter(plan -> plan.sheet().equals(sheet.getSheetName()))
                        .forEach(plan -> new ResultColumns(sheet, plan.layout(), styles).write(plan.splits(), earlier));
                OldResultColumns.restoreTableHeaders(sheet);
            }
        }
        refused.stream()
                .flatMap(each -> each.problems().stream())
                .distinct()
                .limit(ProblemsSheet.MAX_SHOWN)
                .map(Message::address)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(
                        CellAddress::sheet,
                        TreeMap::new,
                        Collectors.mapping(CellAddress::address, Collectors.toList())))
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
