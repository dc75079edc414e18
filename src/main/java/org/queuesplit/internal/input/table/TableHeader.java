package org.queuesplit.internal.input.table;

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
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.value.CellKinds;

/**
 * The labels of a station table.
 *
 * @param line the header's last line
 * @param labels the known labels, by position
 * @param others the other labels that adjoin those, by position
 * @param sharedSpeed the setting that gives all stations their speed, where no column does
 */
public record TableHeader(
        GridView view,
        int line,
        NavigableMap<Integer, Label> labels,
        NavigableMap<Integer, CellValue> others,
        @Nullable FoundSetting sharedSpeed) {
    static final int MAX_LABELS = 300;
    private static final int SAMPLE = 60;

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
        found.removeIf(header ->
                header.labels.values().stream().noneMatch(label -> label.field().isSpeed()));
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
        boolean hasValues = one.labels.keySet().stream()
                .map(position -> view.own(line + 1, position))
                .anyMatch(below -> below != null && below.looksNumeric());
        if (hasValues
                || view.line(line + 1).values().stream().noneMatch(below -> continuesALabel(view.grid(), below))) {
            return one;
        }
        TableHeader two = read(view, line + 1);
        boolean reachesDown =
                one.labels.keySet().stream().anyMatch(position -> view.merged(line + 1, position) != null);
        return two.labels.size() > one.labels.size() || (two.labels.size() == one.labels.size() && reachesDown)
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
        return new TableHeader(view, line, labels, unknown, null);
    }

    TableHeader with(FoundSetting speed) {
        return new TableHeader(view, line, labels, others, speed);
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

    public int score() {
        long fields = labels.values().stream()
                .filter(label -> !label.isGuess() && !isMereSymbol(label))
                .map(Label::field)
                .distinct()
                .count();
        return (int) (4 * fields
                + Math.min(3, labels.size() - fields)
                + (hasNumbers() ? 6 : 0)
                + (hasSeveralSpeeds() ? 6 : 0));
    }

    /** Returns whether a number follows some label, which a glossary of our terms would not have. */
    public boolean hasNumbers() {
        return labels.entrySet().stream()
                .filter(label -> label.getValue().field().kind() != ValueKind.TEXT)
                .flatMap(label -> view.turned().line(label.getKey()).tailMap(line, false).values().stream()
                        .limit(50))
                .anyMatch(cell -> cell.type() != CellValue.Type.TEXT
                        || (cell.looksNumeric() && cell.text().length() < 25));
    }

    /** Returns whether this is a station table beyond doubt. */
    public boolean isSure() {

        return labels.size() >= 2
                && labels.values().stream()
                        .anyMatch(label -> label.field().isSpeed() && label.isSure() && !isMereSymbol(label))
                && (hasNumbers() || (!view.across() && hasNames()));
    }

    /** "ET" is a time zone too, unless other labels of ours stand with it. */
    private boolean isMereSymbol(Label label) {
        return label.isTerse()
                && label.text().matches("[A-Za-z]+")
                && labels.values().stream().noneMatch(other -> !other.isInferred() && other.field() != label.field());
    }

    /** Returns whether it will do where a workbook has no sure table. */
    public boolean isPlausible() {
        return labels.values().stream().anyMatch(label -> !label.isGuess() && label.field() != Field.UNIT)
                || (labels.size() >= 2 && hasNumbers())
                || (hasSeveralSpeeds() && (!others.isEmpty() || hasUnlabelledNames()));
    }

    private boolean hasUnlabelledNames() {
        CellValue first = view.own(line + 1, labels.firstKey() - 1);
        return first != null && !first.looksNumeric();
    }

    public boolean hasSeveralSpeeds() {
        return labels.entrySet().stream()
                .anyMatch(label -> label.getValue().field().isSpeed()
                        && ColumnFit.numbersUnder(view, line, label.getKey()).size() > 1);
    }

    /** Returns its surest label for a rate or a time. */
    public Label speedLabel() {
        return sharedSpeed != null
                ? sharedSpeed.label()
                : labels.values().stream()
                        .filter(label -> label.field().isSpeed())
                        .min(Comparator.comparing(Label::certainty))
                        .orElseThrow();
    }

    /** Returns the cells of a position, from the header down to the first wholly empty line after them, and at most a sample. */
    List<CellValue> cellsUnder(int position) {
        List<CellValue> cells = new ArrayList<>();
        for (int next = line + 1;
                next <= line + SAMPLE && (cells.isEmpty() || !view.line(next).isEmpty());
                next++) {
            Optional.ofNullable(view.own(next, position)).ifPresent(cells::add);
        }
        return cells;
    }

    /** Returns the positions of all its labels, known or not. */
    NavigableSet<Integer> positions() {
        NavigableSet<Integer> all = new TreeSet<>(labels.keySet());
        all.addAll(others.keySet());
        return all;
    }

    private boolean hasNames() {
        return labels.entrySet().stream()
                .anyMatch(
                        label -> label.getValue().field() == Field.NAME && view.own(line + 1, label.getKey()) != null);
    }

    public CellAddress place() {
        return view.place(line, labels.firstKey());
    }

    /** Returns the text at a position, be it a label or not. */
    public String title(int position) {
        return Optional.ofNullable(view.at(line, position))
                .map(CellValue::words)
                .orElse("");
    }
}
