package org.queuesplit.internal.whatif;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.queuesplit.internal.sheet.Formats;
import org.queuesplit.internal.sheet.Item;
import org.queuesplit.internal.sheet.Look;
import org.queuesplit.internal.sheet.Rule;
import org.queuesplit.internal.text.TimeScale;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** The shaded copy of a plan on a live What-if sheet. */
final class Inputs {
    final Term total;
    final Term objective;
    final Term maxUtilization;
    final Optional<Term> targetWait;
    final Optional<Term> serviceLevel;
    final Strip table;
    final Strip.Filled names;
    final Strip.Filled rates;
    final Strip.Filled ks;
    final Strip.Filled weights;
    final Strip.Filled least;
    final Strip.Filled most;
    final Strip.Filled caps;
    final Strip.Filled waits;
    final int rows;

    private final Cells cells;
    private final List<Station> stations;

    Inputs(Cells cells, Plan plan, TimeScale waitScale, int rows) {
        this.cells = cells;
        this.rows = rows;
        stations = plan.stations();
        String per = " (per " + plan.timeUnit() + ")";
        Look number = Look.INPUT.right();
        Look share = Look.INPUT.number(Formats.PERCENT);
        cells.page.heading("Change any shaded cell");
        total = setting("Total arrivals" + per, plan.totalArrivalRate(), number);
        int row = cells.page.row(List.of(Item.text("Make smallest", Look.CELL)));
        objective = cells.constant(row, 1, plan.objective().label(), number);
        cells.page.rule(new Rule(
                new CellRangeAddress(row, row, 1, 1),
                helper -> helper.createExplicitListConstraint(
                        new String[] {Objective.TIME_IN_SYSTEM.label(), Objective.TIME_IN_QUEUE.label()}),
                true,
                "Objective",
                "Choose one from the list."));
        maxUtilization =
                setting("Cap on utilization", plan.maxUtilization() < 1 ? plan.maxUtilization() : Double.NaN, share);
        boolean hasLevel = plan.serviceLevel() > 0;
        targetWait = hasLevel
                ? Optional.of(setting(
                        "Target wait (" + waitScale.plural() + ")",
                        waitScale.of(plan.targetWait().orElseThrow()),
                        number))
                : Optional.empty();
        serviceLevel = hasLevel ? Optional.of(setting("Service level", plan.serviceLevel(), share)) : Optional.empty();
        cells.page.gap();
        table = new Strip(cells, rows);
        names = table.texts(
                "Station",
                Look.INPUT.asText(),
                i -> i < stations.size() ? stations.get(i).name() : "");
        rates = column(
                "Service rate" + per, number, station -> station.servers() == 0 ? Double.NaN : station.serviceRate());
        ks = column("k", number, Station::k);
        weights = column("Weight", number, Station::weight);
        // With a fixed format, a typed percentage or clock time shows as the number that it is taken for.
        Look plain = Look.INPUT.number("0.00#");
        least = column(
                "Min arrivals" + per, plain, station -> station.minArrivals() > 0 ? station.minArrivals() : Double.NaN);
        most = column("Max arrivals" + per, plain, Station::maxArrivals);
        for (int i = 0; i < stations.size(); i++) {
            if (stations.get(i).minShare() > 0) {
                cells.put(
                        least.firstRow() + i,
                        least.column(),
                        Excel.number(total).times(stations.get(i).minShare()),
                        plain);
            }
            if (stations.get(i).maxShare() < 1) {
                cells.put(
                        most.firstRow() + i,
                        most.column(),
                        Excel.number(total).times(stations.get(i).maxShare()),
                        plain);
            }
        }
        caps = column(
                "Max utilization",
                share,
                station -> station.maxUtilization() < 1 ? station.maxUtilization() : Double.NaN);
        waits = column("Max wait (" + waitScale.plural() + ")", plain, station -> waitScale.of(station.maxWait()));
        cells.page.rule(notNegative(
                new CellRangeAddress(rates.firstRow(), rates.firstRow() + rows - 1, rates.column(), waits.column())));
    }

    private Term setting(String label, double value, Look look) {
        int row = cells.page.row(List.of(Item.text(label, Look.CELL)));
        cells.page.rule(notNegative(new CellRangeAddress(row, row, 1, 1)));
        return cells.constant(row, 1, value, look);
    }

    private Strip.Filled column(String header, Look look, ToDoubleFunction<Station> value) {
        return table.numbers(
                header, look, i -> i < stations.size() ? value.applyAsDouble(stations.get(i)) : Double.NaN);
    }

    static Rule notNegative(CellRangeAddress cells) {
        return new Rule(
                cells,
                helper -> helper.createDecimalConstraint(OperatorType.GREATER_OR_EQUAL, "0", null),
                true,
                "A number",
                "Type a number of 0 or more, without a unit.");
    }
}
