package org.queuesplit.internal.report.whatif;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.xlsx.file.ActiveSheet;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.ownership.OwnSheets;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageWriter;
import org.queuesplit.internal.xlsx.page.StyleCache;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** Writes the What-if sheet of a result, or the same on its own as a calculator. */
public final class WhatIfSheet {
    public static final int MAX_LIVE_STATIONS = 200;

    private static final String SHEET = "What-if";
    private static final String HELPER = "What-if steps";
    private static final int CALCULATOR_ROWS = 24;

    /** The cells of the total and of the optimum. */
    public record Names(String total, String optimal) {
        /** Returns whether the names are not defined, or point at one of the given sheets. */
        public static boolean areFree(XSSFWorkbook workbook, Set<String> sheets) {
            XSSFName name = workbook.getName("WhatIf_Total");
            return name == null
                    || sheets.stream()
                            .anyMatch(sheet -> name.getRefersToFormula().startsWith(OwnSheets.quoted(sheet) + "!"));
        }

        /** Defines the workbook's two names, or with null removes them. */
        public static void define(XSSFWorkbook workbook, @Nullable Names names) {
            OwnSheets.define(workbook, "WhatIf_Total", names == null ? null : names.total, false);
            OwnSheets.define(workbook, "WhatIf_Optimal", names == null ? null : names.optimal, false);
        }
    }

    private WhatIfSheet() {}

    public static Names write(PlanPages pages, PlanSplits splits) {
        String why = whyNotLive(splits.plan());
        if (!why.isEmpty()) {
            return new FixedWhatIfSheet(
                            pages.start(
                                    SHEET,
                                    "What if?",
                                    "Type any split, and see its waits and how far it is from the optimum."),
                            splits)
                    .write(why);
        }
        Page page = pages.start(
                SHEET,
                "What if?",
                "Change the total, a rate or a limit, and the optimum follows. Or try a split of your own.");
        return new LiveWhatIfSheet(
                        page,
                        pages.start(HELPER, "How the What-if sheet finds the optimum", ""),
                        splits,
                        splits.plan().stations().size(),
                        "This is a scratch copy: nothing that you type here changes your plan or the other sheets, and solving again resets it.")
                .write();
    }

    private static String whyNotLive(Plan plan) {
        String reason = plan.stations().stream().anyMatch(station -> station.servers() > 1)
                ? "stations with several servers"
                : plan.objective() != Objective.TIME_IN_SYSTEM && plan.objective() != Objective.TIME_IN_QUEUE
                        ? "the objective " + plan.objective().label()
                        : plan.stations().size() > MAX_LIVE_STATIONS
                                ? "more than " + MAX_LIVE_STATIONS + " stations"
                                : "";
        return reason.isEmpty()
                ? ""
                : "The optimum is not live here, since formulas cannot find it for " + reason + ".";
    }

    /** Returns a workbook with only the live sheet, filled with an example and with spare rows. */
    public static byte[] calculator(PlanSplits example) throws IOException {
        Page page = new Page(SHEET);
        Page helper = new Page(HELPER);
        page.title("The best split of one stream of work", ". It needs no macros and nothing installed.");
        helper.title("How the What-if sheet finds the optimum", ".");
        Names names = new LiveWhatIfSheet(
                        page,
                        helper,
                        example,
                        CALCULATOR_ROWS,
                        "Type your total and, for each station, how many jobs it finishes per hour. k says how much its time per job varies: "
                                + "0 if it is fixed, 1 if it is random or unknown, more if a few jobs take very long. The other columns are optional. Each station is one machine or person; for teams, use queuesplit itself.")
                .write();
        WorkbookFile book = WorkbookFile.blank();
        PageWriter writer = new PageWriter(book, new StyleCache(book.workbook()));
        List.of(page, helper).forEach(each -> writer.write(each, false));
        Names.define(book.workbook(), names);
        ActiveSheet.open(book.workbook(), SHEET);
        return book.save();
    }
}
