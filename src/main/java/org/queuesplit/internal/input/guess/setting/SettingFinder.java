package org.queuesplit.internal.input.guess.setting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.guess.table.SettingNeighbours;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.wording.Warning;

/** Finds the settings on one sheet: each a label, with its value in the next filled cell to the right, or else below. */
public final class SettingFinder {
    private static final Pattern IN_ONE_CELL = Pattern.compile("(.{1,60}?) ?[:=] ?(\\S.*)");
    private static final Pattern LIMIT = Pattern.compile(
            "(max|min)(imum)?\\b.*|.*\\b(limit|cap)|(target|planned|allowed) (utili[sz]ation|occupancy|load)|(utili[sz]ation|occupancy) target");

    private final LabelledGrid grid;
    private final GridView view;
    private final @Nullable StationTable table;
    private final SettingNeighbours around;
    private final SettingUnits units;
    private final Messages messages;
    private final List<FoundSetting> found = new ArrayList<>();
    private final Set<CellValue> taken = new HashSet<>();

    private SettingFinder(LabelledGrid grid, @Nullable StationTable table, Messages messages) {
        this.grid = grid;
        this.table = table;
        this.messages = messages;
        view = new GridView(grid, false);
        around = new SettingNeighbours(grid, view, table);
        units = new SettingUnits(around);
    }

    public static List<FoundSetting> find(LabelledGrid grid, @Nullable StationTable table, Messages messages) {
        SettingFinder finder = new SettingFinder(grid, table, messages);
        Optional.ofNullable(table)
                .map(own -> own.columns().sharedSpeed())
                .filter(speed -> grid.settingLabel(speed.labelCell()) == null)
                .ifPresent(speed -> finder.taken.addAll(speed.cells()));
        grid.all()
                .filter(cell -> cell.type() == CellValue.Type.TEXT && !finder.around.isTheTables(cell))
                .forEach(finder::consider);
        if (table != null) {
            finder.found.addAll(SettingsInTables.workingTime(table));
            // "Output per 8-hour shift"
            table.view().line(table.columns().line()).values().stream()
                    .flatMap(title -> SettingsInProse.find(title).stream())
                    .forEach(finder.found::add);
        }
        finder.found.removeIf(
                found -> found.cells().stream().anyMatch(cell -> grid.isPinned(cell.address(), Pin.Kind.VALUE)));
        new SettingNeighbours(grid, finder.view, table)
                .pinned()
                .filter(found -> found.field().isSetting())
                .forEach(found -> {
                    finder.found.removeIf(other -> other.labelCell().equals(found.labelCell())
                            && !grid.isPinned(other.place(), Pin.Kind.VALUE)
                            && other.value() == null);
                    finder.found.addAll(withWait(found));
                });
        return finder.found;
    }

    private void consider(CellValue cell) {
        if (taken.contains(cell) || (grid.isInALongList(cell) && grid.settingLabel(cell) == null)) {
            return;
        }
        CellValue next = around.next(cell);
        boolean inTable = table != null && table.surrounds(cell);
        Label label = units.label(cell, next);
        Optional<FoundSetting> opening = inTable ? Optional.empty() : OpeningTimes.find(view, cell);
        if (opening.isPresent()) {
            found.add(opening.get());
            taken.addAll(opening.get().cells());
            return;
        }
        if (label != null && label.field().isSettingOrColumn()) {
            forAllStations(label, cell, next, inTable);
            return;
        }
        if (label != null && label.isSure() && !label.isTerse()) {
            read(label, cell, next);
            return;
        }
        if (inTable || inOneCell(cell)) {
            // Beside the table, a setting that is level with it may look like one of its columns.
            if (inTable
                    && label != null
                    && !label.isGuess()
                    && !label.isTerse()
                    && next != null
                    && CellKinds.fits(label, next)
                    && isOnlyOneBesideTheTable(cell)) {
                read(label, cell, next);
            }
            return;
        }
        if (label != null
                && ((next != null
                                && (CellKinds.fits(label, next)
                                        || (label.field().kind().hasUnit()
                                                && !next.looksNumeric()
                                                && !units.unitBeside(next).isEmpty()
                                                && isALabel(cell))))
                        || (!label.isTerse() && around.below(label, cell) != null))) {
            read(label, cell, next);
        } else if (next != null
                && next.looksNumeric()
                && CellKinds.isTotalName(cell.text())
                && WordRole.TOTAL.isIn(cell.text())) {
            found.addAll(SettingsInTables.totals(view, cell));
        } else if (next != null
                && WordRole.NEED.isIn(cell.text())
                && next.words().contains("%")) {
            found.addAll(ServiceLevelText.split(
                    Label.of(Field.SERVICE_LEVEL, cell.text(), Certainty.GUESSED), cell, next, null));
        } else if (label == null
                && next != null
                && grid.settingLabel(view.own(cell.row(), cell.column() - 1)) == null) {
            nearMiss(cell, next);
        }
        if (label == null || !label.isSure()) {
            found.addAll(SettingsInProse.find(cell));
        }
    }

    /** These words have other meanings too, so they count only with one value of the right kind, or with none. */
    private void forAllStations(Label label, CellValue cell, @Nullable CellValue next, boolean inTable) {
        CellValue value = next != null && (CellKinds.fits(label, next) || CellKinds.unit(next) != null)
                ? next
                : around.below(label, cell);
        if (value == null) {
            if (!inTable
                    && (next == null || EmptyMarkers.isNone(next.words()) || EmptyMarkers.isNoLimit(next.words()))) {
                found.add(FoundSetting.of(label, cell, next));
            }
            return;
        }
        CellValue after = view.own(value.row(), value.column() + 1);
        boolean isOneOfMany = value.equals(next)
                && value.looksNumeric()
                && after != null
                && after.looksNumeric()
                && !around.isTheTables(after);
        boolean isATime = CellKinds.isATime(value) || UnitOfTime.parse(Spelling.fold(units.unitBeside(value))) != null;
        if (!isOneOfMany
                && (label.field().kind().hasUnit() || !isATime)
                && (!inTable || isOnlyOneBesideTheTable(cell))) {
            read(label, cell, next);
        }
    }

    /** "Source | Orders per day" is the header of a table, though a number may stand further right. */
    private boolean isALabel(CellValue cell) {
        CellValue unit = requireNonNull(around.next(cell));
        return view.own(unit.row(), unit.column() + 1) != null;
    }

    private boolean isOnlyOneBesideTheTable(CellValue cell) {
        return requireNonNull(table).cells(table.view().positionOf(cell)).stream()
                        .filter(other -> other.text().equals(cell.text()))
                        .count()
                <= 1;
    }

    private void read(Label label, CellValue cell, @Nullable CellValue next) {
        Label nextLabel = grid.settingLabel(next);
        if (next != null
                && nextLabel != null
                && nextLabel.field() == label.field()
                && !nextLabel.isInferred()
                && CellKinds.unit(next) == null
                && around.next(next) != null
                && around.below(label, cell) == null) {
            // A label and its symbol, as in "Total arrival rate | M | 240".
            add(label, cell, around.next(next), next);
            return;
        }
        CellValue below = next != null && CellKinds.fits(label, next) ? null : around.below(label, cell);
        // A value may read like a label, as the objective "Percentile wait" does.
        CellValue value = below != null
                ? below
                : next != null && (nextLabel == null || !nextLabel.isSure() || CellKinds.fits(label, next))
                        ? next
                        : null;
        CellValue under = view.own(cell.row() + 1, cell.column());
        if (value == null
                && under != null
                && CellKinds.fits(label, under)
                && grid.settingLabel(under) == null
                && !around.isTheTables(under)) {
            messages.add(
                    Warning.VALUE_BELOW_LABEL, under.address(), label.field().noun(), under.shown());
        }
        add(label, cell, value, cell);
    }

    /** A unit may stand in a cell of its own, before the value or after it. */
    private void add(Label label, CellValue cell, @Nullable CellValue value, CellValue symbol) {
        if (value == null) {
            found.add(FoundSetting.of(label, cell, null));
            return;
        }
        taken.add(value);
        Field field = label.field();
        CellValue after = around.next(value);
        List<CellValue> notes = around.following(value);
        List<FoundSetting> levelAndWait = field == Field.SERVICE_LEVEL || field == Field.TARGET_WAIT
                ? ServiceLevelText.split(label, cell, value, notes.isEmpty() ? null : notes.get(0))
                : List.of();
        UnitOfTime.Written before = field.kind().hasUnit() ? CellKinds.unit(value) : null;
        if (!levelAndWait.isEmpty()) {
            found.addAll(levelAndWait);
        } else if (before != null && after != null && after.looksNumeric()) {
            found.add(FoundSetting.of(label.withUnit(before), cell, after, symbol, value));
        } else if (field.conversion().isPresent()) {
            found.add(FoundSetting.of(label, cell, SettingUnits.withoutRate(value), symbol));
        } else {
            FoundSetting setting = FoundSetting.of(
                            label, cell, label.isSure() ? value : SettingUnits.ungrouped(value), symbol)
                    .withUnitAfter(field.kind().hasUnit() ? notes : List.of());
            found.add(
                    field == Field.TOTAL && setting.label().unit() == null
                            ? SettingsInTables.withUnitAbove(view, setting)
                            : setting);
            taken.addAll(setting.cells());
        }
    }

    private boolean inOneCell(CellValue cell) {
        Matcher parts = IN_ONE_CELL.matcher(cell.text());
        if (!parts.matches() || parts.group(1).matches(".*\\d")) {
            return false;
        }
        CellValue value = cell.withText(parts.group(2));
        Label own = LabelParser.SETTINGS.parse(parts.group(1));
        Label label = own != null && own.isSure() ? own : units.label(cell.withText(parts.group(1)), value);
        if (label == null
                || (label.isGuess() && label.field() == Field.TOTAL && label.unit() == null)
                || (label.isGuess() && label.field().kind() == ValueKind.TEXT)) {
            return false;
        }
        List<FoundSetting> levelAndWait =
                label.field() == Field.SERVICE_LEVEL ? ServiceLevelText.split(label, cell, value, null) : List.of();
        return found.addAll(levelAndWait)
                || (CellKinds.fits(label, value)
                        && !(label.field().isSettingOrColumn()
                                && !label.field().kind().hasUnit()
                                && CellKinds.isATime(value))
                        && value.text().split(" ", -1).length <= 4
                        && found.add(FoundSetting.of(
                                label,
                                cell,
                                label.field().conversion().isPresent()
                                        ? SettingUnits.withoutRate(value)
                                        : label.isSure() ? value : SettingUnits.ungrouped(value))));
    }

    private void nearMiss(CellValue cell, CellValue next) {
        if (next.text().length() > 40 || (table == null && !next.looksNumeric())) {
            return;
        }
        Label column = table == null ? null : grid.columnLabel(cell);
        Field near = LabelParser.SETTINGS.near(cell.text());
        if (column != null && column.isSure() && column.field().kind() != ValueKind.TEXT && next.looksNumeric()) {
            messages.add(
                    Warning.COLUMN_AS_SETTING,
                    cell.address(),
                    cell.shown(),
                    column.field().label());
        } else if (near != null
                && (next.looksNumeric() || near.kind() == ValueKind.TEXT)
                && !next.isFormula()
                && !UnitOfTime.isThing(Spelling.key(cell.text()))
                && (near.conversion().isEmpty() || near == Field.HOURS_PER_DAY)) {
            messages.misspelt(cell, near.label());
        } else if (table != null
                && next.looksNumeric()
                && !next.isFormula()
                && LIMIT.matcher(Spelling.fold(cell.text())).matches()) {
            messages.add(Warning.UNKNOWN_LIMIT, cell.address(), cell.shown());
        }
    }

    /** Takes a corrected "80/20" apart. */
    public static List<FoundSetting> withWait(FoundSetting found) {
        List<FoundSetting> both = found.field() == Field.SERVICE_LEVEL
                ? ServiceLevelText.split(found.label(), found.labelCell(), requireNonNull(found.value()), null)
                : List.of();
        return both.isEmpty() ? List.of(found) : both;
    }
}
