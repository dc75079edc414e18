package org.queuesplit.internal.xlsx.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jsoup.nodes.Element;
import org.queuesplit.internal.input.grid.NumberFormat;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.xlsx.file.NamedFormats;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.formats.ImportedWorkbook.Look;

/**
 * The value of a table's cell or of a paragraph. It is a number where the page says which, and otherwise the text that a
 * browser shows, for the reader to judge as it does a CSV file's. It is never a formula.
 */
record HtmlCell(Element element, String text) {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d))?");

    boolean isEmpty() {
        return text.isEmpty() && exact().isEmpty() && element.attr("x:str").isEmpty();
    }

    void copyTo(ImportedWorkbook book, XSSFSheet sheet, int row, int column, HtmlStyles styles)
            throws UnreadableFileException {
        Map<String, String> style = styles.of(element);
        String format = element.hasAttr("sdnum")
                ? NamedFormats.ofLibreOffice(element.attr("sdnum"))
                : NamedFormats.ofExcel(style.getOrDefault("mso-number-format", ""));
        Look look = look(styles);
        if (element.hasAttr("x:fmla") || element.hasAttr("data-sheets-formula")) {
            book.countFrozenFormula();
        }
        if (element.hasAttr("x:err")) {
            ImportedWorkbook.setError(book.addCell(sheet, row, column, look), element.attr("x:err"));
            return;
        }
        if (element.hasAttr("x:bool") || (element.attr("sdnum").endsWith(";BOOLEAN") && exact().isPresent())) {
            book.addCell(sheet, row, column, look)
                    .setCellValue(element.attr("x:bool").equalsIgnoreCase("true") || exact().orElse(0) != 0);
            return;
        }
        OptionalDouble number = exact();
        if (number.isEmpty() && !isGeneralOrText(format)) {
            number = clock(NumberFormat.of(format));
            if (text.chars().anyMatch(Character::isDigit)) {
                book.warnings()
                        .add(
                                "This web page holds some numbers only as they were shown, so they may be rounded. For all their digits, save the plan as an Excel Workbook (.xlsx).");
            }
        } else if (number.isPresent() && isGeneralOrText(format)) {
            // The format may be in a style sheet that did not come along. Then only the text says what the number
            // means.
            NumberParser.Numeral numeral = NumberParser.split(text);
            if (CLOCK.matcher(text).matches()) {
                format = NamedFormats.TIME;
            } else if (text.endsWith("%")) {
                format = "0.00%";
            } else if (!text.matches("#*")
                    && (numeral == null || !numeral.rest().isEmpty())) {
                number = OptionalDouble.empty();
            }
        }
        if (number.isPresent()) {
            book.addCell(sheet, row, column, look.withFormat(format)).setCellValue(number.getAsDouble());
            return;
        }
        XSSFCell cell = book.addCell(sheet, row, column, look);
        if (CsvImport.isWhole(text) && !format.equals("@") && !element.hasAttr("x:str")) {
            cell.setCellValue(Double.parseDouble(text));
        } else {
            book.setText(cell, element.attr("x:str").isEmpty() ? text : element.attr("x:str"));
        }
    }

    private static boolean isGeneralOrText(String format) {
        return format.equals(NamedFormats.GENERAL) || format.equals("@");
    }

    /** Excel leaves x:num empty where the text has all the digits. LibreOffice writes the decimal mark of its language. */
    private OptionalDouble exact() {
        String value = element.hasAttr("x:num")
                ? (element.attr("x:num").isEmpty() ? text : element.attr("x:num"))
                : element.attr("sdval").replace(',', '.');
        return ImportedWorkbook.number(value);
    }

    /** The format tells whether 1:30 has hours or seconds. */
    private OptionalDouble clock(NumberFormat format) {
        Matcher clock = CLOCK.matcher(text);
        if (!format.isClock() || format.isDate() || !clock.matches()) {
            return OptionalDouble.empty();
        }
        double sixtieths = 60 * Double.parseDouble(clock.group(1)) + Double.parseDouble(clock.group(2));
        if (clock.group(3) != null) {
            return OptionalDouble.of((60 * sixtieths + Double.parseDouble(clock.group(3))) / 86_400);
        }
        boolean hasHours = format.pattern().toLowerCase(Locale.ROOT).contains("h");
        return hasHours == format.hasSeconds()
                ? OptionalDouble.empty()
                : OptionalDouble.of(sixtieths / (hasHours ? 1440 : 86_400));
    }

    /** Takes the look of the cell's row, of the cell, and of each element that holds all of its text. */
    private Look look(HtmlStyles styles) {
        boolean bold = false;
        boolean italic = false;
        boolean struck = false;
        Element row = element.parent();
        Element next = row != null && row.nameIs("tr") ? row : element;
        while (next != null) {
            Map<String, String> style = styles.of(next);
            bold |= next.normalName().matches("b|strong|th|h[1-6]")
                    || style.getOrDefault("font-weight", "").matches("bold|[6-9]00");
            italic |= next.normalName().matches("i|em") || "italic".equals(style.get("font-style"));
            struck |= HtmlText.isStruck(next, style);
            List<Element> inside = next.children();
            next = next.equals(row)
                    ? element
                    : inside.size() == 1 && next.ownText().isBlank() ? inside.get(0) : null;
        }
        return new Look(NamedFormats.GENERAL, bold, italic, struck);
    }
}
