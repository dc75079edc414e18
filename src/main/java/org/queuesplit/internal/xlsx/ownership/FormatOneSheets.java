package org.queuesplit.internal.xlsx.ownership;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.DrawingAnchor;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.formula.CellFormulas;
import org.queuesplit.internal.xlsx.formula.DefinedNames;
import org.queuesplit.internal.xlsx.formula.FormulaText;
import org.queuesplit.internal.xlsx.formula.RangeReference;
import org.queuesplit.internal.xlsx.record.ObjectFingerprints;

/**
 * Finds our sheets in a workbook of format 1, which has no record, and guesses by their looks what is ours on them.
 * That format marks a sheet with a hidden name such as {@code _queuesplit.Summary.1}, which gives its role and plan.
 */
final class FormatOneSheets {
    private static final Pattern NAME = Pattern.compile("_queuesplit\\.(\\w+)\\.(\\d{1,6})");
    private static final Pattern SHEET_NAME = Pattern.compile(
            "(Summary|Dispatch|What-if steps|What-if|Details|Sensitivity|Invest|By period|Service times|Simulation|Problems|Compare)(?: - .*[^)]| -)?");
    private static final Pattern SOURCE = Pattern.compile("from sheet \"(.*)\"\\. Solving again");
    private static final Set<String> RULE_TITLES = Set.of("Objective", "A number");
    private static final int MIN_CELLS = 10;

    private FormatOneSheets() {}

    /** Returns the sheets, the plans' included, and removes the names. */
    static Map<Slot, XSSFSheet> find(WorkbookFile book) {
        XSSFWorkbook workbook = book.workbook();
        Map<Slot, XSSFSheet> sheets = new LinkedHashMap<>();
        List<XSSFName> names = workbook.getAllNames().stream()
                .filter(name -> NAME.matcher(String.valueOf(name.getNameName())).matches())
                .toList();
        for (XSSFName name : names) {
            Matcher parts = NAME.matcher(name.getNameName());
            if (parts.matches() && name.getSheetIndex() < 0) {
                Slot slot = new Slot(parts.group(1), Integer.parseInt(parts.group(2)));
                DefinedNames.target(name)
                        .map(RangeReference::sheet)
                        .map(workbook::getSheet)
                        .filter(sheet -> !sheets.containsValue(sheet) && (slot.isPlanSheet() || looksOurs(sheet)))
                        .ifPresent(sheet -> sheets.put(slot, sheet));
            }
            workbook.removeName(name);
        }
        if (names.isEmpty()) {
            book.sheets().forEach(sheet -> findByName(sheet, sheets));
        }
        return sheets;
    }

    private static boolean looksOurs(XSSFSheet sheet) {
        return OwnSheets.stamp(sheet).isPresent()
                || CellText.filled(sheet)
                                .filter(OwnFontColour.detector())
                                .limit(MIN_CELLS)
                                .count()
                        == MIN_CELLS;
    }

    /** Some programs drop hidden names. A stamped sheet is then ours under the very name that we gave it. */
    private static void findByName(XSSFSheet sheet, Map<Slot, XSSFSheet> sheets) {
        Matcher name = SHEET_NAME.matcher(sheet.getSheetName());
        if (!name.matches()) {
            return;
        }
        String stamp = OwnSheets.stamp(sheet).map(CellText::of).orElse("");
        Matcher source = SOURCE.matcher(stamp);
        if (source.find()) {
            XSSFSheet plan = sheet.getWorkbook().getSheet(source.group(1));
            int number = plan == null ? 1 : 1 + sheet.getWorkbook().getSheetIndex(plan);
            sheets.putIfAbsent(new Slot(name.group(1), number), sheet);
            if (plan != null) {
                sheets.put(new Slot(Slot.PLAN, number), plan);
            }
        } else if (stamp.contains("the marks go away")
                || (!stamp.isEmpty() && name.group().equals("Compare"))) {
            sheets.putIfAbsent(new Slot(name.group(1), Slot.NO_PLAN), sheet);
        }
    }

    /** A cell is ours if it has one of our font colours, and lies in a row and a column whose size we set. */
    static OwnSheet guess(Slot slot, XSSFSheet sheet, Map<Slot, XSSFSheet> all) {
        CellFormulas formulas = new CellFormulas(sheet);
        boolean isLive = slot.role().startsWith("Whatif");
        Set<String> liveSheets = all.keySet().stream()
                .filter(other -> other.plan() == slot.plan() && other.role().startsWith("Whatif"))
                .map(other -> requireNonNull(all.get(other)).getSheetName())
                .collect(Collectors.toSet());
        Set<XSSFCell> cells = CellText.filled(sheet)
                .filter(OwnFontColour.detector())
                .filter(cell -> cell.getRow().getCTRow().getCustomHeight())
                .filter(cell -> isLive || sheet.getColumnHelper().getColumn(cell.getColumnIndex(), false) != null)
                .filter(cell -> cell.getCellType() != CellType.FORMULA
                        || (isLive
                                && FormulaText.references(formulas.text(cell)).stream()
                                        .map(RangeReference::sheet)
                                        .filter(Objects::nonNull)
                                        .allMatch(liveSheets::contains)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Integer> titles = new HashSet<>();
        List<DrawingAnchor> charts = DrawingAnchor.all(sheet).stream()
                .filter(anchor -> hasOwnTitle(anchor.chart())
                        && titles.add(ObjectFingerprints.of(anchor).toArray()[1]))
                .toList();
        return OwnSheet.of(
                sheet,
                formulas,
                cells,
                charts,
                rule -> isLive && rule.isSetErrorTitle() && RULE_TITLES.contains(rule.getErrorTitle()),
                link -> link.getFirstColumn() == 0
                        && Set.of("Summary", "Problems").contains(slot.role()));
    }

    private static boolean hasOwnTitle(@Nullable XSSFChart chart) {
        return chart != null
                && chart.getCTChart().isSetTitle()
                && chart.getCTChart()
                        .getTitle()
                        .xmlText()
                        .toUpperCase(Locale.ROOT)
                        .contains(String.format(Locale.ROOT, "\"%06X\"", OwnFontColour.TEXT.rgb()));
    }

    /** Returns the sheet with nothing ours but its stamp and the title above that. */
    static OwnSheet topLinesOnly(XSSFSheet sheet) {
        Set<XSSFCell> cells = new LinkedHashSet<>();
        OwnSheets.stamp(sheet).ifPresent(stamp -> {
            Optional.ofNullable(OwnSheets.titleAbove(stamp))
                    .filter(OwnFontColour.detector())
                    .ifPresent(cells::add);
            cells.add(stamp);
        });
        return OwnSheet.of(sheet, new CellFormulas(sheet), cells, List.of(), rule -> false, link -> false);
    }
}
