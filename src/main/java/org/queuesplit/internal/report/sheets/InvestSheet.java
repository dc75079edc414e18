package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.List;
import java.util.function.Consumer;
import org.queuesplit.internal.engine.analysis.Investment;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.PlanText;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.TableBlock;
import org.queuesplit.model.Plan;

/** What one more server, more speed or steadier work would gain at each station. */
final class InvestSheet {
    private static final int MAX_CHARTED = 10;

    private InvestSheet() {}

    static void write(PlanPages pages, PlanAnalysis analysis) {
        PlanSplits splits = analysis.splits();
        Plan plan = splits.plan();
        ObjectiveText objectiveText = new ObjectiveText(splits);
        List<Investment> ranked = analysis.investments();
        if (ranked.isEmpty()) {
            return;
        }
        Page page = pages.start(
                "Invest",
                "Where to invest",
                "What one more server, 10% more speed or half the k would gain at each station.");
        page.columns(List.of(StationColumns.nameWidth(plan, 22) + 18), 4, 17).freezeTop(1);
        Investment best = ranked.get(0);
        page.paragraph(
                best.gain() > 0
                        ? describe(plan, best) + " gains the most: " + objectiveText.noun() + " falls by "
                                + percent(best.gain())
                                + ", from " + objectiveText.describe(splits.value(Split.RECOMMENDED)) + " to "
                                + objectiveText.describe(best.value()) + "."
                        : "No single change gains anything at this load.",
                CellStyle.LEAD);
        page.paragraph(
                "Each row is one change, with the work split anew and your limits kept. Gains do not add up, and costs are not counted."
                        + (plan.stations().size() <= Investment.ALL_UP_TO
                                ? ""
                                : " Of " + figure(plan.stations().size()) + " stations, the "
                                        + Investment.MAX_SCREENED
                                        + " most promising for each kind of change are shown."),
                CellStyle.NOTE);
        Consumer<List<Chart>> room = page.roomForCharts(8 + Math.min(MAX_CHARTED, ranked.size()));
        page.heading("The best first");
        Column gains = Column.percent(
                        "Gain", ranked.size(), row -> ranked.get(row).gain())
                .key();
        TableBlock block = TableBlock.table(
                page,
                List.of(
                        Column.text("Change", row -> describe(plan, ranked.get(row))),
                        gains,
                        objectiveText.column(
                                objectiveText.label(),
                                ranked.size(),
                                row -> ranked.get(row).value()),
                        Column.fitted(
                                "Station's arrivals before (per " + plan.timeUnit() + ")",
                                ranked.size(),
                                row -> splits.at(
                                                Split.RECOMMENDED,
                                                ranked.get(row).station())
                                        .arrivals()),
                        Column.fitted(
                                "Station's arrivals after (per " + plan.timeUnit() + ")",
                                ranked.size(),
                                row -> ranked.get(row).arrivals())),
                ranked.size());
        TableBlock top = new TableBlock(page, block.firstRow(), Math.min(MAX_CHARTED, ranked.size()));
        room.accept(List.of(new Chart(
                Chart.Type.BARS,
                "The changes that gain the most",
                "The gain from each change, the best first.",
                Chart.Axis.of("Change"),
                Chart.Axis.fromZero(
                        "Gain on the recommended split (%)",
                        best.gain() < 0.1 ? gains.format() : NumberFormats.WHOLE_PERCENT),
                List.of(new Chart.Series(
                        plan.objective().label(), ChartColours.OTHERS.get(0), top.column(0), top.column(1))))));
    }

    private static String describe(Plan plan, Investment investment) {
        return investment.change().label() + " at " + PlanText.name(plan, investment.station());
    }
}
