package org.queuesplit.internal.xlsx.formula;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedName;

/** A workbook's defined names, changed without POI's formula parser, which is slow to start and rejects some. */
public final class DefinedNames {
    private DefinedNames() {}

    /** Points a workbook-wide name at a range. */
    public static void define(XSSFWorkbook workbook, String name, String range) {
        undefine(workbook, name);
        XSSFName defined = workbook.createName();
        defined.setNameName(name);
        xml(defined).setStringValue(range);
    }

    public static void undefine(XSSFWorkbook workbook, String name) {
        workbook.getNames(name).stream()
                .filter(old -> old.getSheetIndex() < 0)
                .toList()
                .forEach(workbook::removeName);
    }

    public static void change(XSSFName name, UnaryOperator<RangeReference> change) {
        xml(name).setStringValue(FormulaText.change(xml(name).getStringValue(), change));
    }

    /** Returns the first range that a name refers to. */
    public static Optional<RangeReference> target(XSSFName name) {
        return FormulaText.references(xml(name).getStringValue()).stream().findFirst();
    }

    static CTDefinedName xml(XSSFName name) {
        try {
            Method xml = XSSFName.class.getDeclaredMethod("getCTName");
            xml.setAccessible(true);
            return (CTDefinedName) xml.invoke(name);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("POI's XSSFName has changed", e);
        }
    }
}
