package org.queuesplit.internal.input.jobtypes;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.sheet.SheetKind;
import org.queuesplit.internal.input.table.TwoColumnTable;
import org.queuesplit.internal.input.usage.InputTracker;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Station;

/** Judges the job types' other columns. One that may be meant for a station refuses the plan; any other is named as not used. */
final class UnusedTypeColumns {
    private UnusedTypeColumns() {}

    /** Takes the position of Keep together, and the names of the stations of all plans in the workbook. */
    static void report(
            SkillColumns columns,
            Optional<Integer> together,
            List<Station> stations,
            List<String> allNames,
            InputTracker tracker,
            Messages messages) {
        JobTypesTable types = columns.types();
        TwoColumnTable table = types.table();
        Set<Integer> used = new HashSet<>(columns.byStation().values());
        Stream.of(
                        Optional.of(table.namePosition()),
                        Optional.of(table.valuePosition()),
                        together,
                        columns.stationList())
                .forEach(position -> position.ifPresent(used::add));
        List<String> names = stations.stream().map(Station::name).toList();
        NameIndex own = new NameIndex(names);
        NameIndex ofAllPlans = new NameIndex(allNames);
        String column = types.view().turned().lineWord();
        boolean expectsStations = SheetKind.JOB_TYPES.names(types.view().grid())
                || !columns.byStation().isEmpty();
        types.titles().forEach((position, title) -> {
            String text = types.view().grid().file().asName(title);
            List<CellValue> cells = types.cells(position);
            Label label = types.view().grid().columnLabel(title);
            boolean isSpeed = label != null && label.field().isSpeed() && !label.isGuess();
            boolean isStation = own.has(text);
            if (used.contains(position)
                    || cells.isEmpty()
                    || (!isStation && !columns.byStation().isEmpty() && ofAllPlans.has(text))) {
                return;
            }
            if (isStation && expectsStations) {
                messages.add(Problem.STATION_TWICE_IN_TYPES, title.address(), quote(text), column);
            } else if (expectsStations
                    && !isSpeed
                    && (cells.stream().anyMatch(SkillColumns::isASkill)
                            || (new NameList(names).isNear(text)
                                    && cells.stream().anyMatch(CellValue::looksNumeric)))) {
                messages.add(Problem.UNKNOWN_STATION_IN_TYPES, title.address(), quote(text), column);
            } else {
                tracker.notUsed(title, cells);
            }
            if (isSpeed) {
                messages.add(Warning.TYPE_SPEED_NOT_USED, title.address(), title.shown(), column);
            }
        });
    }
}
