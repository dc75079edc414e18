package org.queuesplit.internal.input.table;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.input.value.EmptyMarkers;

/** Finds the settings on one sheet: each a label, with its value in the next filled cell to the right. */
public final class SettingFinder {
    private static final Pattern IN_ONE_CELL = Pattern.compile("(.{1,60}?) ?[:=] ?(\\S.*)");

    /** A label, its value if it has one, and the notes beside that. */
    public record FoundSetting(
            Label label, CellValue labelCell, @Nullable CellValue value, List<CellValue> notes) {
        FoundSetting(Label label, CellValue labelCell, @Nullable CellValue value) {
            this(label, labelCell, value, List.of());
        }

        public CellAddress place() {
            return value != null
                    ? value.address()
                    : new CellAddress(
                            labelCell.address().sheet(),
                            labelCell.row(),
                            Math.min(labelCell.column() + 1, CellAddress.LAST_COLUMN));
        }
    }

    private final LabelledGrid grid;
    private final GridView view;
    private final @Nullable StationTable table;
    private final Messages messages;
    private final List<FoundSetting> found = new ArrayList<>();

    private final Set<CellValue> taken = new HashSet<>();

    private SettingFinder(LabelledGrid grid, @Nullable StationTable table, Messages messages) {
        this.grid = grid;
        this.table = table;
        this.messages = messages;
        view = new GridView(grid, false);
    }

    public static List<FoundSetting> find(LabelledGrid grid, @Nullable StationTable table, Messages messages) {
        SettingFinder finder = new SettingFinder(grid, table, messages);
        grid.all()
                .filter(cell -> cell.type() == CellValue.Type.TEXT
                        && (table == null || (!table.holds(cell) && !table.isHeader(cell))))
                .forEach(finder::consider);
        return finder.found;
    }

    private void consider(CellValue cell) {
        if (taken.contains(cell)) {
            return;
        }
        Label label = grid.settingLabel(cell);
        CellValue next = next(cell);
        boolean inTable = table != null && table.surrounds(cell);
        if (label == null) {
            if (!inTable && !inOneCell(cell) && next != null && grid.settingLabel(previous(cell)) == null) {
                nearMiss(cell, next);
            }
            return;
        }
        boolean loose = label.isGuess() || label.isTerse();

        if (loose && (inTable || next == null || !fits(label, next))) {
            return;
        }
        Label nextLabel = grid.settingLabel(next);
        if (next != null && nextLabel != null && nextLabel.field() == label.field() && next(next) != null) {
            // A label and its symbol, as in "Total arrival rate | M | 240".
            found.add(withUnit(label, cell, next(next)));
            return;
        }
        // A value may read like a label, as the objective "Percentile wait" does.
        CellValue value = next != null && (nextLabel == null || nextLabel.isGuess() || fits(label, next)) ? next : null;
        Optional.ofNullable(value).ifPresent(taken::add);
        CellValue below = view.own(cell.row() + 1, cell.column());
        if (value == null
                && below != null
                && fits(label, below)
                && grid.settingLabel(below) == null
                && (table == null || !table.holds(below))) {
            messages.warn(
                    below.address(),
                    label.field().noun() + " has no value to its right. " + below.shown()
                            + " stands below it, and is not used; move it beside the label.");
        }
        found.add(withUnit(label, cell, value));
    }

    /** A unit may stand in a cell of its own, before the value or after it. */
    private FoundSetting withUnit(Label label, CellValue cell, @Nullable CellValue value) {
        CellValue after = value == null ? null : next(value);
        if (value == null || after == null) {
            return new FoundSetting(label, cell, value);
        }
        UnitOfTime.Written before = label.field().kind().hasUnit() ? unit(value) : null;
        if (before != null && after.looksNumeric()) {
            return new FoundSetting(label.withUnit(before), cell, after);
        }
        List<CellValue> rest = label.field().kind().hasUnit() ? following(value) : List.of();
        for (CellValue other : rest) {
            UnitOfTime.Written unit = unit(other);
            UnitOfTime.Written named = label.unit();
            if (unit != null) {
                if ((named != null && !named.unit().equals(unit.unit()))
                        || (unit.isPerJob() && label.field() == Field.TOTAL)) {
                    messages.problem(
                            other.address(),
                            "This unit, " + other.shown() + ", does not fit the label " + quote(label.text())
                                    + ". Correct one of them.");
                }
                return new FoundSetting(label.withUnit(unit), cell, value);
            }
        }
        if (label.field().kind() != ValueKind.TEXT
                && value.looksNumeric()
                && after.looksNumeric()
                && after.column() == value.column() + 1) {
            messages.warn(
                    after.address(),
                    label.field().noun() + " is read as " + value.shown() + ", the first value beside its label. "
                            + after.shown() + " is not used.");
        }
        return new FoundSetting(label, cell, value, rest);
    }

    /** Returns the few cells to the right that are not yet another setting's. */
    private List<CellValue> following(CellValue value) {
        List<CellValue> rest = new ArrayList<>();
        for (CellValue next = next(value); next != null && rest.size() < 3; next = next(next)) {
            Label label = grid.settingLabel(next);
            if (next.looksNumeric() || (label != null && !label.isGuess())) {
                break;
            }
            rest.add(next);
        }
        return rest;
    }

    private static UnitOfTime.@Nullable Written unit(CellValue cell) {
        String text = Spelling.fold(cell.words()).replaceAll("^[(\\[]|[)\\]]$", "");
        UnitOfTime.Written unit =
                cell.looksNumeric() || EmptyMarkers.isNone(text) || text.equals("m") || text.length() > 30
                        ? null
                        : UnitOfTime.parse(text);
        return unit != null && UnitOfTime.known(unit.unit().name()) != null ? unit : null;
    }

    private boolean inOneCell(CellValue cell) {
        Matcher parts = IN_ONE_CELL.matcher(cell.text());
        Label label = parts.matches() ? LabelParser.SETTINGS.parse(parts.group(1)) : null;
        if (label == null || label.isGuess()) {
            return false;
        }
        CellValue value = cell.withText(parts.group(2));
        return fits(label, value)
                && value.text().split(" ", -1).length <= 4
                && found.add(new FoundSetting(label, cell, value));
    }

    private void nearMiss(CellValue cell, CellValue next) {
        if (next.text().length() > 40 || (table == null && !next.looksNumeric())) {
            return;
        }
        Label column = table == null ? null : grid.columnLabel(cell);
        Field near = LabelParser.SETTINGS.near(cell.text());
        if (column != null && !column.isGuess() && column.field().kind() != ValueKind.TEXT && next.looksNumeric()) {
            messages.warn(
                    cell.address(),
                    cell.shown() + " is not used here. " + column.field().label()
                            + " is given for each station, in the station table.");
        } else if (near != null && (next.looksNumeric() || near.kind() == ValueKind.TEXT) && !next.isFormula()) {
            messages.misspelt(cell, near.label());
        } else if (table != null
                && next.looksNumeric()
                && Spelling.fold(cell.text())
                        .matches(
                                "(max|min)(imum)?\\b.*|.*\\b(limit|cap)|(target|planned|allowed) (utili[sz]ation|occupancy|load)|(utili[sz]ation|occupancy) target")
                && !next.isFormula()) {
            messages.warn(
                    cell.address(),
                    cell.shown() + " looks like a limit, but is not a label that queuesplit knows, so it is not used.");
        }
    }

    /** Returns whether the entry is the kind of thing that the setting takes. */
    public static boolean fits(Label label, CellValue value) {
        return switch (label.field()) {
            case TIME_UNIT ->
                UnitOfTime.parse(Spelling.fold(value.words())) != null && !EmptyMarkers.isNone(value.words());
            case OBJECTIVE -> ChoiceParser.objective(value.words()).isPresent();
            case SIMULATE -> ChoiceParser.yesOrNo(value).isPresent();
            case EMAIL_TO -> value.words().contains("@");
            default ->
                value.looksNumeric() || value.type() == CellValue.Type.ERROR || value.type() == CellValue.Type.UNKNOWN;
        };
    }

    private @Nullable CellValue next(CellValue cell) {
        for (CellValue next :
                view.line(cell.row()).tailMap(cell.column(), false).values()) {
            if (!next.words().matches("[=:→]")) {
                return table != null && (table.holds(next) || table.isHeader(next)) ? null : next;
            }
        }
        return null;
    }

    private @Nullable CellValue previous(CellValue cell) {
        return view.own(cell.row(), cell.column() - 1);
    }
}
