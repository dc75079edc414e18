package org.queuesplit.internal.xlsx.file;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Grid;
import org.queuesplit.internal.input.grid.Spreadsheet;
import org.queuesplit.internal.input.grid.Spreadsheet.Reference;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.formula.ExcelTables;
import org.queuesplit.internal.xlsx.formula.FormulaReferences;

/** Shows a workbook to the reader, as grids. */
public final class WorkbookGrids implements Spreadsheet {
    private final WorkbookFile book;
    private final CellReader reader;
    private final Map<CellAddress, Warning> caveats;
    private final List<Grid> grids = new ArrayList<>();
    private final Set<String> withResults = new HashSet<>();
    private @Nullable ShownNumbers shownNumbers;
    private @Nullable FormulaReferences references;

    /** Takes the sheets to show, each with the cells to leave out, and the caveats of the formulas that read earlier results. */
    public WorkbookGrids(WorkbookFile book, Map<XSSFSheet, Set<XSSFCell>> sheets, Map<CellAddress, Warning> caveats) {
        this.book = book;
        this.caveats = caveats;
        reader = new CellReader(book.workbook());
        sheets.forEach((sheet, leftOut) -> grids.add(grid(sheet, leftOut)));
    }

    private Grid grid(XSSFSheet sheet, Set<XSSFCell> leftOut) {
        if (!leftOut.isEmpty()) {
            withResults.add(sheet.getSheetName());
        }
        List<CellValue> cells = new ArrayList<>();
        BitSet hiddenRows = new BitSet();
        BitSet hiddenColumns = new BitSet();
        for (Row row : sheet) {
            hiddenRows.set(row.getRowNum(), row.getZeroHeight());
            for (Cell each : row) {
                XSSFCell cell = (XSSFCell) each;
                if (!leftOut.contains(cell)) {
                    Optional.ofNullable(reader.saved(cell))
                            .or(() -> Optional.ofNullable(reader.current(cell, null)))
                            .map(this::marked)
                            .ifPresent(cells::add);
                }
            }
        }
        cells.stream()
                .mapToInt(CellValue::column)
                .distinct()
                .filter(sheet::isColumnHidden)
                .forEach(hiddenColumns::set);
        return new Grid(
                sheet.getSheetName(),
                cells,
                SheetRanges.merged(sheet),
                sheet.getTables().stream().map(ExcelTables::range).toList(),
                book.workbook().getSheetVisibility(book.workbook().getSheetIndex(sheet)) != SheetVisibility.VISIBLE,
                hiddenRows,
                hiddenColumns);
    }

    /** In the workbook made from a text file, text that was read as a number becomes one that Excel can calculate with. */
    public void storeNumbers(Map<CellValue, Double> numbers) {
        numbers.forEach((cell, number) -> {
            if (book.kind() == FileKind.TEXT
                    && book.workbook().getSheet(cell.address().sheet()) != null
                    && cell.equals(reader.saved(source(cell)))) {
                source(cell).setCellValue(number);
            }
        });
    }

    private XSSFCell source(CellValue cell) {
        return requireNonNull(
                CellText.cell(book.workbook().getSheet(cell.address().sheet()), cell.row(), cell.column()));
    }

    @Override
    public List<Grid> grids() {
        return grids;
    }

    @Override
    public boolean hasResultColumns(String sheet) {
        return withResults.contains(sheet);
    }

    @Override
    public boolean isCommaSeparated() {
        return book.isCommaSeparated();
    }

    @Override
    public List<String> warnings() {
        return book.warnings();
    }

    @Override
    public String formula(CellValue cell) {
        return FormulaCalculator.text(source(cell));
    }

    @Override
    public @Nullable CellValue calculate(CellValue cell) {
        CellValue current = reader.current(source(cell), cell);
        return current == null ? null : marked(current);
    }

    private CellValue marked(CellValue cell) {
        Warning caveat = cell.isFormula() ? caveats.get(cell.address()) : null;
        return caveat == null ? cell : cell.withCaveat(caveat);
    }

    @Override
    public List<Reference> references(CellValue cell) {
        if (references == null) {
            references = new FormulaReferences(book.workbook());
        }
        return references.of(formula(cell), cell.address()).stream()
                .map(operand -> new Reference(operand.sheet(), operand.range()))
                .toList();
    }

    @Override
    public String displayed(CellValue cell) {
        if (shownNumbers == null) {
            shownNumbers = new ShownNumbers(book.workbook().isDate1904());
        }
        return shownNumbers.of(cell);
    }

    @Override
    public String day(CellValue cell) {
        LocalDateTime date =
                DateUtil.getLocalDateTime(cell.number(), book.workbook().isDate1904());
        return date == null
                ? cell.shown()
                : DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH).format(date);
    }
}
