package org.queuesplit.internal.input.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.table.LabelledGrid;
import org.queuesplit.internal.input.table.TwoColumnTable;

/** The optional sheets, which serve every plan of a workbook. */
record OptionalSheets(Optional<TwoColumnTable> periods, Optional<TwoColumnTable> observations) {
    private static final String PERIODS = "periods?";
    private static final String OBSERVATIONS = "observations?";

    static boolean includes(LabelledGrid grid) {
        return Spelling.key(grid.name()).matches(PERIODS + "|" + OBSERVATIONS);
    }

    static OptionalSheets of(List<LabelledGrid> grids, Messages messages) {
        return new OptionalSheets(
                named(grids, PERIODS).flatMap(grid -> PeriodsReader.find(grid, messages)),
                named(grids, OBSERVATIONS).flatMap(grid -> ObservedTimes.find(grid, messages)));
    }

    private static Optional<LabelledGrid> named(List<LabelledGrid> grids, String name) {
        return grids.stream()
                .filter(grid -> Spelling.key(grid.name()).matches(name))
                .findFirst();
    }

    Stream<CellValue> values() {
        return Stream.concat(periods.stream(), observations.stream()).flatMap(TwoColumnTable::values);
    }
}
