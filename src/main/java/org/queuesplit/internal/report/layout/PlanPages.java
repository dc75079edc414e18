package org.queuesplit.internal.report.layout;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.queuesplit.internal.engine.analysis.RuleAdvice;
import org.queuesplit.internal.engine.operation.Uncertainty;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;

/** Makes the pages of one plan. */
public final class PlanPages {
    private final PlanView view;
    private final String planSheet;
    private final UnaryOperator<String> naming;
    private final Map<String, Page> pages = new LinkedHashMap<>();
    private final Map<String, String> purposes = new LinkedHashMap<>();

    /** Takes the function from a page's role to its sheet's name. */
    public PlanPages(PlanView view, String planSheet, UnaryOperator<String> naming) {
        this.view = view;
        this.planSheet = planSheet;
        this.naming = naming;
    }

    /** Starts a page. The Summary lists it with its purpose, unless that is empty. */
    public Page start(String role, String title, String purpose) {
        Page page = new Page(naming.apply(role));
        page.title(
                title,
                " " + Product.VERSION + " from sheet " + quote(planSheet) + ". Solving again renews this sheet.");
        unusedInputs(role, purpose).ifPresent(note -> page.row(List.of(PageCell.text(note, CellStyle.HINT))));
        pages.put(role, page);
        if (!purpose.isEmpty()) {
            purposes.put(page.name(), purpose);
        }
        return page;
    }

    /** Only the Summary and the Dispatch sheet know the rules, and Sensitivity solves the plan without its uncertainty. */
    private Optional<String> unusedInputs(String role, String purpose) {
        List<String> notes = new ArrayList<>();
        if (RuleAdvice.isAskedFor(view.plan()) && !purpose.isEmpty() && !role.equals("Dispatch")) {
            notes.add("This sheet does not use Today's rule or New rule. Its splits are sent at random.");
        }
        if (Uncertainty.isIn(view.plan()) && role.equals("Sensitivity")) {
            notes.add("Its curves are for splits that allow for no uncertainty.");
        }
        return notes.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", notes));
    }

    public PlanView view() {
        return view;
    }

    public List<Page> all() {
        return List.copyOf(pages.values());
    }

    public Map<String, String> purposes() {
        return purposes;
    }
}
