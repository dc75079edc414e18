package org.queuesplit.internal.input.read;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.SheetRange;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.SheetKind;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.EnglishText;

/** Keeps account of one plan's inputs while they are read, so that everything else can be named as not used. */
public final class InputTracker {
    private static final int SAMPLE = 50;

    private final StationTable table;
    private final List<WhatWasRead.Used> used = new ArrayList<>();
    private final Set<CellValue> cells = new HashSet<>();
    private final Set<CellAddress> settings = new HashSet<>();
    private final Set<SheetRange> inputs = new LinkedHashSet<>();

    InputTracker(StationTable table) {
        this.table = table;
    }

    public List<WhatWasRead.Used> used() {
        return used;
    }

    /** Returns the cells that were read outside the station table. */
    public Set<CellValue> cells() {
        return cells;
    }

    /** Returns the cells of the settings' values. */
    public Set<CellAddress> settings() {
        return settings;
    }

    private static WhatWasRead.Origin origin(Label label) {
        return label.isGuess() ? WhatWasRead.Origin.GUESS : WhatWasRead.Origin.LABEL;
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
                        + (note.isEmpty() ? "" : "; " + note),
                origin(setting.label()));
        settings.add(setting.place());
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
                        switch (label.field()) {
                            case NAME -> EnglishText.count(table.lines().size(), "station");
                            case CREW_PER_JOB -> "changes no figure, since the speed is that of the whole crew";
                            default -> position == columns.speedPosition() ? onSpeed : "";
                        },
                        origin(label))));
        int header = columns.line();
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
}
