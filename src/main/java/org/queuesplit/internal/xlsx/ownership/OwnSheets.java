package org.queuesplit.internal.xlsx.ownership;

import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedName;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.WorkbookFile;

/**
 * The sheets that we write, across runs.
 *
 * <p>A sheet is ours to rewrite if it bears our stamp and a hidden defined name points at it. The name, such as
 * {@code _queuesplit.Summary.1}, gives its role and the number of its plan, and follows the sheet when it is renamed.
 * A planner's copy of one of our sheets has only the stamp, so it is neither read nor rewritten.
 */
public final class OwnSheets {

    /** Stands in the footer of each sheet on which we write formulas. */
    public static final String LIVE_FOOTER = "Live formulas";

    /** The plan number of a sheet that concerns the whole workbook. */
    private static final int NO_PLAN = 0;

    private static final String PLAN = "Plan";
    private static final Pattern NAME = Pattern.compile("_queuesplit\\.(\\w+)\\.(\\d{1,6})");
    private static final int MAX_NAME_LENGTH = 31;
    private static final int STAMP_ROWS = 10;

    /** One of our sheets: what it shows, and for which plan. */
    private record Slot(String role, int plan) {
        Slot {
            role = role.replaceAll("\\W", "");
        }

        boolean isPlanSheet() {
            return role.equals(PLAN);
        }
    }

    private final WorkbookFile book;

    private final Map<Slot, String> sheets = new LinkedHashMap<>();

    public OwnSheets(WorkbookFile book) {
        this.book = book;
        XSSFWorkbook workbook = book.workbook();
        for (XSSFName name : List.copyOf(workbook.getAllNames())) {
            Matcher matcher = NAME.matcher(Objects.requireNonNullElse(name.getNameName(), ""));
            if (matcher.matches() && name.getSheetIndex() < 0) {
                XSSFSheet sheet = target(name);
                if (sheet != null && isStamped(sheet) != matcher.group(1).equals(PLAN)) {
                    sheets.put(new Slot(matcher.group(1), Integer.parseInt(matcher.group(2))), sheet.getSheetName());
                } else {
                    workbook.removeName(name);
                }
            }
        }
    }

    private @Nullable XSSFSheet target(XSSFName name) {
        String formula = Objects.requireNonNullElse(name.getRefersToFormula(), "");
        String sheet = formula.substring(0, Math.max(0, formula.lastIndexOf('!')));
        return book.workbook()
                .getSheet(
                        sheet.startsWith("'") && sheet.length() > 1
                                ? sheet.substring(1, sheet.length() - 1).replace("''", "'")
                                : sheet);
    }

    /** Returns whether we wrote the sheet, or the one that it is a copy of. */
    public static boolean isStamped(XSSFSheet sheet) {
        for (int index = 0; index < STAMP_ROWS; index++) {
            Row row = sheet.getRow(index);
            for (Cell cell : row == null ? List.<Cell>of() : row) {
                if (CellText.of(cell).startsWith(Product.SHEET_STAMP)) {
                    return true;
                }
            }
        }
        return false;
    }

    static boolean holdsOurFormulas(XSSFSheet sheet) {
        return sheet.getCTWorksheet().isSetHeaderFooter()
                && sheet.getFooter().getLeft().contains(LIVE_FOOTER);
    }

    /** Returns the number under which a plan's sheets are kept. */
    private int planNumber(String planSheet) {
        for (Map.Entry<Slot, String> entry : sheets.entrySet()) {
            if (entry.getKey().isPlanSheet() && entry.getValue().equals(planSheet)) {
                return entry.getKey().plan();
            }
        }
        int number = 1;
        while (sheets.putIfAbsent(new Slot(PLAN, number), planSheet) != null) {
            number++;
        }
        return number;
    }

    /** Returns the names of our sheets from earlier runs: all, or those that concern one plan. */
    public List<String> earlier(@Nullable String planSheet) {
        Set<Integer> plans = planSheet == null ? Set.of() : Set.of(NO_PLAN, planNumber(planSheet));
        return sheets.keySet().stream()
                .filter(slot -> !slot.isPlanSheet() && (plans.isEmpty() || plans.contains(slot.plan())))
                .map(sheets::get)
                .distinct()
                .toList();
    }

    /** Returns the name that a sheet about the whole workbook has or will have, and reserves it. */
    public String nameOf(String role) {
        return nameOf(new Slot(role, NO_PLAN), role);
    }

    /** Returns the name that one of a plan's sheets has or will have, and reserves it. */
    public String nameOf(String planSheet, String role, String wanted) {
        return nameOf(new Slot(role, planNumber(planSheet)), wanted);
    }

    private String nameOf(Slot slot, String wanted) {
        String known = sheets.get(slot);
        if (known != null) {
            return known;
        }
        String name = safe(wanted, "");
        for (int copy = 2; isTaken(name); copy++) {
            name = safe(wanted, " (" + copy + ")");
        }
        sheets.put(slot, name);
        return name;
    }

    /** A stamped sheet under the very name that we would choose is ours: its defined name was lost on the way. */
    private boolean isTaken(String name) {
        XSSFSheet sheet = book.workbook().getSheet(name);
        return sheets.values().stream().anyMatch(name::equalsIgnoreCase)
                || (sheet != null && (name.endsWith(")") || !isStamped(sheet)));
    }

    private static String safe(String wanted, String suffix) {
        int length = Math.min(wanted.length(), MAX_NAME_LENGTH - suffix.length());
        length -= Character.isHighSurrogate(wanted.charAt(length - 1)) ? 1 : 0;
        return WorkbookUtil.createSafeSheetName(wanted.substring(0, length)).replaceFirst("[\\s']+$", "") + suffix;
    }

    /** Writes the defined names, and drops those of sheets that are gone. */
    public void save() {
        sheets.forEach((slot, sheet) -> {
            String name = "_queuesplit." + slot.role() + "." + slot.plan();
            if (book.workbook().getSheet(sheet) == null) {
                undefine(book.workbook(), name);
            } else {
                define(book.workbook(), name, CellAddress.quoted(sheet) + "!$A$1:$XFD$1048576")
                        .setHidden(true);
            }
        });
    }

    /** Points a workbook-wide name at a range. */
    static CTDefinedName define(XSSFWorkbook workbook, String name, String range) {
        undefine(workbook, name);
        XSSFName defined = workbook.createName();
        defined.setNameName(name);
        CTDefinedName xml = xml(defined);
        xml.setStringValue(range);
        return xml;
    }

    static void undefine(XSSFWorkbook workbook, String name) {
        workbook.getNames(name).stream()
                .filter(old -> old.getSheetIndex() < 0)
                .toList()
                .forEach(workbook::removeName);
    }

    /** POI has no public way to hide a name, nor to set its range without starting the formula parser, which is slow. */
    private static CTDefinedName xml(XSSFName name) {
        try {
            Method xml = XSSFName.class.getDeclaredMethod("getCTName");
            xml.setAccessible(true);
            return (CTDefinedName) xml.invoke(name);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("POI's XSSFName has changed", e);
        }
    }

    /** Returns what the planner's own defined names refer to. */
    static Stream<String> plannersNamedFormulas(XSSFWorkbook workbook) {
        return workbook.getAllNames().stream()
                .filter(name -> !isOwnName(name.getNameName()))
                .map(XSSFName::getRefersToFormula);
    }

    private static boolean isOwnName(String name) {
        return NAME.matcher(name).matches() || name.startsWith(WhatIfNames.PREFIX) || name.startsWith("_xlnm.");
    }
}
