package org.queuesplit.internal.input.guess.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;

/** Finds plans whose table has only names and servers, with one speed for all stations as a setting. */
final class SharedSpeed {

    private SharedSpeed() {}

    /** Returns whether a header is no table at all, but a speed among other settings. */
    static boolean isAmongSettings(TableHeader header) {
        return !header.hasSeveralSpeeds()
                && header.labels().entrySet().stream()
                        .noneMatch(label -> label.getValue().field() == Field.NAME
                                && header.cellsUnder(label.getKey()).size() == 1
                                && header.view()
                                                .grid()
                                                .columnLabel(header.cellsUnder(label.getKey())
                                                        .get(0))
                                        == null);
    }

    /** Returns the table of each sheet that has one, with the speed of that sheet or else of a sheet without a table. */
    static Map<LabelledGrid, List<TableHeader>> tables(List<LabelledGrid> grids) {
        Map<LabelledGrid, TableHeader> rosters = new LinkedHashMap<>();
        grids.forEach(grid -> roster(grid).ifPresent(header -> rosters.put(grid, header)));
        Map<LabelledGrid, List<TableHeader>> tables = new LinkedHashMap<>();
        rosters.forEach((grid, header) -> only(speeds(grid)
                        .filter(speed -> header.view().lineOf(speed.labelCell()) != header.line()
                                || !header.labels().containsKey(header.view().positionOf(speed.labelCell()))))
                .or(() -> only(grids.stream()
                        .filter(other -> !rosters.containsKey(other))
                        .flatMap(SharedSpeed::speeds)))
                .ifPresent(speed -> tables.put(grid, List.of(header.with(speed)))));
        return tables;
    }

    private static Optional<TableHeader> roster(LabelledGrid grid) {
        return grid.all()
                .filter(cell -> isServers(grid.columnLabel(cell)))
                .flatMap(cell -> GridView.bothWays(grid).stream()
                        .filter(view -> view.line(view.lineOf(cell)).size() <= HeaderFinder.MAX_LABELS
                                && ColumnFit.numbersUnder(view, view.lineOf(cell), view.positionOf(cell))
                                                .size()
                                        > 1)
                        .map(view -> HeaderFinder.read(view, view.lineOf(cell))))
                .filter(header -> header.labels().values().stream().anyMatch(SharedSpeed::isServers)
                        && header.labels().values().stream().anyMatch(label -> label.field() == Field.NAME)
                        && header.labels().values().stream()
                                .noneMatch(label -> label.field().isSpeed() && !isAPart(label))
                        && RowKind.of(header) == RowKind.STATIONS)
                .findFirst();
    }

    private static boolean isAPart(Label speed) {
        Label setting = LabelParser.SETTINGS.parse(speed.text());
        return setting != null && setting.field().isPartOfServiceTime();
    }

    private static boolean isServers(@Nullable Label label) {
        return label != null && label.field() == Field.SERVERS;
    }

    private static Stream<FoundSetting> speeds(LabelledGrid grid) {
        SettingNeighbours around = new SettingNeighbours(grid, new GridView(grid, false), null);
        List<FoundSetting> pinned =
                around.pinned().filter(found -> found.field().isSpeed()).toList();
        return !pinned.isEmpty()
                ? pinned.stream()
                : grid.all().flatMap(cell -> {
                    Label label = grid.columnLabel(cell);
                    Label setting = grid.settingLabel(cell);
                    if (label == null
                            || !label.field().isSpeed()
                            || label.isTerse()
                            || (setting != null && setting.field() != Field.TALK_TIME)) {
                        return Stream.empty();
                    }
                    CellValue next = around.next(cell);
                    CellValue value = next != null && next.looksNumeric() ? next : around.below(label, cell);
                    return value == null
                                    || (!label.isOfOneJob()
                                            && LabelWords.of(label.text()).per().isEmpty())
                            ? Stream.empty()
                            : Stream.of(FoundSetting.of(label, cell, value).withUnitAfter(around.following(value)));
                });
    }

    /** Returns the surest, unless another is as sure. */
    private static Optional<FoundSetting> only(Stream<FoundSetting> speeds) {
        List<FoundSetting> all = speeds.sorted(
                        Comparator.comparing(found -> found.label().certainty()))
                .toList();
        return all.stream()
                .findFirst()
                .filter(best -> all.size() == 1
                        || all.get(1).label().certainty() != best.label().certainty());
    }
}
