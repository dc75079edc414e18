package org.queuesplit.internal.input.table;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.wording.Warning;

/** Says more of an unused column where a planner may well expect it to count. */
final class UnusedColumns {

    private static final Pattern SWITCHED_OFF = Pattern.compile(
            "(?i)off|offline|down|closed|inactive|disabled|excluded?|out of (order|service)|broken|unavailable");

    private UnusedColumns() {}

    static void report(TableColumns columns, List<Integer> lines, Messages messages) {
        TableHeader header = columns.header();
        GridView view = header.view();
        columns.unused().forEach((position, title) -> {
            Label label = header.labels().get(position);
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
            } else {
                cells.stream()
                        .filter(cell -> SWITCHED_OFF.matcher(cell.text()).matches()
                                || (WordRole.STATUS.isIn(title.words())
                                        && !EmptyMarkers.isBlank(cell.words())
                                        && !ChoiceParser.yesOrNo(cell).orElse(true)))
                        .findFirst()
                        .ifPresent(cell ->
                                messages.add(Warning.STATION_MAY_BE_OFF, cell.address(), title.shown(), cell.shown()));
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
