package org.queuesplit.internal.xlsx.formats;

import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.NumberFormat;
import org.queuesplit.internal.xlsx.file.FileKind;
import org.queuesplit.internal.xlsx.file.NamedFormats;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.file.XmlTree;
import org.queuesplit.internal.xlsx.formats.ImportedWorkbook.Look;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Copies the cells of an XML Spreadsheet 2003, with their formulas and number formats, into a new workbook. */
final class XmlSpreadsheetImport {
    private static final String NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet";

    private final ImportedWorkbook book = new ImportedWorkbook();
    private final Map<String, Look> looks = new HashMap<>();
    private boolean hasRenamedSheet;

    private XmlSpreadsheetImport() {}

    static WorkbookFile read(byte[] bytes) throws IOException, UnreadableFileException {
        XmlSpreadsheetImport copy = new XmlSpreadsheetImport();
        return copy.read(copy.parse(bytes));
    }

    private Element parse(byte[] bytes) throws IOException, UnreadableFileException {
        String xml = TextEncoding.markup(bytes, null, book.warnings()).strip();
        book.reserveFor(xml);
        if (xml.substring(0, Math.max(0, xml.indexOf("Worksheet"))).contains("<!DOCTYPE")) {
            throw new UnreadableFileException(
                    "This XML Spreadsheet has a DOCTYPE, which can pull in other files and is never read. Export it without one, or save it as an Excel Workbook (.xlsx).");
        }
        try {
            return XmlTree.parse(new InputSource(new StringReader(xml))).getDocumentElement();
        } catch (SAXException e) {
            throw e instanceof SAXParseException at && xml.endsWith("Workbook>")
                    ? damaged("line " + at.getLineNumber() + " is not well-formed XML")
                    : UnreadableFileException.damaged();
        }
    }

    private static UnreadableFileException damaged(String fault) {
        return new UnreadableFileException("This XML Spreadsheet is damaged: " + fault
                + ". Export it again, or save it as an Excel Workbook (.xlsx).");
    }

    private WorkbookFile read(Element root) throws UnreadableFileException {
        List<Element> sheets = children(root, "Worksheet");
        if (sheets.isEmpty()) {
            throw new UnreadableFileException(
                    "This is an XML file with no worksheet in it. Save the plan as an Excel Workbook (.xlsx).");
        }
        book.workbook()
                .getCTWorkbook()
                .getWorkbookPr()
                .setDate1904(!children(root, "ExcelWorkbook", "Date1904").isEmpty());
        children(root, "Styles", "Style").forEach(this::addLook);
        for (Element sheet : sheets) {
            String name = attribute(sheet, "Name");
            hasRenamedSheet |= !book.addSheet(name).getSheetName().equals(name);
        }
        copyNames(root, -1);
        for (int i = 0; i < sheets.size(); i++) {
            copyNames(sheets.get(i), i);
        }
        for (int i = 0; i < sheets.size(); i++) {
            List<Element> tables = children(sheets.get(i), "Table");
            if (tables.size() > 1) {
                throw damaged("a worksheet has more than one table");
            }
            for (Element table : tables) {
                copyTable(table, book.workbook().getSheetAt(i));
            }
            if (children(sheets.get(i), "WorksheetOptions", "Visible").stream()
                    .anyMatch(visible -> visible.getTextContent().contains("Hidden"))) {
                book.workbook().setSheetVisibility(i, SheetVisibility.HIDDEN);
            }
        }
        return book.finish(FileKind.XML, "XML Spreadsheet");
    }

    private void addLook(Element style) {
        Look look = look(attribute(style, "Parent"), looks.getOrDefault("Default", Look.PLAIN));
        for (Element font : children(style, "Font")) {
            look = new Look(look.format(), isSet(font, "Bold"), isSet(font, "Italic"), isSet(font, "StrikeThrough"));
        }
        for (Element format : children(style, "NumberFormat")) {
            look = look.withFormat(NamedFormats.ofExcel(attribute(format, "Format")));
        }
        looks.put(attribute(style, "ID"), look);
    }

    private Look look(String id, Look otherwise) {
        return id.isEmpty() ? otherwise : looks.getOrDefault(id, otherwise);
    }

    private void copyNames(Element scope, int sheet) {
        for (Element range : children(scope, "Names", "NamedRange")) {
            XSSFName name = book.workbook().createName();
            try {
                name.setSheetIndex(sheet);
                name.setNameName(attribute(range, "Name"));
                String formula = formula(attribute(range, "RefersTo"), 0, 0);
                // POI takes a relative name for a fixed one.
                if (name.getNameName().matches("Print_.*|_.*")
                        || !formula.equals(formula(attribute(range, "RefersTo"), 1, 1))) {
                    book.workbook().removeName(name);
                } else {
                    name.setRefersToFormula(formula);
                }
            } catch (RuntimeException e) {
                // Formulas that use the name then fail to copy, and are counted there.
                book.workbook().removeName(name);
            }
        }
    }

    private String formula(String r1c1, int row, int column) {
        if (hasRenamedSheet && r1c1.contains("!")) {
            throw new IllegalArgumentException("It may refer to a sheet that has another name now");
        }
        return R1C1Formula.toA1(r1c1, row, column);
    }

    private void copyTable(Element table, XSSFSheet sheet) throws UnreadableFileException {
        Look[] columnLooks = copyColumns(table, sheet);
        int[] mergedUntil = new int[ImportedWorkbook.MAX_COLUMNS];
        int row = 0;
        for (Element line : children(table, "Row")) {
            row = index(line, row);
            int column = 0;
            for (Element cell : children(line, "Cell")) {
                column = index(cell, column);
                int end = column + count(cell, "MergeAcross") + 1;
                int bottom = row + count(cell, "MergeDown") + 1;
                ImportedWorkbook.checkPlace(bottom - 1L, end - 1L);
                boolean isFilled = !attribute(cell, "Formula").isEmpty()
                        || children(cell, "Data").stream()
                                .anyMatch(data -> !data.getTextContent().isEmpty());
                if (Arrays.stream(mergedUntil, column, end).max().orElse(0) <= row) {
                    Arrays.fill(mergedUntil, column, end, bottom);
                    book.merge(sheet, new CellRangeAddress(row, bottom - 1, column, end - 1));
                } else if (isFilled) {
                    throw damaged(new CellAddress(sheet.getSheetName(), row, column)
                            + " has a value but overlaps a merged cell");
                }
                if (isFilled) {
                    Look inherited = look(attribute(line, "StyleID"), columnLooks[column]);
                    copyCell(cell, sheet, row, column, look(attribute(cell, "StyleID"), inherited));
                }
                column = end;
            }
            if (isSet(line, "Hidden")) {
                book.row(sheet, row).setZeroHeight(true);
            }
            row += count(line, "Span") + 1;
            ImportedWorkbook.checkPlace(row - 1L, 0);
        }
    }

    /** Returns the look of each column's cells that have none of their own. */
    private Look[] copyColumns(Element table, XSSFSheet sheet) throws UnreadableFileException {
        Look[] columnLooks = new Look[ImportedWorkbook.MAX_COLUMNS];
        Arrays.fill(columnLooks, look(attribute(table, "StyleID"), look("Default", Look.PLAIN)));
        int column = 0;
        for (Element each : children(table, "Column")) {
            column = index(each, column);
            int end = Math.min(columnLooks.length, column + count(each, "Span") + 1);
            OptionalDouble points = ImportedWorkbook.number(attribute(each, "Width"));
            for (; column < end; column++) {
                columnLooks[column] = look(attribute(each, "StyleID"), columnLooks[column]);
                // POI takes longer for every column that it sets, and a last one often spans the rest of the sheet.
                if (column < 256) {
                    sheet.setColumnWidth(column, (int) (256 * Math.max(0, Math.min(255, points.orElse(74) / 5.25))));
                    sheet.setColumnHidden(column, isSet(each, "Hidden"));
                }
            }
        }
        return columnLooks;
    }

    private void copyCell(Element source, XSSFSheet sheet, int row, int column, Look look)
            throws UnreadableFileException {
        List<Element> data = children(source, "Data");
        String type = data.isEmpty() ? "" : attribute(data.get(0), "Type");
        String text = data.isEmpty() ? "" : data.get(0).getTextContent();
        OptionalDouble number = switch (type) {
            case "Number" -> ImportedWorkbook.number(text.strip());
            case "DateTime" -> serial(text.strip());
            default -> OptionalDouble.empty();
        };
        NumberFormat format = NumberFormat.of(look.format());
        boolean needsFormat = type.equals("DateTime") && number.isPresent() && !format.isDate() && !format.isClock();
        XSSFCell cell = book.addCell(
                sheet,
                row,
                column,
                needsFormat ? look.withFormat(number.getAsDouble() < 1 ? NamedFormats.TIME : NamedFormats.DATE) : look);
        boolean isLive = copyFormula(source, cell);
        if (number.isPresent()) {
            cell.setCellValue(number.getAsDouble());
        } else if (type.equals("Boolean") && text.strip().matches("(?i)[01]|true|false")) {
            cell.setCellValue(text.strip().matches("(?i)1|true"));
        } else if (type.equals("Error")) {
            ImportedWorkbook.setError(cell, text.strip());
        } else if (!text.isEmpty() || type.equals("String")) {
            book.setText(cell, text);
        } else if (!isLive) {
            // A formula with no saved value. An empty cell would stand for the default.
            ImportedWorkbook.setError(cell, "#N/A");
        }
    }

    private boolean copyFormula(Element source, XSSFCell cell) {
        String formula = attribute(source, "Formula");
        if (formula.isEmpty()) {
            return false;
        }
        try {
            if (attribute(source, "ArrayRange").isEmpty()) {
                cell.setCellFormula(formula(formula, cell.getRowIndex(), cell.getColumnIndex()));
                return true;
            }
        } catch (RuntimeException | StackOverflowError e) {
            cell.setBlank();
        }
        book.countFrozenFormula();
        return false;
    }

    /** Returns a date as Excel counts it. A time alone is written as one on the last day of 1899. */
    private OptionalDouble serial(String text) {
        LocalDateTime time;
        try {
            time = LocalDateTime.parse(text.contains("T") ? text.replaceFirst("Z$", "") : text + "T00:00");
        } catch (DateTimeParseException e) {
            return OptionalDouble.empty();
        }
        long day = time.toLocalDate().toEpochDay() - LocalDate.of(1899, 12, 31).toEpochDay();
        if (book.workbook().isDate1904() && time.getYear() >= 1904) {
            day -= 1461;
        } else if (day >= 60) {
            // Excel counts a 29 February 1900.
            day++;
        }
        // LibreOffice's day 0 is one earlier.
        return day < -1
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.max(0, day)
                        + (double) time.toLocalTime().toNanoOfDay()
                                / Duration.ofDays(1).toNanos());
    }

    /** Returns the place from 0 of a row, column or cell, which is the next one unless it says otherwise. */
    private static int index(Element element, int next) throws UnreadableFileException {
        int index = attribute(element, "Index").isEmpty() ? next : count(element, "Index") - 1;
        if (index < next) {
            throw damaged("a " + element.getLocalName() + " with Index " + (index + 1) + " is out of order");
        }
        return index;
    }

    private static int count(Element element, String name) throws UnreadableFileException {
        String digits = attribute(element, name).strip();
        if (!digits.matches("\\d{0,8}")) {
            throw damaged("the " + name + " of a " + element.getLocalName() + " is not a count");
        }
        return digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }

    private static boolean isSet(Element element, String name) {
        return attribute(element, name).matches("1|true");
    }

    private static String attribute(Element element, String name) {
        return element.hasAttributeNS(NAMESPACE, name)
                ? element.getAttributeNS(NAMESPACE, name)
                : element.getAttribute(name);
    }

    private static List<Element> children(Element parent, String name) {
        return XmlTree.children(parent).stream()
                .filter(child -> name.equals(child.getLocalName()))
                .toList();
    }

    private static List<Element> children(Element parent, String group, String name) {
        return children(parent, group).stream()
                .flatMap(each -> children(each, name).stream())
                .toList();
    }
}
