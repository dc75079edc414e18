package org.queuesplit.internal.report.whatif;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.text.CapacityText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.xlsx.ownership.WhatIfNames;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageWriter;
import org.queuesplit.model.Plan;

/** Writes the What-if sheet of a result, or the same on its own as a calculator. */
public final class WhatIfSheet {

    private static final String SHEET = "What-if";
    private static final String HELPER = "What-if steps";
    private static final int CALCULATOR_ROWS = 24;

    private WhatIfSheet() {}

    /** Returns nothing if the sheet only says why it cannot be used. */
    public static Optional<WhatIfNames> write(PlanPages pages) {
        PlanView view = pages.view();
        if (view.splits().losesJobs()) {
            Page page = pages.start(SHEET, "What if?", "Not live for a plan that loses jobs.");
            page.paragraph(
                    "Spreadsheet formulas cannot work out the jobs that are lost to a Patience or a Waiting room, so there is nothing to type here. Change your plan and solve it again. To try a split of your own, type it under Current arrivals. The Sensitivity sheet has other totals.",
                    CellStyle.LEAD);
            return Optional.empty();
        }
        Optional<String> why = LiveSupport.whyNotLive(view.plan());
        if (why.isPresent()) {
            Page page = pages.start(
                    SHEET, "What if?", "Type any split, and see its waits and how far it is from the optimum.");
            return Optional.of(new FixedWhatIfSheet(page, view)
                    .write("The optimum is not live here, since formulas cannot find it for " + why.get() + "."
                            + effective(view.splits())));
        }
        Page page = pages.start(
                SHEET,
                "What if?",
                "Change the total, a rate or a limit, and the optimum follows. Or try a split of your own.");
        return Optional.of(new LiveWhatIfSheet(
                        page,
                        pages.start(HELPER, "How the What-if sheet finds the optimum", ""),
                        view,
                        view.plan().stations().size(),
                        "This is a scratch copy: nothing that you type here changes your plan or the other sheets, and solving again starts a new copy."
                                + effective(view.splits()))
                .write());
    }

    private static String effective(PlanSplits splits) {
        Plan plan = splits.plan();
        return (CapacityText.isAdjusted(plan)
                        ? " The stations' figures are the effective ones, after " + CapacityText.inputs(plan) + "."
                        : "")
                + (splits.where(i -> splits.effective(i).isPartTime()
                                        && splits.effective(i).servers() == 1)
                                .isEmpty()
                        ? ""
                        : " Less than one server is shown as one who is slower.");
    }

    /** Returns a workbook with only the live sheet, filled with an example and with spare rows. */
    public static byte[] calculator(PlanSplits example) throws IOException {
        Page page = new Page(SHEET);
        Page helper = new Page(HELPER);
        page.title("The best split of one stream of work", ". It needs no macros and nothing installed.");
        helper.title("How the What-if sheet finds the optimum", ".");
        WhatIfNames names = new LiveWhatIfSheet(
                        page,
                        helper,
                        PlanView.of(PlanAnalysis.of(example)),
                        CALCULATOR_ROWS,
                        "Type your total and, for each station, how many jobs it finishes per hour. k says how much its time per job varies: "
                                + "0 if it is fixed, 1 if it is random or unknown, more if a few jobs take very long. The other columns are optional. Each station is one machine or person; for teams, use queuesplit itself.")
                .write();
        return PageWriter.newWorkbook(List.of(page, helper), Optional.of(names));
    }
}
