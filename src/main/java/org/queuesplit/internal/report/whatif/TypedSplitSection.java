package org.queuesplit.internal.report.whatif;

import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.NOTHING;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.ONE;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.ZERO;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.abs;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.any;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.exp;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.hasBadInput;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.isNumber;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.max;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.number;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.poisson;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.round;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.sqrt;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.sum;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.sumProduct;
import static org.queuesplit.internal.report.whatif.SpreadsheetFunctions.when;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.NumberFormats;

/** The part of the sheet where a planner types a split, and sees how far it is from the optimum. */
final class TypedSplitSection {
    /**
     * What this part needs to know of each station.
     *
     * @param servers null if every station has one
     * @param low null if there are no limits
     */
    record Stations(
            FormulaTable.Filled speed,
            IntFunction<Formula> capacity,
            FormulaTable.Filled k,
            FormulaTable.@Nullable Filled servers,
            @Nullable IntFunction<Formula> low,
            IntFunction<Formula> high,
            FormulaTable.Filled optimal) {}

    final FormulaTable.Filled arrivals;
    final FormulaTable.Filled utilization;
    final FormulaTable.Filled waits;

    private final FormulaTable table;
    private final Stations stations;
    private final FormulaTable.Filled delayed;
    private final Formula outside;
    private final Formula total;

    /** Until the planner types over them, the arrivals are the given formulas, so that they follow the total. */
    TypedSplitSection(
            FormulaTable table, Stations stations, WhatIfFormats scale, Formula total, IntFunction<Formula> start) {
        this.total = number(total);
        this.table = table;
        this.stations = stations;
        arrivals = table.formulas(
                scale.rate("Your arrivals"),
                CellStyle.INPUT.number(scale.rateFormat() + ";-" + scale.rateFormat() + ";\"–\""),
                start);
        arrivals.cells()
                .page
                .rule(InputCells.notNegative(new CellRange(
                        arrivals.firstRow(),
                        arrivals.firstRow() + arrivals.rows() - 1,
                        arrivals.column(),
                        arrivals.column())));
        table.formulas(
                "Above the optimal",
                CellStyle.CELL.number(NumberFormats.signed(scale.rateFormat())),
                i -> when(
                        isNumber(stations.optimal().get(i)),
                        round(rate(i).minus(stations.optimal().get(i)), 9),
                        NOTHING));
        utilization = table.formulas(
                "Utilization",
                CellStyle.CELL.number(NumberFormats.PERCENT),
                i -> when(
                        rate(i).above(0),
                        when(
                                stations.capacity().apply(i).above(0),
                                rate(i).over(stations.capacity().apply(i)),
                                ONE),
                        NOTHING));
        FormulaTable.Filled servers = stations.servers();
        delayed = servers == null
                ? utilization
                : table.formulas(
                        "Chance of waiting",
                        CellStyle.CELL.number(NumberFormats.PERCENT + ";;"),
                        i -> ifStable(i, () -> erlang(servers.get(i), utilization.get(i)), NOTHING));
        waits = table.formulas(
                scale.waitHeader(),
                CellStyle.CELL.number(scale.waitFormat() + ";;"),
                i -> ifStable(i, () -> meanWait(i).times(scale.waitFactor()), Formula.of("overloaded")));
        IntFunction<Formula> low = stations.low();
        outside = low == null
                ? ZERO
                : max(table.formulas(
                                "Outside its limits by",
                                CellStyle.CELL.number(scale.rateFormat() + ";;"),
                                i -> max(
                                        ZERO,
                                        low.apply(i).times(1 - 1e-9).minus(rate(i)),
                                        rate(i).minus(stations.high().apply(i).times(1 + 1e-9))))
                        .all());
    }

    private Formula rate(int i) {
        return number(arrivals.get(i));
    }

    private Formula ifStable(int i, Supplier<Formula> value, Formula overloaded) {
        return when(isNumber(utilization.get(i)), when(utilization.get(i).below(ONE), value.get(), overloaded), ZERO);
    }

    /** C = P(X = c) ÷ (P(X = c)·ρ + P(X ≤ c)·(1 − ρ)), for X Poisson of mean cρ. */
    private static Formula erlang(Formula servers, Formula busy) {
        if (servers.value() != Math.rint(servers.value())) {
            // The gamma distribution continues both for a fraction of a server.
            Formula density = SpreadsheetFunctions.gamma(servers.times(busy), servers.plus(1), false);
            return density.over(density.times(busy)
                    .plus(ONE.minus(SpreadsheetFunctions.gamma(servers.times(busy), servers.plus(1), true))
                            .times(ONE.minus(busy))));
        }
        Formula mass = poisson(servers, servers.times(busy), false);
        return mass.over(mass.times(busy)
                .plus(poisson(servers, servers.times(busy), true).times(ONE.minus(busy))));
    }

    private Formula meanWait(int i) {
        Formula k = stations.k().get(i);
        Formula plain = delayed.get(i).times(k.plus(1)).over(2).over(spare(i));
        FormulaTable.Filled servers = stations.servers();
        if (servers == null) {
            return plain;
        }
        Formula c = servers.get(i);
        Formula busy = utilization.get(i);
        Formula f = ONE.minus(busy)
                .times(c.minus(ONE))
                .times(sqrt(c.times(5).plus(4)).minus(Formula.of(2)))
                .over(busy.times(c).times(16));
        return plain.times(f.plus(1)).over(k.times(f).plus(1));
    }

    private Formula spare(int i) {
        return stations.capacity().apply(i).minus(rate(i));
    }

    /** Adds a column for the share of jobs that wait longer than a target. */
    FormulaTable.Filled lateShares(String header, double target) {
        return table.formulas(
                header,
                CellStyle.CELL.number(NumberFormats.PERCENT + ";;"),
                i -> ifStable(
                        i,
                        () -> delayed.get(i)
                                .times(exp(spare(i).times(-2 * target)
                                        .over(stations.k().get(i).plus(1)))),
                        NOTHING));
    }

    /** Returns a number above 0 if the typed split has totals that can be compared with the optimum's. */
    Formula hasTotals() {
        return when(
                any(hasBadInput(arrivals.all()), max(utilization.all()).atLeast(ONE), missesTheTotal()),
                ZERO,
                sum(arrivals.all()));
    }

    /** Figures copied as they are shown are rounded, so they may miss by a little. */
    private Formula missesTheTotal() {
        return abs(sum(arrivals.all()).minus(total)).above(total.times(2e-4));
    }

    TotalFormulas totals(WhatIfFormats scale) {
        Formula inQueue = sumProduct(arrivals.all(), waits.all()).over(scale.waitFactor());
        return new TotalFormulas(
                inQueue.plus(
                        sumProduct(arrivals.all(), ONE.over(stations.speed().all()))),
                inQueue,
                sum(arrivals.all()));
    }

    /** Returns what is wrong with the typed split, or else the given sentence. */
    Formula verdict(Formula otherwise) {
        Formula sum = sum(arrivals.all());
        return when(
                hasBadInput(arrivals.all()),
                Formula.of("Your arrivals must be numbers of 0 or more."),
                when(
                        max(utilization.all()).atLeast(ONE),
                        Formula.of("Your split overloads a station: its queue would grow without end."),
                        when(
                                missesTheTotal(),
                                Formula.sentence(
                                        "Your arrivals add up to ",
                                        round(sum, 4),
                                        ", not to the total of ",
                                        round(total, 4),
                                        "."),
                                when(
                                        outside.above(0),
                                        Formula.of("Your arrivals add up to the total, but break a station's limit."),
                                        otherwise))));
    }

    /** Returns a sentence on how far one value of the objective is from the optimal one. */
    static Formula distance(Formula name, Formula own, Formula optimal) {
        return when(
                optimal.above(0),
                Formula.sentence(
                        "Your arrivals add up to the total. With your split, ",
                        name,
                        " is ",
                        when(
                                own.above(optimal.times(2)),
                                times(own, optimal),
                                Formula.sentence(
                                        round(
                                                max(ZERO, own.over(optimal).minus(ONE))
                                                        .times(100),
                                                1),
                                        "% above")),
                        " the optimum."),
                Formula.of("Your arrivals add up to the total."));
    }

    /** Returns by what share a figure is above the optimal one; beyond 100%, how many times that it is. */
    static Formula above(Formula own, Formula optimal) {
        return when(
                own.above(optimal.times(2)),
                times(own, optimal),
                round(own.over(optimal).minus(ONE), 9));
    }

    private static Formula times(Formula own, Formula optimal) {
        return when(
                own.above(optimal.times(Improvement.MAX_SHOWN_RATIO)),
                Formula.of("far above"),
                Formula.sentence(round(own.over(optimal), 1), " times"));
    }
}
