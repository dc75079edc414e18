package org.queuesplit.internal.input.guess.jobtypes;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.reading.JobTypesTable;
import org.queuesplit.internal.input.reading.NameIndex;
import org.queuesplit.internal.input.reading.NameList;
import org.queuesplit.internal.input.reading.SkillColumns;
import org.queuesplit.internal.input.reading.SkillMatrix;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.SheetKind;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.wording.Warning;

/** Finds the columns that tie a table of job types to a table of stations. */
public final class SkillFinder {
    private static final int MAX_HEADER_LINE = 1000;

    private SkillFinder() {}

    /** Returns what ties the two tables. A matrix of skills may stand on any of the given sheets. */
    public static SkillColumns of(JobTypesTable types, StationTable stations, List<LabelledGrid> grids) {
        List<String> stationNames = stations.names().toList();
        NameList ofTypes = new NameList(types.names());
        NameList ofStations = new NameList(stationNames);
        List<SkillMatrix> matrices = matrices(grids, stationNames, types.names())
                .filter(found -> !types.holds(
                        found.title(Collections.min(found.positions().values()))))
                .filter(found -> !found.isIn(stations)
                        || found.positions().values().stream().allMatch(position -> isFree(stations, position)))
                .toList();
        Optional<SkillMatrix> matrix =
                matrices.stream().filter(SkillFinder::holdsSkills).findFirst();
        Optional<Integer> stationList = JobTypesFinder.position(types, "typeStations")
                .filter(position -> namesSome(types.cells(position), ofStations));
        Optional<Integer> skillList = skillLists(stations)
                .filter(position -> namesSome(stations.cells(position), ofTypes))
                .findFirst();
        List<Message> doubts = new ArrayList<>();
        matrices.stream()
                .filter(other -> !holdsSkills(other) && other.cells().findAny().isPresent())
                .forEach(other -> {
                    CellValue title =
                            other.title(Collections.min(other.positions().values()));
                    doubts.add(
                            Message.of(Warning.SKILLS_MAY_BE_COUNTS, title.address(), quote(title.words() + " (min)")));
                });
        freeTitles(stations)
                .filter(title -> !skillList.equals(Optional.of(title.getKey()))
                        && namesOnly(stations.cells(title.getKey()), ofTypes))
                .forEach(title -> doubts.add(unread(
                        title.getValue(),
                        "job types",
                        "If it says all that each station can do, call it \"Can run\".")));
        types.titles().tailMap(types.table().namePosition(), false).forEach((position, title) -> {
            if (!stationList.equals(Optional.of(position)) && namesOnly(types.cells(position), ofStations)) {
                doubts.add(unread(
                        title,
                        "stations",
                        "If it says who can do each type, call it \"Can run on\", and type all where any can."));
            }
        });
        Optional<Integer> together = JobTypesFinder.position(types, "keepTogether");
        return new SkillColumns(
                types,
                byStation(types, stationNames),
                stationList,
                matrix,
                skillList,
                skillList
                        .filter(position -> Vocabulary.includes(
                                "missingSkills", stations.columns().title(position)))
                        .isPresent(),
                together.or(() -> JobTypesFinder.position(types, "mayDivide")),
                together.isPresent(),
                doubts);
    }

    private static Message unread(CellValue title, String what, String advice) {
        return Message.of(Warning.SKILLS_NOT_READ, title.address(), title.shown(), what, advice);
    }

    /** In a table that is not called Job types, bare numbers under the stations' names may as well be counts of jobs. */
    private static Map<Integer, Integer> byStation(JobTypesTable types, List<String> stations) {
        TwoColumnTable table = types.table();
        NameIndex names = new NameIndex(stations);
        Map<Integer, Integer> columns = new TreeMap<>();
        types.titles().forEach((position, title) -> {
            if (position != table.namePosition() && position != table.valuePosition()) {
                names.of(types.view().grid().file().asName(title)).forEach(i -> columns.putIfAbsent(i, position));
            }
        });
        return SheetKind.JOB_TYPES.names(types.view().grid())
                        || Spelling.key(types.nameTitle().words()).matches("jobtypes?")
                        || columns.values().stream()
                                .flatMap(position -> types.cells(position).stream())
                                .anyMatch(SkillFinder::isASkill)
                ? columns
                : Map.of();
    }

    /** Returns whether a label heads lists of what a station can do, or of what it cannot. */
    static boolean isAboutSkills(CellValue title) {
        return Vocabulary.includes("skills", title.words()) || Vocabulary.includes("missingSkills", title.words());
    }

    private static Stream<Integer> skillLists(StationTable stations) {
        return freeTitles(stations)
                .filter(title -> isAboutSkills(title.getValue()))
                .map(Map.Entry::getKey);
    }

    private static Stream<Map.Entry<Integer, CellValue>> freeTitles(StationTable stations) {
        return stations.view().line(stations.columns().line()).entrySet().stream()
                .filter(title -> stations.surrounds(title.getValue()) && isFree(stations, title.getKey()));
    }

    /** Returns whether a column of the station table is not needed for something else. */
    private static boolean isFree(StationTable stations, int position) {
        Label label = stations.columns().used().get(position);
        return label == null
                || (!label.isSure()
                        && label.field() != Field.NAME
                        && position != stations.columns().speedPosition());
    }

    /** Returns whether a cell is a tick, or a time with its unit. */
    public static boolean isASkill(CellValue cell) {
        return cell.type() != CellValue.Type.NUMBER
                && (cell.looksNumeric()
                        ? cell.words().matches("[\\d.,]+ ?(s|sec|min|h)\\p{L}*")
                        : ChoiceParser.yesOrNo(cell).orElse(false));
    }

    private static boolean namesSome(List<CellValue> cells, NameList names) {
        return cells.stream()
                .anyMatch(cell -> !names.chosen(cell.type() == CellValue.Type.NUMBER ? cell.shown() : cell.words())
                        .isEmpty());
    }

    private static boolean namesOnly(List<CellValue> cells, NameList names) {
        List<CellValue> filled = cells.stream()
                .filter(cell -> !EmptyMarkers.isNone(cell.words()))
                .toList();
        return !filled.isEmpty()
                && filled.stream()
                        .allMatch(cell -> !cell.looksNumeric()
                                && !names.chosen(cell.words()).isEmpty());
    }

    /** Warns of a station table's lists of skills, for which no job types were found. */
    public static void reportUnmatched(StationTable stations, Messages messages) {
        skillLists(stations)
                .filter(position -> stations.cells(position).stream()
                        .anyMatch(cell -> cell.words().matches(".*\\p{L}.*[,;/+&].*")))
                .findFirst()
                .ifPresent(position -> messages.add(
                        Warning.SKILLS_WITHOUT_TYPES, stations.columns().place(position)));
    }

    /** Returns the tables of stations whose header names half of the types or more. */
    private static Stream<SkillMatrix> matrices(List<LabelledGrid> grids, List<String> stations, List<String> types) {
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

    /** Bare numbers may as well be counts of jobs. */
    private static boolean holdsSkills(SkillMatrix matrix) {
        return matrix.cells().findAny().isPresent()
                && (matrix.cells().anyMatch(SkillFinder::isASkill)
                        || matrix.cells()
                                .allMatch(cell -> ChoiceParser.yesOrNo(cell).isPresent())
                        || matrix.positions().values().stream()
                                .allMatch(position -> NameIndex.unitIn(
                                                matrix.title(position).words())
                                        .filter(unit -> !unit.isRate())
                                        .isPresent()));
    }
}
