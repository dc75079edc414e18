package org.queuesplit.internal.input.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.input.value.WorkingTime;
import org.queuesplit.internal.wording.NumberText;

/** Finds the settings on one sheet: each a label, with its value in the next filled cell to the right, or else below. */
public final class SettingFinder {
    private static final Pattern IN_ONE_CELL = Pattern.compile("(.{1,60}?) ?[:=] ?(\\S.*)");
    private static final Pattern LIMIT = Pattern.compile(
            "(max|min)(imum)?\\b.*|.*\\b(limit|cap)|(target|planned|allowed) (utili[sz]ation|occupancy|load)|(utili[sz]ation|occupancy) target");
    private static final int MAX_UNIT_LENGTH = 30;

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
                .filter(cell -> cell.type() == CellValue.Type.TEXT && !finder.isTheTables(cell))
                .forEach(finder::consider);
        if (table != null) {
            finder.found.addAll(SettingsInTables.workingTime(table));
            // "Output per 8-hour shift"
            table.view().line(table.columns().header().line()).values().stream()
                    .flatMap(title -> SettingsInProse.find(title).stream())
                    .forEach(finder.found::add);
        }
        return finder.found;
    }

    private boolean isTheTables(CellValue cell) {
        return table != null && (table.holds(cell) || table.isHeader(cell));
    }

    private void consider(CellValue cell) {
        if (taken.contains(cell)) {
            return;
        }
        CellValue next = next(cell);
        boolean inTable = table != null && table.surrounds(cell);
        Label label = label(cell, next);
        Optional<FoundSetting> opening = inTable ? Optional.empty() : OpeningTimes.find(view, cell);
        if (opening.isPresent()) {
            found.add(opening.get());
            taken.addAll(opening.get().cells());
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
                    && fits(label, next)
                    && isOnlyOneBesideTheTable(cell)) {
                read(label, cell, next);
            }
            return;
        }
        if (label != null
                && ((next != null
                                && (fits(label, next)
                                        || (label.field().kind().hasUnit()
                                                && !next.looksNumeric()
                                                && !unitBeside(next).isEmpty()
                                                && isALabel(cell))))
                        || (!label.isTerse() && below(label, cell) != null))) {
            read(label, cell, next);
        } else if (next != null
                && next.looksNumeric()
                && TotalLines.isTotalName(cell.text())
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

    /** "Source | Orders per day" is the header of a table, though a number may stand further right. */
    private boolean isALabel(CellValue cell) {
        CellValue unit = requireNonNull(next(cell));
        return view.own(unit.row(), unit.column() + 1) != null;
    }

    private boolean isOnlyOneBesideTheTable(CellValue cell) {
        return requireNonNull(table).cells(table.view().turned().lineOf(cell)).stream()
                        .filter(other -> other.text().equals(cell.text()))
                        .count()
                <= 1;
    }

    /** Reads a label together with its value's unit, as in "Parcels | 1200 | per day". */
    private @Nullable Label label(CellValue cell, @Nullable CellValue next) {
        Label own = grid.settingLabel(cell);
        if (next == null || (own != null && (own.isSure() || own.unit() != null))) {
            return own;
        }
        String beside = unitBeside(next);
        String unit = !beside.isEmpty() || !next.looksNumeric()
                ? beside
                : OpeningTimes.covered(cell.text())
                        .map(span -> "per " + NumberText.typed(span.count()) + " " + span.name())
                        .orElse("");
        Label joined = unit.isEmpty() || cell.looksNumeric()
                ? null
                : LabelParser.SETTINGS.parse(cell.text() + " (" + unit + ")");
        if (joined != null
                && (joined.unit() != null || joined.field().conversion().isPresent())
                && joined.doubt().isEmpty()) {
            return withinRange(joined.pieceOf(cell.text()), next);
        }
        UnitOfTime.Written rate = UnitOfTime.parse(Spelling.fold(unit));
        if (own == null
                && rate != null
                && rate.isRate()
                && rate.unit().isKnown()
                && WordRole.ARRIVAL.isIn(cell.text())
                && !WordRole.OTHER.isIn(cell.text())
                && !WordRole.CAPACITY.isIn(cell.text())
                && !ColumnFit.isMoney(next)) {
            return Label.of(Field.TOTAL, cell.text(), Certainty.GUESSED).withUnit(rate);
        }
        boolean isSomethingElse = own != null
                && own.isInferred()
                && own.field() == Field.TOTAL
                && (ColumnFit.isPercent(next)
                        || ColumnFit.isMoney(next)
                        || next.format().isDate()
                        || (joined == null && !unit.isEmpty() && own.isGuess()));
        // "Open 08:00" says when, and not for how long.
        isSomethingElse |= own != null
                && own.isGuess()
                && own.field().kind() == ValueKind.HOURS
                && WordRole.OPENS.isIn(cell.text())
                && !OpeningTimes.time(next).isEmpty();
        return own == null || isSomethingElse ? null : withinRange(own, next);
    }

    private String unitBeside(CellValue next) {
        CellValue after = next(next);
        NumberParser.Numeral numeral = NumberParser.split(next.words());
        if (!next.looksNumeric()) {
            return after != null && after.looksNumeric() && unit(next) != null ? next.text() : "";
        }
        if (numeral != null && !numeral.rest().isEmpty()) {
            return numeral.rest().matches("[\\p{L}/].*") ? numeral.rest() : "";
        }
        if (!next.format().words().isEmpty()) {
            return next.format().words();
        }
        List<CellValue> notes = following(next);
        return notes.isEmpty()
                        || notes.get(0).text().length() > MAX_UNIT_LENGTH
                        || !(unit(notes.get(0)) != null
                                || notes.get(0).text().matches("%|\\p{Sc}.*")
                                || LabelWords.of(notes.get(0).text()).perTime() != null)
                ? ""
                : notes.get(0).text().replaceAll("^[(\\[]|[)\\]]$", "");
    }

    /** "Working days" are those of a week, unless there are too many for that. */
    private static Label withinRange(Label label, CellValue value) {
        return label.field()
                .conversion()
                .filter(units -> label.certainty() == Certainty.VAGUE
                        && label.unit() == null
                        && value.number() > label.field().max()
                        && !units.larger().equals("shift"))
                .flatMap(units -> WorkingTime.FIELDS.stream()
                        .filter(field ->
                                field.conversion().orElseThrow().smaller().equals(units.smaller())
                                        && value.number() <= field.max())
                        .findFirst())
                .map(label::guessedAs)
                .orElse(label);
    }

    private void read(Label label, CellValue cell, @Nullable CellValue next) {
        Label nextLabel = grid.settingLabel(next);
        if (next != null
                && nextLabel != null
                && nextLabel.field() == label.field()
                && !nextLabel.isInferred()
                && unit(next) == null
                && next(next) != null
                && below(label, cell) == null) {
            // A label and its symbol, as in "Total arrival rate | M | 240".
            add(label, cell, next(next), next);
            return;
        }
        CellValue below = next != null && fits(label, next) ? null : below(label, cell);
        // A value may read like a label, as the objective "Percentile wait" does.
        CellValue value = below != null
                ? below
                : next != null && (nextLabel == null || !nextLabel.isSure() || fits(label, next)) ? next : null;
        CellValue under = view.own(cell.row() + 1, cell.column());
        if (value == null
                && under != null
                && fits(label, under)
                && grid.settingLabel(under) == null
                && !isTheTables(under)) {
            messages.warn(
                    under.address(),
                    label.field().noun() + " has no value to its right. " + under.shown()
                            + " stands below it, and is not used; move it beside the label.");
        }
        add(label, cell, value, cell);
    }

    /** Returns the value under a label, unless it starts a column of values or has a label to its left. */
    private @Nullable CellValue below(Label label, CellValue cell) {
        CellRange merged = view.merged(cell.row(), cell.column());
        int row = 1 + (merged == null ? cell.row() : merged.lastRow());
        CellValue below = view.own(row, cell.column());
        CellValue further = view.own(row + 1, cell.column());
        CellValue left = view.own(row, cell.column() - 1);
        CellValue right = view.own(row, cell.column() + 1);
        boolean isALabel = below != null
                && !below.looksNumeric()
                && right != null
                && view.own(cell.row(), cell.column() + 1) == null;
        return below != null
                        && fits(label, below)
                        && (label.field().kind() == ValueKind.TEXT || below.looksNumeric())
                        && (label.isSure() || label.field().kind() != ValueKind.TEXT)
                        && !isALabel
                        && !isTheTables(below)
                        && (further == null || !further.looksNumeric())
                        && (left == null || left.looksNumeric() || view.own(cell.row(), cell.column() - 1) != null)
                ? below
                : null;
    }

    /** A unit may stand in a cell of its own, before the value or after it. */
    private void add(Label label, CellValue cell, @Nullable CellValue value, CellValue symbol) {
        if (value == null) {
            found.add(FoundSetting.of(label, cell, null));
            return;
        }
        taken.add(value);
        Field field = label.field();
        CellValue after = next(value);
        List<CellValue> notes = following(value);
        List<FoundSetting> levelAndWait = field == Field.SERVICE_LEVEL || field == Field.TARGET_WAIT
                ? ServiceLevelText.split(label, cell, value, notes.isEmpty() ? null : notes.get(0))
                : List.of();
        UnitOfTime.Written before = field.kind().hasUnit() ? unit(value) : null;
        if (!levelAndWait.isEmpty()) {
            found.addAll(levelAndWait);
        } else if (before != null && after != null && after.looksNumeric()) {
            found.add(FoundSetting.of(label.withUnit(before), cell, after, symbol, value));
        } else if (field.conversion().isPresent()) {
            found.add(FoundSetting.of(label, cell, withoutRate(value), symbol));
        } else {
            FoundSetting setting = withUnitAfter(
                    FoundSetting.of(label, cell, label.isSure() ? value : ungrouped(value), symbol),
                    field.kind().hasUnit() ? notes : List.of());
            found.add(
                    field == Field.TOTAL && setting.label().unit() == null
                            ? SettingsInTables.withUnitAbove(view, setting)
                            : setting);
            taken.addAll(setting.cells());
            if (field.kind() != ValueKind.TEXT
                    && value.looksNumeric()
                    && after != null
                    && after.looksNumeric()
                    && after.column() == value.column() + 1
                    && value.row() == cell.row()
                    && label.isSure()) {
                messages.warn(
                        after.address(),
                        field.noun() + " is read as " + value.shown() + ", the first value beside its label. "
                                + after.shown() + " is not used.");
            }
        }
    }

    private static CellValue ungrouped(CellValue value) {
        return value.words().matches(".*\\d \\p{L}.*")
                ? value.withText(SettingsInProse.ungrouped(value.text()))
                : value;
    }

    /** The label has taken "per day" from "10 h per day". */
    private static CellValue withoutRate(CellValue value) {
        NumberParser.Numeral numeral = NumberParser.split(value.words());
        return numeral != null
                        && LabelWords.of(numeral.rest()).perTime() != null
                        && numeral.rest().matches("[\\p{L}/].*")
                ? value.withText(value.text().replaceFirst("[\\p{L}/].*", "").strip())
                : value;
    }

    private FoundSetting withUnitAfter(FoundSetting setting, List<CellValue> notes) {
        for (CellValue note : notes) {
            UnitOfTime.Written unit = unit(note);
            UnitOfTime.Written named = setting.label().unit();
            if (unit != null) {
                boolean clashes = (named != null && !named.unit().equals(unit.unit()))
                        || (unit.isPerJob() && setting.field() == Field.TOTAL);
                Label label = setting.label().withUnit(unit);
                return FoundSetting.of(
                        clashes
                                ? label.withDoubt("does not fit the unit " + note.shown() + " in " + note.address()
                                        + ". Correct one of them")
                                : label,
                        setting.labelCell(),
                        setting.value(),
                        Stream.concat(setting.cells().stream(), Stream.of(note)).toArray(CellValue[]::new));
            }
        }
        return setting.withNotes(notes);
    }

    /** Returns the few texts to the right that are not yet another setting's. */
    private List<CellValue> following(CellValue value) {
        List<CellValue> rest = new ArrayList<>();
        for (CellValue next = next(value); next != null && rest.size() < 3; next = next(next)) {
            Label label = grid.settingLabel(next);
            CellValue after = view.own(next.row(), next.column() + 1);
            boolean isUnit = unit(next) != null && (label == null || !label.isSure());
            // "5 | days a week"
            boolean endsTheLabel = label != null
                    && label.field().conversion().isPresent()
                    && after == null
                    && next.column() == value.column() + 1;
            boolean isLabel = (label != null && label.isSure() && !endsTheLabel)
                    || (after != null
                            && after.looksNumeric()
                            && (!isUnit || view.own(next.row(), next.column() - 1) == null));
            if (next.looksNumeric() || isLabel) {
                break;
            }
            rest.add(next);
        }
        return rest;
    }

    static UnitOfTime.@Nullable Written unit(CellValue cell) {
        String text = Spelling.fold(cell.words()).replaceAll("^[(\\[]|[)\\]]$", "");
        UnitOfTime.Written unit =
                cell.looksNumeric() || EmptyMarkers.isNone(text) || text.equals("m") || text.length() > MAX_UNIT_LENGTH
                        ? null
                        : UnitOfTime.parse(text);
        // "Running hours per week" is a label.
        return unit != null
                        && unit.unit().isKnown()
                        && !(unit.isRate() && LabelWords.of(text).span() != null)
                ? unit
                : null;
    }

    private boolean inOneCell(CellValue cell) {
        Matcher parts = IN_ONE_CELL.matcher(cell.text());
        if (!parts.matches() || parts.group(1).matches(".*\\d")) {
            return false;
        }
        CellValue value = cell.withText(parts.group(2));
        Label own = LabelParser.SETTINGS.parse(parts.group(1));
        Label label = own != null && own.isSure() ? own : label(cell.withText(parts.group(1)), value);
        if (label == null
                || (label.isGuess() && label.field() == Field.TOTAL && label.unit() == null)
                || (label.isGuess() && label.field().kind() == ValueKind.TEXT)) {
            return false;
        }
        List<FoundSetting> levelAndWait =
                label.field() == Field.SERVICE_LEVEL ? ServiceLevelText.split(label, cell, value, null) : List.of();
        return found.addAll(levelAndWait)
                || (fits(label, value)
                        && value.text().split(" ", -1).length <= 4
                        && found.add(FoundSetting.of(
                                label,
                                cell,
                                label.field().conversion().isPresent()
                                        ? withoutRate(value)
                                        : label.isSure() ? value : ungrouped(value))));
    }

    private void nearMiss(CellValue cell, CellValue next) {
        if (next.text().length() > 40 || (table == null && !next.looksNumeric())) {
            return;
        }
        Label column = table == null ? null : grid.columnLabel(cell);
        Field near = LabelParser.SETTINGS.near(cell.text());
        if (column != null && column.isSure() && column.field().kind() != ValueKind.TEXT && next.looksNumeric()) {
            messages.warn(
                    cell.address(),
                    cell.shown() + " is not used here. " + column.field().label()
                            + " is given for each station, in the station table.");
        } else if (near != null
                && (next.looksNumeric() || near.kind() == ValueKind.TEXT)
                && !next.isFormula()
                && (near.conversion().isEmpty() || near == Field.HOURS_PER_DAY)) {
            messages.misspelt(cell, near.label());
        } else if (table != null
                && next.looksNumeric()
                && !next.isFormula()
                && LIMIT.matcher(Spelling.fold(cell.text())).matches()) {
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
            case INTERVAL -> value.looksNumeric() || unit(value) != null;
            default ->
                value.looksNumeric() || value.type() == CellValue.Type.ERROR || value.type() == CellValue.Type.UNKNOWN;
        };
    }

    private @Nullable CellValue next(CellValue cell) {
        for (CellValue next :
                view.line(cell.row()).tailMap(cell.column(), false).values()) {
            if (!next.words().matches("[=:→]")) {
                return isTheTables(next) ? null : next;
            }
        }
        return null;
    }
}
