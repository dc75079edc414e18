package org.queuesplit.internal.input.guess.periods;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.guess.table.TwoColumnFinder;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;

/** Finds the table on the Periods sheet, by its labels. */
public final class PeriodsTable {
    private static final Set<String> NAMES =
            Vocabulary.words("periodName").stream().map(Spelling::key).collect(Collectors.toSet());

    private PeriodsTable() {}

    public static Optional<TwoColumnTable> find(LabelledGrid grid, Messages messages) {
        return TwoColumnFinder.find(
                grid,
                cell -> isName(cell.words()) || (isDate(cell.words()) && hasNoName(grid, cell)),
                cell -> grid.arrivalsLabel(cell).map(label -> label.as(Field.PERIOD_TOTAL)),
                "Period and Total arrival rate",
                messages);
    }

    static boolean isDate(String label) {
        return Vocabulary.words("periodDate").stream().map(Spelling::key).anyMatch(Spelling.key(label)::equals);
    }

    private static boolean hasNoName(LabelledGrid grid, CellValue cell) {
        return GridView.bothWays(grid).stream()
                .flatMap(view -> view.line(view.lineOf(cell)).values().stream())
                .noneMatch(other -> isName(other.words()));
    }

    static boolean isName(String label) {
        String key = Spelling.key(label.replaceFirst("\\(.*\\)", ""));
        return NAMES.contains(key) || NAMES.contains(key.replaceFirst("(name|start|starting|time|beginning)$", ""));
    }
}
