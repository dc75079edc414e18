package org.queuesplit.internal.report.whatif;

import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.NOTHING;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.ONE;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.abs;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.isNumber;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.max;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.number;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.round;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.sum;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.sumProduct;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.when;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.analysis.LongWaits;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.engine.optimize.ArrivalBounds;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.xlsx.ownership.WhatIfNames;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** A What-if sheet for a plan whose optimum formulas cannot find. The planner can still try any split. */
final class FixedWhatIfSheet {
    /** One row of the comparison with the solved optimum. */
    private record Line(String label, String format, double optimal, Formula own) {}

    private final FormulaCells cells;
    private final PlanSplits splits;
    private final Plan plan;
    private final WhatIfFormats scale;
    private final boolean limited;
    private final boolean teams;

    FixedWhatIfSheet(Page page, PlanSplits splits) {
        this.splits = splits;
        plan = splits.plan();
        scale = WhatIfFormats.of(splits);
        ArrivalBounds bounds = splits.optimum().bounds();
        limited = IntStream.range(0, plan.stations().size())
                .anyMatch(i -> bounds.low(i) > 0
                        || bounds.high(i) < plan.stations().get(i).capacity());
        teams = plan.stations().stream().anyMatch(station -> station.servers() != 1);
        boolean late = LongWaits.areMinimizedBy(plan.objective());
        int optional = (int) Stream.of(teams, teams, limited, late, splits.isWeighted())
                .filter(shown -> shown)
                .count();
        cells = new FormulaCells(page.columns(List.of(36.0), 7 + optional, 12));
    }

    WhatIfNames write(String why) {
        Page page = cells.page;
        int verdictRow = page.paragraph("", CellStyle.ANSWER);
        page.height(verdictRow, 42);
        page.freezeTop(page.nextRow());
        page.paragraph(
                "This is a scratch copy: nothing that you type here changes your plan, and solving again resets it. "
                        + why
                        + " For the optimum at another total, rate or limit, change your plan and solve it again.",
                CellStyle.NOTE);
        page.heading("Try your own split");
        page.paragraph(
                "Type over the shaded cells. The arrivals start as the "
                        + splits.before().label().toLowerCase(Locale.ROOT) + " split.",
                CellStyle.NOTE);
        Formula total = cells.constant(
                page.row(List.of(PageCell.text(scale.rate("Total arrivals"), CellStyle.CELL))),
                1,
                plan.totalArrivalRate(),
                CellStyle.INPUT.right());
        Formula unchanged = cells.put(
                        page.row(List.of(PageCell.text("The total is the one that was solved", CellStyle.CELL))),
                        1,
                        when(
                                abs(number(total).over(plan.totalArrivalRate()).minus(ONE))
                                        .below(Formula.of(1e-9)),
                                Formula.of("yes"),
                                Formula.of("no")),
                        CellStyle.CELL.right())
                .is(Formula.of("yes"));
        page.gap();
        boolean extraLine = !new ObjectiveText(splits).isAMeasure();
        FormulaTable totals = new FormulaTable(cells, Measure.values().length + (extraLine ? 1 : 0));
        page.gap();
        FormulaTable table = new FormulaTable(cells, plan.stations().size());
        table.texts("Station", CellStyle.CELL, i -> plan.stations().get(i).name());
        TypedSplitSection.Stations stations = stations(table, unchanged);
        Formula weights =
                splits.isWeighted() ? given(table, "Weight", Station::weight).all() : ONE;
        TypedSplitSection own = new TypedSplitSection(
                table,
                stations,
                scale,
                total,
                i -> number(total).times(splits.at(splits.before(), i).arrivals() / plan.totalArrivalRate()));
        List<Line> lines = new ArrayList<>(Arrays.stream(Measure.values())
                .map(measure -> new Line(
                        scale.times().label(measure),
                        scale.format(measure),
                        scale.times().factor(measure) * measure.of(scale.solved()),
                        own.totals(scale).of(measure, scale)))
                .toList());
        if (extraLine) {
            lines.add(objective(own, stations, weights));
        }
        totals.texts("All stations together", CellStyle.CELL, i -> lines.get(i).label());
        FormulaTable.Filled best = totals.formulas(
                "Optimal",
                CellStyle.KEY,
                i -> lines.get(i).format(),
                i -> when(
                        unchanged,
                        Formula.of(
                                lines.get(i).optimal() < 1e-200
                                        ? 0
                                        : lines.get(i).optimal()),
                        NOTHING));
        FormulaTable.Filled yours = totals.formulas(
                "Your split",
                CellStyle.CELL,
                i -> lines.get(i).format(),
                i -> when(own.hasTotals().above(0), lines.get(i).own(), NOTHING));
        totals.formulas(
                "Above the optimal",
                CellStyle.CELL.number(NumberFormats.signed(NumberFormats.PERCENT)),
                i -> when(
                        number(best.get(i)).times(isNumber(yours.get(i))).above(0),
                        round(yours.get(i).over(best.get(i)).minus(ONE), 9),
                        NOTHING));
        int objectiveText = extraLine ? lines.size() - 1 : plan.objective() == Objective.TIME_IN_SYSTEM ? 1 : 3;
        String noun = plan.objective() == Objective.PERCENTILE_WAIT
                ? "the share of jobs that wait longer than the optimum's percentile wait"
                : new ObjectiveText(splits).noun();
        cells.put(
                verdictRow,
                0,
                own.verdict(
                        when(
                                unchanged,
                                TypedSplitSection.distance(
                                        Formula.of(noun), number(yours.get(objectiveText)), best.get(objectiveText)),
                                Formula.of(
                                        "Your arrivals add up to the total. For the optimum at this total, solve the plan again."))),
                CellStyle.ANSWER);
        return new WhatIfNames(total.formula, stations.optimal().all().formula);
    }

    private TypedSplitSection.Stations stations(FormulaTable table, Formula unchanged) {
        FormulaTable.Filled speed = given(table, scale.rate("Service rate"), Station::serviceRate);
        FormulaTable.Filled k = given(table, "k", Station::k);
        FormulaTable.Filled servers = teams ? given(table, "Servers", Station::servers) : null;
        FormulaTable.Filled optimal = table.formulas(
                scale.rate("Optimal arrivals"),
                CellStyle.KEY.number(scale.rateFormat()),
                i -> when(unchanged, Formula.of(splits.at(Split.RECOMMENDED, i).arrivals()), NOTHING));
        ArrivalBounds bounds = splits.optimum().bounds();

        return new TypedSplitSection.Stations(
                speed,
                i -> servers == null ? speed.get(i) : speed.get(i).times(servers.get(i)),
                k,
                servers,
                limited ? i -> Formula.of(bounds.low(i)) : null,
                i -> Formula.of(bounds.high(i)),
                optimal);
    }

    private FormulaTable.Filled given(FormulaTable table, String header, ToDoubleFunction<Station> value) {
        boolean whole = plan.stations().stream().mapToDouble(value).allMatch(number -> number == Math.rint(number));
        return table.numbers(
                header,
                CellStyle.CELL.number(
                        whole
                                ? NumberFormats.WHOLE
                                : NumberFormats.fitting(plan.stations().stream().mapToDouble(value))),
                i -> value.applyAsDouble(plan.stations().get(i)));
    }

    private Line objective(TypedSplitSection own, TypedSplitSection.Stations stations, Formula weights) {
        ObjectiveText objectiveText = new ObjectiveText(splits);
        double optimal = splits.value(Split.RECOMMENDED);
        Function<Formula, Formula> mean = perJob -> (splits.isWeighted()
                        ? sumProduct(weights, own.arrivals.all(), perJob)
                        : sumProduct(own.arrivals.all(), perJob))
                .over(sum(own.arrivals.all()));
        String format = NumberFormats.fitting(DoubleStream.of(objectiveText.show(optimal)));
        if (plan.objective() == Objective.PERCENTILE_WAIT) {
            // A percentile has no closed form, but a split is the worse the more jobs it leaves beyond the optimal one.
            String label = "Jobs that wait over " + TimeScale.describe(plan, optimal);
            return new Line(
                    label,
                    NumberFormats.PERCENT,
                    splits.stationModels().lateShare(splits.optimum().rates(), optimal),
                    mean.apply(own.lateShares(label, optimal).all()));
        }
        return switch (plan.objective()) {
            case LATE_SHARE ->
                new Line(
                        objectiveText.label(),
                        NumberFormats.PERCENT,
                        optimal,
                        mean.apply(
                                own.lateShares("Late share", plan.targetWait().orElseThrow())
                                        .all()));
            case WORST_WAIT ->
                new Line(objectiveText.label(), format, objectiveText.show(optimal), max(own.waits.all()));
            case TIME_IN_SYSTEM ->
                new Line(
                        objectiveText.label(),
                        format,
                        objectiveText.show(optimal),
                        mean.apply(own.waits.all())
                                .over(scale.waitFactor())
                                .plus(mean.apply(ONE.over(stations.speed().all())))
                                .times(scale.times().system().factor()));
            default ->
                new Line(objectiveText.label(), format, objectiveText.show(optimal), mean.apply(own.waits.all()));
        };
    }
}
