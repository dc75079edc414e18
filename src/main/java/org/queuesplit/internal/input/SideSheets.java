package org.queuesplit.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The optional sheets, which serve every plan of a workbook. */
record SideSheets(Optional<SideTable> periods, Optional<SideTable> observations) {
    private static final String PERIODS = "periods?";
    private static final String OBSERVATIONS = "observations?";

    static boolean includes(Grid grid) {
        return Spelling.key(grid.name()).matches(PERIODS + "|" + OBSERVATIONS);
    }

    static SideSheets of(List<Grid> grids, Remarks remarks) {
        return new SideSheets(
                named(grids, PERIODS).flatMap(grid -> Periods.find(grid, remarks)),
                named(grids, OBSERVATIONS).flatMap(grid -> Observations.find(grid, remarks)));
    }

    private static Optional<Grid> named(List<Grid> grids, String name) {
        return grids.stream()
                .filter(grid -> Spelling.key(grid.name()).matches(name))
                .findFirst();
    }

    Stream<Entry> values() {
        return Stream.concat(periods.stream(), observations.stream()).flatMap(SideTable::values);
    }
}
