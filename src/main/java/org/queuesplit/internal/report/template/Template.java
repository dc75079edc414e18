package org.queuesplit.internal.report.template;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.report.whatif.WhatIfSheet;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.PageWriter;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Writes a plan as a workbook with shaded, validated input cells and a help sheet. */
public final class Template {
    private static final int SPARE_ROWS = 12;

    /** Names and rates only: any other value would stay behind, unnoticed, when a planner types over these. */
    private static final List<List<?>> EXAMPLE =
            List.of(List.of("New press", 120), List.of("Old press", 60), List.of("Hand bench", 30));

    /** A value that is shown as a percentage. */
    record Share(double value) {}

    private final List<Field> settings;
    private final List<Field> columns;
    private final Map<Field, Object> values;
    private final List<List<?>> stations;
    private final List<OptionalSheet> sides = new ArrayList<>();
    private final List<Page> extras = new ArrayList<>();
    private TemplateWords words = TemplateWords.plain();

    /**
     * Takes numbers and texts. The empty text leaves a cell empty.
     *
     * @param stations for each station, the values of the first columns
     */
    public Template(List<Field> settings, Map<Field, Object> values, List<Field> columns, List<List<?>> stations) {
        this.settings = settings;
        this.values = values;
        this.columns = columns;
        this.stations = stations;
    }

    public static Template brief() {
        return new Template(
                List.of(Field.TOTAL, Field.TIME_UNIT, Field.OBJECTIVE),
                Map.of(Field.TOTAL, 150, Field.TIME_UNIT, "hour", Field.OBJECTIVE, Objective.TIME_IN_SYSTEM.label()),
                List.of(Field.NAME, Field.SERVICE_RATE, Field.K),
                EXAMPLE);
    }

    public static Template full() {
        return new Template(
                        Arrays.stream(Field.values())
                                .filter(field -> field.isSetting() && !field.isAlternative())
                                .sorted(Comparator.comparing(
                                        field -> !field.isSettingOrColumn() && field.compareTo(Field.SIMULATE) >= 0))
                                .toList(),
                        Map.of(
                                Field.TOTAL,
                                150,
                                Field.TIME_UNIT,
                                "hour",
                                Field.OBJECTIVE,
                                Objective.TIME_IN_SYSTEM.label(),
                                Field.SIMULATE,
                                "no"),
                        Arrays.stream(Field.values())
                                .filter(field -> field.isColumn() && !field.isAlternative())
                                .toList(),
                        EXAMPLE)
                .with(OptionalSheet.periods(List.of()))
                .with(OptionalSheet.jobTypes(
                        "Job type",
                        Field.TYPE_ARRIVALS.label(),
                        EXAMPLE.stream()
                                .map(station -> station.get(0).toString())
                                .toList(),
                        List.of()))
                .with(OptionalSheet.observations(Field.LOGGED_TIME.label(), List.of()));
    }

    /** Returns the What-if sheet on its own, with an example. */
    public static byte[] calculator() throws IOException {
        List<Station> stations = List.of(
                Station.builder("New press", 120).k(0.5).build(),
                Station.of("Old press", 60),
                Station.builder("Hand bench", 30).k(2).build());
        try {
            return WhatIfSheet.calculator(PlanSplits.of(Plan.of(140, stations)));
        } catch (UnsolvablePlanException e) {
            throw new IllegalStateException("The example must solve", e);
        }
    }

    /** Has it speak a trade's language. */
    public Template in(TemplateWords wording) {
        words = wording;
        return this;
    }

    /** Adds an optional sheet. */
    public Template with(OptionalSheet sheet) {
        sides.add(sheet);
        return this;
    }

    /** Adds a sheet that is not read. */
    Template with(Page page) {
        extras.add(page);
        return this;
    }

    public byte[] bytes() throws IOException {
        List<Page> pages = new ArrayList<>(List.of(plan()));
        sides.forEach(side -> pages.add(side.page()));
        pages.addAll(extras);
        pages.add(HelpSheet.write(
                words,
                settings,
                columns,
                sides.stream().flatMap(OptionalSheet::ownFields).toList(),
                objectives()));
        return PageWriter.newWorkbook(pages, Optional.empty());
    }

    private Page plan() {
        Page page = new Page("Plan").columns(List.of(26.0, 17.0), columns.size() - 2, words.isPlain() ? 12.5 : 16);
        // Result columns will make it wide.
        page.landscape();
        page.height(page.row(List.of(PageCell.text(words.title(), CellStyle.TITLE))), 30);
        page.row(List.of(PageCell.text(words.instruction(), CellStyle.HINT)));
        for (Field field : settings) {
            if (field == Field.TOTAL
                    || field == Field.SIMULATE
                    || (field == Field.SHRINKAGE && settings.contains(Field.SIMULATE))) {
                page.gap();
            }
            int row = page.row(List.of(
                    PageCell.text(words.label(field), CellStyle.CELL),
                    input(field, values.getOrDefault(field, "")),
                    PageCell.text(Field.HINT + " " + words.help(field), CellStyle.HINT)));
            InputValidation.of(field, words.label(field), CellRange.cell(row, 1), objectives())
                    .ifPresent(page::rule);
        }
        page.gap();
        int header = page.row(columns.stream()
                .map(field -> PageCell.text(
                        words.label(field), field == Field.NAME ? CellStyle.HEADER : CellStyle.HEADER.right()))
                .toList());
        if (header < 10) {
            page.freeze();
        }
        for (int i = 0; i < stations.size() + SPARE_ROWS; i++) {
            List<?> station = i < stations.size() ? stations.get(i) : List.of();
            page.row(IntStream.range(0, columns.size())
                    .mapToObj(column -> input(columns.get(column), column < station.size() ? station.get(column) : ""))
                    .toList());
        }
        for (int column = 0; column < columns.size(); column++) {
            InputValidation.of(
                            columns.get(column),
                            words.label(columns.get(column)),
                            new CellRange(header + 1, header + InputRanges.MAX_STATIONS, column, column),
                            List.of())
                    .ifPresent(page::rule);
        }
        return page;
    }

    /** Returns those that have the inputs they need. */
    private List<Objective> objectives() {
        return Arrays.stream(Objective.values())
                .filter(objective -> switch (objective) {
                    case LATE_SHARE -> settings.contains(Field.TARGET_WAIT);
                    case LOST_SHARE -> settings.contains(Field.PATIENCE);
                    default -> true;
                })
                .toList();
    }

    static PageCell input(Field field, Object value) {
        CellStyle look = field == Field.NAME
                ? CellStyle.INPUT.asText()
                : CellStyle.INPUT.number(field.kind() == ValueKind.SHARE ? NumberFormats.PERCENT : "General");
        if (value instanceof Share share) {
            return PageCell.number(share.value(), CellStyle.INPUT.number(NumberFormats.PERCENT));
        }
        return value instanceof Number number
                ? PageCell.number(number.doubleValue(), look)
                : PageCell.text(value.toString(), look);
    }
}
