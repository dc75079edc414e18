package org.queuesplit.internal.input.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;

/** Finds the tables that only repeat a solved plan's stations beside their results. They have a plan's labels, but are none. */
public final class Dashboards {
    private static final Pattern TOTAL = Pattern.compile("(?i)(SUM|SUBTOTAL|AVERAGE)\\([^!]*");

    private final LabelledGrid grid;
    private final List<LabelledGrid> solved;

    private Dashboards(LabelledGrid grid, List<LabelledGrid> solved) {
        this.grid = grid;
        this.solved = solved;
    }

    /** Returns the sheets without such tables, and without the other copies beside those. Names each table. */
    public static List<LabelledGrid> without(List<LabelledGrid> grids, Messages messages) {
        List<LabelledGrid> solved = grids.stream()
                .filter(grid -> grid.file().hasResultColumns(grid.name()))
                .toList();
        return grids.stream()
                .map(grid -> solved.contains(grid) || grid.all().noneMatch(CellValue::mayBeFromResults)
                        ? grid
                        : new Dashboards(grid, solved).rest(messages))
                .toList();
    }

    private LabelledGrid rest(Messages messages) {
        List<TableHeader> tables =
                HeaderFinder.candidates(grid).stream().filter(this::isOne).toList();
        if (tables.isEmpty() || hasOwnTotal()) {
            return grid;
        }
        messages.warn(
                tables.get(0).place(),
                "This table repeats another plan beside its results, so it is not solved. If it is a plan of its own, type its Total arrival rate on this sheet.");
        Set<CellValue> inTables = tables.stream().flatMap(Dashboards::cellsOf).collect(Collectors.toSet());
        return grid.without(cell -> inTables.contains(cell) || isCopy(cell));
    }

    private static Stream<CellValue> cellsOf(TableHeader header) {
        GridView view = header.view();
        return IntStream.iterate(header.line(), line -> !view.line(line).isEmpty(), line -> line + 1)
                .boxed()
                .flatMap(line -> view
                        .line(line)
                        .subMap(
                                header.positions().first(),
                                true,
                                header.positions().last(),
                                true)
                        .values()
                        .stream());
    }

    /** A scenario may show another plan's results too, but has some input of its own. */
    private boolean isOne(TableHeader header) {
        List<CellValue> inputs = header.labels().entrySet().stream()
                .filter(label ->
                        label.getValue().field().kind() != ValueKind.TEXT && !showsResults(header, label.getKey()))
                .flatMap(label -> numbers(header, label.getKey()).stream())
                .toList();
        return header.positions().stream().anyMatch(position -> showsResults(header, position))
                && !inputs.isEmpty()
                && inputs.stream().allMatch(this::isCopy);
    }

    private boolean showsResults(TableHeader header, int position) {
        Label label = header.labels().get(position);
        List<CellValue> cells = numbers(header, position);
        return (label == null || !label.isSure())
                && !cells.isEmpty()
                && cells.stream().allMatch(cell -> cell.mayBeFromResults() && !isCopy(cell));
    }

    /** Leaves out a total line. */
    private List<CellValue> numbers(TableHeader header, int position) {
        return header.cellsUnder(position).stream()
                .filter(CellValue::looksNumeric)
                .takeWhile(cell -> !cell.isFormula()
                        || !TOTAL.matcher(grid.file().formula(cell)).matches())
                .toList();
    }

    private boolean hasOwnTotal() {
        GridView rows = new GridView(grid, false);
        return grid.all()
                .filter(cell -> Optional.ofNullable(grid.settingLabel(cell))
                        .filter(label -> label.field() == Field.TOTAL)
                        .isPresent())
                .flatMap(cell -> rows.line(cell.row()).tailMap(cell.column(), false).values().stream()
                        .limit(1))
                .anyMatch(total -> total.looksNumeric() && !total.isFromResults() && !isCopy(total));
    }

    /** Returns whether a formula only repeats a number of a solved plan's sheet, as a link or a lookup does. */
    private boolean isCopy(CellValue cell) {
        return cell.isFormula()
                && cell.type() == CellValue.Type.NUMBER
                && grid.file().references(cell).stream()
                        .flatMap(reference -> solved.stream()
                                .filter(plan -> plan.name().equalsIgnoreCase(reference.sheet()))
                                .flatMap(plan -> plan.within(reference.range())))
                        .anyMatch(source -> source.type() == CellValue.Type.NUMBER
                                && Math.abs(source.number() - cell.number()) <= 1e-12 * Math.abs(cell.number()));
    }
}
