package org.queuesplit.internal.input.guess.table;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.wording.Warning;

/** Decides which labels of a header count, where the names are, and which line or column holds units. */
final class ColumnFinder {
    private final TableHeader header;
    private final GridView view;
    private final NavigableMap<Integer, Label> used = new TreeMap<>();
    private final Set<Integer> unitLines = new HashSet<>();

    private ColumnFinder(TableHeader header) {
        this.header = header;
        view = header.view();
    }

    static TableColumns find(TableHeader header, Messages messages) {
        return new ColumnFinder(header).find(messages);
    }

    private TableColumns find(Messages messages) {
        Set<Integer> neighbours = AdjacentTables.of(header);
        header.labels().forEach((position, label) -> {
            if (neighbours.contains(position) && label.field().kind() != ValueKind.TEXT && !label.isInferred()) {
                messages.add(Warning.COLUMN_OF_OTHER_TABLE, view.place(header.line(), position), quote(label.text()));
            }
        });
        Set<Integer> excluded = new HashSet<>(neighbours);
        header.positions().stream()
                .filter(position -> view.isPinned(header.line(), position, Pin.Kind.NOT_USED))
                .forEach(excluded::add);
        ColumnChoice choice = ColumnChoice.of(header, excluded);
        used.putAll(choice.chosen());
        int firstLine = header.line() + (readUnitLine(header.line() + 1) ? 2 : 1);
        NameColumn.find(header, used.navigableKeySet(), excluded, firstLine).ifPresent(position -> {
            use(Field.NAME, position);
            view.turned().line(position).tailMap(firstLine, true).values().stream()
                    .filter(cell -> cell.words().matches("(?i)units?:?"))
                    .forEach(cell -> readUnitLine(view.lineOf(cell)));
        });
        if (header.sharedSpeed() == null && used.values().stream().noneMatch(label -> label.field() == Field.UNIT)) {
            findUnits(firstLine, excluded);
        }
        NavigableMap<Integer, CellValue> unused = new TreeMap<>();
        header.positions().stream()
                .filter(position -> !used.containsKey(position) && !neighbours.contains(position))
                .forEach(position -> unused.compute(position, (key, none) -> view.at(header.line(), position)));
        return new TableColumns(
                view,
                header.line(),
                used,
                unused,
                header.labels(),
                choice.tiedSpeeds(),
                Set.of(),
                unitLines,
                header.sharedSpeed());
    }

    private void use(Field field, int position) {
        Label own = header.labels().get(position);
        used.put(
                position,
                Label.of(
                        field,
                        header.title(position),
                        own != null && own.field() == field && own.isSure() ? Certainty.EXACT : Certainty.LIKELY));
    }

    /** Reads the units from a line under the labels, if that line holds units and no numbers. */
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

    /** Reads a column of "per minute" and the like beside the rates as their units, whatever it is called. */
    private void findUnits(int firstLine, Set<Integer> excluded) {
        int position = 1
                + used.entrySet().stream()
                        .filter(column -> column.getValue().field().isSpeed())
                        .mapToInt(Map.Entry::getKey)
                        .max()
                        .orElse(-1);
        CellValue first = view.own(firstLine, position);
        if (!used.containsKey(position)
                && !excluded.contains(position)
                && first != null
                && first.text().length() > 2
                && CellKinds.unit(first) != null) {
            use(Field.UNIT, position);
        }
    }
}
