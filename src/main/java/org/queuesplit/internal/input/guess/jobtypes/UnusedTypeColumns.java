package org.queuesplit.internal.input.guess.jobtypes;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.List;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.reading.JobTypesTable;
import org.queuesplit.internal.input.reading.NameIndex;
import org.queuesplit.internal.input.reading.NameList;
import org.queuesplit.internal.input.reading.SkillColumns;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.sheet.SheetKind;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Judges the job types' other columns. One that may be meant for a station refuses the plan; any other is named as not used. */
public final class UnusedTypeColumns {
    private UnusedTypeColumns() {}

    /**
     * Refuses those columns, and warns of one that gives a type a speed.
     *
     * @param names those of the plan's stations
     * @param allNames those of the stations of all plans in the workbook
     */
    public static void report(SkillColumns columns, List<String> names, List<String> allNames, Messages messages) {
        JobTypesTable types = columns.types();

        NameIndex own = new NameIndex(names);
        NameIndex ofAllPlans = new NameIndex(allNames);
        String column = types.view().turned().lineWord();
        boolean expectsStations = SheetKind.JOB_TYPES.names(types.view().grid())
                || !columns.byStation().isEmpty();
        columns.otherTitles().forEach((position, title) -> {
            String text = types.view().grid().file().asName(title);
            List<CellValue> cells = types.cells(position);
            Label label = types.view().grid().columnLabel(title);
            boolean isSpeed = label != null && label.field().isSpeed() && !label.isGuess();
            boolean isStation = own.has(text);
            if (cells.isEmpty()
                    || types.view().grid().isPinned(title.address(), Pin.Kind.NOT_USED)
                    || (!isStation && !columns.byStation().isEmpty() && ofAllPlans.has(text))) {
                return;
            }
            if (isStation && expectsStations) {
                messages.add(Problem.STATION_TWICE_IN_TYPES, title.address(), quote(text), column);
            } else if (expectsStations
                    && !isSpeed
                    && (cells.stream().anyMatch(SkillFinder::isASkill)
                            || (new NameList(names).isNear(text)
                                    && cells.stream().anyMatch(CellValue::looksNumeric)))) {
                messages.add(Problem.UNKNOWN_STATION_IN_TYPES, title.address(), quote(text), column);
            }
            if (isSpeed) {
                messages.add(Warning.TYPE_SPEED_NOT_USED, title.address(), title.shown(), column);
            }
        });
    }
}
