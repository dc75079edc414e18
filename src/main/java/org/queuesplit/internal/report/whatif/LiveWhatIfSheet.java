package org.queuesplit.internal.report.whatif;

import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.NOTHING;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.ONE;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.ZERO;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.abs;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.any;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.isNumber;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.max;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.min;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.number;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.round;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.sum;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.sumProduct;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.when;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.report.layout.ChartColours;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.report.text.StationShortlist;
import org.queuesplit.internal.xlsx.ownership.WhatIfNames;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.ColumnRange;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.record.CellContent;
import org.queuesplit.model.Measure;

/** A What-if sheet whose optimum follows its inputs. */
final class LiveWhatIfSheet {
    private static final int MAX_CHARTED = 12;
    private static final CellStyle NUMBER = CellStyle.CELL.right();

    private static final Formula NO_OPTIMUM =
            Formula.of("There is no optimum to compare with; see the top of this sheet.");

    private final FormulaCells cells;
    private final FormulaCells steps;
    private final PlanSplits splits;
    private final StationShortlist shortlist;
    private final WhatIfFormats scale;
    private final int answerRow;
    private final InputCells in;
    private final BisectionFormulas bisection;
    private final Formula solved;

    /** One split's arrivals and waits, on the helper sheet. */
    private record Worked(FormulaTable.Filled arrivals, FormulaTable.Filled waits) {}

    LiveWhatIfSheet(Page page, Page helper, PlanView view, int rows, String note) {
        splits = view.splits();
        shortlist = view.shortlist();
        scale = WhatIfFormats.of(view);
        cells = new FormulaCells(page.columns(List.of(28.0, 15.0), 10, 13.5));
        steps = new FormulaCells(helper.columns(List.of(24.0), splits.plan().serviceLevel() > 0 ? 25 : 14, 12));
        helper.paragraph(
                "The formulas behind sheet " + quote(page.name()) + ". There is nothing to change here.",
                CellStyle.NOTE);
        helper.hide();
        answerRow = page.paragraph("", CellStyle.ANSWER);
        page.height(answerRow, 42);
        page.freezeTop(page.nextRow());
        page.paragraph(
                note
                        + " Type plain numbers, in the units that the labels give. A station without a service rate is left out.",
                CellStyle.NOTE);
        in = new InputCells(cells, splits.plan(), scale.times().queue(), rows);
        bisection = new BisectionFormulas(steps, in, scale.waitFactor());
        solved = bisection.problem.is(NOTHING);
    }

    WhatIfNames write() {
        Worked best = worked("optimal", bisection.optimal);
        Worked proportional = worked(
                "proportional",
                bisection.table.formulas(
                        "Proportional arrivals",
                        NUMBER,
                        i -> when(
                                solved,
                                bisection.total.times(bisection.capacity.get(i)).over(sum(bisection.capacity.all())),
                                ZERO)));
        CellStyle rate = CellStyle.CELL.number(scale.rateFormat());
        in.table.formulas(
                "Proportional arrivals",
                rate,
                i -> shown(i, proportional.arrivals().get(i)));
        FormulaTable.Filled optimal = in.table.formulas(
                "Optimal arrivals",
                CellStyle.KEY.number(scale.rateFormat()),
                i -> isSpare(i)
                        ? shown(i, best.arrivals().get(i))
                        : when(solved, best.arrivals().get(i), NOTHING));
        in.table.formulas(
                "Utilization",
                CellStyle.CELL.number(NumberFormats.PERCENT),
                i -> shown(i, best.arrivals().get(i).over(bisection.speed.get(i))));
        in.table.formulas(
                scale.waitHeader(),
                CellStyle.CELL.number(scale.waitFormat()),
                i -> shown(i, best.waits().get(i).times(scale.waitFactor())));
        cells.page.keepTogether(8);
        cells.page.heading("All stations together");
        FormulaTable totals = new FormulaTable(cells, Measure.values().length);
        Consumer<List<Chart>> room = cells.page.roomForCharts(in.rows <= 4 ? 13 : 18);
        cells.page.keepTogether(Math.min(in.rows, 12) + 6);
        cells.page.heading("Try your own split");
        cells.page.paragraph(
                "Type over the shaded cells. They start as the " + PlanText.adjective(splits.before()) + " split.",
                CellStyle.NOTE);
        int verdictRow = cells.page.paragraph("", CellStyle.LEAD);
        cells.page.height(verdictRow, 24);
        TypedSplitSection own = ownSplit(optimal, proportional);
        compare(totals, totals(proportional), totals(best), own);
        Formula name =
                when(bisection.countsService.above(0), Formula.of("time in system"), Formula.of("time in queue"));
        Formula weighted = Formula.sentence(
                when(max(bisection.weight.all()).above(min(bisection.weight.all())), Formula.of("weighted "), NOTHING),
                name);
        Formula gain =
                round(ONE.minus(objective(best).over(objective(proportional))).times(100), 1);
        cells.put(
                answerRow,
                0,
                when(
                        solved,
                        Formula.sentence(
                                "At a total of ",
                                round(bisection.total, 4),
                                ", the optimal split has ",
                                when(
                                        gain.below(Formula.of(-100)),
                                        Formula.of("far more "),
                                        Formula.sentence(
                                                abs(gain),
                                                when(gain.below(ZERO), Formula.of("% more "), Formula.of("% less ")))),
                                weighted,
                                " than the proportional one",
                                when(gain.below(ZERO), Formula.of(", which breaks a limit."), Formula.of("."))),
                        bisection.problem),
                CellStyle.ANSWER);
        Formula ownValue = sumProduct(bisection.weight.all(), own.arrivals.all(), own.waits.all())
                .over(scale.waitFactor())
                .plus(bisection.countsService.times(
                        sumProduct(own.arrivals.all(), bisection.weight.all().over(bisection.speed.all()))));
        cells.put(
                verdictRow,
                0,
                when(
                        any(solved, sum(own.arrivals.all()).above(0)),
                        own.verdict(when(
                                solved, TypedSplitSection.distance(weighted, ownValue, objective(best)), NO_OPTIMUM)),
                        NO_OPTIMUM),
                CellStyle.LEAD);
        room.accept(charts(proportional, best, own));
        cells.page.fitOnOnePage();
        return new WhatIfNames(in.total.formula, optimal.all().formula);
    }

    /** A closed station of the plan shows 0, and a spare row nothing. */
    private boolean isSpare(int i) {
        return i >= splits.plan().stations().size();
    }

    private Formula shown(int i, Formula value) {
        return when(solved.times(bisection.capacity.get(i)).above(0), value, NOTHING);
    }

    private Worked worked(String name, FormulaTable.Filled arrivals) {
        return new Worked(
                arrivals,
                bisection.table.formulas(
                        "Wq, " + name,
                        NUMBER,
                        i -> when(
                                solved,
                                arrivals.get(i)
                                        .over(bisection.speed.get(i))
                                        .times(bisection.k.get(i).plus(1))
                                        .over(2)
                                        .over(bisection.speed.get(i).minus(arrivals.get(i))),
                                ZERO)));
    }

    private TotalFormulas totals(Worked split) {
        Formula inQueue = sumProduct(split.arrivals().all(), split.waits().all());
        return new TotalFormulas(
                inQueue.plus(sumProduct(split.arrivals().all().over(bisection.speed.all()))), inQueue, bisection.total);
    }

    private Formula objective(Worked split) {
        return sumProduct(
                bisection.weight.all(),
                split.arrivals().all(),
                split.waits().all().plus(bisection.countsService.over(bisection.speed.all())));
    }

    private TypedSplitSection ownSplit(FormulaTable.Filled optimal, Worked proportional) {
        FormulaTable table = new FormulaTable(cells, in.rows);
        table.formulas("Station", CellStyle.CELL, i -> Formula.sentence(nameOf(i), ""));
        return new TypedSplitSection(
                table,
                new TypedSplitSection.Stations(
                        bisection.speed,
                        bisection.capacity::get,
                        bisection.k,
                        null,
                        bisection.low::get,
                        bisection.high::get,
                        optimal),
                scale,
                in.total,
                i -> splits.has(Split.CURRENT)
                        ? bisection.total.times(splits.at(Split.CURRENT, i).arrivals()
                                / splits.plan().totalArrivalRate())
                        : proportional.arrivals().get(i));
    }

    /** An empty name must join as empty text, not as a number. */
    private Formula nameOf(int i) {
        Formula name = in.names.get(i);
        return new Formula(name.formula, Formula.ATOM, name.values, Objects.requireNonNullElse(name.text, ""));
    }

    private void compare(FormulaTable table, TotalFormulas proportional, TotalFormulas best, TypedSplitSection own) {
        List<Measure> measures = List.of(Measure.values());
        IntFunction<String> format = i -> scale.format(measures.get(i));
        table.texts("Measure", CellStyle.CELL, i -> scale.times().label(measures.get(i)));
        FormulaTable.Filled before = table.formulas(
                "Proportional",
                CellStyle.CELL,
                format,
                i -> when(solved, proportional.of(measures.get(i), scale), NOTHING));
        FormulaTable.Filled after = table.formulas(
                "Optimal", CellStyle.KEY, format, i -> when(solved, best.of(measures.get(i), scale), NOTHING));
        table.formulas(
                "Improvement",
                CellStyle.KEY.number(NumberFormats.PERCENT),
                i -> when(
                        solved,
                        when(
                                after.get(i).above(before.get(i).times(2)),
                                Formula.of(CellContent.NONE),
                                round(ONE.minus(after.get(i).over(before.get(i))), 9)),
                        NOTHING));
        FormulaTable.Filled yours = table.formulas(
                "Your split",
                CellStyle.CELL,
                format,
                i -> when(own.hasTotals().above(0), own.totals(scale).of(measures.get(i), scale), NOTHING));
        table.formulas(
                "Above the optimal",
                CellStyle.CELL.number(NumberFormats.signed(NumberFormats.PERCENT)),
                i -> when(
                        solved.times(isNumber(yours.get(i))).above(0),
                        TypedSplitSection.above(yours.get(i), after.get(i)),
                        NOTHING));
    }

    private List<Chart> charts(Worked proportional, Worked best, TypedSplitSection own) {

        List<Integer> shown = in.rows > shortlist.outOf()
                ? IntStream.range(0, MAX_CHARTED).boxed().toList()
                : shortlist.stations();
        Chart.Axis x = Chart.Axis.of(
                in.rows > shortlist.outOf() ? "Station (the first " + MAX_CHARTED + " rows)" : shortlist.axis());
        steps.page.heading("For the charts");
        FormulaTable data = new FormulaTable(steps, shown.size());
        ColumnRange names = data.formulas(
                        "Station", CellStyle.CELL, row -> Formula.sentence(nameOf(shown.get(row)), ""))
                .range();
        BiFunction<String, IntFunction<Formula>, ColumnRange> column = (header, value) -> data.formulas(
                        header, CellStyle.CELL.number(scale.rateFormat() + ";;"), row -> value.apply(shown.get(row)))
                .range();
        List<Chart> charts = new ArrayList<>();
        for (boolean waits : List.of(false, true)) {
            Function<Worked, IntFunction<Formula>> of = split -> i -> when(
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
                                    ChartColours.of(Split.PROPORTIONAL),
                                    names,
                                    column.apply(what + ", proportional", of.apply(proportional))),
                            new Chart.Series(
                                    "Optimal",
                                    ChartColours.of(Split.RECOMMENDED),
                                    names,
                                    column.apply(what + ", optimal", of.apply(best))),
                            new Chart.Series(
                                    "Your split",
                                    ChartColours.OWN,
                                    names,
                                    column.apply(
                                            what + ", yours",
                                            i -> number((waits ? own.waits : own.arrivals).get(i)))))));
        }
        return charts;
    }
}
