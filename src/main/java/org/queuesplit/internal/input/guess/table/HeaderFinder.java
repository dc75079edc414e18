package org.queuesplit.internal.input.guess.table;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.delivery.functions.Parameter.TOTAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.CellKinds;

/** Finds the lines that may head a station table, and reads their labels. */
public final class HeaderFinder {
    static final int MAX_LABELS = 300;

    private HeaderFinder() {}

    /** Returns each way to read a table at each label for a rate or a time, the likeliest first. */
    public static List<TableHeader> candidates(LabelledGrid grid) {
        List<TableHeader> found = new ArrayList<>();
        Set<List<Object>> tried = new HashSet<>();
        List<GridView> views = GridView.bothWays(grid);
        grid.all().forEach(cell -> {
            for (GridView view : cell.type() == CellValue.Type.TEXT ? views : List.<GridView>of()) {
                Label label = ColumnFit.withUnitUnder(view, cell, grid.columnLabel(cell));
                boolean across = view.across();
                int line = view.lineOf(cell);
                // A table has few labels, so a long column of texts is no header.
                if (label != null
                        && label.field().isSpeed()
                        && (view.line(line).size() <= MAX_LABELS || (label.isSure() && !grid.isInALongList(cell)))
                        && !isUnitOfALabel(view, cell)
                        && tried.add(List.of(across, line))) {
                    found.add(best(view, line));
                }
            }
        });
        found.removeIf(header -> header.labels().values().stream()
                .noneMatch(label -> label.field().isSpeed()));
        found.sort(Comparator.comparingInt(TableHeader::score).reversed());
        return found;
    }

    private static boolean isUnitOfALabel(GridView view, CellValue cell) {
        CellValue upper = view.own(view.lineOf(cell) - 1, view.positionOf(cell));
        return upper != null
                && CellKinds.unit(cell) != null
                && Optional.ofNullable(
                                ColumnFit.withUnitUnder(view, upper, view.grid().columnLabel(upper)))
                        .filter(label -> label.field().isSpeed())
                        .isPresent();
    }

    /** A header may take two lines, as with "Service time" over "Mean" and "Std dev". */
    private static TableHeader best(GridView view, int line) {
        TableHeader one = read(view, line);
        boolean hasValues = one.labels().keySet().stream()
                .map(position -> view.own(line + 1, position))
                .anyMatch(below -> below != null && below.looksNumeric());
        if (hasValues
                || view.line(line + 1).values().stream().noneMatch(below -> continuesALabel(view.grid(), below))) {
            return one;
        }
        TableHeader two = read(view, line + 1);
        boolean reachesDown =
                one.labels().keySet().stream().anyMatch(position -> view.merged(line + 1, position) != null);
        return two.labels().size() > one.labels().size()
                        || (two.labels().size() == one.labels().size() && reachesDown)
                ? two
                : one;
    }

    private static boolean continuesALabel(LabelledGrid grid, CellValue cell) {
        Label label = grid.columnLabel(cell);
        boolean isLabel = label != null
                && !label.isInferred()
                && label.field() != Field.UNIT
                && UnitOfTime.parse(Spelling.fold(cell.text())) == null;
        return isLabel || cell.words().matches("(?i)mean|average|avg\\.?");
    }

    public static TableHeader read(GridView view, int line) {
        NavigableMap<Integer, Label> labels = new TreeMap<>();
        NavigableMap<Integer, CellValue> unknown = new TreeMap<>();
        NavigableSet<Integer> positions = new TreeSet<>(view.line(line).keySet());
        positions.addAll(view.line(line - 1).keySet());
        for (int position : positions) {
            CellValue cell = view.at(line, position);
            Label pinned =
                    view.isPinned(line, position, Pin.Kind.LABEL) ? view.grid().columnLabel(cell) : null;
            if (pinned != null && pinned.isSure()) {
                labels.put(position, pinned);
                continue;
            }
            if (cell != null && isSettingBeside(view, line, position, cell)) {
                continue;
            }
            Label label = ColumnFit.check(view, line, position, label(view, line, position, cell));
            boolean followsASetting = view.grid().settingLabel(view.own(line, position - 1)) != null
                    && !labels.containsKey(position - 1)
                    && !unknown.containsKey(position - 1);
            if (label != null) {
                labels.put(position, label);
            } else if (cell != null && !followsASetting) {
                unknown.put(position, cell);
            }
        }
        List<Field> corrected = labels.keySet().stream()
                .filter(position -> view.isPinned(line, position, Pin.Kind.LABEL))
                .map(position -> requireNonNull(labels.get(position)).field())
                .toList();
        // A correction goes before every other label of its field.
        Map.copyOf(labels).forEach((position, label) -> {
            if (!view.isPinned(line, position, Pin.Kind.LABEL)
                    && corrected.stream().anyMatch(label.field()::isAlternativeTo)) {
                labels.remove(position);
                unknown.compute(position, (key, none) -> view.at(line, position));
            }
        });
        return new TableHeader(view, line, labels, unknown, null);
    }

    private static @Nullable Label label(GridView view, int line, int position, @Nullable CellValue cell) {
        LabelledGrid grid = view.grid();
        CellValue above = line == 0 ? null : view.seen(line - 1, position);
        Label own = cell == null ? null : ColumnFit.withUnitUnder(view, cell, grid.columnLabel(cell));
        if (cell == null) {
            Label upper = grid.columnLabel(view.own(line - 1, position));
            return upper == null
                            || upper.isInferred()
                            || grid.settingLabel(above) != null
                            || view.line(line - 1).values().stream().anyMatch(CellValue::looksNumeric)
                    ? null
                    : upper;
        }
        if (above == null
                || view.isPinned(line, position, Pin.Kind.NOT_USED)
                || above.equals(cell)
                || above.words().isEmpty()
                || cell.words().isEmpty()) {
            return own;
        }
        Label stacked = LabelParser.COLUMNS.parse(above.text() + " " + cell.text());
        Label upper = grid.columnLabel(above);
        if (stacked != null
                && !stacked.isGuess()
                && (own == null || own.isGuess() || own.field() == stacked.field())
                && (stacked.isSure()
                        || (stacked.field().isSpeed() && upper != null && !isTitleOrSetting(view, line - 1)))) {
            return stacked;
        }
        return own == null && upper != null && Spelling.key(cell.text()).isEmpty() ? upper : own;
    }

    private static boolean isTitleOrSetting(GridView view, int line) {
        return view.line(line).size() < 2 || view.line(line).values().stream().anyMatch(CellValue::looksNumeric);
    }

    /** A setting may stand beside the table, level with its header. */
    private static boolean isSettingBeside(GridView view, int line, int position, CellValue cell) {
        Label setting = view.grid().settingLabel(cell);
        if (setting == null) {
            return false;
        }
        if (setting.field().isSettingOrColumn()) {
            return isSettingForAll(view, line, position, cell);
        }
        if (view.across()) {
            // Its value is where the first station's would be, but no more follow, or it stands apart from the table.
            boolean apart = view.grid().columnLabel(view.own(line, position - 1)) == null;
            int values = view.turned().line(position).size() - 1;
            if (!setting.isSure() && setting.field().kind() != ValueKind.TEXT) {
                return ColumnFit.numbersUnder(view, line, position).size() == 1;
            }
            return view.grid().columnLabel(cell) == null
                    || switch (setting.field()) {
                        case TIME_UNIT -> values <= 1;
                        case TOTAL -> apart && values <= 2;
                        default -> apart && values == 1;
                    };
        }
        Map.Entry<Integer, CellValue> next = view.line(line).higherEntry(position);
        CellValue below = view.own(line + 1, position);
        boolean valueBelow = below != null
                && (below.looksNumeric()
                        || (view.grid().settingLabel(below) == null
                                && UnitOfTime.parse(Spelling.fold(below.text())) != null));
        boolean valueBeside = next != null
                && (next.getValue().looksNumeric()
                        || (setting.field().kind() == ValueKind.TEXT
                                && (!setting.isInferred() || CellKinds.fits(setting, next.getValue()))))
                && (view.grid().columnLabel(next.getValue()) == null || CellKinds.fits(setting, next.getValue()));
        return !valueBelow && (valueBeside || (setting.isSure() && view.grid().columnLabel(cell) == null));
    }

    /** Where stations run across, one value between the table's rows is the first station's. */
    private static boolean isSettingForAll(GridView view, int line, int position, CellValue cell) {
        if (view.across()) {
            boolean isBetweenRows = Stream.of(-1, 1).allMatch(step -> view.own(line + 2, position + step) != null);
            return ColumnFit.numbersUnder(view, line, position).size() == 1
                    && view.own(line + 2, position) == null
                    && !isBetweenRows
                    && view.grid().columnLabel(cell) == null;
        }
        Map.Entry<Integer, CellValue> next = view.line(line).higherEntry(position);
        CellValue below = view.own(line + 1, position);
        return next != null && next.getValue().looksNumeric() && (below == null || !below.looksNumeric());
    }
}
