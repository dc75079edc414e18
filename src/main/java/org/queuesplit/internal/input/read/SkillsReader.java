package org.queuesplit.internal.input.read;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.reading.JobTypesTable;
import org.queuesplit.internal.input.reading.NameList;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.reading.SkillColumns;
import org.queuesplit.internal.input.reading.SkillMatrix;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Station;

/** Reads which station can do which job type, and in what time, from whichever columns say so. */
final class SkillsReader {

    /** Bare whole numbers up to this may be levels of skill. */
    private static final int MAX_LEVEL = 5;

    /** What one cell says of a type at a station. The time is empty for the station's own. */
    private record Skill(boolean canDo, OptionalDouble time, CellAddress cell) {}

    private final SkillColumns columns;
    private final JobTypesTable types;
    private final StationTable table;
    private final List<Station> stations;
    private final FieldReader values;
    private final InputTracker tracker;
    private final Messages messages;
    private final TypeTimeReader times;
    private final Map<CellAddress, Label> timeLabels;
    private final @Nullable Skill[][] skills;

    SkillsReader(Reading reading, List<Station> stations, FieldReader values, InputTracker tracker, Messages messages) {
        columns = reading.skills().orElseThrow();
        table = reading.table();
        timeLabels = reading.typeTimes();
        this.stations = stations;
        this.values = values;
        this.tracker = tracker;
        this.messages = messages;
        types = columns.types();
        times = new TypeTimeReader(table.columns().speed(), values, messages);
        skills = new Skill[types.table().lines().size()][stations.size()];
        readMatrices();
        columns.skillList().ifPresent(this::readSkillLists);
        columns.stationList().ifPresent(this::readStationLists);
        IntStream.range(0, columns.restricts() ? stations.size() : 0)
                .filter(i ->
                        stations.get(i).headcount() > 0 && Arrays.stream(skills).allMatch(type -> type[i] == null))
                .forEach(this::reportMissing);
    }

    private void reportMissing(int station) {
        String name = quote(stations.get(station).name());
        if (!columns.byStation().isEmpty()) {
            messages.add(
                    Warning.STATION_NOT_IN_TYPES,
                    types.table().place(types.table().header()),
                    name,
                    types.view().turned().lineWord());
        } else {
            columns.matrix()
                    .ifPresent(matrix -> messages.add(
                            Warning.STATION_NOT_IN_SKILLS,
                            matrix.view().place(matrix.header(), matrix.namePosition()),
                            name,
                            matrix.view().lineWord()));
        }
    }

    /** Gives a type its stations: all of them, if nothing says who can do what. */
    void applyTo(JobType.Builder type, int index) {
        for (int i = 0; i < stations.size(); i++) {
            Skill skill = skills[index][i];
            if (skill != null && skill.time.isPresent()) {
                type.station(i, skill.time.getAsDouble());
            } else if (skill == null ? !columns.restricts() : skill.canDo) {
                type.station(i);
            }
        }
    }

    private void readMatrices() {
        List<CellValue> numbers = Stream.concat(
                        columns.byStation().values().stream().flatMap(position -> types.cells(position).stream()),
                        columns.matrix().stream().flatMap(SkillMatrix::cells))
                .filter(CellValue::looksNumeric)
                .toList();
        boolean onesAreMarks = numbers.stream()
                .allMatch(cell -> ChoiceParser.yesOrNo(cell).isPresent()
                        && cell.format().words().isEmpty()
                        && !cell.format().isClock());
        numbers.stream()
                .filter(cell -> onesAreMarks && ChoiceParser.yesOrNo(cell).orElseThrow())
                .findFirst()
                .ifPresent(cell -> messages.add(Warning.ONES_ARE_MARKS, cell.address()));
        if (!onesAreMarks
                && numbers.stream()
                        .allMatch(cell -> cell.type() == CellValue.Type.NUMBER
                                && cell.number() <= MAX_LEVEL
                                && cell.number() == Math.rint(cell.number()))) {
            messages.add(Warning.TIMES_MAY_BE_LEVELS, numbers.get(0).address());
        }
        columns.byStation().forEach((i, position) -> {
            CellValue title = requireNonNull(types.titles().get(position));
            if (Collections.frequency(columns.byStation().values(), position) > 1) {
                messages.add(
                        Problem.WHOSE_TYPES,
                        title.address(),
                        quote(stations.get(i).name()));
            }
            Label label = requireNonNull(timeLabels.get(title.address()));
            List<Integer> lines = types.table().lines();
            for (int j = 0; j < lines.size(); j++) {
                note(j, i, skill(types.view(), lines.get(j), position, label, i, onesAreMarks));
            }
            tracker.column(
                    types.table(),
                    position,
                    "Job types",
                    onesAreMarks ? "" : unit(types.cells(position), label),
                    "that " + stations.get(i).name() + " can do");
        });
        columns.matrix().ifPresent(matrix -> read(matrix, onesAreMarks));
    }

    private void read(SkillMatrix matrix, boolean onesAreMarks) {
        matrix.positions().forEach((j, position) -> {
            Label label = requireNonNull(timeLabels.get(matrix.title(position).address()));
            matrix.lines()
                    .forEach((i, line) -> note(j, i, skill(matrix.view(), line, position, label, i, onesAreMarks)));
            tracker.column(
                    matrix.column(position),
                    position,
                    "Stations",
                    onesAreMarks ? "" : unit(matrix.cells(position), label),
                    "that can do " + types.names().get(j));
        });
        if (!matrix.view().equals(table.view())
                || matrix.header() != table.columns().line()) {
            tracker.column(
                    matrix.column(matrix.namePosition()),
                    matrix.namePosition(),
                    Field.NAME.label(),
                    "",
                    "in the table of skills");
        }
    }

    private String unit(List<CellValue> cells, Label label) {
        return InputTracker.unit(cells.stream().filter(CellValue::looksNumeric).toList(), label, values);
    }

    private TwoColumnTable stationColumn(int position) {
        return new TwoColumnTable(
                table.view(),
                table.columns().line(),
                position,
                position,
                table.columns().speed(),
                table.lines());
    }

    private Skill skill(GridView view, int line, int position, Label label, int station, boolean onesAreMarks) {
        CellAddress place = view.place(line, position);
        CellValue cell = values.current(view.seen(line, position));
        if (cell == null) {
            return new Skill(false, OptionalDouble.empty(), place);
        }
        Optional<Boolean> mark = ChoiceParser.yesOrNo(cell).filter(yes -> !yes || onesAreMarks || !cell.looksNumeric());
        if (mark.isPresent()) {
            return new Skill(mark.get(), OptionalDouble.empty(), place);
        }
        if (cell.type() == CellValue.Type.TEXT && !cell.looksNumeric()) {
            messages.add(Problem.BAD_SKILL, place, cell.shown());
            return new Skill(true, OptionalDouble.empty(), place);
        }
        return new Skill(true, times.read(cell, label, stations.get(station)), place);
    }

    private void readSkillLists(int position) {
        NameList names = new NameList(types.names());
        boolean listsMissing = columns.listsMissing();
        for (int i = 0; i < stations.size(); i++) {
            int line = table.lines().get(i);
            CellAddress place = table.view().place(line, position);
            CellValue cell = values.current(table.cell(line, position));
            if (cell == null
                    && !listsMissing
                    && stations.get(i).headcount() > 0
                    && !columns.byStation().containsKey(i)) {
                messages.add(Problem.SKILLS_EMPTY, place, quote(stations.get(i).name()));
            } else if (cell != null || listsMissing) {
                Set<Integer> chosen = cell == null ? Set.of() : chosen(names, cell, "job type");
                for (int j = 0; j < skills.length; j++) {
                    note(j, i, new Skill(chosen.contains(j) != listsMissing, OptionalDouble.empty(), place));
                }
            }
        }
        tracker.column(
                stationColumn(position),
                position,
                "Job types",
                "",
                listsMissing ? "that each station cannot do" : "that each station can do");
    }

    private void readStationLists(int position) {
        NameList names = new NameList(stations.stream().map(Station::name).toList());
        for (int j = 0; j < skills.length; j++) {
            int line = types.table().lines().get(j);
            CellAddress place = types.view().place(line, position);
            CellValue cell = values.current(types.view().at(line, position));
            if (cell == null) {
                messages.add(
                        Problem.STATION_LIST_EMPTY, place, quote(types.table().name(line)));
            } else {
                Set<Integer> chosen = chosen(names, cell, "station");
                for (int i = 0; i < stations.size(); i++) {
                    note(j, i, new Skill(chosen.contains(i), OptionalDouble.empty(), place));
                }
            }
        }
        tracker.column(types.table(), position, "Stations", "", "that can do each job type");
    }

    private Set<Integer> chosen(NameList names, CellValue cell, String what) {
        String text = table.view().grid().file().asName(cell);
        if (cell.type() != CellValue.Type.TEXT
                && (cell.type() != CellValue.Type.NUMBER
                        || cell.format().isDate()
                        || cell.number() != Math.rint(cell.number()))) {
            messages.add(Problem.NOT_A_LIST, cell.address(), quote(text), what);
            return Set.of();
        }
        NameList.Choice choice = names.read(text);
        UnaryOperator<String> asTyped =
                part -> quote(Pattern.compile(Pattern.quote(part), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                        .matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .findFirst()
                        .orElse(part));
        choice.doubtful().forEach(part -> messages.add(Problem.NOT_A_NAME, cell.address(), asTyped.apply(part), what));
        choice.unknown().forEach(part -> messages.add(Warning.UNKNOWN_NAME, cell.address(), what, asTyped.apply(part)));
        return choice.chosen();
    }

    private void note(int type, int station, Skill skill) {
        Skill other = skills[type][station];
        if (other != null
                && (other.canDo != skill.canDo
                        || (other.time.isPresent() && skill.time.isPresent() && !other.time.equals(skill.time)))) {
            messages.add(
                    Problem.SKILLS_DIFFER,
                    skill.cell,
                    other.cell,
                    quote(stations.get(station).name()),
                    quote(types.names().get(type)));
        } else if (other == null || skill.time.isPresent()) {
            skills[type][station] = skill;
        }
    }
}
