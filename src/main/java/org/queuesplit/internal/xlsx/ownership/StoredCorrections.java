package org.queuesplit.internal.xlsx.ownership;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.correction.Correction;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.correction.Meanings;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.FormulaCalculator;
import org.queuesplit.internal.xlsx.formula.FormulaText;

/** The corrections on our Reading sheet. Each row's first cell refers to the cell that it is about, and so follows it. */
public final class StoredCorrections {
    public static final String CELL = "Cell";
    public static final String LABEL = "Your label";
    public static final String READ_AS = "Read as";
    public static final String MEANING = "Correct it to";
    public static final String UNIT = "Unit";
    public static final String VALUE = "Value of a new setting";

    private final OwnSheet own;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Correction> cells = new ArrayList<>();
    private final List<Corrections.Setting> settings = new ArrayList<>();

    private StoredCorrections(OwnSheet own) {
        this.own = own;
    }

    /** Returns the corrections, and makes the cells in which they were typed ours, since the next Reading sheet has them again. */
    static Corrections take(OwnSheet own) {
        StoredCorrections stored = new StoredCorrections(own);
        for (Row row : own.sheet()) {
            if (stored.columns.containsKey(MEANING)) {
                stored.read((XSSFRow) row);
            } else {
                stored.columns.clear();
                row.forEach(cell -> stored.columns.putIfAbsent(CellText.of(cell), cell.getColumnIndex()));
            }
        }
        return new Corrections(stored.cells, stored.settings, own.name());
    }

    /** Returns the formula that shows a cell's address, wherever the cell moves. */
    public static String formulaFor(CellAddress cell) {
        String reference =
                CellAddress.quoted(cell.sheet()) + "!$" + CellAddress.letters(cell.column()) + "$" + (cell.row() + 1);
        String sheet = cell.toString().substring(0, cell.toString().lastIndexOf('!') + 1);
        return "\"" + sheet.replace("\"", "\"\"") + "\"&ADDRESS(ROW(" + reference + "),COLUMN(" + reference + "),4)";
    }

    private void read(XSSFRow row) {
        String chosen = text(row, MEANING);
        String unit = text(row, UNIT);
        String value = text(row, VALUE);
        if (chosen.isEmpty() && unit.isEmpty() && value.isEmpty()) {
            return;
        }
        // A unit alone keeps the meaning. Where that is no label, as over a station's times by type, it keeps the name.
        String readAs = Meanings.withoutUnit(text(row, READ_AS));
        String label = !chosen.isEmpty()
                ? chosen
                : Meanings.units(readAs).isEmpty() ? Meanings.withoutUnit(text(row, LABEL)) : readAs;
        String meaning = unit.isEmpty()
                        || Stream.of(Corrections.NOT_USED, Corrections.AS_GUESSED)
                                .anyMatch(label::equalsIgnoreCase)
                ? label
                : Meanings.withoutUnit(label) + " (" + unit + ")";
        XSSFCell place = cell(row, CELL);
        String formula = place == null ? "" : own.formulas().text(place);
        if (!value.isEmpty()) {
            settings.add(new Corrections.Setting(meaning, value));
        } else if (!formula.isEmpty() || !text(row, CELL).isEmpty() || Meanings.setting(meaning) == null) {
            Optional<String> now = FormulaText.references(formula).stream()
                    .findFirst()
                    .flatMap(reference -> Optional.ofNullable(reference.range())
                            .map(range -> new CellAddress(
                                            String.valueOf(reference.sheet()), range.firstRow(), range.firstColumn())
                                    .toString()));
            cells.add(new Correction(
                    now.orElse(text(row, CELL)), meaning, formula.contains("ADDRESS") ? text(row, LABEL) : null));
        }
        Stream.of(CELL, MEANING, UNIT, VALUE)
                .map(header -> cell(row, header))
                .filter(cell -> cell != null && CellText.isFilled(cell) && cell.getCellType() != CellType.FORMULA)
                .forEach(own.cells()::add);
    }

    private @Nullable XSSFCell cell(XSSFRow row, String header) {
        Integer column = columns.get(header);
        return column == null ? null : row.getCell(column);
    }

    private String text(XSSFRow row, String header) {
        XSSFCell cell = cell(row, header);
        CellType type = cell == null
                ? CellType.BLANK
                : cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        return cell == null || !FormulaCalculator.hasSavedValue(cell)
                ? ""
                : switch (type) {
                    case NUMERIC -> NumberText.typed(cell.getNumericCellValue());
                    case STRING -> Spelling.tidy(cell.getStringCellValue());
                    case BOOLEAN -> cell.getBooleanCellValue() ? "yes" : "no";
                    default -> "";
                };
    }
}
