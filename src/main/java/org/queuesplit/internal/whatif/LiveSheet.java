package org.queuesplit.internal.whatif;

import static org.queuesplit.internal.text.Words.quote;
import static org.queuesplit.internal.whatif.Excel.NOTHING;
import static org.queuesplit.internal.whatif.Excel.ONE;
import static org.queuesplit.internal.whatif.Excel.ZERO;
import static org.queuesplit.internal.whatif.Excel.abs;
import static org.queuesplit.internal.whatif.Excel.any;
import static org.queuesplit.internal.whatif.Excel.isNumber;
import static org.queuesplit.internal.whatif.Excel.max;
import static org.queuesplit.internal.whatif.Excel.min;
import static org.queuesplit.internal.whatif.Excel.number;
import static org.queuesplit.internal.whatif.Excel.round;
import static org.queuesplit.internal.whatif.Excel.sum;
import static org.queuesplit.internal.whatif.Excel.sumProduct;
import static org.queuesplit.internal.whatif.Excel.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.present.Colours;
import org.queuesplit.internal.present.Shortlist;
import org.queuesplit.internal.sheet.Chart;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Page;
import org.queuesplit.internal.sheet.Range;
import org.queuesplit.model.Measure;

/** A What-if sheet whose optimum follows its inputs. */
final class LiveSheet {
    private static final int MOST_CHARTED = 12;
    private static final Look NUMBER = Look.CELL.right();

    private static final Term NO_OPTIMUM = Term.of("There is no optimum to compare with; see the top of this sheet.");

    private final Cells cells;
    private final Cells steps;
    private final Solution solution;
    private final Scale scale;
    private final int answerRow;
    private final Inputs in;
    private final Ladder ladder;
    private final Term solved;

    /** One split's arrivals and waits, on the helper sheet. */
    private record Worked(Strip.Filled arrivals, Strip.Filled waits) {}

    LiveSheet(Page page, Page helper, Solution solution, int rows, String note) {
        this.solution = solution;
        scale = Scale.of(solution);
        cells = new Cells(page.columns(List.of(28.0, 15.0), 10, 12));
        steps = new Cells(helper.columns(List.of(24.0), solution.plan().serviceLevel() > 0 ? 25 : 14, 12));
        helper.paragraph(
                "The formulas behind sheet " + quote(page.name()) + ". There is nothing to change here.", Look.NOTE);
        answerRow = page.paragraph("", Look.ANSWER);
        page.height(answerRow, 42);
        page.freezeTop(page.nextRow());
        page.paragraph(
                note
                        + " Type plain numbers, in the units that the labels give. A station without a service rate is left out.",
                Look.NOTE);
        in = new Inputs(cells, solution.plan(), scale.times().queue(), rows);
        ladder = new Ladder(steps, in, scale.waitFactor());
        solved = ladder.problem.is(NOTHING);
    }

    WhatIf.Names write() {
        Worked best = worked("optimal", ladder.optimal);
        Worked naive = worked(
                "proportional",
                ladder.table.formulas(
                        "Proportional arrivals",
                        NUMBER,
                        i -> when(
                                solved,
                                ladder.total.times(ladder.capacity.get(i)).over(sum(ladder.capacity.all())),
                                ZERO)));
        Look rate = Look.CELL.number(scale.rateFormat());
        in.table.formulas(
                "Proportional arrivals", rate, i -> shown(i, naive.arrivals().get(i)));
        Strip.Filled optimal = in.table.formulas(
                "Optimal arrivals",
                Look.KEY.number(scale.rateFormat()),
                i -> isSpare(i)
                        ? shown(i, best.arrivals().get(i))
                        : when(solved, best.arrivals().get(i), NOTHING));
        in.table.formulas(
                "Utilization",
                Look.CELL.number(Formats.PERCENT),
                i -> shown(i, best.arrivals().get(i).over(ladder.speed.get(i))));
        in.table.formulas(
                scale.waitHeader(),
                Look.CELL.number(scale.waitFormat()),
                i -> shown(i, best.waits().get(i).times(scale.waitFactor())));
        cells.page.keepTogether(8);
        cells.page.heading("All stations together");
        Strip totals = new Strip(cells, Measure.values().length);
        Consumer<List<Chart>> room = cells.page.roomForCharts(16);
        cells.page.keepTogether(Math.min(in.rows, 12) + 6);
        cells.page.heading("Try your own split");
        cells.page.paragraph(
                "Type over the shaded cells. They start as the "
                        + solution.before().label().toLowerCase(Locale.ROOT) + " split.",
                Look.NOTE);
        int verdictRow = cells.page.paragraph("", Look.LEAD);
        cells.page.height(verdictRow, 24);
        OwnSplit own = ownSplit(optimal, naive);
        compare(totals, totals(naive), totals(best), own);
        Term name = when(ladder.countsService.above(0), Term.of("time in system"), Term.of("time in queue"));
        Term weighted = Term.sentence(
                when(max(ladder.weight.all()).above(min(ladder.weight.all())), Term.of("weighted "), NOTHING), name);
        Term gain = round(ONE.minus(objective(best).over(objective(naive))).times(100), 1);
        cells.put(
                answerRow,
                0,
                when(
                        solved,
                        Term.sentence(
                                "At a total of ",
                                round(ladder.total, 4),
                                ", the optimal split has ",
                                abs(gain),
                                when(gain.below(ZERO), Term.of("% more "), Term.of("% less ")),
                                weighted,
                                " than the proportional one",
                                when(gain.below(ZERO), Term.of(", which breaks a limit."), Term.of("."))),
                        ladder.problem),
                Look.ANSWER);
        Term ownValue = sumProduct(ladder.weight.all(), own.arrivals.all(), own.waits.all())
                .over(scale.waitFactor())
                .plus(ladder.countsService.times(
                        sumProduct(own.arrivals.all(), ladder.weight.all().over(ladder.speed.all()))));
        cells.put(
                verdictRow,
                0,
                when(
                        any(solved, sum(own.arrivals.all()).above(0)),
                        own.verdict(when(solved, OwnSplit.distance(weighted, ownValue, objective(best)), NO_OPTIMUM)),
                        NO_OPTIMUM),
                Look.LEAD);
        room.accept(charts(naive, best, own));
        return new WhatIf.Names(in.total.formula, optimal.all().formula);
    }

    /** A closed station of the plan shows 0, and a spare row nothing. */
    private boolean isSpare(int i) {
        return i >= solution.plan().stations().size();
    }

    private Term shown(int i, Term value) {
        return when(solved.times(ladder.capacity.get(i)).above(0), value, NOTHING);
    }

    private Worked worked(String name, Strip.Filled arrivals) {
        return new Worked(
                arrivals,
                ladder.table.formulas(
                        "Wq, " + name,
                        NUMBER,
                        i -> when(
                                solved,
                                arrivals.get(i)
                                        .over(ladder.speed.get(i))
                                        .times(ladder.k.get(i).plus(1))
                                        .over(2)
                                        .over(ladder.speed.get(i).minus(arrivals.get(i))),
                                ZERO)));
    }

    private Totals totals(Worked split) {
        Term inQueue = sumProduct(split.arrivals().all(), split.waits().all());
        return new Totals(
                inQueue.plus(sumProduct(split.arrivals().all().over(ladder.speed.all()))), inQueue, ladder.total);
    }

    private Term objective(Worked split) {
        return sumProduct(
                ladder.weight.all(),
                split.arrivals().all(),
                split.waits().all().plus(ladder.countsService.over(ladder.speed.all())));
    }

    private OwnSplit ownSplit(Strip.Filled optimal, Worked naive) {
        Strip table = new Strip(cells, in.rows);
        table.formulas("Station", Look.CELL, i -> Term.sentence(nameOf(i), ""));
        return new OwnSplit(
                table,
                new OwnSplit.Stations(
                        ladder.speed, ladder.capacity::get, ladder.k, null, ladder.low::get, ladder.high::get, optimal),
                scale,
                in.total,
                i -> solution.has(Split.CURRENT)
                        ? ladder.total.times(solution.at(Split.CURRENT, i).arrivals()
                                / solution.plan().totalArrivalRate())
                        : naive.arrivals().get(i));
    }

    /** An empty name must join as empty text, not as a number. */
    private Term nameOf(int i) {
        Term name = in.names.get(i);
        return new Term(name.formula, Term.ATOM, name.values, Objects.requireNonNullElse(name.text, ""));
    }

    private void compare(Strip table, Totals naive, Totals best, OwnSplit own) {
        List<Measure> measures = List.of(Measure.values());
        IntFunction<String> format = i -> scale.format(measures.get(i));
        table.texts("Measure", Look.CELL, i -> scale.times().label(measures.get(i)));
        Strip.Filled before = table.formulas(
                "Proportional", Look.CELL, format, i -> when(solved, naive.of(measures.get(i), scale), NOTHING));
        Strip.Filled after = table.formulas(
                "Optimal", Look.KEY, format, i -> when(solved, best.of(measures.get(i), scale), NOTHING));
        table.formulas(
                "Improvement",
                Look.KEY.number(Formats.PERCENT),
                i -> when(solved, round(ONE.minus(after.get(i).over(before.get(i))), 9), NOTHING));
        Strip.Filled yours = table.formulas(
                "Your split",
                Look.CELL,
                format,
                i -> when(own.hasTotals().above(0), own.totals(scale).of(measures.get(i), scale), NOTHING));
        table.formulas(
                "Above the optimal",
                Look.CELL.number(Formats.signed(Formats.PERCENT)),
                i -> when(
                        solved.times(isNumber(yours.get(i))).above(0),
                        round(yours.get(i).over(after.get(i)).minus(ONE), 9),
                        NOTHING));
    }

    private List<Chart> charts(Worked naive, Worked best, OwnSplit own) {
        Shortlist shortlist = Shortlist.of(solution);
        List<Integer> shown = in.rows > shortlist.outOf()
                ? IntStream.range(0, MOST_CHARTED).boxed().toList()
                : shortlist.stations();
        Chart.Axis x = Chart.Axis.of(
                in.rows > shortlist.outOf() ? "Station (the first " + MOST_CHARTED + " rows)" : shortlist.axis());
        steps.page.heading("For the charts");
        Strip data = new Strip(steps, shown.size());
        Range names = data.formulas("Station", Look.CELL, row -> Term.sentence(nameOf(shown.get(row)), ""))
                .range();
        BiFunction<String, IntFunction<Term>, Range> column = (header, value) -> data.formulas(
                        header, Look.CELL.number(scale.rateFormat() + ";;"), row -> value.apply(shown.get(row)))
                .range();
        List<Chart> charts = new ArrayList<>();
        for (boolean waits : List.of(false, true)) {
            Function<Worked, IntFunction<Term>> of = split -> i -> when(
                    solved,
                    waits
                            ? split.waits().get(i).times(scale.waitFactor())
                            : split.arrivals().get(i),
                    ZERO);
            String what = waits ? "Time in queue" : "Arrivals";
            charts.add(new Chart(
                    Chart.Type.COLUMNS,
                    what + " by station",
                    what + " at each station, for the inputs on this sheet.",
                    x,
                    Chart.Axis.fromZero(waits ? scale.waitHeader() : "Jobs per " + scale.unit(), "General"),
                    List.of(
                            new Chart.Series(
                                    "Proportional",
                                    Colours.of(Split.PROPORTIONAL),
                                    names,
                                    column.apply(what + ", proportional", of.apply(naive))),
                            new Chart.Series(
                                    "Optimal",
                                    Colours.of(Split.RECOMMENDED),
                                    names,
                                    column.apply(what + ", optimal", of.apply(best))),
                            new Chart.Series(
                                    "Your split",
                                    Colours.OWN,
                                    names,
                                    column.apply(
                                            what + ", yours",
                                            i -> number((waits ? own.waits : own.arrivals).get(i)))))));
        }
        return charts;
    }
}
