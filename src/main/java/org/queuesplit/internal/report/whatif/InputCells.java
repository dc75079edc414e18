package org.queuesplit.internal.report.whatif;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.ValidationRule;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** The shaded copy of a plan on a live What-if sheet. */
final class InputCells {
    final Formula total;
    final Formula objective;
    final Formula maxUtilization;
    final Optional<Formula> targetWait;
    final Optional<Formula> serviceLevel;
    final FormulaTable table;
    final FormulaTable.Filled names;
    final FormulaTable.Filled rates;
    final FormulaTable.Filled ks;
    final FormulaTable.Filled weights;
    final FormulaTable.Filled least;
    final FormulaTable.Filled most;
    final FormulaTable.Filled caps;
    final FormulaTable.Filled waits;
    final int rows;

    private final FormulaCells cells;
    private final List<Station> stations;

    InputCells(FormulaCells cells, Plan plan, TimeScale waitScale, int rows) {
        this.cells = cells;
        this.rows = rows;
        stations = plan.stations();
        String per = " (per " + plan.timeUnit() + ")";
        CellStyle number = CellStyle.INPUT.right();
        CellStyle share = CellStyle.INPUT.number(NumberFormats.PERCENT);
        cells.page.heading("Change any shaded cell");
        total = setting("Total arrivals" + per, plan.totalArrivalRate(), number);
        int row = cells.page.row(List.of(PageCell.text("Make smallest", CellStyle.CELL)));
        objective = cells.constant(row, 1, plan.objective().label(), number);
        cells.page.rule(new ValidationRule(
                CellRange.cell(row, 1),
                new ValidationRule.OneOf(
                        LiveSupport.OBJECTIVES.stream().map(Objective::label).toList()),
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
        table = new FormulaTable(cells, rows);
        names = table.texts(
                "Station",
                CellStyle.INPUT.asText(),
                i -> i < stations.size() ? stations.get(i).name() : "");
        rates = column(
                "Service rate" + per,
                typedOrRounded(station -> EffectiveStation.of(station).serviceRate()),
                station -> station.servers() == 0
                        ? Double.NaN
                        : EffectiveStation.of(station).serviceRate());
        ks = column(
                "k",
                typedOrRounded(station -> EffectiveStation.of(station).k()),
                station -> EffectiveStation.of(station).k());
        weights = column("Weight", number, Station::weight);
        // With a fixed format, a typed percentage or clock time shows as the number that it is taken for.
        CellStyle plain = CellStyle.INPUT.number("0.00#");
        least = column(
                "Min arrivals" + per, plain, station -> station.minArrivals() > 0 ? station.minArrivals() : Double.NaN);
        most = column("Max arrivals" + per, plain, Station::maxArrivals);
        for (int i = 0; i < stations.size(); i++) {
            if (stations.get(i).minShare() > 0) {
                cells.put(
                        least.firstRow() + i,
                        least.column(),
                        SpreadsheetFunctions.number(total).times(stations.get(i).minShare()),
                        plain);
            }
            if (stations.get(i).maxShare() < 1) {
                cells.put(
                        most.firstRow() + i,
                        most.column(),
                        SpreadsheetFunctions.number(total).times(stations.get(i).maxShare()),
                        plain);
            }
        }
        caps = column(
                "Max utilization",
                share,
                station -> station.maxUtilization() < 1 ? station.maxUtilization() : Double.NaN);
        waits = column("Max wait (" + waitScale.plural() + ")", plain, station -> waitScale.of(station.maxWait()));
        cells.page.rule(notNegative(
                new CellRange(rates.firstRow(), rates.firstRow() + rows - 1, rates.column(), waits.column())));
    }

    /** A value that was worked out has more digits than a cell should show. */
    private CellStyle typedOrRounded(ToDoubleFunction<Station> value) {
        return stations.stream()
                        .mapToDouble(value)
                        .allMatch(number -> Math.abs(1e4 * number - Math.rint(1e4 * number)) < 1e-6)
                ? CellStyle.INPUT.right()
                : CellStyle.INPUT.number(NumberFormats.fitting(stations.stream().mapToDouble(value).min().stream()));
    }

    private Formula setting(String label, double value, CellStyle style) {
        int row = cells.page.row(List.of(PageCell.text(label, CellStyle.CELL)));
        cells.page.rule(notNegative(CellRange.cell(row, 1)));
        return cells.constant(row, 1, value, style);
    }

    private FormulaTable.Filled column(String header, CellStyle style, ToDoubleFunction<Station> value) {
        return table.numbers(
                header, style, i -> i < stations.size() ? value.applyAsDouble(stations.get(i)) : Double.NaN);
    }

    static ValidationRule notNegative(CellRange cells) {
        return new ValidationRule(
                cells,
                new ValidationRule.NotNegative(),
                true,
                "A number",
                "Type a number of 0 or more, without a unit.");
    }
}
