package org.queuesplit.internal.input;

import static org.queuesplit.internal.text.Words.quote;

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

/** Finds the settings on one sheet: each a label, with its value in the next filled cell to the right. */
final class SettingFinder {
    private static final Pattern IN_ONE_CELL = Pattern.compile("(.{1,60}?) ?[:=] ?(\\S.*)");

    /** A label, its value if it has one, and the notes beside that. */
    record Found(Label label, Entry labelEntry, @Nullable Entry value, List<Entry> notes) {
        Found(Label label, Entry labelEntry, @Nullable Entry value) {
            this(label, labelEntry, value, List.of());
        }

        Place place() {
            return value != null
                    ? value.place()
                    : new Place(
                            labelEntry.place().sheet(),
                            labelEntry.cell().getRowIndex(),
                            Math.min(
                                    labelEntry.cell().getColumnIndex() + 1,
                                    SpreadsheetVersion.EXCEL2007.getLastColumnIndex()));
        }
    }

    private final Grid grid;
    private final View view;
    private final @Nullable Table table;
    private final Remarks remarks;
    private final List<Found> found = new ArrayList<>();

    private final Set<Entry> taken = new HashSet<>();

    private SettingFinder(Grid grid, @Nullable Table table, Remarks remarks) {
        this.grid = grid;
        this.table = table;
        this.remarks = remarks;
        view = new View(grid, false);
    }

    static List<Found> find(Grid grid, @Nullable Table table, Remarks remarks) {
        SettingFinder finder = new SettingFinder(grid, table, remarks);
        grid.all()
                .filter(entry -> entry.type() == Entry.Type.TEXT
                        && (table == null || (!table.holds(entry) && !table.isHeader(entry))))
                .forEach(finder::consider);
        return finder.found;
    }

    private void consider(Entry entry) {
        if (taken.contains(entry)) {
            return;
        }
        Label label = grid.settingLabel(entry);
        Entry next = next(entry);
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
        Entry value = next != null && (nextLabel == null || nextLabel.isGuess() || fits(label, next)) ? next : null;
        Optional.ofNullable(value).ifPresent(taken::add);
        Entry below = view.own(entry.cell().getRowIndex() + 1, entry.cell().getColumnIndex());
        if (value == null
                && below != null
                && fits(label, below)
                && grid.settingLabel(below) == null
                && (table == null || !table.holds(below))) {
            remarks.warn(
                    below.place(),
                    label.field().noun() + " has no value to its right. " + below.shown()
                            + " stands below it, and is not used; move it beside the label.");
        }
        found.add(withUnit(label, entry, value));
    }

    /** A unit may stand in a cell of its own, before the value or after it. */
    private Found withUnit(Label label, Entry entry, @Nullable Entry value) {
        Entry after = value == null ? null : next(value);
        if (value == null || after == null) {
            return new Found(label, entry, value);
        }
        Unit.Written before = label.field().kind().hasUnit() ? unit(value) : null;
        if (before != null && after.looksNumeric()) {
            return new Found(label.withUnit(before), entry, after);
        }
        List<Entry> rest = label.field().kind().hasUnit() ? following(value) : List.of();
        for (Entry other : rest) {
            Unit.Written unit = unit(other);
            Unit.Written named = label.unit();
            if (unit != null) {
                if ((named != null && !named.unit().equals(unit.unit()))
                        || (unit.isPerJob() && label.field() == Field.TOTAL)) {
                    remarks.problem(
                            other.place(),
                            "This unit, " + other.shown() + ", does not fit the label " + quote(label.text())
                                    + ". Correct one of them.");
                }
                return new Found(label.withUnit(unit), entry, value);
            }
        }
        if (label.field().kind() != Kind.TEXT
                && value.looksNumeric()
                && after.looksNumeric()
                && after.cell().getColumnIndex() == value.cell().getColumnIndex() + 1) {
            remarks.warn(
                    after.place(),
                    label.field().noun() + " is read as " + value.shown() + ", the first value beside its label. "
                            + after.shown() + " is not used.");
        }
        return new Found(label, entry, value, rest);
    }

    /** Returns the few cells to the right that are not yet another setting's. */
    private List<Entry> following(Entry value) {
        List<Entry> rest = new ArrayList<>();
        for (Entry next = next(value); next != null && rest.size() < 3; next = next(next)) {
            Label label = grid.settingLabel(next);
            if (next.looksNumeric() || (label != null && !label.isGuess())) {
                break;
            }
            rest.add(next);
        }
        return rest;
    }

    private static Unit.@Nullable Written unit(Entry entry) {
        String text = Spelling.fold(entry.words()).replaceAll("^[(\\[]|[)\\]]$", "");
        Unit.Written unit = entry.looksNumeric() || Marks.isNone(text) || text.equals("m") || text.length() > 30
                ? null
                : Unit.parse(text);
        return unit != null && Unit.known(unit.unit().name()) != null ? unit : null;
    }

    private boolean inOneCell(Entry entry) {
        Matcher parts = IN_ONE_CELL.matcher(entry.text());
        Label label = parts.matches() ? Labels.SETTINGS.parse(parts.group(1)) : null;
        if (label == null || label.isGuess()) {
            return false;
        }
        Entry value = new Entry(entry.cell(), Entry.Type.TEXT, 0, parts.group(2), "");
        return fits(label, value)
                && value.text().split(" ", -1).length <= 4
                && found.add(new Found(label, entry, value));
    }

    private void nearMiss(Entry entry, Entry next) {
        if (next.text().length() > 40 || (table == null && !next.looksNumeric())) {
            return;
        }
        Label column = table == null ? null : grid.columnLabel(entry);
        Field near = Labels.SETTINGS.near(entry.text());
        if (column != null && !column.isGuess() && column.field().kind() != Kind.TEXT && next.looksNumeric()) {
            remarks.warn(
                    entry.place(),
                    entry.shown() + " is not used here. " + column.field().label()
                            + " is given for each station, in the station table.");
        } else if (near != null
                && (next.looksNumeric() || near.kind() == Kind.TEXT)
                && next.cell().getCellType() != CellType.FORMULA) {
            remarks.misspelt(entry, near);
        } else if (table != null
                && next.looksNumeric()
                && Spelling.fold(entry.text())
                        .matches(
                                "(max|min)(imum)?\\b.*|.*\\b(limit|cap)|(target|planned|allowed) (utili[sz]ation|occupancy|load)|(utili[sz]ation|occupancy) target")
                && next.cell().getCellType() != CellType.FORMULA) {
            remarks.warn(
                    entry.place(),
                    entry.shown()
                            + " looks like a limit, but is not a label that queuesplit knows, so it is not used.");
        }
    }

    /** Returns whether the entry is the kind of thing that the setting takes. */
    static boolean fits(Label label, Entry value) {
        return switch (label.field()) {
            case TIME_UNIT -> Unit.parse(Spelling.fold(value.words())) != null && !Marks.isNone(value.words());
            case OBJECTIVE -> Choices.objective(value.words()).isPresent();
            case SIMULATE -> Choices.yesOrNo(value).isPresent();
            case EMAIL_TO -> value.words().contains("@");
            default -> value.looksNumeric() || value.type() == Entry.Type.ERROR || value.type() == Entry.Type.UNKNOWN;
        };
    }

    private @Nullable Entry next(Entry entry) {
        for (Entry next : view.line(entry.cell().getRowIndex())
                .tailMap(entry.cell().getColumnIndex(), false)
                .values()) {
            if (!next.words().matches("[=:→]")) {
                return table != null && (table.holds(next) || table.isHeader(next)) ? null : next;
            }
        }
        return null;
    }

    private @Nullable Entry previous(Entry entry) {
        return view.own(entry.cell().getRowIndex(), entry.cell().getColumnIndex() - 1);
    }
}
