package org.queuesplit.internal.input.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Spreadsheet;

/** Follows formulas back to the cells that feed them. */
public final class FormulaSources {
    private final Map<String, LabelledGrid> grids = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public FormulaSources(List<LabelledGrid> grids) {
        grids.forEach(grid -> this.grids.put(grid.name(), grid));
    }

    /** Returns whether one cell's formula reads another cell of its sheet, however indirectly. */
    public static boolean feeds(LabelledGrid grid, @Nullable CellValue source, @Nullable CellValue formula) {
        return source != null
                && formula != null
                && formula.isFormula()
                && new FormulaSources(List.of(grid)).of(Stream.of(formula)).contains(source.address());
    }

    /** Returns whether a formula reads our results, which the grids leave out, and so is no input. */
    public boolean readsResults(CellValue cell) {
        List<Spreadsheet.Reference> references = cell.isFormula()
                ? requireNonNull(grids.get(cell.address().sheet())).file().references(cell)
                : List.of();
        return cell.isFromResults()
                || references.stream().anyMatch(reference -> !grids.containsKey(reference.sheet()))
                || (!references.isEmpty()
                        && references.stream()
                                .allMatch(reference -> requireNonNull(grids.get(reference.sheet()))
                                        .within(reference.range())
                                        .findAny()
                                        .isEmpty()));
    }

    /** Returns the filled cells that these read, however indirectly. */
    public Set<CellAddress> of(Stream<CellValue> cells) {
        Set<CellAddress> found = new HashSet<>();
        Set<Spreadsheet.Reference> followed = new HashSet<>();
        Deque<CellValue> pending = cells.filter(CellValue::isFormula).collect(Collectors.toCollection(ArrayDeque::new));
        while (!pending.isEmpty()) {
            CellValue formula = pending.remove();
            for (Spreadsheet.Reference reference :
                    requireNonNull(grids.get(formula.address().sheet())).file().references(formula)) {
                LabelledGrid grid = grids.get(reference.sheet());
                if (grid != null && followed.add(reference)) {
                    grid.within(reference.range())
                            .filter(cell -> found.add(cell.address()) && cell.isFormula())
                            .forEach(pending::add);
                }
            }
        }
        return found;
    }
}
