package org.queuesplit.internal.input.guess;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.Spreadsheet;
import org.queuesplit.internal.input.guess.setting.SettingFinder;
import org.queuesplit.internal.input.guess.table.HeaderFinder;
import org.queuesplit.internal.input.guess.table.TableHeader;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.wording.Warning;

/** Finds the tables that only repeat a solved plan's stations beside their results. They have a plan's labels, but are none. */
final class Dashboards {
    private static final Pattern TOTAL = Pattern.compile("(?i)(SUM|SUBTOTAL|AVERAGE)\\([^!]*");

    private final LabelledGrid grid;
    private final List<LabelledGrid> solved;

    private Dashboards(LabelledGrid grid, List<LabelledGrid> solved) {
        this.grid = grid;
        this.solved = solved;
    }

    /** Returns the sheets without such tables, and without the other copies beside those. Names each table. */
    static List<LabelledGrid> without(List<LabelledGrid> grids, Messages messages) {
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
        Set<CellValue> inTables = tables.stream().flatMap(Dashboards::cellsOf).collect(Collectors.toSet());
        if (tables.isEmpty() || hasOwnSetting(grid.without(inTables::contains))) {
            return grid;
        }
        messages.add(Warning.DASHBOARD, tables.get(0).place());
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
                .flatMap(label -> figures(header, label.getKey()).stream())
                .toList();
        return header.positions().stream().anyMatch(position -> showsResults(header, position))
                && !inputs.isEmpty()
                && inputs.stream().allMatch(cell -> isOfTheSameStation(cell, header.view()));
    }

    private boolean showsResults(TableHeader header, int position) {
        Label label = header.labels().get(position);
        List<CellValue> cells = figures(header, position);
        return (label == null || !label.isSure())
                && !cells.isEmpty()
                && cells.stream().allMatch(cell -> cell.mayBeFromResults() && !isCopy(cell));
    }

    /** Leaves out a total line. A result may be a dash, as after a refusal, or have no value. */
    private List<CellValue> figures(TableHeader header, int position) {
        return header.cellsUnder(position).stream()
                .filter(cell -> cell.isFormula() || cell.looksNumeric())
                .takeWhile(cell -> !cell.isFormula()
                        || !TOTAL.matcher(grid.file().formula(cell)).matches())
                .toList();
    }

    /** On a sheet that is no plan, a scenario's setting would count for all the others. */
    private boolean hasOwnSetting(LabelledGrid beside) {
        return SettingFinder.find(beside, null, new Messages()).stream()
                .map(FoundSetting::value)
                .anyMatch(value -> value != null && !value.isFromResults() && !isCopy(value));
    }

    /** Returns whether it is a copy, and from its own station's line if the plan knows that by name. */
    private boolean isOfTheSameStation(CellValue cell, GridView view) {
        Set<String> names = view.line(view.lineOf(cell)).values().stream()
                .map(CellValue::words)
                .filter(words -> !words.isEmpty())
                .collect(Collectors.toSet());
        List<CellValue> places = solved.stream()
                .flatMap(LabelledGrid::all)
                .filter(other -> names.contains(other.words()))
                .toList();
        return originals(cell)
                .anyMatch(original -> places.isEmpty()
                        || places.stream()
                                .anyMatch(name -> name.row() == original.row() || name.column() == original.column()));
    }

    private boolean isCopy(CellValue cell) {
        return originals(cell).findAny().isPresent();
    }

    /** Returns the cells of solved plans whose value a formula may only be repeating, as a link or a lookup does. */
    private Stream<CellValue> originals(CellValue cell) {
        return (cell.isFormula() ? grid.file().references(cell).stream() : Stream.<Spreadsheet.Reference>empty())
                .flatMap(reference -> solved.stream()
                        .filter(plan -> plan.name().equalsIgnoreCase(reference.sheet()))
                        .flatMap(plan -> plan.within(reference.range())))
                .filter(source -> source.text().equals(cell.text())
                        && Math.abs(source.number() - cell.number()) <= 1e-12 * Math.abs(cell.number()));
    }
}
