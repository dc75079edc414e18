package org.queuesplit.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.queuesplit.internal.analysis.Phrases;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.analysis.Study;
import org.queuesplit.internal.analysis.Tails;
import org.queuesplit.internal.analysis.Way;
import org.queuesplit.internal.optimize.Cycle;
import org.queuesplit.internal.present.Goal;
import org.queuesplit.internal.present.Pages;
import org.queuesplit.internal.present.Scales;
import org.queuesplit.internal.sheet.Block;
import org.queuesplit.internal.sheet.Column;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.internal.sheet.Item;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Page;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Plan;

/** A cycle for a dispatcher to print and follow, or else the shares. */
final class DispatchSheet {
    private static final int TURNS_ABREAST = 3;

    private final Page page;
    private final Study study;
    private final Solution solution;
    private final Plan plan;

    DispatchSheet(Pages pages, Study study) {
        this.study = study;
        solution = study.solution();
        plan = solution.plan();
        page = pages.start(
                "Dispatch",
                "Where to send the next job",
                "A rota to print and follow, and what sending jobs in turn gains over drawing lots.");
    }

    void write() {
        page.columns(List.of(StationColumns.nameWidth(plan, 24)), 6, 14).freezeTop(1);
        page.paragraph(RotaWords.instruction(study).replace("on the Dispatch sheet", "below"), Look.ANSWER);
        Cycle cycle = study.rota().cycle();
        StationColumns best = new StationColumns(solution, Split.RECOMMENDED);
        if (cycle == null) {
            page.paragraph(
                    "A program can deal them out evenly: send each job to the station that is furthest behind its share.",
                    Look.LEAD);
            page.gap();
            Block.table(
                    page,
                    List.of(best.names(), best.share("Share").key(), best.arrivals("Arrivals")),
                    plan.stations().size());
            return;
        }
        page.paragraph(RotaWords.effect(study).strip(), Look.LEAD);
        turns(cycle.sequence());
        List<Integer> used = Phrases.where(
                plan,
                i -> cycle.counts()[i] > 0 || solution.at(Split.RECOMMENDED, i).arrivals() > 0);
        List<Measures> inTurn = study.allocation(Way.ROTA).stations();
        page.keepTogether(used.size() + 4);
        page.heading("What each station gets");
        Block.table(
                page,
                StationColumns.only(
                        List.of(
                                best.names(),
                                Column.number("Jobs in a cycle", Formats.WHOLE, i -> cycle.counts()[i])
                                        .key(),
                                Column.number(
                                        "Share", Formats.PERCENT, i -> (double) cycle.counts()[i] / cycle.length()),
                                best.share("Best share if sent by lot"),
                                Column.fitted(
                                        "Arrivals (per " + plan.timeUnit() + ")",
                                        inTurn.size(),
                                        i -> inTurn.get(i).arrivals()),
                                Column.percent(
                                        "Utilization",
                                        inTurn.size(),
                                        i -> inTurn.get(i).utilization())),
                        used),
                used.size());
        comparison();
    }

    private void turns(int[] sequence) {
        page.heading("The cycle: follow the numbers, then start again");
        int abreast = sequence.length <= 20 ? 1 : TURNS_ABREAST;
        int rows = (sequence.length + abreast - 1) / abreast;
        for (int row = 0; row < rows; row++) {
            int at = page.nextRow();
            for (int turn = row, column = 0; turn < sequence.length; turn += rows, column += column == 0 ? 2 : 3) {
                String text = String.format(Locale.ROOT, "%d.  %s", turn + 1, Phrases.name(plan, sequence[turn]));
                page.set(at, column, Item.text(text, Look.PLAIN));
            }
        }
    }

    private void comparison() {
        List<Way> ways = study.ways();
        Goal goal = new Goal(solution);
        Scales scales = Scales.of(solution);
        List<Measures> totals =
                ways.stream().map(way -> study.allocation(way).total()).toList();
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Split and dispatching", row -> ways.get(row).label())));
        Arrays.stream(Measure.values())
                .forEach(measure -> columns.add(Column.fitted(
                        scales.label(measure), ways.size(), row -> scales.show(measure, totals.get(row)))));
        if (!goal.isAMeasure()) {
            columns.add(goal.column(goal.label(), ways.size(), row -> study.value(ways.get(row))));
        }
        columns.add(Column.aligned("These figures are", row -> isExact(ways.get(row)) ? "exact" : "estimates"));
        page.keepTogether(ways.size() + 9);
        page.heading("By lot, or in turn?");
        page.paragraph(
                "By lot, each job goes to a station at random, in the given shares. In turn, jobs reach each station more evenly, so queues are shorter and the best shares differ a little. "
                        + "If you already send jobs in turn, compare the rota with the rows in turn.",
                Look.NOTE);
        Block.header(page, columns);
        IntStream.range(0, ways.size())
                .forEach(row -> page.row(columns.stream()
                        .map(column -> column.item(row, ways.get(row) == Way.ROTA ? Look.KEY : Look.CELL))
                        .toList()));
        if (study.trial().isEmpty() && !ways.stream().allMatch(this::isExact)) {
            page.paragraph("To check the estimates, solve with Simulate = yes.", Look.NOTE);
        }
    }

    private boolean isExact(Way way) {
        boolean tails = Tails.areMinimizedBy(plan.objective());
        return way.isInTurn()
                ? !tails && study.rota().get(way.split()).isExact()
                : !(tails ? solution.isApproximate() : solution.network().isApproximate());
    }
}
