package org.queuesplit.internal.input.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.read.InputTracker;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;

/** Finds all that a plan's sheets hold beside what was read. */
final class UnusedInputs {
    private static final int MAX_OF_A_SHEET = 60;

    /** Those that are not used, of the plan's own sheet first. */
    final List<LabelledValues.Entry> unused = new ArrayList<>();

    /** Those that count only through formulas. */
    final List<LabelledValues.Entry> feeding = new ArrayList<>();

    UnusedInputs(Reading reading, List<LabelledGrid> sheets, InputTracker tracker, FormulaSources sources) {
        StationTable table = reading.table();
        Set<CellAddress> read = tracker.cells().stream().map(CellValue::address).collect(Collectors.toSet());
        Set<CellAddress> feeders = sources.of(Stream.concat(
                tracker.cells().stream(),
                table.columns().used().keySet().stream().flatMap(position -> table.cells(position).stream())));
        // A row that a correction has taken out is named by that one cell.
        table.view().grid().pins().forEach((cell, pin) -> {
            int line = table.view().across() ? cell.column() : cell.row();
            if (pin.kind() == Pin.Kind.NOT_USED
                    && cell.sheet().equals(table.view().grid().name())
                    && line > table.columns().line()) {
                table.view().line(line).values().stream()
                        .filter(other -> !table.isLevelWith(other)
                                && table.columns().spans(table.view().positionOf(other)))
                        .forEach(other -> read.add(other.address()));
            }
        });
        for (LabelledGrid grid : sheets) {
            boolean isOwn = grid.equals(table.view().grid());
            List<LabelledValues.Entry> others = new ArrayList<>();
            for (LabelledValues.Entry entry : LabelledValues.find(grid, isOwn ? table : null, read)) {
                if (2
                                * entry.values().stream()
                                        .filter(value -> feeders.contains(value.address()))
                                        .count()
                        > entry.values().size()) {
                    feeding.add(entry);
                } else if (!entry.values().stream().allMatch(sources::readsResults)) {
                    others.add(entry);
                }
            }
            boolean isUnrelated = !isOwn
                    && others.size() > MAX_OF_A_SHEET
                    && Stream.concat(
                                    tracker.used().stream().map(WhatWasRead.Used::cell),
                                    feeding.stream().map(LabelledValues.Entry::cell))
                            .noneMatch(cell -> cell.sheet().equals(grid.name()));
            unused.addAll(
                    isUnrelated
                            ? List.of(new LabelledValues.Entry(others.get(0).cell(), "Sheet " + grid.name(), List.of()))
                            : others);
        }
        reading.skills()
                .ifPresent(skills -> skills.otherTitles().forEach((position, title) -> {
                    if (!skills.types().cells(position).isEmpty()) {
                        unused.add(new LabelledValues.Entry(
                                title.address(), title.asText(), skills.types().cells(position)));
                    }
                }));
        unused.removeIf(entry -> table.view().grid().isPinned(entry.cell(), Pin.Kind.NOT_USED));
    }
}
