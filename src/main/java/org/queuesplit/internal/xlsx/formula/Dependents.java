package org.queuesplit.internal.xlsx.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.formula.FormulaReferences.Operand;

/** Finds the formulas that read some cells, themselves or through any number of other formulas. */
public final class Dependents {
    /** Some cells of a sheet, whose name is in small letters. */
    private record Place(String sheet, CellRange range) {
        static Place of(String sheet, CellRange range) {
            return new Place(sheet.toLowerCase(Locale.ROOT), range);
        }
    }

    private final Map<Place, List<CellAddress>> readersOfCells = new HashMap<>();
    private final Map<Place, List<CellAddress>> readersOfRanges = new LinkedHashMap<>();
    private final Set<CellAddress> found = new HashSet<>();
    private final Map<String, NavigableMap<Integer, NavigableSet<Integer>>> foundRows = new HashMap<>();

    private Dependents() {}

    /** Returns the sources and their readers, going only by the operands that count. */
    public static Set<CellAddress> of(
            Collection<CellAddress> sources, Map<CellAddress, Set<Operand>> formulas, Predicate<Operand> counts) {
        if (sources.isEmpty()) {
            return Set.of();
        }
        Dependents dependents = new Dependents();
        formulas.forEach((cell, operands) ->
                operands.stream().filter(counts).forEach(operand -> dependents.note(cell, operand)));
        dependents.add(sources);
        for (int before = 0; before < dependents.found.size(); ) {
            before = dependents.found.size();
            dependents.followRanges();
        }
        return dependents.found;
    }

    private void note(CellAddress reader, Operand operand) {
        (operand.read().isCell() ? readersOfCells : readersOfRanges)
                .computeIfAbsent(Place.of(operand.sheet(), operand.read()), place -> new ArrayList<>())
                .add(reader);
    }

    /** Adds cells, and all that follows from them through references to single cells. */
    private void add(Collection<CellAddress> cells) {
        for (Deque<CellAddress> pending = new ArrayDeque<>(cells); !pending.isEmpty(); ) {
            CellAddress cell = pending.remove();
            if (found.add(cell)) {
                Place place = Place.of(cell.sheet(), CellRange.cell(cell.row(), cell.column()));
                foundRows
                        .computeIfAbsent(place.sheet, sheet -> new TreeMap<>())
                        .computeIfAbsent(cell.column(), column -> new TreeSet<>())
                        .add(cell.row());
                pending.addAll(readersOfCells.getOrDefault(place, List.of()));
            }
        }
    }

    private void followRanges() {
        for (var ranges = readersOfRanges.entrySet().iterator(); ranges.hasNext(); ) {
            Map.Entry<Place, List<CellAddress>> range = ranges.next();
            if (holdsFound(range.getKey())) {
                add(range.getValue());
                ranges.remove();
            }
        }
    }

    private boolean holdsFound(Place place) {
        CellRange range = place.range;
        return foundRows
                .getOrDefault(place.sheet, Collections.emptyNavigableMap())
                .subMap(range.firstColumn(), true, range.lastColumn(), true)
                .values()
                .stream()
                .map(rows -> rows.ceiling(range.firstRow()))
                .anyMatch(row -> row != null && row <= range.lastRow());
    }
}
