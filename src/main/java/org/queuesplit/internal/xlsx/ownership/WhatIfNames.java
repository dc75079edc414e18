package org.queuesplit.internal.xlsx.ownership;

import java.util.Set;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuesplit.internal.xlsx.formula.DefinedNames;
import org.queuesplit.internal.xlsx.formula.RangeReference;

/** The cells of a What-if sheet's total and optimum, to which two names in the workbook point. */
public record WhatIfNames(String total, String optimal) {
    public static final String PREFIX = "WhatIf_";

    private static final String TOTAL = PREFIX + "Total";
    private static final String OPTIMAL = PREFIX + "Optimal";

    static boolean includes(XSSFName name) {
        return TOTAL.equals(name.getNameName()) || OPTIMAL.equals(name.getNameName());
    }

    /** Returns whether the names are not defined, or point at no sheet other than the given ones. */
    public static boolean areFree(XSSFWorkbook workbook, Set<String> sheets) {
        return workbook.getAllNames().stream()
                .filter(name -> includes(name) && name.getSheetIndex() < 0)
                .flatMap(name -> DefinedNames.target(name).map(RangeReference::sheet).stream())
                .allMatch(sheet -> sheets.contains(sheet) || workbook.getSheet(sheet) == null);
    }

    public static void remove(XSSFWorkbook workbook) {
        DefinedNames.undefine(workbook, TOTAL);
        DefinedNames.undefine(workbook, OPTIMAL);
    }

    public void define(XSSFWorkbook workbook) {
        DefinedNames.define(workbook, TOTAL, total);
        DefinedNames.define(workbook, OPTIMAL, optimal);
    }
}
