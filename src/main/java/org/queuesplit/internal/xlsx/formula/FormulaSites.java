package org.queuesplit.internal.xlsx.formula;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFPivotCacheDefinition;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedName;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheetSource;
import org.queuesplit.internal.input.grid.CellAddress;

/** Lists the places that hold formulas. */
public final class FormulaSites {
    private static final Set<String> ELEMENTS =
            Set.of("f", "formula", "formula1", "formula2", "calculatedColumnFormula", "totalsRowFormula");

    private FormulaSites() {}

    /** Returns those of a sheet, leaving out the cells, charts, validations and links that are not wanted. */
    public static List<FormulaSite> of(XSSFSheet sheet, CellFormulas formulas, Predicate<Object> wanted) {
        String name = sheet.getSheetName();
        List<FormulaSite> sites = new ArrayList<>();
        for (XSSFCell cell : formulas.cells()) {
            if (wanted.test(cell)) {
                CellAddress address = new CellAddress(name, cell.getRowIndex(), cell.getColumnIndex());
                sites.add(new FormulaSite(
                        name, address, "formula", () -> formulas.text(cell), text -> formulas.set(cell, text)));
            }
        }
        CTWorksheet xml = sheet.getCTWorksheet();
        xml.getConditionalFormattingList().forEach(rule -> collect(rule, name, "conditional format", sites));
        if (xml.isSetDataValidations()) {
            xml.getDataValidations().getDataValidationList().stream()
                    .filter(wanted)
                    .forEach(rule -> collect(rule, name, "validation", sites));
        }
        if (xml.isSetExtLst()) {
            collect(xml.getExtLst(), name, "rule or sparkline", sites);
        }
        for (POIXMLDocumentPart part : sheet.getRelations()) {
            if (part instanceof XSSFTable table) {
                collect(table.getCTTable(), name, "table", sites);
            } else if (part instanceof XSSFDrawing drawing) {
                drawing.getCharts().stream()
                        .filter(wanted)
                        .forEach(chart -> collect(chart.getCTChartSpace(), name, "chart", sites));
            }
        }
        for (XSSFHyperlink link : sheet.getHyperlinkList()) {
            if (link.getType() == HyperlinkType.DOCUMENT && link.getLocation() != null && wanted.test(link)) {
                sites.add(new FormulaSite(name, null, FormulaSite.LINK, link::getLocation, link::setLocation));
            }
        }
        return sites;
    }

    /** Returns those of the workbook's wanted names, and of its pivot tables. */
    public static List<FormulaSite> of(XSSFWorkbook workbook, Predicate<XSSFName> wanted) {
        List<FormulaSite> sites = new ArrayList<>();
        workbook.getAllNames().stream().filter(wanted).forEach(name -> {
            CTDefinedName xml = DefinedNames.xml(name);
            sites.add(new FormulaSite(
                    null, null, "name " + quote(name.getNameName()), xml::getStringValue, xml::setStringValue));
        });
        for (POIXMLDocumentPart part : workbook.getRelations()) {
            CTWorksheetSource source = part instanceof XSSFPivotCacheDefinition cache
                            && cache.getCTPivotCacheDefinition().getCacheSource() != null
                    ? cache.getCTPivotCacheDefinition().getCacheSource().getWorksheetSource()
                    : null;
            if (source != null && source.isSetSheet() && source.isSetRef() && !source.isSetId()) {
                sites.add(new FormulaSite(
                        null,
                        null,
                        "pivot table",
                        () -> CellAddress.quoted(source.getSheet()) + "!" + source.getRef(),
                        text -> {
                            RangeReference moved = FormulaText.references(text).get(0);
                            source.setSheet(moved.sheet());
                            source.setRef(moved.area());
                        }));
            }
        }
        return sites;
    }

    private static void collect(XmlObject xml, String sheet, String what, List<FormulaSite> sites) {
        for (XmlObject element : xml.selectPath(".//*")) {
            try (XmlCursor cursor = element.newCursor()) {
                if (ELEMENTS.contains(cursor.getName().getLocalPart()) && !cursor.toFirstChild()) {
                    sites.add(new FormulaSite(sheet, null, what, () -> text(element), text -> setText(element, text)));
                }
            }
        }
    }

    private static String text(XmlObject element) {
        try (XmlCursor cursor = element.newCursor()) {
            return cursor.getTextValue();
        }
    }

    private static void setText(XmlObject element, String text) {
        try (XmlCursor cursor = element.newCursor()) {
            cursor.setTextValue(text);
        }
    }
}
