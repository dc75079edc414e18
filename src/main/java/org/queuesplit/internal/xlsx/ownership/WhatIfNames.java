package org.queuesplit.internal.xlsx.ownership;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuesplit.internal.xlsx.formula.DefinedNames;
import org.queuesplit.internal.xlsx.formula.FormulaText;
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

    /** Returns the cells on the sheet that the names point at now, so that formulas keep their plan; or else the first. */
    public static Optional<WhatIfNames> choose(XSSFWorkbook workbook, List<WhatIfNames> plans) {
        return workbook.getNames(TOTAL).stream()
                .flatMap(name -> DefinedNames.target(name).map(RangeReference::sheet).stream())
                .flatMap(sheet -> plans.stream()
                        .filter(plan ->
                                FormulaText.references(plan.total).get(0).isTo(sheet, null)))
                .findFirst()
                .or(() -> plans.stream().findFirst());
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
