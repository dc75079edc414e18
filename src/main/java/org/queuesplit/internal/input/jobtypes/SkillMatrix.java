package org.queuesplit.internal.input.jobtypes;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.table.TwoColumnTable;
import org.queuesplit.internal.input.value.ChoiceParser;

/**
 * A table with a line for each station and a column for each job type. It may be the station table itself.
 *
 * @param lines by the station's index
 * @param positions by the type's index
 */
public record SkillMatrix(
        GridView view, int header, int namePosition, Map<Integer, Integer> lines, Map<Integer, Integer> positions) {
    private static final int MAX_HEADER_LINE = 1000;

    /** Returns those whose header names half of the types or more. */
    static Stream<SkillMatrix> find(List<LabelledGrid> grids, List<String> stations, List<String> types) {
        NameIndex stationsByName = new NameIndex(stations);
        NameIndex typesByName = new NameIndex(types);
        return grids.stream()
                .flatMap(grid -> GridView.bothWays(grid).stream())
                .flatMap(view -> view.lines().headMap(MAX_HEADER_LINE).keySet().stream()
                        .flatMap(header -> {
                            NavigableMap<Integer, Integer> byPosition = new TreeMap<>();
                            view.line(header)
                                    .headMap(MAX_HEADER_LINE)
                                    .forEach((position, title) ->
                                            typesByName.of(title.words()).forEach(j -> byPosition.put(position, j)));
                            return byPosition.isEmpty() || 2 * byPosition.size() < types.size()
                                    ? Stream.empty()
                                    : under(view, header, byPosition, stationsByName).stream();
                        }));
    }

    private static Optional<SkillMatrix> under(
            GridView view, int header, NavigableMap<Integer, Integer> byPosition, NameIndex stations) {
        Map<Integer, Integer> positions = new TreeMap<>();
        byPosition.forEach((position, j) -> positions.putIfAbsent(j, position));
        for (int names :
                view.line(header + 1).headMap(byPosition.firstKey(), false).descendingKeySet()) {
            Map<Integer, Integer> lines = new TreeMap<>();
            view.turned()
                    .line(names)
                    .tailMap(header, false)
                    .forEach((line, name) ->
                            stations.of(view.grid().file().asName(name)).forEach(i -> lines.putIfAbsent(i, line)));
            if (lines.containsValue(header + 1)) {
                return Optional.of(new SkillMatrix(view, header, names, lines, positions));
            }
        }
        return Optional.empty();
    }

    public CellValue title(int position) {
        return requireNonNull(view.own(header, position));
    }

    /** Returns the stations' cells at a position. */
    public List<CellValue> cells(int position) {
        return view.cells(lines.values(), position);
    }

    public Stream<CellValue> cells() {
        return positions.values().stream().flatMap(position -> cells(position).stream());
    }

    /** Returns one of its columns, to note as read. */
    public TwoColumnTable column(int position) {
        return new TwoColumnTable(
                view,
                header,
                namePosition,
                position,
                Label.of(Field.TYPE_TIME, "", Certainty.EXACT),
                lines.values().stream().sorted().toList());
    }

    /** Bare numbers may as well be counts of jobs. */
    boolean holdsSkills() {
        return cells().findAny().isPresent()
                && (cells().anyMatch(SkillColumns::isASkill)
                        || cells().allMatch(cell -> ChoiceParser.yesOrNo(cell).isPresent())
                        || positions.values().stream()
                                .allMatch(position -> NameIndex.unitIn(
                                                title(position).words())
                                        .filter(unit -> !unit.isRate())
                                        .isPresent()));
    }

    boolean isIn(StationTable table) {
        return view.equals(table.view()) && header == table.columns().header().line();
    }
}
