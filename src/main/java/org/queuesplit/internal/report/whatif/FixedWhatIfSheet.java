package org.queuesplit.internal.report.whatif;

import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.NOTHING;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.ONE;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.ZERO;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.abs;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.isNumber;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.max;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.number;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.sum;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.sumProduct;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.when;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.xlsx.ownership.WhatIfNames;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;

/** A What-if sheet for a plan whose optimum formulas cannot find. The planner can still try any split. */
final class FixedWhatIfSheet {
    /** One row of the comparison with the solved optimum. It lacks the typed split where we have no formula. */
    private record Line(String label, String format, double optimal, Optional<Formula> own) {
        double shown() {
            return optimal < 1e-200 ? 0 : optimal;
        }
    }

    private final FormulaCells cells;
    private final PlanSplits splits;
    private final Plan plan;
    private final ObjectiveText objective;
    private final WhatIfFormats scale;
    private final boolean limited;
    private final boolean teams;

    FixedWhatIfSheet(Page page, PlanView view) {
        splits = view.splits();
        objective = view.objective();
        plan = splits.plan();
        scale = WhatIfFormats.of(view);
        limited = !splits.where(i -> splits.placement(i).low() > 0
                        || splits.placement(i).high() < splits.effective(i).capacity())
                .isEmpty();
        teams = !splits.where(i -> splits.effective(i).servers() != 1).isEmpty();
        boolean late = splits.objective().countsLongWaits();
        int optional = (int) Stream.of(teams, teams, limited, late, splits.isWeighted())
                .filter(shown -> shown)
                .count();
        cells = new FormulaCells(page.columns(List.of(36.0), 7 + optional, 13.5));
    }

    WhatIfNames write(String why) {
        Page page = cells.page;
        int verdictRow = page.paragraph("", CellStyle.ANSWER);
        page.height(verdictRow, 42);
        page.freezeTop(page.nextRow());
        page.paragraph(
                "This is a scratch copy: nothing that you type here changes your plan, and solving again starts a new copy. "
                        + why
                        + " For the optimum at another total, rate or limit, change your plan and solve it again.",
                CellStyle.NOTE);
        page.heading("Try your own split");
        page.paragraph(
                "Type over the shaded cells. The arrivals start as the " + PlanText.adjective(splits.before())
                        + " split." + objective.scoreMeaning(),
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
        boolean extraLine = !objective.isAMeasure();
        FormulaTable totals = new FormulaTable(cells, Measure.values().length + (extraLine ? 1 : 0));
        page.gap();
        FormulaTable table = new FormulaTable(cells, plan.stations().size());
        table.texts("Station", CellStyle.CELL, i -> plan.stations().get(i).name());
        TypedSplitSection.Stations stations = stations(table, unchanged);
        Formula weights = splits.isWeighted()
                ? given(table, "Weight", i -> plan.stations().get(i).weight()).all()
                : ONE;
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
                        Optional.of(own.totals(scale).of(measure, scale))))
                .toList());
        if (extraLine) {
            lines.add(objective(own, stations, weights));
        }
        totals.texts("All stations together", CellStyle.CELL, i -> lines.get(i).label());
        FormulaTable.Filled best = totals.formulas(
                "Optimal",
                CellStyle.KEY,
                i -> lines.get(i).format(),
                i -> when(unchanged, Formula.of(lines.get(i).shown()), NOTHING));
        FormulaTable.Filled yours = totals.formulas(
                "Your split",
                CellStyle.CELL,
                i -> lines.get(i).format(),
                i -> when(own.hasTotals().above(0), lines.get(i).own().orElse(NOTHING), NOTHING));
        totals.formulas(
                "Above the optimal",
                CellStyle.CELL.number(NumberFormats.signed(NumberFormats.PERCENT)),
                i -> when(
                        number(best.get(i)).times(isNumber(yours.get(i))).above(0),
                        TypedSplitSection.above(yours.get(i), best.get(i)),
                        NOTHING));
        int row = extraLine
                ? lines.size() - 1
                : List.of(Measure.values()).indexOf(splits.objective().measure().orElseThrow());
        String noun = splits.objective().isPercentile()
                ? "the share of jobs that wait longer than the optimum's percentile wait"
                : objective.noun();
        Formula optimal = lines.get(row).own().isPresent() ? best.get(row) : ZERO;
        Formula distance = TypedSplitSection.distance(Formula.of(noun), number(yours.get(row)), optimal);
        Formula solveAgain =
                Formula.of("Your arrivals add up to the total. For the optimum at this total, solve the plan again.");
        cells.put(verdictRow, 0, own.verdict(when(unchanged, distance, solveAgain)), CellStyle.ANSWER);
        return new WhatIfNames(total.formula, stations.optimal().all().formula);
    }

    private TypedSplitSection.Stations stations(FormulaTable table, Formula unchanged) {
        FormulaTable.Filled speed = given(
                table, scale.rate("Service rate"), i -> splits.effective(i).serviceRate());
        FormulaTable.Filled k = given(table, "k", i -> splits.effective(i).k());
        FormulaTable.Filled servers =
                teams ? given(table, "Servers", i -> splits.effective(i).servers()) : null;
        FormulaTable.Filled optimal = table.formulas(
                scale.rate("Optimal arrivals"),
                CellStyle.KEY.number(scale.rateFormat()),
                i -> when(unchanged, Formula.of(splits.at(Split.RECOMMENDED, i).arrivals()), NOTHING));

        return new TypedSplitSection.Stations(
                speed,
                i -> servers == null ? speed.get(i) : speed.get(i).times(servers.get(i)),
                k,
                servers,
                limited ? i -> Formula.of(splits.placement(i).low()) : null,
                i -> Formula.of(splits.placement(i).high()),
                optimal);
    }

    private FormulaTable.Filled given(FormulaTable table, String header, IntToDoubleFunction value) {
        double[] values =
                IntStream.range(0, plan.stations().size()).mapToDouble(value).toArray();
        boolean whole = Arrays.stream(values).allMatch(number -> number == Math.rint(number));
        String format = whole ? NumberFormats.WHOLE : NumberFormats.fitting(Arrays.stream(values));
        return table.numbers(header, CellStyle.CELL.number(format), value);
    }

    private Line objective(TypedSplitSection own, TypedSplitSection.Stations stations, Formula weights) {

        double optimal = splits.value(Split.RECOMMENDED);
        Function<Formula, Formula> mean = perJob -> (splits.isWeighted()
                        ? sumProduct(weights, own.arrivals.all(), perJob)
                        : sumProduct(own.arrivals.all(), perJob))
                .over(sum(own.arrivals.all()));
        if (splits.objective().isPercentile()) {
            // A percentile has no closed form, but a split is the worse the more jobs it leaves beyond the optimal one.
            String label = "Jobs that wait over " + TimeScale.describe(plan, optimal);
            return new Line(
                    label,
                    NumberFormats.PERCENT,
                    splits.shareWaitingOver(optimal),
                    Optional.of(mean.apply(own.lateShares(label, optimal).all())));
        }
        // The objectives that this sheet has a formula for. Any other shows only its optimum.
        Formula formula = switch (plan.objective()) {
            case TIME_IN_SYSTEM ->
                mean.apply(own.waits.all())
                        .over(scale.waitFactor())
                        .plus(mean.apply(ONE.over(stations.speed().all())))
                        .times(scale.times().system().factor());
            case TIME_IN_QUEUE -> mean.apply(own.waits.all());
            case LATE_SHARE ->
                mean.apply(own.lateShares("Late share", plan.targetWait().orElseThrow())
                        .all());
            case WORST_WAIT -> max(own.waits.all());
            default -> null;
        };
        double shown = objective.show(optimal);
        String format = objective.isShare() ? NumberFormats.PERCENT : NumberFormats.fitting(DoubleStream.of(shown));
        return new Line(
                objective.label(),
                format,
                shown,
                Optional.ofNullable(formula)
                        .map(sum -> objective.isScore() ? sum.times(objective.scorePerUnit()) : sum));
    }
}
