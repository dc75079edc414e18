package org.queuesplit.internal.delivery.serve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.correction.Meanings;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Grid;
import org.queuesplit.internal.input.log.LogColumn;
import org.queuesplit.internal.input.reading.Question;
import org.queuesplit.internal.report.json.JsonWriter;
import org.queuesplit.internal.run.MemoryResult;
import org.queuesplit.internal.run.PlannerSheets;

/** Writes what the page's grid needs: the planner's sheets, the marks on them, and the meanings that a cell may be given. */
final class PageReading {
    private static final int MAX_SHEETS = 20;
    private static final int FIRST_ROWS = 80;
    private static final int FIRST_ROWS_OF_A_LOG = 15;
    private static final int MAX_TEXT = 100;
    private static final int SAMPLE = 3;

    /** No further sheet is shown once there are this many cells. */
    private static final int ENOUGH_CELLS = 10_000;

    private static final Pattern MOMENT = Pattern.compile("\\d:\\d\\d|\\d[-/.]\\d\\d?[-/.]\\d");
    private static final List<String> OF_LOGS = labels(LogColumn.values());
    private static final List<String> LOG_MOMENTS =
            labels(LogColumn.ARRIVAL, LogColumn.START, LogColumn.END, LogColumn.DATE);
    private static final List<String> LOG_LENGTHS =
            labels(LogColumn.DURATION, LogColumn.WAIT, LogColumn.WRAP, LogColumn.HOLD, LogColumn.SETUP);
    private static final List<String> LOG_NAMES = labels(LogColumn.STATION, LogColumn.OUTCOME);

    private final JsonWriter json;
    private final List<CellMarks.Mark> marks;

    /** Each list of likely meanings is written once, and a cell has its index. */
    private final List<List<String>> likely = new ArrayList<>();

    PageReading(JsonWriter json, CellMarks marks) {
        this.json = json;
        this.marks = marks.all();
    }

    private static List<String> labels(LogColumn... columns) {
        return Arrays.stream(columns).map(LogColumn::label).toList();
    }

    void write(MemoryResult result) throws IOException {
        PlannerSheets source = result.source();
        boolean isLog = source.log().isPresent();
        List<Grid> filled =
                source.grids().stream().filter(grid -> !grid.cells().isEmpty()).toList();
        List<SheetPicture> pictures = pictures(filled, isLog ? FIRST_ROWS_OF_A_LOG : FIRST_ROWS);
        json.flag("isLog", isLog);
        json.texts("sheetNames", source.grids().stream().map(Grid::name).toList());
        json.number("sheetsLeftOut", filled.size() - pictures.size());
        json.objects("sheets", pictures, picture -> sheet(picture, source));
        json.objects("likely", likely, labels -> json.texts("labels", labels));
        json.objects("marks", marks, this::mark);
        json.objects(
                "stations",
                result.results().stream()
                        .filter(plan -> !isLog)
                        .flatMap(plan -> plan.read().stations().stream())
                        .filter(cell -> pictures.stream().anyMatch(picture -> picture.shows(cell)))
                        .toList(),
                cell -> address(json, cell));
        json.objects("settings", result.results().get(0).read().corrections().settings(), setting -> {
            json.text("label", setting.label());
            json.text("value", setting.value());
        });
        json.object("meanings", () -> {
            meanings("columns", Meanings.OF_COLUMNS);
            meanings("values", Meanings.OF_SETTINGS);
            meanings("settings", Meanings.OF_NEW_SETTINGS);
            meanings("otherTables", Meanings.OF_OTHER_TABLES);
            meanings("logs", OF_LOGS);
        });
    }

    /** Where not all sheets can be shown, those with marks are. They stay in the workbook's order. */
    private List<SheetPicture> pictures(List<Grid> sheets, int firstRows) {
        List<CellAddress> marked = marks.stream().map(mark -> mark.cell).toList();
        List<String> wanted = Stream.concat(
                        marked.stream().map(CellAddress::sheet), sheets.stream().map(Grid::name))
                .distinct()
                .toList();
        List<SheetPicture> pictures = new ArrayList<>();
        sheets.stream()
                .sorted(Comparator.comparingInt(sheet -> wanted.indexOf(sheet.name())))
                .limit(MAX_SHEETS)
                .takeWhile(sheet -> pictures.stream()
                                .mapToInt(picture -> picture.cells().size())
                                .sum()
                        < ENOUGH_CELLS)
                .forEachOrdered(sheet -> pictures.add(SheetPicture.of(sheet, firstRows, marked)));
        pictures.sort(Comparator.comparingInt(picture -> sheets.indexOf(picture.sheet())));
        return pictures;
    }

    private void sheet(SheetPicture picture, PlannerSheets source) throws IOException {
        json.text("name", picture.sheet().name());
        json.flag("isHidden", picture.sheet().isHidden());
        json.flag("isCut", picture.isCut());
        json.numbers("rows", picture.rows().stream().mapToDouble(Integer::doubleValue));
        json.numbers("columns", picture.columns().stream().mapToDouble(Integer::doubleValue));
        Map<CellAddress, CellValue> cells = new HashMap<>();
        picture.cells().forEach(cell -> cells.put(cell.address(), cell));
        json.objects("cells", picture.cells(), cell -> {
            String text =
                    cell.type() == CellValue.Type.NUMBER ? source.numbers().apply(cell) : cell.text();
            json.number("row", cell.row());
            json.number("column", cell.column());
            json.text(
                    "text",
                    text.codePointCount(0, text.length()) > MAX_TEXT
                            ? text.substring(0, text.offsetByCodePoints(0, MAX_TEXT)) + "…"
                            : text);
            json.flag("isNumber", cell.looksNumeric());
            json.flag("isBold", cell.style().isBold());
            List<String> labels = suiting(cell, cells, source.log().isPresent());
            if (!likely.contains(labels)) {
                likely.add(labels);
            }
            json.number("likely", likely.indexOf(labels));
        });
    }

    /** Takes a number for a single value, and a text for the header of the cells under it. */
    private static List<String> suiting(CellValue cell, Map<CellAddress, CellValue> cells, boolean isLog) {
        List<CellValue> under = IntStream.rangeClosed(1, SAMPLE)
                .mapToObj(down -> cells.get(new CellAddress(cell.address().sheet(), cell.row() + down, cell.column())))
                .filter(Objects::nonNull)
                .toList();
        if (cell.looksNumeric()) {
            return isLog ? List.of() : Meanings.suiting(List.of(cell), false);
        }
        if (under.isEmpty()) {
            return List.of();
        }
        boolean areMoments = under.stream()
                .allMatch(each -> each.format().isDate()
                        || each.format().isClock()
                        || MOMENT.matcher(each.words()).find());
        if (isLog) {
            return Stream.of(
                            areMoments ? LOG_MOMENTS : List.<String>of(),
                            under.stream().allMatch(CellValue::looksNumeric) ? LOG_LENGTHS : LOG_NAMES)
                    .flatMap(List::stream)
                    .toList();
        }
        return areMoments
                ? Stream.of(List.of(Meanings.PERIOD), LOG_MOMENTS, labels(LogColumn.DURATION))
                        .flatMap(List::stream)
                        .toList()
                : Meanings.suiting(under, true);
    }

    private void mark(CellMarks.Mark mark) throws IOException {
        Question.Role role = mark.role;
        cell(json, mark.cell);
        json.text("kind", mark.kind.name().toLowerCase(Locale.ROOT));
        json.text("role", role == null ? null : role.name().toLowerCase(Locale.ROOT));
        json.text("readAs", mark.readAs);
        json.text("correction", mark.correction);
        json.text("doubt", mark.doubt);
        json.texts("choices", mark.choices.stream().distinct().toList());
    }

    private void meanings(String name, List<String> labels) throws IOException {
        json.objects(name, labels, label -> {
            json.text("label", label);
            json.texts("units", LOG_LENGTHS.contains(label) ? Meanings.TIME_UNITS : Meanings.units(label));
        });
    }

    static void cell(JsonWriter json, CellAddress cell) throws IOException {
        json.object("cell", () -> address(json, cell));
    }

    private static void address(JsonWriter json, CellAddress cell) throws IOException {
        json.text("sheet", cell.sheet());
        json.number("row", cell.row());
        json.number("column", cell.column());
    }
}
