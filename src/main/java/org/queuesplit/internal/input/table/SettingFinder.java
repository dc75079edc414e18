package org.queuesplit.internal.input.table;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellType;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Grid;
import org.queuesplit.internal.input.grid.GridView;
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
    public record Found(
            Label label, CellValue labelEntry, @Nullable CellValue value, List<CellValue> notes) {
        Found(Label label, CellValue labelEntry, @Nullable CellValue value) {
            this(label, labelEntry, value, List.of());
        }

        public CellAddress place() {
            return value != null
                    ? value.address()
                    : new CellAddress(
                            labelEntry.address().sheet(),
                            labelEntry.cell().getRowIndex(),
                            Math.min(
                                    labelEntry.cell().getColumnIndex() + 1,
                                    SpreadsheetVersion.EXCEL2007.getLastColumnIndex()));
        }
    }

    private final Grid grid;
    private final GridView view;
    private final @Nullable StationTable table;
    private final Messages messages;
    private final List<Found> found = new ArrayList<>();

    private final Set<CellValue> taken = new HashSet<>();

    private SettingFinder(Grid grid, @Nullable StationTable table, Messages messages) {
        this.grid = grid;
        this.table = table;
        this.messages = messages;
        view = new GridView(grid, false);
    }

    public static List<Found> find(Grid grid, @Nullable StationTable table, Messages messages) {
        SettingFinder finder = new SettingFinder(grid, table, messages);
        grid.all()
                .filter(entry -> entry.type() == CellValue.Type.TEXT
                        && (table == null || (!table.holds(entry) && !table.isHeader(entry))))
                .forEach(finder::consider);
        return finder.found;
    }

    private void consider(CellValue entry) {
        if (taken.contains(entry)) {
            return;
        }
        Label label = grid.settingLabel(entry);
        CellValue next = next(entry);
        boolean inTable = table != null && table.surrounds(entry);
        if (label == null) {
            if (!inTable && !inOneCell(entry) && next != null && grid.settingLabel(previous(entry)) == null) {
                nearMiss(entry, next);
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
            found.add(withUnit(label, entry, next(next)));
            return;
        }
        // A value may read like a label, as the objective "Percentile wait" does.
        CellValue value = next != null && (nextLabel == null || nextLabel.isGuess() || fits(label, next)) ? next : null;
        Optional.ofNullable(value).ifPresent(taken::add);
        CellValue below = view.own(entry.cell().getRowIndex() + 1, entry.cell().getColumnIndex());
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
        found.add(withUnit(label, entry, value));
    }

    /** A unit may stand in a cell of its own, before the value or after it. */
    private Found withUnit(Label label, CellValue entry, @Nullable CellValue value) {
        CellValue after = value == null ? null : next(value);
        if (value == null || after == null) {
            return new Found(label, entry, value);
        }
        UnitOfTime.Written before = label.field().kind().hasUnit() ? unit(value) : null;
        if (before != null && after.looksNumeric()) {
            return new Found(label.withUnit(before), entry, after);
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
                return new Found(label.withUnit(unit), entry, value);
            }
        }
        if (label.field().kind() != ValueKind.TEXT
                && value.looksNumeric()
                && after.looksNumeric()
                && after.cell().getColumnIndex() == value.cell().getColumnIndex() + 1) {
            messages.warn(
                    after.address(),
                    label.field().noun() + " is read as " + value.shown() + ", the first value beside its label. "
                            + after.shown() + " is not used.");
        }
        return new Found(label, entry, value, rest);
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

    private static UnitOfTime.@Nullable Written unit(CellValue entry) {
        String text = Spelling.fold(entry.words()).replaceAll("^[(\\[]|[)\\]]$", "");
        UnitOfTime.Written unit =
                entry.looksNumeric() || EmptyMarkers.isNone(text) || text.equals("m") || text.length() > 30
                        ? null
                        : UnitOfTime.parse(text);
        return unit != null && UnitOfTime.known(unit.unit().name()) != null ? unit : null;
    }

    private boolean inOneCell(CellValue entry) {
        Matcher parts = IN_ONE_CELL.matcher(entry.text());
        Label label = parts.matches() ? LabelParser.SETTINGS.parse(parts.group(1)) : null;
        if (label == null || label.isGuess()) {
            return false;
        }
        CellValue value = new CellValue(entry.cell(), CellValue.Type.TEXT, 0, parts.group(2), "");
        return fits(label, value)
                && value.text().split(" ", -1).length <= 4
                && found.add(new Found(label, entry, value));
    }

    private void nearMiss(CellValue entry, CellValue next) {
        if (next.text().length() > 40 || (table == null && !next.looksNumeric())) {
            return;
        }
        Label column = table == null ? null : grid.columnLabel(entry);
        Field near = LabelParser.SETTINGS.near(entry.text());
        if (column != null && !column.isGuess() && column.field().kind() != ValueKind.TEXT && next.looksNumeric()) {
            messages.warn(
                    entry.address(),
                    entry.shown() + " is not used here. " + column.field().label()
                            + " is given for each station, in the station table.");
        } else if (near != null
                && (next.looksNumeric() || near.kind() == ValueKind.TEXT)
                && next.cell().getCellType() != CellType.FORMULA) {
            messages.misspelt(entry, near);
        } else if (table != null
                && next.looksNumeric()
                && Spelling.fold(entry.text())
                        .matches(
                                "(max|min)(imum)?\\b.*|.*\\b(limit|cap)|(target|planned|allowed) (utili[sz]ation|occupancy|load)|(utili[sz]ation|occupancy) target")
                && next.cell().getCellType() != CellType.FORMULA) {
            messages.warn(
                    entry.address(),
                    entry.shown()
                            + " looks like a limit, but is not a label that queuesplit knows, so it is not used.");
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

    private @Nullable CellValue next(CellValue entry) {
        for (CellValue next : view.line(entry.cell().getRowIndex())
                .tailMap(entry.cell().getColumnIndex(), false)
                .values()) {
            if (!next.words().matches("[=:→]")) {
                return table != null && (table.holds(next) || table.isHeader(next)) ? null : next;
            }
        }
        return null;
    }

    private @Nullable CellValue previous(CellValue entry) {
        return view.own(entry.cell().getRowIndex(), entry.cell().getColumnIndex() - 1);
    }
}
