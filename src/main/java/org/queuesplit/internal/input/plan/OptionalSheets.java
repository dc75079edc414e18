package org.queuesplit.internal.input.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.observations.ObservationsTable;
import org.queuesplit.internal.input.periods.PeriodsTable;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.SheetKind;
import org.queuesplit.internal.input.table.TwoColumnTable;

/** The optional sheets, which serve every plan of a workbook. */
record OptionalSheets(Optional<TwoColumnTable> periods, Optional<TwoColumnTable> observations) {

    static OptionalSheets of(List<LabelledGrid> grids, Messages messages) {
        return new OptionalSheets(
                SheetKind.PERIODS.in(grids).flatMap(grid -> PeriodsTable.find(grid, messages)),
                SheetKind.OBSERVATIONS.in(grids).flatMap(grid -> ObservationsTable.find(grid, messages)));
    }

    Stream<CellValue> values() {
        return Stream.concat(periods.stream(), observations.stream()).flatMap(TwoColumnTable::values);
    }
}
