package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;

/** Lists why plans were refused, with a link to each cell. */
final class ProblemsSheet {
    static final String ROLE = "Problems";
    static final int MAX_SHOWN = 1000;

    private ProblemsSheet() {}

    static Page write(
            String name, List<PlanResult.Refused> refused, boolean othersSolved, Optional<String> readingSheet) {
        List<Message> problems = refused.stream()
                .flatMap(each -> each.problems().stream())
                .distinct()
                .toList();
        List<Message> warnings = refused.stream()
                .flatMap(each -> each.warnings().stream())
                .distinct()
                .toList();
        Page page = new Page(name).columns(List.of(28.0, 18.0, 20.0, 18.0), 1, 38);
        page.title(
                "Not solved: " + EnglishText.count(problems.size(), "problem") + " to correct",
                " " + Product.VERSION + ". This sheet and the marks go away once the plan solves.");
        page.paragraph(
                (othersSolved
                                ? "The plan on "
                                        + EnglishText.list(refused.stream()
                                                .map(each -> quote(String.valueOf(each.sheet())))
                                                .toList())
                                        + " has no result; the others were solved. "
                                : "")
                        + (problems.stream().anyMatch(problem -> problem.address() != null)
                                ? "Click a cell's name to go there; it is marked in red. "
                                : "")
                        + "Correct it, save this workbook, and solve it again.",
                CellStyle.LEAD);
        page.gap();
        page.span(
                List.of(PageCell.text("Cell", CellStyle.HEADER)),
                PageCell.text("What is wrong, and what to do", CellStyle.HEADER));
        page.freeze();
        list(page, problems);
        WhatIReadSection.linkToCorrections(page, readingSheet);
        if (!warnings.isEmpty()) {
            page.heading("Also worth a look");
            list(page, warnings);
        }
        refused.forEach(each -> WhatIReadSection.write(
                page,
                each,
                "What I read"
                        + (refused.size() > 1 || othersSolved ? " for " + quote(String.valueOf(each.sheet())) : "")));
        return page;
    }

    private static void list(Page page, List<Message> messages) {
        for (Message message : messages.stream().limit(MAX_SHOWN).toList()) {
            CellAddress place = message.address();
            int row = page.span(
                    List.of(PageCell.text(
                            place == null ? "No single cell" : place.toString(),
                            (place == null ? CellStyle.CELL : CellStyle.LINK).wrapped())),
                    PageCell.text(message.text(), CellStyle.CELL.wrapped()));
            if (place != null) {
                page.link(row, 0, place.toString());
            }
        }
        if (messages.size() > MAX_SHOWN) {
            page.paragraph(
                    "The first " + figure(MAX_SHOWN) + " of " + figure(messages.size()) + " are listed and marked.",
                    CellStyle.NOTE);
        }
    }
}
