package org.queuesplit.internal.report;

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
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.input.Place;
import org.queuesplit.internal.input.Remark;
import org.queuesplit.internal.present.Pages;
import org.queuesplit.internal.sheet.Block;
import org.queuesplit.internal.sheet.Page;
import org.queuesplit.internal.sheet.PageWriter;
import org.queuesplit.internal.sheet.Styles;
import org.queuesplit.internal.text.Product;
import org.queuesplit.internal.whatif.WhatIf;
import org.queuesplit.internal.workbook.Book;
import org.queuesplit.internal.workbook.Eraser;
import org.queuesplit.internal.workbook.OldResults;
import org.queuesplit.internal.workbook.OwnSheets;
import org.queuesplit.internal.workbook.ProblemMarks;
import org.queuesplit.internal.workbook.Refresher;
import org.queuesplit.internal.workbook.ResultLabel;
import org.queuesplit.internal.workbook.Tabs;

/** Puts the outcomes of a run into the planner's workbook, in place of those of earlier runs. */
public final class ResultBook {
    private final Book book;
    private final OwnSheets own;
    private final List<Outcome.Solved> solved;
    private final List<Outcome.Refused> refused;
    private final List<Page> front = new ArrayList<>();
    private final List<Page> back = new ArrayList<>();

    private final List<WhatIf.Names> whatIfs = new ArrayList<>();

    private ResultBook(Book book, List<Outcome> outcomes) {
        this.book = book;
        own = new OwnSheets(book);
        solved = outcomes.stream()
                .filter(Outcome.Solved.class::isInstance)
                .map(Outcome.Solved.class::cast)
                .toList();
        refused = outcomes.stream()
                .filter(Outcome.Refused.class::isInstance)
                .map(Outcome.Refused.class::cast)
                .toList();
    }

    /** Returns the saved workbook. If only one sheet was asked for, the results of the others stay. */
    public static byte[] write(Book book, List<Outcome> outcomes, @Nullable String onlySheet) throws IOException {
        return new ResultBook(book, outcomes).write(onlySheet);
    }

    private byte[] write(@Nullable String onlySheet) throws IOException {
        Set<String> earlier = new LinkedHashSet<>(own.earlier(onlySheet));
        Refresher refresher = new Refresher(book, book.sheets().stream().anyMatch(OwnSheets::isStamped));
        layOut(onlySheet != null || solved.size() + refused.size() > 1);
        Set<String> wanted =
                Stream.concat(front.stream(), back.stream()).map(Page::name).collect(Collectors.toSet());
        earlier.addAll(wanted);
        Eraser.erase(book, earlier, wanted);
        XSSFWorkbook workbook = book.workbook();
        earlier.stream()
                .filter(name -> !wanted.contains(name) && workbook.getSheet(name) != null)
                .forEach(name -> back.add(noResult(name)));
        Styles styles = new Styles(workbook);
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
        if (onlySheet == null || WhatIf.Names.areFree(workbook, earlier)) {
            WhatIf.Names.define(workbook, whatIfs.isEmpty() ? null : whatIfs.get(0));
        }
        own.save();
        Tabs.open(workbook, front.get(0).name());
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
        for (Outcome.Solved plan : solved) {
            int number = own.planNumber(plan.sheet());
            Pages pages = new Pages(
                    plan.sheet(),
                    role -> own.nameOf(
                            new OwnSheets.Slot(role, number), severalPlans ? role + " - " + plan.sheet() : role));
            SummarySheet summary = new SummarySheet(pages, plan);
            new DispatchSheet(pages, plan.study()).write();
            whatIfs.add(WhatIf.write(pages, plan.solution()));
            Map<Split, Block> details = DetailsSheet.write(pages, plan.solution());
            new SensitivitySheet(pages, plan.solution()).write();
            InvestSheet.write(pages, plan.study());
            if (!plan.study().periods().isEmpty()) {
                new PeriodsSheet(pages, plan.study()).write();
            }
            if (!plan.request().logged().isEmpty()) {
                new ServiceTimesSheet(pages, plan).write();
            }
            plan.study().trial().ifPresent(trial -> new SimulationSheet(pages, plan.study(), trial).write());
            summary.write(details, pages.purposes());
            front.add(pages.all().get(0));
            pages.all().stream()
                    .skip(1)
                    .sorted(Comparator.comparing(page -> !pages.purposes().containsKey(page.name())))
                    .forEach(back::add);
        }
    }

    private void markPlannersSheets(Set<String> ours, @Nullable String onlySheet, Styles styles) {
        for (XSSFSheet sheet : book.sheets()) {
            if (ours.contains(sheet.getSheetName()) || OwnSheets.isStamped(sheet)) {
                continue;
            }
            ProblemMarks.remove(sheet);
            if (onlySheet == null || onlySheet.equals(sheet.getSheetName())) {
                Map<ResultLabel, CellAddress> earlier = OldResults.remove(sheet);
                solved.stream()
                        .filter(plan -> plan.sheet().equals(sheet.getSheetName()))
                        .forEach(plan ->
                                new ResultColumns(sheet, plan.layout(), styles).write(plan.solution(), earlier));
                OldResults.restoreTableHeaders(sheet);
            }
        }
        refused.stream()
                .flatMap(each -> each.problems().stream())
                .distinct()
                .limit(ProblemsSheet.MOST_SHOWN)
                .map(Remark::place)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(
                        Place::sheet, TreeMap::new, Collectors.mapping(Place::address, Collectors.toList())))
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
