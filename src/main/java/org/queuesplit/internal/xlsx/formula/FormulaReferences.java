package org.queuesplit.internal.xlsx.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;

/** Finds the cells that formulas refer to, through defined names and Excel tables too. It does not follow INDIRECT or OFFSET. */
public final class FormulaReferences {
    private static final int MAX_NAME_DEPTH = 64;
    private static final int MAX_NAMES_IN_FORMULA = 100;

    /**
     * Cells that a formula refers to.
     *
     * @param read those from which its value can come: of a lookup's table only the line that it names
     * @param isAllRead false if the formula may pick some of those and pass over the rest
     */
    public record Operand(String sheet, CellRange range, CellRange read, boolean isAllRead) {
        private static Operand of(String sheet, CellRange range) {
            return new Operand(sheet, range, range, range.isCell());
        }

        private Operand in(FormulaCall call) {
            return isAllRead || call.takesAll()
                    ? new Operand(sheet, range, read, true)
                    : new Operand(sheet, range, call.lineOf(read).orElse(read), false);
        }
    }

    private record Table(XSSFTable xml, CellRange range, List<String> columns) {}

    private final XSSFWorkbook workbook;
    private final Map<String, Table> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<XSSFName, Set<Operand>> names = new HashMap<>();

    public FormulaReferences(XSSFWorkbook workbook) {
        this.workbook = workbook;
        for (XSSFTable table : ExcelTables.all(workbook).toList()) {
            tables.put(
                    ExcelTables.name(table),
                    new Table(
                            table,
                            ExcelTables.range(table),
                            table.getColumns().stream()
                                    .map(column -> FormulaText.bracketed(String.valueOf(column.getName()))
                                            .toLowerCase(Locale.ROOT))
                                    .toList()));
        }
    }

    /** Leaves out other workbooks, and references across several sheets. */
    public Set<Operand> of(String formula, CellAddress from) {
        return of(formula, from, 0);
    }

    private Set<Operand> of(String formula, CellAddress from, int depth) {
        Set<Operand> found = new LinkedHashSet<>();
        Map<Integer, FormulaCall> calls = FormulaCall.aroundTokens(formula);
        for (Matcher token = FormulaText.TOKEN.matcher(formula); token.find(); ) {
            if (!formula.startsWith("(", token.end())) {
                FormulaCall call = requireNonNull(calls.get(token.start()));
                of(token, from, depth).forEach(operand -> found.add(operand.in(call)));
            }
        }
        return found;
    }

    private Set<Operand> of(Matcher token, CellAddress from, int depth) {
        RangeReference reference = FormulaText.reference(token).orElse(null);
        if (reference != null) {
            String sheet = Objects.requireNonNullElse(reference.sheet(), from.sheet());
            CellRange range = reference.range();
            return range == null ? named(reference.area(), sheet, from, depth) : Set.of(Operand.of(sheet, range));
        } else if (token.group("part") != null) {
            return inTable(token.group("word"), token.group("part"), from);
        }
        String name = token.group("name");
        return name == null
                ? Set.of()
                : tables.containsKey(name) ? inTable(name, "", from) : named(name, from.sheet(), from, depth);
    }

    /**
     * Returns the formula with each defined name replaced by what it stands for. A name stays if it refers to itself, or if its
     * cells depend on where it is used. LibreOffice saves Excel's {@code Stations[]} as {@code Stations}, which is put right too.
     */
    public String spelledOut(String formula, String sheet) {
        return workbook.getNumberOfNames() == 0 && tables.isEmpty()
                ? formula
                : spelledOut(formula, sheet, new ArrayList<>());
    }

    private String spelledOut(String formula, String sheet, List<XSSFName> replaced) {
        return FormulaText.replace(formula, token -> {
            String word = token.group("name");
            if (formula.startsWith("(", token.end()) || formula.startsWith("!", token.start() - 1)) {
                return token.group();
            } else if (word != null && tables.containsKey(word)) {
                return word + "[#Data]";
            }
            XSSFName name = word != null
                    ? name(word, sheet)
                    : FormulaText.reference(token)
                            .map(found -> name(found.area(), Objects.requireNonNullElse(found.sheet(), sheet)))
                            .orElse(null);
            String meaning = name == null ? "" : DefinedNames.xml(name).getStringValue();
            if (name == null || replaced.size() >= MAX_NAMES_IN_FORMULA || !FormulaText.isSameEverywhere(meaning)) {
                return token.group();
            }
            replaced.add(name);
            return "(" + spelledOut(meaning, name.getSheetIndex() < 0 ? "" : name.getSheetName(), replaced) + ")";
        });
    }

    /** Returns whether the formula takes "this row" of a table from a row that is none of the table's data rows. */
    public boolean missesOwnRow(String formula, int row) {
        for (Matcher token = FormulaText.TOKEN.matcher(formula); formula.contains("[#") && token.find(); ) {
            Table table = token.group("word") == null ? null : tables.get(token.group("word"));
            if (table != null
                    && token.group("part").toLowerCase(Locale.ROOT).contains("#this row")
                    && !ExcelTables.body(table.xml).contains(row, table.range.firstColumn())) {
                return true;
            }
        }
        return false;
    }

    /** A name of the sheet hides one of the workbook. */
    private @Nullable XSSFName name(String text, String sheet) {
        return workbook.getNames(text).stream()
                .filter(each -> each.getSheetIndex() < 0 || each.getSheetIndex() == workbook.getSheetIndex(sheet))
                .max(Comparator.comparingInt(XSSFName::getSheetIndex))
                .orElse(null);
    }

    private Set<Operand> named(String text, String sheet, CellAddress from, int depth) {
        XSSFName name = name(text, sheet);
        if (name == null || depth > MAX_NAME_DEPTH) {
            return Set.of();
        }
        // The empty set ends a name that refers to itself.
        if (names.putIfAbsent(name, Set.of()) == null) {
            names.put(name, of(DefinedNames.xml(name).getStringValue(), from, depth + 1));
        }
        return requireNonNull(names.get(name));
    }

    /** Takes no name for the table in which the formula stands. */
    private Set<Operand> inTable(@Nullable String name, String part, CellAddress from) {
        Table table = name != null
                ? tables.get(name)
                : tables.values().stream()
                        .filter(each -> each.xml.getSheetName().equals(from.sheet())
                                && each.range.contains(from.row(), from.column()))
                        .findFirst()
                        .orElse(null);
        if (table == null) {
            return Set.of();
        }
        String text = part.toLowerCase(Locale.ROOT).replace("[@", "[#this row][");
        int[] columns = IntStream.range(0, table.columns.size())
                .filter(i -> text.contains(table.columns.get(i)))
                .map(i -> table.range.firstColumn() + i)
                .toArray();
        CellRange rows = rows(table, text, from.row());
        return Set.of(Operand.of(
                table.xml.getSheetName(),
                columns.length == 0
                        ? rows
                        : new CellRange(rows.firstRow(), rows.lastRow(), columns[0], columns[columns.length - 1])));
    }

    private static CellRange rows(Table table, String part, int ownRow) {
        CellRange all = table.range;
        CellRange body = ExcelTables.body(table.xml);
        boolean hasHeaders = part.contains("[#headers]") || part.contains("[#all]");
        boolean hasTotals = part.contains("[#totals]") || part.contains("[#all]");
        boolean hasData = part.contains("[#data]") || hasHeaders == hasTotals;
        int first = hasHeaders ? all.firstRow() : hasData ? body.firstRow() : all.lastRow();
        int last = hasTotals ? all.lastRow() : hasData ? body.lastRow() : all.firstRow();
        return part.contains("[#this row]")
                ? new CellRange(ownRow, ownRow, all.firstColumn(), all.lastColumn())
                : new CellRange(first, last, all.firstColumn(), all.lastColumn());
    }
}
