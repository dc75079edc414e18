package org.queuesplit.internal.input.guess;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuesplit.internal.input.correction.Meanings;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.guess.periods.PeriodsTable;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.SheetKind;

/** The optional sheets, which serve every plan of a workbook. */
record OptionalSheets(Optional<TwoColumnTable> periods, Optional<TwoColumnTable> observations) {

    static OptionalSheets of(Optional<LabelledGrid> periods, Optional<LabelledGrid> observations, Messages messages) {
        return new OptionalSheets(
                periods.flatMap(grid -> PeriodsTable.find(grid, messages)),
                observations.flatMap(grid -> ObservationsTable.find(grid, messages)));
    }

    /** Returns the table in which a correction names the periods, as a sheet of its own. */
    static Optional<LabelledGrid> pinnedPeriods(List<LabelledGrid> grids) {
        return grids.stream()
                .filter(grid -> !SheetKind.PERIODS.names(grid))
                .flatMap(grid -> grid.pins().entrySet().stream()
                        .filter(pin -> pin.getKey().sheet().equals(grid.name())
                                && pin.getValue().meaning().equalsIgnoreCase(Meanings.PERIOD))
                        .map(pin -> grid.blockAround(pin.getKey()))
                        .map(block -> grid.without(cell -> !block.contains(cell.row(), cell.column()))))
                .findFirst();
    }

    Stream<CellValue> values() {
        return Stream.concat(periods.stream(), observations.stream()).flatMap(TwoColumnTable::values);
    }
}
