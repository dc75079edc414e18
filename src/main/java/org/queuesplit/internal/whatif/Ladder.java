package org.queuesplit.internal.whatif;

import static org.queuesplit.internal.whatif.Excel.NOTHING;
import static org.queuesplit.internal.whatif.Excel.ONE;
import static org.queuesplit.internal.whatif.Excel.ZERO;
import static org.queuesplit.internal.whatif.Excel.abs;
import static org.queuesplit.internal.whatif.Excel.any;
import static org.queuesplit.internal.whatif.Excel.exp;
import static org.queuesplit.internal.whatif.Excel.hasBadInput;
import static org.queuesplit.internal.whatif.Excel.isNumber;
import static org.queuesplit.internal.whatif.Excel.ln;
import static org.queuesplit.internal.whatif.Excel.max;
import static org.queuesplit.internal.whatif.Excel.min;
import static org.queuesplit.internal.whatif.Excel.number;
import static org.queuesplit.internal.whatif.Excel.round;
import static org.queuesplit.internal.whatif.Excel.sqrt;
import static org.queuesplit.internal.whatif.Excel.sum;
import static org.queuesplit.internal.whatif.Excel.sumProduct;
import static org.queuesplit.internal.whatif.Excel.when;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.queuesplit.internal.Ranges;
import org.queuesplit.internal.sheet.Item;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.model.Objective;

/**
 * The optimizer for single servers, on the helper sheet. It halves its way to the marginal cost m at which the
 * stations' closed-form arrivals sum to the total. Every formula has a value whatever is typed.
 */
final class Ladder {
    /** Enough to narrow m from 10⁻⁴⁸…10⁴⁸ to the last digits of a double. */
    private static final int STEPS = 52;

    private static final double WIDEST_EXPONENT = 48;
    private static final int NEWTON_STEPS = 10;
    private static final Look NUMBER = Look.CELL.right();

    /** A station's rate, or a stand-in of 1 where it has none. */
    final Strip.Filled speed;

    final Strip.Filled capacity;
    final Strip.Filled k;
    final Strip.Filled weight;
    final Strip.Filled low;
    final Strip.Filled high;
    final Strip.Filled optimal;
    final Strip table;
    final Term total;
    final Term countsService;

    /** Empty if all is well. */
    final Term problem;

    private final Cells cells;
    private final Strip.Filled costAtLow;
    private final Strip.Filled costAtHigh;

    Ladder(Cells cells, Inputs in, double waitFactor) {
        this.cells = cells;
        total = named("Total", max(number(in.total), Term.of(Ranges.SMALLEST)));
        countsService = named(
                "1 if service time counts", when(in.objective.is(Term.of(Objective.TIME_IN_QUEUE.label())), ZERO, ONE));
        int problemRow = cells.page.row(List.of(Item.text("Problem", Look.CELL)));
        cells.page.heading("The stations");
        table = new Strip(cells, in.rows);
        table.numbers("Station", Look.CELL, i -> i + 1);
        capacity = table.formulas("Capacity", NUMBER, i -> max(number(in.rates.get(i)), ZERO));
        speed = table.formulas("μ", NUMBER, i -> when(capacity.get(i).above(0), capacity.get(i), ONE));
        k = table.formulas("k", NUMBER, i -> orElse(in.ks.get(i), ONE));
        weight = table.formulas(
                "Weight", NUMBER, i -> when(number(in.weights.get(i)).above(0), in.weights.get(i), ONE));
        IntFunction<Term> byLevel = serviceLevelCap(in, waitFactor);
        high = table.formulas(
                "Most",
                NUMBER,
                i -> min(
                        orElse(in.most.get(i), capacity.get(i)),
                        capacity.get(i)
                                .times(min(
                                        Term.of(1 - 1e-12),
                                        orElse(in.caps.get(i), ONE),
                                        orElse(in.maxUtilization, ONE),
                                        waitCap(in.waits.get(i), i, waitFactor),
                                        byLevel.apply(i)))));
        low = table.formulas("Least", NUMBER, i -> min(orElse(in.least.get(i), ZERO), high.get(i)));
        costAtLow = table.formulas("Cost at the least", NUMBER, i -> cost(i, low.get(i)));
        costAtHigh = table.formulas("Cost at the most", NUMBER, i -> cost(i, high.get(i)));
        Strip.Filled wrong = table.formulas(
                "2: bad input, 1: minimum too high",
                NUMBER,
                i -> when(
                        any(
                                hasBadInput(in.table.across(i, in.rates, in.waits)),
                                number(in.caps.get(i)).above(1),
                                orElse(in.weights.get(i), ONE).is(ZERO)),
                        Term.of(2),
                        when(number(in.least.get(i)).above(high.get(i).times(1 + 1e-13)), ONE, ZERO)));
        problem = cells.put(problemRow, 1, problem(in, max(wrong.all())), Look.PLAIN);
        Term level = climb();
        optimal = table.formulas("Optimal arrivals", NUMBER, i -> arrivals(level, column -> column.get(i)));
    }

    private Term named(String label, Term term) {
        return cells.put(cells.page.row(List.of(Item.text(label, Look.CELL))), 1, term, NUMBER);
    }

    private static Term orElse(Term input, Term otherwise) {
        return when(isNumber(input), abs(input), otherwise);
    }

    /** Wq ≤ W holds up to ρ = 1 − (1+k)/(1 + k + 2μW). */
    private Term waitCap(Term longest, int i, double waitFactor) {
        Term twice = speed.get(i).times(abs(longest)).times(2 / waitFactor);
        return when(isNumber(longest), twice.over(twice.plus(k.get(i)).plus(1)), ONE);
    }

    /** The late share ρ·exp(−b(1−ρ)), with b = 2μt/(1+k), has no closed inverse. Newton's method on ln ρ finds it. */
    private IntFunction<Term> serviceLevelCap(Inputs in, double waitFactor) {
        if (in.serviceLevel.isEmpty()) {
            return i -> ONE;
        }
        Term allowed = ln(max(ONE.minus(orElse(in.serviceLevel.get(), ZERO)), Term.of(1e-9)));
        Strip.Filled b = table.formulas(
                "2μt/(1+k)",
                NUMBER,
                i -> speed.get(i)
                        .times(orElse(in.targetWait.orElseThrow(), ZERO))
                        .times(2 / waitFactor)
                        .over(k.get(i).plus(1)));
        IntFunction<Term> log = i -> ZERO;
        for (int step = 1; step <= NEWTON_STEPS; step++) {
            IntFunction<Term> last = log;
            log = table.formulas("ln ρ at the service level, step " + step, NUMBER, i -> {
                Term slope = b.get(i).times(exp(last.apply(i)));
                return last.apply(i)
                        .minus(last.apply(i)
                                .plus(slope)
                                .minus(b.get(i))
                                .minus(allowed)
                                .over(slope.plus(1)));
            })::get;
        }
        IntFunction<Term> found = log;
        return i -> exp(found.apply(i));
    }

    private Term cost(int i, Term arrivals) {
        Term queueing = speed.get(i)
                .over(speed.get(i).minus(arrivals))
                .toThe(Term.of(2))
                .minus(ONE)
                .times(k.get(i).plus(1))
                .over(2);
        return weight.get(i).over(speed.get(i)).times(countsService.plus(queueing));
    }

    /** Returns λ(m) within the limits, for one station or for all at once. Tests stand in for MIN and MAX, which do not work by element. */
    private Term arrivals(Term level, Function<Strip.Filled, Term> of) {
        Term rises = level.above(of.apply(costAtLow));
        Term excess = abs(level.times(of.apply(speed)).over(of.apply(weight)).minus(countsService));
        Term free = of.apply(speed)
                .times(ONE.minus(
                        ONE.over(sqrt(ONE.plus(excess.times(2).over(of.apply(k).plus(1)))))));
        return of.apply(costAtLow)
                .atLeast(level)
                .times(of.apply(low))
                .plus(rises.times(level.below(of.apply(costAtHigh))
                        .times(free)
                        .plus(level.atLeast(of.apply(costAtHigh)).times(of.apply(high)))));
    }

    private Term climb() {
        cells.page.heading("The search for the marginal cost m");
        cells.page.row(Stream.of("Step", "log m", "m", "Arrivals at m")
                .map(header -> Item.text(header, header.equals("Step") ? Look.HEADER : Look.HEADER.right()))
                .toList());
        Term next = ZERO;
        Term level = ONE;
        for (int step = 1; step <= STEPS; step++) {
            int row = cells.page.nextRow();
            Term number = cells.constant(row, 0, step, Look.CELL);
            Term exponent = cells.put(row, 1, next, NUMBER);
            level = cells.put(row, 2, Term.of(10).toThe(exponent), NUMBER);
            Term sum = cells.put(row, 3, sumProduct(arrivals(level, Strip.Filled::all)), NUMBER);
            // Aiming a hair low keeps rounding from deciding where the limits add up to exactly the total.
            next = exponent.plus(when(sum.below(total.times(1 - 1e-13)), ONE, Term.of(-1))
                    .times(WIDEST_EXPONENT)
                    .over(Term.of(2).toThe(number)));
        }
        return level;
    }

    private Term problem(Inputs in, Term worstRow) {
        Term most = sum(high.all());
        Term badSetting = any(Stream.concat(
                        Stream.of(in.maxUtilization), Stream.concat(in.serviceLevel.stream(), in.targetWait.stream()))
                .map(Excel::hasBadInput)
                .toArray(Term[]::new));
        Term badShare = any(
                number(in.maxUtilization).above(1),
                in.serviceLevel.map(level -> number(level).atLeast(ONE)).orElse(ZERO));
        Term knownObjective = any(countsService.is(ZERO), in.objective.is(Term.of(Objective.TIME_IN_SYSTEM.label())));
        Term overLimits = when(
                total.above(most.times(1 + 1e-13)),
                Term.sentence("The limits allow at most ", round(most, 4), ". Lower the total, or loosen a limit."),
                when(
                        sum(low.all()).above(total.times(1 + 1e-12)),
                        Term.sentence(
                                "Min arrivals add up to ", round(sum(low.all()), 4), ", which is more than the total."),
                        NOTHING));
        Term unmet = when(
                total.atLeast(sum(capacity.all())),
                Term.sentence(
                        "Overloaded: the stations can finish at most ",
                        round(sum(capacity.all()), 4),
                        ". Lower the total, or add capacity."),
                when(
                        worstRow.above(0),
                        Term.of("A station's Min arrivals is more than it can or may take."),
                        overLimits));
        return when(
                number(in.total).above(0),
                when(
                        any(worstRow.above(1), badSetting, badShare),
                        Term.of(
                                "Every shaded cell but the names needs a number of 0 or more, or nothing. Weights are above 0, and percentages at most 100%."),
                        when(
                                knownObjective,
                                unmet,
                                Term.of(
                                        "This sheet can make only Time in system or Time in queue smallest. For the others, solve the plan with queuesplit."))),
                Term.of("Type a total above 0."));
    }
}
