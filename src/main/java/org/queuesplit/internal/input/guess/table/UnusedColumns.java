package org.queuesplit.internal.input.guess.table;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.wording.Warning;

/** Says more of an unused column where a planner may well expect it to count. */
public final class UnusedColumns {

    private UnusedColumns() {}

    /** Warns of the labels that miss one of ours by a letter or two. */
    public static void report(TableColumns columns, List<Integer> lines, Messages messages) {
        GridView view = columns.view();
        columns.unused().forEach((position, title) -> {
            Label label = columns.possible().get(position);
            Field near = label != null ? null : LabelParser.COLUMNS.near(title.words());
            List<CellValue> cells = lines.stream()
                    .map(line -> view.own(line, position))
                    .filter(Objects::nonNull)
                    .toList();

            if (near == null
                    && label == null
                    && view.grid().settingLabel(title) == null
                    && !cells.isEmpty()
                    && cells.stream().noneMatch(CellValue::isFormula)) {
                near = Optional.ofNullable(LabelParser.SETTINGS.near(title.words()))
                        .filter(Field::isSettingOrColumn)
                        .filter(field -> !Spelling.key(title.words()).contains(Spelling.key(field.label())))
                        .orElse(null);
            }
            if (near != null && near != Field.NAME && columns.position(near) < 0) {
                messages.misspelt(title, near.label());
            }
        });
    }

    /** Warns of a table of limits or k values on a sheet of its own. */
    static void reportElsewhere(LabelledGrid grid, Messages messages) {
        for (NavigableMap<Integer, CellValue> row : grid.lines(false).values()) {
            if (row.values().stream()
                    .map(grid::columnLabel)
                    .anyMatch(label -> label != null && label.field() == Field.NAME && !label.isGuess())) {
                for (CellValue cell : row.values()) {
                    Label label = grid.columnLabel(cell);
                    if (label != null
                            && label.isSure()
                            && label.field().kind() != ValueKind.TEXT
                            && !label.field().isSpeed()) {
                        messages.add(Warning.COLUMN_ON_OTHER_SHEET, cell.address(), cell.shown());
                    }
                }
            }
        }
    }
}
