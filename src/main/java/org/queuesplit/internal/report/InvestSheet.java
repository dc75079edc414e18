package org.queuesplit.internal.report;

import static org.queuesplit.internal.text.Figures.figure;
import static org.queuesplit.internal.text.Figures.percent;

import java.util.List;
import java.util.function.Consumer;
import org.queuesplit.internal.analysis.Investment;
import org.queuesplit.internal.analysis.Phrases;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.analysis.Study;
import org.queuesplit.internal.present.Colours;
import org.queuesplit.internal.present.Goal;
import org.queuesplit.internal.present.Pages;
import org.queuesplit.internal.sheet.Block;
import org.queuesplit.internal.sheet.Chart;
import org.queuesplit.internal.sheet.Column;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Page;
import org.queuesplit.model.Plan;

/** What one more server, more speed or steadier work would gain at each station. */
final class InvestSheet {
    private static final int MOST_CHARTED = 10;

    private InvestSheet() {}

    static void write(Pages pages, Study study) {
        Solution solution = study.solution();
        Plan plan = solution.plan();
        Goal goal = new Goal(solution);
        List<Investment> ranked = study.investments();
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
                        ? describe(plan, best) + " gains the most: " + goal.noun() + " falls by " + percent(best.gain())
                                + ", from " + goal.describe(solution.value(Split.RECOMMENDED)) + " to "
                                + goal.describe(best.value()) + "."
                        : "No single change gains anything at this load.",
                Look.LEAD);
        page.paragraph(
                "Each row is one change, with the work split anew and your limits kept. Gains do not add up, and costs are not counted."
                        + (plan.stations().size() <= Investment.ALL_UP_TO
                                ? ""
                                : " Of " + figure(plan.stations().size()) + " stations, the "
                                        + Investment.MOST_PROMISING
                                        + " most promising for each kind of change are shown."),
                Look.NOTE);
        Consumer<List<Chart>> room = page.roomForCharts(8 + Math.min(MOST_CHARTED, ranked.size()));
        page.heading("The best first");
        Column gains = Column.percent(
                        "Gain", ranked.size(), row -> ranked.get(row).gain())
                .key();
        Block block = Block.table(
                page,
                List.of(
                        Column.text("Change", row -> describe(plan, ranked.get(row))),
                        gains,
                        goal.column(
                                goal.label(),
                                ranked.size(),
                                row -> ranked.get(row).value()),
                        Column.fitted(
                                "Station's arrivals before (per " + plan.timeUnit() + ")",
                                ranked.size(),
                                row -> solution.at(
                                                Split.RECOMMENDED,
                                                ranked.get(row).station())
                                        .arrivals()),
                        Column.fitted(
                                "Station's arrivals after (per " + plan.timeUnit() + ")",
                                ranked.size(),
                                row -> ranked.get(row).arrivals())),
                ranked.size());
        Block top = new Block(page, block.firstRow(), Math.min(MOST_CHARTED, ranked.size()));
        room.accept(List.of(new Chart(
                Chart.Type.BARS,
                "The changes that gain the most",
                "The gain from each change, the best first.",
                Chart.Axis.of("Change"),
                Chart.Axis.fromZero(
                        "Gain on the recommended split (%)",
                        best.gain() < 0.1 ? gains.format() : Formats.WHOLE_PERCENT),
                List.of(new Chart.Series(
                        plan.objective().label(), Colours.OTHERS.get(0), top.column(0), top.column(1))))));
    }

    private static String describe(Plan plan, Investment investment) {
        return investment.change().label() + " at " + Phrases.name(plan, investment.station());
    }
}
