package org.queuesplit.internal.report;

import static org.queuesplit.internal.text.Figures.figure;
import static org.queuesplit.internal.text.Words.quote;

import java.util.List;
import org.queuesplit.internal.input.Place;
import org.queuesplit.internal.input.Remark;
import org.queuesplit.internal.sheet.Item;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Page;
import org.queuesplit.internal.text.Product;
import org.queuesplit.internal.text.Words;

/** Lists why plans were refused, with a link to each cell. */
final class ProblemsSheet {
    static final String ROLE = "Problems";
    static final int MOST_SHOWN = 1000;

    private ProblemsSheet() {}

    static Page write(String name, List<Outcome.Refused> refused, boolean othersSolved) {
        List<Remark> problems = refused.stream()
                .flatMap(each -> each.problems().stream())
                .distinct()
                .toList();
        List<Remark> warnings = refused.stream()
                .flatMap(each -> each.warnings().stream())
                .distinct()
                .toList();
        Page page = new Page(name).columns(List.of(24.0), 1, 96);
        page.title(
                "Not solved: " + Words.count(problems.size(), "problem") + " to correct",
                " " + Product.VERSION + ". This sheet and the marks go away once the plan solves.");
        page.paragraph(
                (othersSolved
                                ? "The plan on "
                                        + Words.list(refused.stream()
                                                .map(each -> quote(String.valueOf(each.sheet())))
                                                .toList())
                                        + " has no result; the others were solved. "
                                : "")
                        + (problems.stream().anyMatch(problem -> problem.place() != null)
                                ? "Click a cell's name to go there; it is marked in red. "
                                : "")
                        + "Correct it, save this workbook, and solve it again.",
                Look.LEAD);
        page.gap();
        page.row(List.of(Item.text("Cell", Look.HEADER), Item.text("What is wrong, and what to do", Look.HEADER)));
        page.freeze();
        list(page, problems);
        if (!warnings.isEmpty()) {
            page.heading("Also worth a look");
            list(page, warnings);
        }
        return page;
    }

    private static void list(Page page, List<Remark> remarks) {
        for (Remark remark : remarks.stream().limit(MOST_SHOWN).toList()) {
            Place place = remark.place();
            int row = page.row(List.of(
                    Item.text(
                            place == null ? "No single cell" : place.toString(),
                            (place == null ? Look.CELL : Look.LINK).wrapped()),
                    Item.text(remark.message(), Look.CELL.wrapped())));
            if (place != null) {
                page.link(row, 0, place.toString());
            }
        }
        if (remarks.size() > MOST_SHOWN) {
            page.paragraph(
                    "The first " + figure(MOST_SHOWN) + " of " + figure(remarks.size()) + " are listed and marked.",
                    Look.NOTE);
        }
    }
}
