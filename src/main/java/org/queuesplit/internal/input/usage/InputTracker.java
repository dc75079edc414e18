package org.queuesplit.internal.input.usage;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.SheetRange;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.SheetKind;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.table.TableColumns;
import org.queuesplit.internal.input.table.TwoColumnTable;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.EnglishText;

/** Keeps account of one plan's inputs while they are read, so that everything else can be named as not used. */
public final class InputTracker {
    private static final int MAX_OF_A_SHEET = 60;
    private static final int SAMPLE = 50;

    private final List<LabelledGrid> grids;
    private final List<LabelledGrid> otherSheets;
    private final StationTable table;
    private final List<WhatWasRead.Used> used = new ArrayList<>();
    private final Set<CellValue> cells = new HashSet<>();
    private final List<LabelledValues.Entry> unused = new ArrayList<>();
    private final Set<SheetRange> inputs = new LinkedHashSet<>();

    /** Takes all sheets, and those that are no plan and so may hold this one's settings. */
    public InputTracker(List<LabelledGrid> grids, List<LabelledGrid> otherSheets, StationTable table) {
        this.grids = grids;
        this.otherSheets = otherSheets;
        this.table = table;
    }

    /** Returns the plan's own sheet, and then those that are no plan. */
    public List<LabelledGrid> sheets() {
        return Stream.concat(Stream.of(table.view().grid()), otherSheets.stream())
                .toList();
    }

    /** Notes a setting that has been looked at, be it empty. */
    public void seen(FoundSetting setting) {
        cells.addAll(setting.cells());
        Stream.concat(setting.cells().stream().map(CellValue::address), Stream.of(setting.place()))
                .forEach(cell -> inputs.add(SheetRange.between(cell, cell)));
    }

    public void setting(FoundSetting setting, FieldReader values, String note) {
        seen(setting);
        CellValue value = requireNonNull(setting.value());
        WhatWasRead.Used entry = new WhatWasRead.Used(
                setting.place(),
                setting.label().text(),
                setting.field().noun(),
                unit(List.of(value), setting.label(), values),
                (value.type() == CellValue.Type.NUMBER
                                        && !value.format().pattern().equals("General")
                                ? table.view().grid().file().displayed(value)
                                : value.type() == CellValue.Type.NUMBER ? figure(value.number(), 6) : value.text())
                        + (note.isEmpty() ? "" : "; " + note));
        if (!used.contains(entry)) {
            used.add(entry);
        }
    }

    /** Notes the station table, with a remark on its speeds. */
    public void stations(FieldReader values, String onSpeed) {
        TableColumns columns = table.columns();
        columns.used()
                .forEach((position, label) -> used.add(new WhatWasRead.Used(
                        columns.place(position),
                        label.text(),
                        label.field().noun(),
                        label.field().isSpeed() && columns.position(Field.UNIT) >= 0
                                ? "as each station's Unit says"
                                : unit(table.cells(position), label, values),
                        label.field() == Field.NAME
                                ? EnglishText.count(table.lines().size(), "station")
                                : position == columns.speedPosition() ? onSpeed : "")));
        int header = table.layout(Map.of()).headerLine();
        columns.used().keySet().forEach(position -> watch(table.view(), header, table.lines(), position));
        for (int line : table.summaryLines()) {
            CellValue name = table.view().line(line).values().stream()
                    .filter(table::surrounds)
                    .findFirst()
                    .orElseThrow();
            used.add(new WhatWasRead.Used(
                    name.address(), name.words(), "No station", "", "a total or an average of the stations"));
        }
    }

    /** Notes a column of an optional sheet. */
    public void column(TwoColumnTable sheet, int position, String meaning, String unit, String note) {
        GridView view = sheet.view();
        int last = sheet.lines().stream().reduce(sheet.header(), Math::max);
        cells.addAll(view.turned()
                .line(position)
                .subMap(sheet.header(), true, SheetKind.isOneList(view.grid()) ? Integer.MAX_VALUE : last, true)
                .values());
        watch(view, sheet.header(), sheet.lines(), position);
        CellValue title = view.own(sheet.header(), position);
        if (title != null && !sheet.lines().isEmpty()) {
            used.add(new WhatWasRead.Used(title.address(), view.grid().file().asName(title), meaning, unit, note));
        }
    }

    /** Notes a column that is not used, of a table that was taken out of its sheet. */
    public void notUsed(CellValue title, List<CellValue> column) {
        unused.add(new LabelledValues.Entry(title.address(), title.asText(), column));
    }

    /** Takes in the line after the last, where one more would be typed. */
    private void watch(GridView view, int header, List<Integer> lines, int position) {
        int last = lines.stream().reduce(header, Math::max);
        inputs.add(SheetRange.between(view.place(Math.max(0, header), position), view.place(last + 1, position)));
    }

    /** Returns the cells that have been read, and the empty ones in which a change would count. */
    public List<SheetRange> inputCells() {
        return List.copyOf(inputs);
    }

    /** Notes the labels of an optional sheet, so that those over empty columns are not named. */
    public void header(TwoColumnTable sheet) {
        sheet.view().line(sheet.header()).forEach((position, title) -> {
            if (sheet.view()
                    .turned()
                    .line(position)
                    .tailMap(sheet.header(), false)
                    .isEmpty()) {
                cells.add(title);
            }
        });
    }

    /** Returns the unit in which the cells of a column are read. */
    public static String unit(List<CellValue> column, Label label, FieldReader values) {
        List<String> units = column.stream()
                .limit(SAMPLE)
                .map(cell -> values.unitOf(cell, label))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        return units.size() > 1 ? "as each cell says" : String.join("", units);
    }

    /** Finds all else on the sheets. Call it once, when everything has been read. */
    public WhatWasRead close() {
        Set<CellAddress> read = cells.stream().map(CellValue::address).collect(Collectors.toSet());
        FormulaSources sources = new FormulaSources(grids);
        Set<CellAddress> feeders = sources.of(Stream.concat(
                cells.stream(),
                table.columns().used().keySet().stream().flatMap(position -> table.cells(position).stream())));
        for (LabelledGrid grid : sheets()) {
            boolean isOwn = grid.equals(table.view().grid());
            List<LabelledValues.Entry> others = new ArrayList<>();
            for (LabelledValues.Entry entry : LabelledValues.find(grid, isOwn ? table : null, read)) {
                if (2
                                * entry.values().stream()
                                        .filter(value -> feeders.contains(value.address()))
                                        .count()
                        > entry.values().size()) {
                    used.add(new WhatWasRead.Used(
                            entry.cell(),
                            entry.label(),
                            "Feeds a formula",
                            "",
                            "counts only through the formulas that are read"));
                } else if (!entry.values().stream().allMatch(sources::readsResults)) {
                    others.add(entry);
                }
            }
            boolean isUnrelated = !isOwn
                    && others.size() > MAX_OF_A_SHEET
                    && used.stream().noneMatch(entry -> entry.cell().sheet().equals(grid.name()));
            unused.addAll(
                    isUnrelated
                            ? List.of(new LabelledValues.Entry(others.get(0).cell(), "Sheet " + grid.name(), List.of()))
                            : others);
        }
        List<String> sheets = grids.stream().map(LabelledGrid::name).toList();
        Comparator<CellAddress> inOrder = Comparator.comparing((CellAddress cell) -> sheets.indexOf(cell.sheet()))
                .thenComparingInt(CellAddress::row)
                .thenComparingInt(CellAddress::column);
        used.sort(Comparator.comparing(WhatWasRead.Used::cell, inOrder));
        return new WhatWasRead(
                List.copyOf(used),
                unused.stream()
                        .map(entry -> new WhatWasRead.Unused(entry.cell(), entry.label()))
                        .sorted(Comparator.comparing(WhatWasRead.Unused::cell, inOrder))
                        .toList());
    }

    /** Returns what {@link #close} found not to be used, that of the plan's own sheet first. */
    public List<LabelledValues.Entry> unused() {
        return unused;
    }

    /** Returns the warnings on what {@link #close} found not to be used. */
    public List<Message> warnings() {
        return UnusedWarnings.of(unused, table);
    }
}
