package org.queuesplit.internal.whatif;

import static org.queuesplit.internal.whatif.Excel.NOTHING;
import static org.queuesplit.internal.whatif.Excel.ONE;
import static org.queuesplit.internal.whatif.Excel.ZERO;
import static org.queuesplit.internal.whatif.Excel.abs;
import static org.queuesplit.internal.whatif.Excel.any;
import static org.queuesplit.internal.whatif.Excel.exp;
import static org.queuesplit.internal.whatif.Excel.hasBadInput;
import static org.queuesplit.internal.whatif.Excel.isNumber;
import static org.queuesplit.internal.whatif.Excel.max;
import static org.queuesplit.internal.whatif.Excel.number;
import static org.queuesplit.internal.whatif.Excel.poisson;
import static org.queuesplit.internal.whatif.Excel.round;
import static org.queuesplit.internal.whatif.Excel.sqrt;
import static org.queuesplit.internal.whatif.Excel.sum;
import static org.queuesplit.internal.whatif.Excel.sumProduct;
import static org.queuesplit.internal.whatif.Excel.when;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.internal.sheet.Look;

/** The part of the sheet where a planner types a split, and sees how far it is from the optimum. */
final class OwnSplit {
    /**
     * What this part needs to know of each station.
     *
     * @param servers null if every station has one
     * @param low null if there are no limits
     */
    record Stations(
            Strip.Filled speed,
            IntFunction<Term> capacity,
            Strip.Filled k,
            Strip.@Nullable Filled servers,
            @Nullable IntFunction<Term> low,
            IntFunction<Term> high,
            Strip.Filled optimal) {}

    final Strip.Filled arrivals;
    final Strip.Filled utilization;
    final Strip.Filled waits;

    private final Strip table;
    private final Stations stations;
    private final Strip.Filled delayed;
    private final Term outside;
    private final Term total;

    /** Until the planner types over them, the arrivals are the given formulas, so that they follow the total. */
    OwnSplit(Strip table, Stations stations, Scale scale, Term total, IntFunction<Term> start) {
        this.total = number(total);
        this.table = table;
        this.stations = stations;
        arrivals = table.formulas(
                scale.rate("Your arrivals"),
                Look.INPUT.number(scale.rateFormat() + ";-" + scale.rateFormat() + ";\"–\""),
                start);
        arrivals.cells()
                .page
                .rule(Inputs.notNegative(new CellRangeAddress(
                        arrivals.firstRow(),
                        arrivals.firstRow() + arrivals.rows() - 1,
                        arrivals.column(),
                        arrivals.column())));
        table.formulas(
                "Above the optimal",
                Look.CELL.number(Formats.signed(scale.rateFormat())),
                i -> when(
                        isNumber(stations.optimal().get(i)),
                        round(rate(i).minus(stations.optimal().get(i)), 9),
                        NOTHING));
        utilization = table.formulas(
                "Utilization",
                Look.CELL.number(Formats.PERCENT),
                i -> when(
                        rate(i).above(0),
                        when(
                                stations.capacity().apply(i).above(0),
                                rate(i).over(stations.capacity().apply(i)),
                                ONE),
                        NOTHING));
        Strip.Filled servers = stations.servers();
        delayed = servers == null
                ? utilization
                : table.formulas(
                        "Chance of waiting",
                        Look.CELL.number(Formats.PERCENT + ";;"),
                        i -> ifStable(i, () -> erlang(servers.get(i), utilization.get(i)), NOTHING));
        waits = table.formulas(
                scale.waitHeader(),
                Look.CELL.number(scale.waitFormat() + ";;"),
                i -> ifStable(i, () -> meanWait(i).times(scale.waitFactor()), Term.of("overloaded")));
        IntFunction<Term> low = stations.low();
        outside = low == null
                ? ZERO
                : max(table.formulas(
                                "Outside its limits by",
                                Look.CELL.number(scale.rateFormat() + ";;"),
                                i -> max(
                                        ZERO,
                                        low.apply(i).times(1 - 1e-9).minus(rate(i)),
                                        rate(i).minus(stations.high().apply(i).times(1 + 1e-9))))
                        .all());
    }

    private Term rate(int i) {
        return number(arrivals.get(i));
    }

    private Term ifStable(int i, Supplier<Term> value, Term overloaded) {
        return when(isNumber(utilization.get(i)), when(utilization.get(i).below(ONE), value.get(), overloaded), ZERO);
    }

    /** C = P(X = c) ÷ (P(X = c)·ρ + P(X ≤ c)·(1 − ρ)), for X Poisson of mean cρ. */
    private static Term erlang(Term servers, Term busy) {
        Term mass = poisson(servers, servers.times(busy), false);
        return mass.over(mass.times(busy)
                .plus(poisson(servers, servers.times(busy), true).times(ONE.minus(busy))));
    }

    private Term meanWait(int i) {
        Term k = stations.k().get(i);
        Term plain = delayed.get(i).times(k.plus(1)).over(2).over(spare(i));
        Strip.Filled servers = stations.servers();
        if (servers == null) {
            return plain;
        }
        Term c = servers.get(i);
        Term busy = utilization.get(i);
        Term f = ONE.minus(busy)
                .times(c.minus(ONE))
                .times(sqrt(c.times(5).plus(4)).minus(Term.of(2)))
                .over(busy.times(c).times(16));
        return plain.times(f.plus(1)).over(k.times(f).plus(1));
    }

    private Term spare(int i) {
        return stations.capacity().apply(i).minus(rate(i));
    }

    /** Adds a column for the share of jobs that wait longer than a target. */
    Strip.Filled lateShares(String header, double target) {
        return table.formulas(
                header,
                Look.CELL.number(Formats.PERCENT + ";;"),
                i -> ifStable(
                        i,
                        () -> delayed.get(i)
                                .times(exp(spare(i).times(-2 * target)
                                        .over(stations.k().get(i).plus(1)))),
                        NOTHING));
    }

    /** Returns a number above 0 if the typed split has totals that can be compared with the optimum's. */
    Term hasTotals() {
        return when(
                any(hasBadInput(arrivals.all()), max(utilization.all()).atLeast(ONE), missesTheTotal()),
                ZERO,
                sum(arrivals.all()));
    }

    /** Figures copied as they are shown are rounded, so they may miss by a little. */
    private Term missesTheTotal() {
        return abs(sum(arrivals.all()).minus(total)).above(total.times(2e-4));
    }

    Totals totals(Scale scale) {
        Term inQueue = sumProduct(arrivals.all(), waits.all()).over(scale.waitFactor());
        return new Totals(
                inQueue.plus(
                        sumProduct(arrivals.all(), ONE.over(stations.speed().all()))),
                inQueue,
                sum(arrivals.all()));
    }

    /** Returns what is wrong with the typed split, or else the given sentence. */
    Term verdict(Term otherwise) {
        Term sum = sum(arrivals.all());
        return when(
                hasBadInput(arrivals.all()),
                Term.of("Your arrivals must be numbers of 0 or more."),
                when(
                        max(utilization.all()).atLeast(ONE),
                        Term.of("Your split overloads a station: its queue would grow without end."),
                        when(
                                missesTheTotal(),
                                Term.sentence(
                                        "Your arrivals add up to ",
                                        round(sum, 4),
                                        ", not to the total of ",
                                        round(total, 4),
                                        "."),
                                when(
                                        outside.above(0),
                                        Term.of("Your arrivals add up to the total, but break a station's limit."),
                                        otherwise))));
    }

    /** Returns a sentence on how far one value of the objective is from the optimal one. */
    static Term distance(Term name, Term own, Term optimal) {
        return when(
                optimal.above(0),
                Term.sentence(
                        "Your arrivals add up to the total. With your split, ",
                        name,
                        " is ",
                        round(max(ZERO, own.over(optimal).minus(ONE)).times(100), 1),
                        "% above the optimum."),
                Term.of("Your arrivals add up to the total."));
    }
}
