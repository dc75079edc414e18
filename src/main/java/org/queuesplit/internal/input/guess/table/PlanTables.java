package org.queuesplit.internal.input.guess.table;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Decides which sheets are plans, and which headers on them are station tables. */
public final class PlanTables {
    private final Map<LabelledGrid, List<TableHeader>> candidates = new LinkedHashMap<>();
    private final Map<LabelledGrid, List<TableHeader>> plans = new LinkedHashMap<>();

    public PlanTables(List<LabelledGrid> grids) {
        grids.forEach(grid -> candidates.put(grid, withoutReportsTurned(HeaderFinder.candidates(grid))));
        if (!take(TableHeader::isSure)) {
            // Of the tables that only may be plans, the likeliest is one, and so are those like it.
            candidates.values().stream()
                    .flatMap(List::stream)
                    .filter(header -> mayBeAPlan(header) && isOfStations(header))
                    .max(Comparator.comparingInt(TableHeader::score)
                            .thenComparing(header -> !header.view().across()))
                    .ifPresent(best -> take(header -> mayBeAPlan(header)
                            && (Spelling.key(header.speedLabel().text())
                                            .equals(Spelling.key(
                                                    best.speedLabel().text()))
                                    || !(header.speedLabel().isInferred()
                                            || best.speedLabel().isInferred()))));
        }
        if (plans.values().stream().flatMap(List::stream).allMatch(SharedSpeed::isAmongSettings)) {
            Map<LabelledGrid, List<TableHeader>> sharing = SharedSpeed.tables(grids);
            if (!sharing.isEmpty()) {
                plans.clear();
                plans.putAll(sharing);
                candidates.replaceAll((grid, headers) -> headers.stream()
                        .filter(header -> !SharedSpeed.isAmongSettings(header))
                        .toList());
            }
        }
    }

    /** A report does not become a plan by being read the other way round. */
    private static List<TableHeader> withoutReportsTurned(List<TableHeader> headers) {
        List<TableHeader> reports =
                headers.stream().filter(header -> !isOfStations(header)).toList();
        return headers.stream()
                .filter(header -> reports.stream()
                        .noneMatch(report -> report.score() > header.score()
                                && !report.view().equals(header.view())
                                && report.speedLabel().equals(header.speedLabel())))
                .toList();
    }

    private static boolean mayBeAPlan(TableHeader header) {
        return header.isPlausible()
                && (!header.speedLabel().isInferred() || header.hasSeveralSpeeds())
                && (!header.speedLabel().isTerse() || header.hasNumbers());
    }

    private static boolean isOfStations(TableHeader header) {
        return RowKind.of(header) == RowKind.STATIONS;
    }

    private boolean take(Predicate<TableHeader> test) {
        candidates.forEach((grid, headers) -> {
            List<TableHeader> tables =
                    headers.stream().filter(test.and(PlanTables::isOfStations)).toList();
            if (!tables.isEmpty()) {
                plans.put(grid, tables);
            }
        });
        return !plans.isEmpty();
    }

    public List<LabelledGrid> planSheets() {
        return List.copyOf(plans.keySet());
    }

    /** Returns a plan sheet's table, and refuses the plan if the sheet has a second one. */
    public StationTable table(LabelledGrid grid, Set<String> observed, Messages messages) {
        List<TableHeader> headers = requireNonNull(plans.get(grid));
        TableHeader best = headers.get(0);
        TableHeader header = headers.stream()
                .filter(other -> other.view().equals(best.view())
                        && other.labels().keySet().equals(best.labels().keySet()))
                .min(Comparator.comparingInt(TableHeader::line))
                .orElse(best);
        StationTable table = new StationLineFinder(ColumnFinder.find(header, messages), observed, messages).table();
        for (TableHeader other : headers) {
            boolean apart = other.labels().keySet().stream()
                    .map(position -> other.view().at(other.line(), position))
                    .noneMatch(cell -> cell != null && table.surrounds(cell));
            if (apart
                    && (other.isSure()
                            || (other.speedLabel()
                                            .text()
                                            .equals(header.speedLabel().text())
                                    && other.hasSeveralSpeeds()))
                    && other.hasNumbers()
                    && messages.problemCount() == 0
                    && Math.abs(other.line() - header.line()) + (other.view().equals(header.view()) ? 0 : 2) > 1) {
                messages.add(Problem.SECOND_TABLE, other.place(), header.place());
            }
        }
        return table;
    }

    /** Warns of a table on a sheet that is no plan, if it comes near to one. */
    public void reportPassedOver(LabelledGrid grid, Messages messages) {
        UnusedColumns.reportElsewhere(grid, messages);
        requireNonNull(candidates.get(grid)).stream()
                .filter(header -> header.hasNumbers()
                        && mayBeAPlan(header)
                        && header.labels().values().stream().anyMatch(label -> !label.isGuess()))
                .findFirst()
                .ifPresent(header -> messages.add(
                        Warning.TABLE_NOT_SOLVED,
                        header.place(),
                        isOfStations(header)
                                ? "This may be a station table, but it is not solved. If it is a plan, label its columns Station and Service rate."
                                : RowKind.of(header).advice()));
    }
}
