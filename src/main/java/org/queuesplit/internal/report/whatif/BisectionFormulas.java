package org.queuesplit.internal.report.whatif;

import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.NOTHING;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.ONE;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.ZERO;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.abs;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.any;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.exp;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.hasBadInput;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.isNumber;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.ln;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.max;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.min;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.number;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.round;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.sqrt;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.sum;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.sumProduct;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.when;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.model.Objective;

/**
 * The optimizer for single servers, on the helper sheet. It halves its way to the marginal cost m at which the
 * stations' closed-form arrivals sum to the total. Every formula has a value whatever is typed.
 */
final class BisectionFormulas {
    /** Enough to narrow m from 10⁻⁴⁸…10⁴⁸ to the last digits of a double. */
    private static final int STEPS = 52;

    private static final double WIDEST_EXPONENT = 48;
    private static final int NEWTON_STEPS = 10;
    private static final CellStyle NUMBER = CellStyle.CELL.right();

    /** A station's rate, or a stand-in of 1 where it has none. */
    final FormulaTable.Filled speed;

    final FormulaTable.Filled capacity;
    final FormulaTable.Filled k;
    final FormulaTable.Filled weight;
    final FormulaTable.Filled low;
    final FormulaTable.Filled high;
    final FormulaTable.Filled optimal;
    final FormulaTable table;
    final Formula total;
    final Formula countsService;

    /** Empty if all is well. */
    final Formula problem;

    private final FormulaCells cells;
    private final FormulaTable.Filled costAtLow;
    private final FormulaTable.Filled costAtHigh;

    BisectionFormulas(FormulaCells cells, InputCells in, double waitFactor) {
        this.cells = cells;
        total = named("Total", max(number(in.total), Formula.of(InputRanges.SMALLEST)));
        countsService = named(
                "1 if service time counts",
                when(in.objective.is(Formula.of(Objective.TIME_IN_QUEUE.label())), ZERO, ONE));
        int problemRow = cells.page.row(List.of(PageCell.text("Problem", CellStyle.CELL)));
        cells.page.heading("The stations");
        table = new FormulaTable(cells, in.rows);
        table.numbers("Station", CellStyle.CELL, i -> i + 1);
        capacity = table.formulas("Capacity", NUMBER, i -> max(number(in.rates.get(i)), ZERO));
        speed = table.formulas("μ", NUMBER, i -> when(capacity.get(i).above(0), capacity.get(i), ONE));
        k = table.formulas("k", NUMBER, i -> orElse(in.ks.get(i), ONE));
        weight = table.formulas(
                "Weight", NUMBER, i -> when(number(in.weights.get(i)).above(0), in.weights.get(i), ONE));
        IntFunction<Formula> byLevel = serviceLevelCap(in, waitFactor);
        high = table.formulas(
                "Most",
                NUMBER,
                i -> min(
                        orElse(in.most.get(i), capacity.get(i)),
                        capacity.get(i)
                                .times(min(
                                        Formula.of(1 - 1e-12),
                                        orElse(in.caps.get(i), ONE),
                                        orElse(in.maxUtilization, ONE),
                                        waitCap(in.waits.get(i), i, waitFactor),
                                        byLevel.apply(i)))));
        low = table.formulas("Least", NUMBER, i -> min(orElse(in.least.get(i), ZERO), high.get(i)));
        costAtLow = table.formulas("Cost at the least", NUMBER, i -> cost(i, low.get(i)));
        costAtHigh = table.formulas("Cost at the most", NUMBER, i -> cost(i, high.get(i)));
        FormulaTable.Filled wrong = table.formulas(
                "2: bad input, 1: minimum too high",
                NUMBER,
                i -> when(
                        any(
                                hasBadInput(in.table.across(i, in.rates, in.waits)),
                                number(in.caps.get(i)).above(1),
                                orElse(in.weights.get(i), ONE).is(ZERO)),
                        Formula.of(2),
                        when(number(in.least.get(i)).above(high.get(i).times(1 + 1e-13)), ONE, ZERO)));
        problem = cells.put(problemRow, 1, problem(in, max(wrong.all())), CellStyle.PLAIN);
        Formula level = climb();
        optimal = table.formulas("Optimal arrivals", NUMBER, i -> arrivals(level, column -> column.get(i)));
    }

    private Formula named(String label, Formula formula) {
        return cells.put(cells.page.row(List.of(PageCell.text(label, CellStyle.CELL))), 1, formula, NUMBER);
    }

    private static Formula orElse(Formula input, Formula otherwise) {
        return when(isNumber(input), abs(input), otherwise);
    }

    /** Wq ≤ W holds up to ρ = 1 − (1+k)/(1 + k + 2μW). */
    private Formula waitCap(Formula longest, int i, double waitFactor) {
        Formula twice = speed.get(i).times(abs(longest)).times(2 / waitFactor);
        return when(isNumber(longest), twice.over(twice.plus(k.get(i)).plus(1)), ONE);
    }

    /** The late share ρ·exp(−b(1−ρ)), with b = 2μt/(1+k), has no closed inverse. Newton's method on ln ρ finds it. */
    private IntFunction<Formula> serviceLevelCap(InputCells in, double waitFactor) {
        if (in.serviceLevel.isEmpty()) {
            return i -> ONE;
        }
        Formula allowed = ln(max(ONE.minus(orElse(in.serviceLevel.get(), ZERO)), Formula.of(1e-9)));
        FormulaTable.Filled b = table.formulas(
                "2μt/(1+k)",
                NUMBER,
                i -> speed.get(i)
                        .times(orElse(in.targetWait.orElseThrow(), ZERO))
                        .times(2 / waitFactor)
                        .over(k.get(i).plus(1)));
        IntFunction<Formula> log = i -> ZERO;
        for (int step = 1; step <= NEWTON_STEPS; step++) {
            IntFunction<Formula> last = log;
            log = table.formulas("ln ρ at the service level, step " + step, NUMBER, i -> {
                Formula slope = b.get(i).times(exp(last.apply(i)));
                return last.apply(i)
                        .minus(last.apply(i)
                                .plus(slope)
                                .minus(b.get(i))
                                .minus(allowed)
                                .over(slope.plus(1)));
            })::get;
        }
        IntFunction<Formula> found = log;
        return i -> exp(found.apply(i));
    }

    private Formula cost(int i, Formula arrivals) {
        Formula queueing = speed.get(i)
                .over(speed.get(i).minus(arrivals))
                .toThe(Formula.of(2))
                .minus(ONE)
                .times(k.get(i).plus(1))
                .over(2);
        return weight.get(i).over(speed.get(i)).times(countsService.plus(queueing));
    }

    /** Returns λ(m) within the limits, for one station or for all at once. Tests stand in for MIN and MAX, which do not work by element. */
    private Formula arrivals(Formula level, Function<FormulaTable.Filled, Formula> of) {
        Formula rises = level.above(of.apply(costAtLow));
        Formula excess = abs(level.times(of.apply(speed)).over(of.apply(weight)).minus(countsService));
        Formula free = of.apply(speed)
                .times(ONE.minus(
                        ONE.over(sqrt(ONE.plus(excess.times(2).over(of.apply(k).plus(1)))))));
        return of.apply(costAtLow)
                .atLeast(level)
                .times(of.apply(low))
                .plus(rises.times(level.below(of.apply(costAtHigh))
                        .times(free)
                        .plus(level.atLeast(of.apply(costAtHigh)).times(of.apply(high)))));
    }

    private Formula climb() {
        cells.page.heading("The search for the marginal cost m");
        cells.page.row(Stream.of("Step", "log m", "m", "Arrivals at m")
                .map(header ->
                        PageCell.text(header, header.equals("Step") ? CellStyle.HEADER : CellStyle.HEADER.right()))
                .toList());
        Formula next = ZERO;
        Formula level = ONE;
        for (int step = 1; step <= STEPS; step++) {
            int row = cells.page.nextRow();
            Formula number = cells.constant(row, 0, step, CellStyle.CELL);
            Formula exponent = cells.put(row, 1, next, NUMBER);
            level = cells.put(row, 2, Formula.of(10).toThe(exponent), NUMBER);
            Formula sum = cells.put(row, 3, sumProduct(arrivals(level, FormulaTable.Filled::all)), NUMBER);
            // Aiming a hair low keeps rounding from deciding where the limits add up to exactly the total.
            next = exponent.plus(when(sum.below(total.times(1 - 1e-13)), ONE, Formula.of(-1))
                    .times(WIDEST_EXPONENT)
                    .over(Formula.of(2).toThe(number)));
        }
        return level;
    }

    private Formula problem(InputCells in, Formula worstRow) {
        Formula most = sum(high.all());
        Formula badSetting = any(Stream.concat(
                        Stream.of(in.maxUtilization), Stream.concat(in.serviceLevel.stream(), in.targetWait.stream()))
                .map(SpreadsheetFunctions::hasBadInput)
                .toArray(Formula[]::new));
        Formula badShare = any(
                number(in.maxUtilization).above(1),
                in.serviceLevel.map(level -> number(level).atLeast(ONE)).orElse(ZERO));
        Formula knownObjective =
                any(countsService.is(ZERO), in.objective.is(Formula.of(Objective.TIME_IN_SYSTEM.label())));
        Formula overLimits = when(
                total.above(most.times(1 + 1e-13)),
                Formula.sentence("The limits allow at most ", round(most, 4), ". Lower the total, or loosen a limit."),
                when(
                        sum(low.all()).above(total.times(1 + 1e-12)),
                        Formula.sentence(
                                "Min arrivals add up to ", round(sum(low.all()), 4), ", which is more than the total."),
                        NOTHING));
        Formula unmet = when(
                total.atLeast(sum(capacity.all())),
                Formula.sentence(
                        "Overloaded: the stations can finish at most ",
                        round(sum(capacity.all()), 4),
                        ". Lower the total, or add capacity."),
                when(
                        worstRow.above(0),
                        Formula.of("A station's Min arrivals is more than it can or may take."),
                        overLimits));
        return when(
                number(in.total).above(0),
                when(
                        any(worstRow.above(1), badSetting, badShare),
                        Formula.of(
                                "Every shaded cell but the names needs a number of 0 or more, or nothing. Weights are above 0, and percentages at most 100%."),
                        when(
                                knownObjective,
                                unmet,
                                Formula.of(
                                        "This sheet can make only Time in system or Time in queue smallest. For the others, solve the plan with queuesplit."))),
                Formula.of("Type a total above 0."));
    }
}
