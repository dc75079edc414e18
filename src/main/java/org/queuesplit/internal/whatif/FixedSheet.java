package org.queuesplit.internal.whatif;

import static org.queuesplit.internal.whatif.Excel.NOTHING;
import static org.queuesplit.internal.whatif.Excel.ONE;
import static org.queuesplit.internal.whatif.Excel.abs;
import static org.queuesplit.internal.whatif.Excel.isNumber;
import static org.queuesplit.internal.whatif.Excel.max;
import static org.queuesplit.internal.whatif.Excel.number;
import static org.queuesplit.internal.whatif.Excel.round;
import static org.queuesplit.internal.whatif.Excel.sum;
import static org.queuesplit.internal.whatif.Excel.sumProduct;
import static org.queuesplit.internal.whatif.Excel.when;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.analysis.Tails;
import org.queuesplit.internal.optimize.Bounds;
import org.queuesplit.internal.present.Goal;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.internal.sheet.Item;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Page;
import org.queuesplit.internal.text.TimeScale;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** A What-if sheet for a plan whose optimum formulas cannot find. The planner can still try any split. */
final class FixedSheet {
    /** One row of the comparison with the solved optimum. */
    private record Line(String label, String format, double optimal, Term own) {}

    private final Cells cells;
    private final Solution solution;
    private final Plan plan;
    private final Scale scale;
    private final boolean limited;
    private final boolean teams;

    FixedSheet(Page page, Solution solution) {
        this.solution = solution;
        plan = solution.plan();
        scale = Scale.of(solution);
        Bounds bounds = solution.optimum().bounds();
        limited = IntStream.range(0, plan.stations().size())
                .anyMatch(i -> bounds.low(i) > 0
                        || bounds.high(i) < plan.stations().get(i).capacity());
        teams = plan.stations().stream().anyMatch(station -> station.servers() != 1);
        boolean late = Tails.areMinimizedBy(plan.objective());
        int optional = (int) Stream.of(teams, teams, limited, late, solution.isWeighted())
                .filter(shown -> shown)
                .count();
        cells = new Cells(page.columns(List.of(36.0), 7 + optional, 12));
    }

    WhatIf.Names write(String why) {
        Page page = cells.page;
        int verdictRow = page.paragraph("", Look.ANSWER);
        page.height(verdictRow, 42);
        page.freezeTop(page.nextRow());
        page.paragraph(
                "This is a scratch copy: nothing that you type here changes your plan, and solving again resets it. "
                        + why
                        + " For the optimum at another total, rate or limit, change your plan and solve it again.",
                Look.NOTE);
        page.heading("Try your own split");
        page.paragraph(
                "Type over the shaded cells. The arrivals start as the "
                        + solution.before().label().toLowerCase(Locale.ROOT) + " split.",
                Look.NOTE);
        Term total = cells.constant(
                page.row(List.of(Item.text(scale.rate("Total arrivals"), Look.CELL))),
                1,
                plan.totalArrivalRate(),
                Look.INPUT.right());
        Term unchanged = cells.put(
                        page.row(List.of(Item.text("The total is the one that was solved", Look.CELL))),
                        1,
                        when(
                                abs(number(total).over(plan.totalArrivalRate()).minus(ONE))
                                        .below(Term.of(1e-9)),
                                Term.of("yes"),
                                Term.of("no")),
                        Look.CELL.right())
                .is(Term.of("yes"));
        page.gap();
        boolean extraLine = !new Goal(solution).isAMeasure();
        Strip totals = new Strip(cells, Measure.values().length + (extraLine ? 1 : 0));
        page.gap();
        Strip table = new Strip(cells, plan.stations().size());
        table.texts("Station", Look.CELL, i -> plan.stations().get(i).name());
        OwnSplit.Stations stations = stations(table, unchanged);
        Term weights =
                solution.isWeighted() ? given(table, "Weight", Station::weight).all() : ONE;
        OwnSplit own = new OwnSplit(
                table,
                stations,
                scale,
                total,
                i -> number(total).times(solution.at(solution.before(), i).arrivals() / plan.totalArrivalRate()));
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
        totals.texts("All stations together", Look.CELL, i -> lines.get(i).label());
        Strip.Filled best = totals.formulas(
                "Optimal",
                Look.KEY,
                i -> lines.get(i).format(),
                i -> when(
                        unchanged,
                        Term.of(
                                lines.get(i).optimal() < 1e-200
                                        ? 0
                                        : lines.get(i).optimal()),
                        NOTHING));
        Strip.Filled yours = totals.formulas(
                "Your split",
                Look.CELL,
                i -> lines.get(i).format(),
                i -> when(own.hasTotals().above(0), lines.get(i).own(), NOTHING));
        totals.formulas(
                "Above the optimal",
                Look.CELL.number(Formats.signed(Formats.PERCENT)),
                i -> when(
                        number(best.get(i)).times(isNumber(yours.get(i))).above(0),
                        round(yours.get(i).over(best.get(i)).minus(ONE), 9),
                        NOTHING));
        int goal = extraLine ? lines.size() - 1 : plan.objective() == Objective.TIME_IN_SYSTEM ? 1 : 3;
        String noun = plan.objective() == Objective.PERCENTILE_WAIT
                ? "the share of jobs that wait longer than the optimum's percentile wait"
                : new Goal(solution).noun();
        cells.put(
                verdictRow,
                0,
                own.verdict(
                        when(
                                unchanged,
                                OwnSplit.distance(Term.of(noun), number(yours.get(goal)), best.get(goal)),
                                Term.of(
                                        "Your arrivals add up to the total. For the optimum at this total, solve the plan again."))),
                Look.ANSWER);
        return new WhatIf.Names(total.formula, stations.optimal().all().formula);
    }

    private OwnSplit.Stations stations(Strip table, Term unchanged) {
        Strip.Filled speed = given(table, scale.rate("Service rate"), Station::serviceRate);
        Strip.Filled k = given(table, "k", Station::k);
        Strip.Filled servers = teams ? given(table, "Servers", Station::servers) : null;
        Strip.Filled optimal = table.formulas(
                scale.rate("Optimal arrivals"),
                Look.KEY.number(scale.rateFormat()),
                i -> when(unchanged, Term.of(solution.at(Split.RECOMMENDED, i).arrivals()), NOTHING));
        Bounds bounds = solution.optimum().bounds();

        return new OwnSplit.Stations(
                speed,
                i -> servers == null ? speed.get(i) : speed.get(i).times(servers.get(i)),
                k,
                servers,
                limited ? i -> Term.of(bounds.low(i)) : null,
                i -> Term.of(bounds.high(i)),
                optimal);
    }

    private Strip.Filled given(Strip table, String header, ToDoubleFunction<Station> value) {
        boolean whole = plan.stations().stream().mapToDouble(value).allMatch(number -> number == Math.rint(number));
        return table.numbers(
                header,
                Look.CELL.number(
                        whole
                                ? Formats.WHOLE
                                : Formats.fitting(plan.stations().stream().mapToDouble(value))),
                i -> value.applyAsDouble(plan.stations().get(i)));
    }

    private Line objective(OwnSplit own, OwnSplit.Stations stations, Term weights) {
        Goal goal = new Goal(solution);
        double optimal = solution.value(Split.RECOMMENDED);
        Function<Term, Term> mean = perJob -> (solution.isWeighted()
                        ? sumProduct(weights, own.arrivals.all(), perJob)
                        : sumProduct(own.arrivals.all(), perJob))
                .over(sum(own.arrivals.all()));
        String format = Formats.fitting(DoubleStream.of(goal.show(optimal)));
        if (plan.objective() == Objective.PERCENTILE_WAIT) {
            // A percentile has no closed form, but a split is the worse the more jobs it leaves beyond the optimal one.
            String label = "Jobs that wait over " + TimeScale.describe(plan, optimal);
            return new Line(
                    label,
                    Formats.PERCENT,
                    solution.network().lateShare(solution.optimum().rates(), optimal),
                    mean.apply(own.lateShares(label, optimal).all()));
        }
        return switch (plan.objective()) {
            case LATE_SHARE ->
                new Line(
                        goal.label(),
                        Formats.PERCENT,
                        optimal,
                        mean.apply(
                                own.lateShares("Late share", plan.targetWait().orElseThrow())
                                        .all()));
            case WORST_WAIT -> new Line(goal.label(), format, goal.show(optimal), max(own.waits.all()));
            case TIME_IN_SYSTEM ->
                new Line(
                        goal.label(),
                        format,
                        goal.show(optimal),
                        mean.apply(own.waits.all())
                                .over(scale.waitFactor())
                                .plus(mean.apply(ONE.over(stations.speed().all())))
                                .times(scale.times().system().factor()));
            default -> new Line(goal.label(), format, goal.show(optimal), mean.apply(own.waits.all()));
        };
    }
}
