package org.queuesplit.internal.xlsx.ownership;

import java.util.Set;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuesplit.internal.input.grid.CellAddress;

/** The cells of a What-if sheet's total and optimum, to which two names in the workbook point. */
public record WhatIfNames(String total, String optimal) {
    public static final String PREFIX = "WhatIf_";

    private static final String TOTAL = PREFIX + "Total";
    private static final String OPTIMAL = PREFIX + "Optimal";

    /** Returns whether the names are not defined, or point at one of the given sheets. */
    public static boolean areFree(XSSFWorkbook workbook, Set<String> sheets) {
        XSSFName name = workbook.getName(TOTAL);
        return name == null
                || sheets.stream()
                        .anyMatch(sheet -> name.getRefersToFormula().startsWith(CellAddress.quoted(sheet) + "!"));
    }

    public static void remove(XSSFWorkbook workbook) {
        OwnSheets.undefine(workbook, TOTAL);
        OwnSheets.undefine(workbook, OPTIMAL);
    }

    public void define(XSSFWorkbook workbook) {
        OwnSheets.define(workbook, TOTAL, total);
        OwnSheets.define(workbook, OPTIMAL, optimal);
    }
}
