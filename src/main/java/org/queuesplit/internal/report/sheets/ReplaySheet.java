package org.queuesplit.internal.report.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.history.Replay;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.layout.ComparisonTable;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.text.ReplayText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;

/** The log's own jobs under today's routing, the recommended split and the rotation. */
final class ReplaySheet extends PlanSheet {
    private final Replay replay;
    private final ReplayText text;

    ReplaySheet(PlanPages pages, Replay replay) {
        super(
                pages,
                "Replay",
                "Would it have helped?",
                "Your logged jobs, sent again through today's routing, the recommended split and the rotation.");
        this.replay = replay;
        text = new ReplayText(view, replay);
    }

    void write() {
        layOut(32, 5, 16);
        page.paragraph(text.answer(), CellStyle.ANSWER);
        page.paragraph(
                text.check(), replay.hasRecordedWaits() && replay.reproduces() ? CellStyle.LEAD : CellStyle.WARNING);
        TimeScale queue = text.scale(Replay.Waits::timeInQueue);
        TimeScale system = text.scale(Replay.Waits::timeInSystem);
        List<Replay.Scenario> scenarios = Arrays.stream(Replay.Scenario.values())
                .filter(each -> each != Replay.Scenario.RECORDED || replay.hasRecordedWaits())
                .toList();
        Replay.Waits today = replay.of(Replay.Scenario.AS_LOGGED);
        page.heading("All stations together");
        Table<Replay.Scenario> totals = new Table<>(scenarios)
                .text("Routing", ReplayText::label)
                .fitted(
                        "Time in queue (" + queue.plural() + ")",
                        each -> queue.of(replay.of(each).timeInQueue()))
                .key()
                .add(gain(scenarios, Replay.Waits::timeInQueue, today))
                .fitted(
                        "Time in system (" + system.plural() + ")",
                        each -> system.of(replay.of(each).timeInSystem()))
                .add(gain(scenarios, Replay.Waits::timeInSystem, today));
        if (replay.leaversArePlayed()) {
            totals.percent("Share that leaves", each -> replay.of(each).lostShare())
                    .key();
        }
        TableBlock block = totals.write(page);
        page.roomForCharts(13)
                .accept(List.of(new Chart(
                        Chart.Type.BARS,
                        "The mean wait of your own " + view.jobs(),
                        "The recorded wait, beside the same jobs replayed under three routings.",
                        Chart.Axis.of("Routing"),
                        Chart.Axis.fromZero("Mean wait (" + queue.plural() + ")", "General"),
                        series(block, 1, List.of("Time in queue"), List.of(ChartColours.of(Split.RECOMMENDED))))));
        Table<Integer> stations = new Table<>(splits.where(i -> true))
                .text("Station", i -> plan.stations().get(i).name())
                .number(EnglishText.capitalize(view.jobs()) + " logged", NumberFormats.WHOLE, replay::loggedAt);
        scenarios.forEach(each -> stations.fitted(
                ReplayText.label(each), i -> queue.of(replay.of(each).waits()[i])));
        heading("The mean wait at each station, in " + queue.plural(), Math.min(20, stations.size() + 4));
        stations.write(page);
        page.heading("How it was replayed");
        text.method().forEach(sentence -> page.paragraph(sentence, CellStyle.TEXT));
    }

    private Column gain(List<Replay.Scenario> scenarios, ToDoubleFunction<Replay.Waits> time, Replay.Waits today) {
        return new Column(
                "Improvement on today's",
                NumberFormats.PERCENT,
                false,
                (row, style) -> scenarios.get(row) == Replay.Scenario.RECORDED
                                || scenarios.get(row) == Replay.Scenario.AS_LOGGED
                        ? PageCell.blank(style)
                        : ComparisonTable.gainCell(
                                Improvement.of(
                                        time.applyAsDouble(today), time.applyAsDouble(replay.of(scenarios.get(row)))),
                                style));
    }
}
