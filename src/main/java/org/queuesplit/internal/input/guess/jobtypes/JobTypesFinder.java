package org.queuesplit.internal.input.guess.jobtypes;

import java.util.ArrayList;
import java.util.Comparator;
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
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.JobTypesTable;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.sheet.SheetKind;
import org.queuesplit.internal.input.value.CellKinds;

/** Finds the tables that may hold job types, by their labels. */
public final class JobTypesFinder {
    private JobTypesFinder() {}

    /** Returns what may be such tables. Whether one is, shows when it is compared with the stations. */
    public static List<JobTypesTable> candidates(List<LabelledGrid> grids) {
        List<JobTypesTable> found = new ArrayList<>();
        boolean hasSkills = grids.stream().flatMap(JobTypesFinder::labels).anyMatch(SkillFinder::isAboutSkills);
        for (LabelledGrid grid : grids) {
            for (CellValue cell : labels(grid).toList()) {
                boolean isNamed = Vocabulary.includes("jobType", cell.words());
                if ((isNamed || hasSkills || SheetKind.JOB_TYPES.names(grid))
                        && found.stream().noneMatch(other -> other.holds(cell))) {
                    GridView.bothWays(grid).stream()
                            .filter(view -> isNamed || mayHeadNames(view, cell))
                            .flatMap(view -> headedBy(view, cell).stream())
                            .filter(table -> isNamed || table.table().values().anyMatch(CellValue::looksNumeric))
                            .findFirst()
                            .ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private static Stream<CellValue> labels(LabelledGrid grid) {
        return grid.all().filter(cell -> !cell.words().isEmpty() && !grid.isInALongList(cell) && !cell.looksNumeric());
    }

    /** Any other word may head the types if it starts its line, and is no label of a plan. */
    private static boolean mayHeadNames(GridView view, CellValue cell) {
        return view.own(view.lineOf(cell), view.positionOf(cell) - 1) == null
                && view.grid().settingLabel(cell) == null
                && Optional.ofNullable(view.grid().columnLabel(cell))
                        .filter(Label::isSure)
                        .isEmpty();
    }

    private static Optional<JobTypesTable> headedBy(GridView view, CellValue name) {
        int header = view.lineOf(name);
        int names = view.positionOf(name);
        NavigableMap<Integer, CellValue> titles = new TreeMap<>();
        for (int at = names; view.own(header, at) != null; at++) {
            titles.put(at, view.own(header, at));
        }
        if (SheetKind.JOB_TYPES.names(view.grid())) {
            titles.putAll(view.line(header));
        }
        return titles.tailMap(names, false).entrySet().stream()
                .flatMap(title ->
                        amountLabel(view.grid(), title.getValue())
                                .map(label -> Map.entry(title.getKey(), label))
                                .stream())
                .min(Comparator.comparing((Map.Entry<Integer, Label> column) ->
                                !view.isPinned(header, column.getKey(), Pin.Kind.LABEL))
                        .thenComparing(column -> column.getValue().certainty() == Certainty.GUESSED
                                && column.getValue().unit() == null)
                        .thenComparing(column -> isShare(column.getValue()))
                        .thenComparing(column -> column.getValue().certainty()))
                .map(amounts -> withLines(
                        new TwoColumnTable(view, header, names, amounts.getKey(), amounts.getValue(), List.of()),
                        titles));
    }

    /** It ends at a setting or a note, and on any sheet but its own at an empty line. */
    private static JobTypesTable withLines(TwoColumnTable head, NavigableMap<Integer, CellValue> titles) {
        GridView view = head.view();
        List<Integer> lines = new ArrayList<>();
        int last = head.header();
        for (int line : view.lines().tailMap(last, false).keySet()) {
            CellValue title = view.at(line, head.namePosition());
            CellValue amount = head.value(line);
            Label setting = view.grid().settingLabel(title);
            boolean isEmpty = title == null && amount == null;
            if ((!SheetKind.JOB_TYPES.names(view.grid()) && (isEmpty || line > last + 1))
                    || (setting != null
                            && setting.isSure()
                            && !setting.isTerse()
                            && view.own(line, head.namePosition() + 2) == null)
                    || (title != null && amount == null && CellKinds.isProse(title.words()))) {
                break;
            }
            if (!view.isPinned(line, head.namePosition(), Pin.Kind.NOT_USED)
                    && (title == null
                            ? amount != null && !amount.isFormula()
                            : !CellKinds.isTotalName(title.words()))) {
                lines.add(line);
            }
            last = isEmpty ? last : line;
        }
        return new JobTypesTable(
                new TwoColumnTable(view, head.header(), head.namePosition(), head.valuePosition(), head.label(), lines),
                titles,
                last,
                isShare(head.label()));
    }

    private static Optional<Label> amountLabel(LabelledGrid grid, CellValue title) {
        String text = title.words();
        boolean isPercent = text.contains("%") || LabelWords.of(text).isPercent();
        Label asColumn = grid.columnLabel(title);
        if (Stream.of("mayDivide", "keepTogether", "typeStations").anyMatch(key -> Vocabulary.includes(key, text))) {
            return Optional.empty();
        }
        if (WordRole.SHARE.isIn(text)
                || (isPercent
                        && (asColumn == null || asColumn.field() == Field.CURRENT_ARRIVALS)
                        && !WordRole.OTHER.isIn(text))) {
            return Optional.of(new Label(Field.TYPE_ARRIVALS, text, Certainty.LIKELY, null, isPercent, "", ""));
        }
        return grid.arrivalsLabel(title).map(label -> label.as(Field.TYPE_ARRIVALS));
    }

    /** Returns whether a label says that its figures are shares. */
    public static boolean isShare(Label label) {
        return label.isPercent() || (label.unit() == null && WordRole.SHARE.isIn(label.text()));
    }

    /** Returns the first position whose label is one of the words under a key. */
    static Optional<Integer> position(JobTypesTable types, String key) {
        return types.titles().entrySet().stream()
                .filter(title -> title.getKey() != types.table().namePosition()
                        && Vocabulary.includes(key, title.getValue().words()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Returns a sheet without the cells of some tables. */
    public static LabelledGrid without(LabelledGrid grid, List<JobTypesTable> tables) {
        return tables.stream().noneMatch(table -> table.sheet().equals(grid.name()))
                ? grid
                : grid.without(cell -> tables.stream().anyMatch(table -> table.holds(cell)));
    }
}
