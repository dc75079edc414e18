package org.queuesplit.internal.input.plan;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.table.GridView;
import org.queuesplit.internal.input.table.LabelledGrid;
import org.queuesplit.internal.input.table.TwoColumnTable;
import org.queuesplit.internal.input.value.FieldReader;

/** The Periods sheet: a total for each shift or hour. */
public final class PeriodsReader {
    private static final int MOST = 2000;
    private static final int MAX_SPLITS = 200_000;

    /** One period, and the cell of its total. */
    public record Period(String name, double total, CellAddress place) {}

    private PeriodsReader() {}

    static Optional<TwoColumnTable> find(LabelledGrid grid, Messages messages) {
        return TwoColumnTable.find(
                grid,
                cell -> Spelling.key(cell.words())
                        .matches(
                                "(periods?|shifts?|hour|time|day|interval|slot|timeslot|week|month)(name|start)?|name"),
                cell -> Optional.ofNullable(grid.settingLabel(cell))
                        .filter(label -> label.field() == Field.TOTAL)
                        .map(label -> label.as(Field.PERIOD_TOTAL)),
                "Period and Total arrival rate",
                messages);
    }

    static List<Period> read(TwoColumnTable table, int stations, FieldReader values, Messages messages) {
        int most = Math.min(MOST, MAX_SPLITS / Math.max(1, stations));
        if (table.lines().size() > most) {
            messages.problem(
                    table.place(table.lines().get(most)),
                    "There are " + figure(table.lines().size()) + " periods, but a plan of this size can have at most "
                            + figure(most) + ". Delete those from here on.");
            return List.of();
        }
        reportOtherColumns(table, values.units().interval() == null ? values.unit() : "", messages);
        List<Period> periods = new ArrayList<>();
        for (int line : table.lines()) {
            String name = table.name(line).isEmpty() ? "Period " + (periods.size() + 1) : table.name(line);
            FieldReader.Value total = values.read(table.value(line), table.label());
            double sum = periods.stream().mapToDouble(Period::total).sum();
            if (total != null
                    && table.name(line).isEmpty()
                    && periods.size() > 1
                    && Math.abs(total.number() - sum) <= 1e-9 * sum) {
                messages.warn(
                        table.place(line),
                        "This has no name and is the sum of the periods, so it is read as their total.");
            } else if (total != null) {
                periods.add(new Period(name, total.number(), table.place(line)));
            } else if (!messages.hasProblemAt(table.place(line))) {
                messages.problem(
                        table.place(line),
                        "The period " + quote(name) + " has no total arrival rate. Type one, or 0 if nothing arrives.");
            }
        }
        return periods;
    }

    private static void reportOtherColumns(TwoColumnTable table, String unit, Messages messages) {
        GridView view = table.view();
        if (table.label().isGuess()
                && !unit.isEmpty()
                && table.label().unit() == null
                && !table.lines().isEmpty()) {
            messages.warn(
                    table.place(table.header()),
                    quote(table.label().text()) + " is read as a rate per " + unit
                            + ", not as the jobs in the whole period. Call it Total arrival rate if so.");
        }
        view.line(table.header()).forEach((position, title) -> {
            boolean hasNumbers = table.lines().stream()
                    .map(line -> view.own(line, position))
                    .anyMatch(cell -> cell != null && cell.looksNumeric() && !cell.isFormula());
            if (hasNumbers && position != table.namePosition() && position != table.valuePosition()) {
                messages.warn(
                        title.address(),
                        title.shown()
                                + " is not used. Every period has the plan's stations and limits, and only its own total.");
            }
        });
    }
}
