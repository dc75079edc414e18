package org.queuesplit.internal.input.table;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.wording.Warning;

/** Decides which labels of a header count, and says what it passes over. */
public final class TableColumns {
    /** Stands for the position of a speed that is a setting. */
    static final int SHARED = -2;

    private final TableHeader header;
    private final GridView view;
    private final NavigableMap<Integer, Label> used = new TreeMap<>();
    private final NavigableMap<Integer, CellValue> unused = new TreeMap<>();
    private final Set<Integer> neighbours;
    private final Set<Integer> unitLines = new HashSet<>();
    private final Set<Integer> setAside = new HashSet<>();
    private final List<Integer> tiedSpeeds;
    private final int firstLine;

    TableColumns(TableHeader header) {
        this.header = header;
        view = header.view();
        neighbours = AdjacentTables.of(header);
        ColumnChoice choice = ColumnChoice.of(header, neighbours);
        used.putAll(choice.chosen());
        tiedSpeeds = choice.tiedSpeeds();
        firstLine = header.line() + (readUnitLine(header.line() + 1) ? 2 : 1);
        NameColumn.find(header, used.navigableKeySet(), neighbours, firstLine)
                .ifPresent(position -> used.put(position, unlabelled(Field.NAME, position)));
        header.positions().stream()
                .filter(position -> !used.containsKey(position) && !neighbours.contains(position))
                .forEach(position -> Optional.ofNullable(view.at(header.line(), position))
                        .ifPresent(cell -> unused.put(position, cell)));
        int names = position(Field.NAME);
        view.turned().line(names).tailMap(firstLine, true).forEach((line, cell) -> {
            if (cell.words().matches("(?i)units?:?")) {
                readUnitLine(line);
            }
        });
        if (position(Field.UNIT) < 0 && header.sharedSpeed() == null) {
            guessUnits();
        }
    }

    private Label unlabelled(Field field, int position) {
        return Label.of(field, header.title(position), Certainty.LIKELY);
    }

    /** Takes the units from a line under the labels, if that line holds units and no numbers. */
    private boolean readUnitLine(int line) {
        Map<Integer, Label> withUnits = new HashMap<>();
        for (Map.Entry<Integer, Label> column : used.entrySet()) {
            CellValue cell = view.own(line, column.getKey());
            if (cell == null || column.getValue().field().kind() == ValueKind.TEXT) {
                continue;
            }
            String inner = Spelling.withoutBrackets(cell.words());
            if (cell.type() != CellValue.Type.TEXT || (cell.looksNumeric() && !inner.startsWith("1/"))) {
                return false;
            }
            Label label = (column.getValue().field().isSettingOrColumn() ? LabelParser.SETTINGS : LabelParser.COLUMNS)
                    .parse(column.getValue().text() + " (" + inner + ")");
            if (label != null
                    && label.field() == column.getValue().field()
                    && (UnitOfTime.parse(Spelling.fold(inner)) != null
                            || inner.matches("%|[hms]+:[hms:]+")
                            || !label.doubt().isEmpty())
                    && !EmptyMarkers.isNone(inner)) {
                withUnits.put(column.getKey(), label);
            }
        }
        used.putAll(withUnits);
        if (!withUnits.isEmpty()) {
            unitLines.add(line);
        }
        return !withUnits.isEmpty();
    }

    /** Takes a column of "per minute" and the like beside the rates as their units, whatever it is called. */
    private void guessUnits() {
        int position = Math.max(position(Field.SERVICE_RATE), position(Field.SERVICE_TIME)) + 1;
        CellValue first = view.own(firstLine, position);
        UnitOfTime.Written unit =
                first == null || first.looksNumeric() || first.text().length() < 3
                        ? null
                        : UnitOfTime.parse(Spelling.fold(first.text()));
        if (!used.containsKey(position) && unit != null && unit.unit().isKnown()) {
            used.put(position, unlabelled(Field.UNIT, position));
            unused.remove(position);
        }
    }

    public TableHeader header() {
        return header;
    }

    boolean isUnitLine(int line) {
        return unitLines.contains(line);
    }

    public int firstLine() {
        return firstLine;
    }

    public NavigableMap<Integer, Label> used() {
        return used;
    }

    /** Returns the labels of the table's other columns, by position. */
    public NavigableMap<Integer, CellValue> unused() {
        return unused;
    }

    /** Takes one of the other columns into use. */
    public void use(int position, Label label) {
        unused.remove(position);
        used.put(position, label);
    }

    /** Leaves a column to another reader. It stays a part of the table. */
    public void setAside(int position) {
        used.remove(position);
        unused.remove(position);
        setAside.add(position);
    }

    /** Gives up a column that was taken for an input, but cannot be read as one. */
    public void giveUp(int position) {
        used.remove(position);
        Optional.ofNullable(view.at(header.line(), position)).ifPresent(cell -> unused.put(position, cell));
    }

    /** Returns the label of a field's first column, or null if it has none. */
    public @Nullable Label label(Field field) {
        return used.get(position(field));
    }

    /** Returns the cell of the label at a position. */
    public CellAddress place(int position) {
        return position == SHARED
                ? requireNonNull(header.sharedSpeed()).labelCell().address()
                : view.place(header.line(), position);
    }

    /** Returns the label of the service rate, or else that of the service time. */
    public Label speed() {
        return header.sharedSpeed() != null ? header.speedLabel() : requireNonNull(used.get(speedPosition()));
    }

    /** Returns the speeds between which their labels cannot decide. */
    public List<Integer> tiedSpeeds() {
        return tiedSpeeds;
    }

    public int speedPosition() {
        return header.sharedSpeed() != null
                ? SHARED
                : position(position(Field.SERVICE_RATE) >= 0 ? Field.SERVICE_RATE : Field.SERVICE_TIME);
    }

    /** Returns the first position of a field, or -1. */
    public int position(Field field) {
        for (Map.Entry<Integer, Label> column : used.entrySet()) {
            if (column.getValue().field() == field) {
                return column.getKey();
            }
        }
        return -1;
    }

    /** Returns whether a position is the table's: a used one, or one joined to those by labels. */
    public boolean spans(int position) {
        int step = position < used.firstKey() ? 1 : -1;
        int next = position;
        while (unused.containsKey(next) || setAside.contains(next)) {
            next += step;
        }
        return used.containsKey(next);
    }

    /** Returns whether a label's form says what it is, and no other column could be that. */
    private boolean hasNoRival(int position, Label label) {
        boolean isClear = label.field() == Field.SERVERS
                ? Optional.ofNullable(header.labels().get(position))
                        .filter(own -> own.certainty() == Certainty.LIKELY)
                        .isPresent()
                : label.field() == Field.SERVICE_RATE
                        && label.isInferred()
                        && LabelWords.of(label.text()).perTime() != null
                        && !WordRole.ASIDE.isIn(label.text());
        return isClear
                && header.labels().entrySet().stream()
                        .noneMatch(other -> other.getKey() != position
                                && !isCapacity(other.getKey())
                                && (other.getValue().field() == label.field()
                                        || (label.field().isSpeed()
                                                && other.getValue().field().isSpeed())));
    }

    private boolean isCapacity(int position) {
        return used.containsKey(position)
                && requireNonNull(used.get(position)).field().isSettingOrColumn();
    }

    /** Takes whether the rate is the whole station's, which has a warning of its own. */
    public void report(List<Integer> stationLines, boolean isWhole, Messages messages) {
        used.forEach((position, label) -> {
            CellAddress place = place(position);
            label.reportDoubt(place, messages);
            if (label.doubt().isEmpty()
                    && label.isGuess()
                    && label.field() != Field.NAME
                    && !hasNoRival(position, label)
                    && !(isWhole && label.field().isSpeed())) {
                label.reportGuess(place, messages);
            }
            label.reportUnread(place, messages);
            if (label.field().kind() != ValueKind.TIME
                    && label.unit() != null
                    && !requireNonNull(label.unit()).isRate()) {
                messages.add(
                        Warning.RATE_WITH_UNIT_OF_TIME,
                        place,
                        quote(label.text()),
                        requireNonNull(label.unit()).unit());
            }
            if (view.turned().isHidden(position) && label.field() != Field.NAME) {
                messages.add(Warning.HIDDEN_COLUMN, place, view.turned().lineWord(), quote(label.text()));
            }
        });
        header.labels().forEach((position, label) -> {
            if (neighbours.contains(position) && label.field().kind() != ValueKind.TEXT && !label.isInferred()) {
                messages.add(Warning.COLUMN_OF_OTHER_TABLE, place(position), quote(label.text()));
            }
        });
        UnusedColumns.report(this, stationLines, messages);
    }
}
