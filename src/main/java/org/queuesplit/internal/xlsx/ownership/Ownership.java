package org.queuesplit.internal.xlsx.ownership;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.file.WorkbookGrids;
import org.queuesplit.internal.xlsx.formula.CellFormulas;
import org.queuesplit.internal.xlsx.formula.ExcelTables;
import org.queuesplit.internal.xlsx.formula.FormulaSite;
import org.queuesplit.internal.xlsx.formula.FormulaSites;
import org.queuesplit.internal.xlsx.record.RecordEntry;
import org.queuesplit.internal.xlsx.record.RecordSheet;

/** What is ours in a workbook, and what is the planner's. Only what the record covers, and nobody has changed, is ours. */
public final class Ownership {
    private static final Pattern TIME_HEADER = Pattern.compile("Time in \\w+ \\((W[sq]), (.+)\\)");

    private final WorkbookFile book;
    private final OwnSheets own;
    private final List<RecordEntry> recordedColumns;
    private final List<XSSFSheet> inputSheets = new ArrayList<>();
    private final Map<String, List<ResultColumn>> columns = new HashMap<>();
    private final List<PlanWarning> warnings = new ArrayList<>();
    private final WorkbookGrids grids;
    private final Map<CellAddress, Warning> caveats;
    private @Nullable List<FormulaSite> sites;

    public Ownership(WorkbookFile book) throws UnreadableFileException {
        this.book = book;
        Optional<List<RecordEntry>> record = RecordSheet.read(book);
        own = new OwnSheets(book, record);
        recordedColumns = record.orElse(List.of()).stream()
                .filter(entry -> ResultColumn.kindOf(entry).isPresent())
                .toList();
        Map<XSSFSheet, Set<XSSFCell>> unread = new LinkedHashMap<>();
        for (XSSFSheet sheet : book.sheets()) {
            if (holdsInput(sheet)) {
                inputSheets.add(sheet);
                ProblemMarks.remove(sheet);
                unread.put(sheet, findColumns(sheet));
            }
        }
        List<ResultColumn> results =
                columns.values().stream().flatMap(List::stream).toList();
        boolean hasResults = !results.isEmpty() || !own.earlier(null).isEmpty();
        caveats = hasResults
                ? ResultReaders.caveats(book.workbook(), plannersFormulas(), own.earlier(null), results)
                : Map.of();
        grids = new WorkbookGrids(book, unread, caveats);
    }

    /** Names the inputs on a sheet that is not read. */
    private boolean holdsInput(XSSFSheet sheet) {
        Optional<OwnSheet> ours = own.find(sheet);
        Optional<XSSFCell> stamp = OwnSheets.stamp(sheet);
        if (ours.isPresent()) {
            warnings.addAll(UnreadInputs.on(
                    sheet,
                    OwnFontColour.detector().and(cell -> ours.get().isInDoubt()).or(ours.get()::owns),
                    "result sheets are not read. Move it to your plan."));
        } else if (RecordSheet.is(sheet) || own.isSetAside(sheet)) {
            return false;
        } else if (stamp.isEmpty()
                || own.hadPlan(sheet.getSheetName())
                || CellText.filled(sheet).anyMatch(cell -> CellText.of(cell).startsWith(Field.HINT))) {
            return true;
        } else {
            warnings.addAll(
                    UnreadInputs.on(
                            sheet,
                            OwnFontColour.detector(),
                            stamp.get().getReference()
                                    + " marks this sheet as written by queuesplit. Clear that cell to have the sheet read, or move this to your plan."));
        }
        return false;
    }

    /** Returns the cells that are no input: our columns, and copies of them. */
    private Set<XSSFCell> findColumns(XSSFSheet sheet) {
        String name = sheet.getSheetName();
        List<XSSFCell> headers = CellText.filled(sheet)
                .filter(cell -> ResultHeader.of(CellText.of(cell)).isPresent())
                .toList();
        RecordedColumns recorded = new RecordedColumns(sheet, headers);
        UnrecordedColumns unrecorded = new UnrecordedColumns(sheet, headers);
        List<RecordEntry> here = recordedColumns.stream()
                .filter(entry -> entry.sheet().equalsIgnoreCase(name))
                .toList();
        if (here.isEmpty()) {
            recordedColumns.forEach(recorded::findCopy);
        }
        here.forEach(recorded::find);
        List<ResultColumn> found = here.isEmpty() && recorded.found().isEmpty() ? unrecorded.guess() : recorded.found();
        columns.put(name, found);
        recorded.renamed()
                .forEach(header ->
                        warnings.add(new PlanWarning(name, Message.of(Warning.RESULT_HEADER_CHANGED, header))));
        return Stream.concat(found.stream(), unrecorded.blocks().stream().flatMap(List::stream))
                .flatMap(column -> column.cells().stream())
                .collect(Collectors.toSet());
    }

    public WorkbookFile book() {
        return book;
    }

    public OwnSheets ownSheets() {
        return own;
    }

    /** Returns the sheets that are read, without our columns. */
    public WorkbookGrids grids() {
        return grids;
    }

    public List<XSSFSheet> inputSheets() {
        return inputSheets;
    }

    public List<PlanWarning> warnings() {
        return warnings;
    }

    /** Returns a sheet's earlier result columns. On a sheet that never was a plan, they are the planner's copy. */
    private List<ResultColumn> columns(String sheet, boolean isPlan) {
        return isPlan || own.hadPlan(sheet) ? columns.getOrDefault(sheet, List.of()) : List.of();
    }

    /** Returns those columns and forgets them, so that their cells leave the heap once they are erased. */
    public List<ResultColumn> takeColumns(String sheet, boolean isPlan) {
        List<ResultColumn> taken = columns(sheet, isPlan);
        columns.remove(sheet);
        return taken;
    }

    /** Returns every place that holds a formula or a reference of the planner's. */
    public List<FormulaSite> plannersFormulas() {
        if (sites == null) {
            List<FormulaSite> all = new ArrayList<>(FormulaSites.of(
                    book.workbook(),
                    name -> !String.valueOf(name.getNameName()).startsWith("_xlnm.") && !WhatIfNames.includes(name)));
            for (Sheet each : book.workbook()) {
                XSSFSheet sheet = (XSSFSheet) each;
                Optional<OwnSheet> ours = own.find(sheet);
                if (ours.isPresent()) {
                    all.addAll(FormulaSites.of(
                            sheet, ours.get().formulas(), thing -> !ours.get().owns(thing)));
                } else if (!RecordSheet.is(sheet)) {
                    all.addAll(FormulaSites.of(sheet, new CellFormulas(sheet), thing -> true));
                }
            }
            sites = all;
        }
        return sites;
    }

    /** Returns whether the formula in a cell of the planner's is sure to read our results. */
    public boolean readsResults(CellAddress cell) {
        return caveats.get(cell) == Warning.READS_RESULTS;
    }

    /** Returns whether a formula of the planner's reads the column, or an Excel table holds it. */
    public boolean isUsed(ResultColumn column) {
        return isReferredTo(column)
                || ExcelTables.around(book.workbook().getSheet(column.header().sheet()), column.header())
                        .isPresent();
    }

    public boolean isReferredTo(ResultColumn column) {
        CellRange range = column.range();
        return plannersFormulas().stream()
                .anyMatch(
                        site -> site.rangesOn(column.header().sheet()).stream().anyMatch(range::overlaps)
                                || site.text().contains("[" + column.headerText() + "]"));
    }

    /**
     * Returns the units of a plan's earlier times, by their symbols Ws and Wq, if the planner's formulas may read them.
     * New results keep these units, so that those formulas keep their meaning.
     */
    public Map<String, String> timeUnitsInUse(String planSheet) {
        List<ResultColumn> beside = columns(planSheet, true);
        List<OwnSheet> sheets = own.hadPlan(planSheet) ? own.earlier(planSheet) : List.of();
        Map<String, String> units = new HashMap<>();
        if (beside.stream().anyMatch(this::isReferredTo)
                || sheets.stream()
                        .anyMatch(sheet -> plannersFormulas().stream()
                                .anyMatch(site -> !site.isLink()
                                        && !site.rangesOn(sheet.name()).isEmpty()))) {
            Stream.concat(
                            beside.stream().map(ResultColumn::headerText),
                            sheets.stream()
                                    .flatMap(sheet -> sheet.cells().stream().limit(100))
                                    .map(CellText::of))
                    .map(TIME_HEADER::matcher)
                    .filter(Matcher::matches)
                    .forEach(header -> units.putIfAbsent(header.group(1), header.group(2)));
        }
        return units;
    }
}
