package org.queuesplit.internal.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Grid;
import org.queuesplit.internal.input.grid.NumberFormat;
import org.queuesplit.internal.input.grid.Spreadsheet;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.testing.Books;

/** A sketch, as {@link Books#sketch} describes it, read with no spreadsheet library. A formula is never calculated. */
record PlainGrids(List<Grid> grids, Map<CellAddress, String> formulas) implements Spreadsheet {
    static PlainGrids of(String sketch) {
        PlainGrids file = new PlainGrids(new ArrayList<>(), new HashMap<>());
        Books.sheets(sketch).forEach((name, rows) -> {
            List<CellValue> cells = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    cells.add(file.cell(
                            new CellAddress(name, row, column), rows.get(row).get(column)));
                }
            }
            cells.removeIf(
                    cell -> cell.type() == CellValue.Type.TEXT && cell.text().isEmpty());
            file.grids.add(new Grid(name, cells, List.of(), List.of(), false, new BitSet(), new BitSet()));
        });
        return file;
    }

    private CellValue cell(CellAddress address, String text) {
        String[] parts = text.split("@", 2);
        if (text.startsWith("=")) {
            formulas.put(address, parts[0].substring(1));
            return new CellValue(
                    address,
                    CellValue.Type.NUMBER,
                    parts.length > 1 ? Double.parseDouble(parts[1]) : 1,
                    "",
                    true,
                    CellValue.Style.PLAIN);
        }
        if (Books.isNumber(parts[0])) {
            CellValue.Style style = parts.length > 1
                    ? new CellValue.Style(NumberFormat.of(parts[1]), false, false, false)
                    : CellValue.Style.PLAIN;
            return new CellValue(address, CellValue.Type.NUMBER, Double.parseDouble(parts[0]), "", false, style);
        }
        return new CellValue(
                address,
                CellValue.Type.TEXT,
                0,
                Spelling.tidy(text.replaceFirst("^'", "")),
                false,
                CellValue.Style.PLAIN);
    }

    @Override
    public boolean isCommaSeparated() {
        return false;
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public String formula(CellValue cell) {
        return formulas.get(cell.address());
    }

    @Override
    public CellValue calculate(CellValue cell) {
        return cell;
    }

    @Override
    public List<Reference> references(CellValue cell) {
        return Pattern.compile("(?:(\\w+)!)?([A-Z])(\\d+)(?::([A-Z])(\\d+))?")
                .matcher(formula(cell).replace("$", ""))
                .results()
                .map(found -> {
                    int end = found.group(4) == null ? 2 : 4;
                    return new Reference(
                            Objects.requireNonNullElse(
                                    found.group(1), cell.address().sheet()),
                            new CellRange(
                                    Integer.parseInt(found.group(3)) - 1,
                                    Integer.parseInt(found.group(end + 1)) - 1,
                                    CellAddress.columnOf(found.group(2)),
                                    CellAddress.columnOf(found.group(end))));
                })
                .toList();
    }

    @Override
    public String displayed(CellValue cell) {
        return cell.shown();
    }

    @Override
    public String day(CellValue cell) {
        return cell.shown();
    }
}
