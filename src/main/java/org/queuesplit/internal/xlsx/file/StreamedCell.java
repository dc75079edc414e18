package org.queuesplit.internal.xlsx.file;

import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;

/**
 * A filled cell, read straight from a sheet's XML.
 *
 * @param text null for a number
 * @param number NaN for text or a formula
 * @param formula "" for a constant. One that is shared has the text of the first cell that shares it.
 */
public record StreamedCell(int row, int column, @Nullable String text, double number, String formula) {
    /** Also returns false for what these cells cannot stand for, such as an error or an array. */
    static boolean allMatch(InputStream sheet, SharedStrings strings, Predicate<StreamedCell> test)
            throws XMLStreamException {
        XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(sheet);
        Map<String, String> shared = new HashMap<>();
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("c")
                    && !matches(xml, strings, shared, test)) {
                return false;
            }
        }
        return true;
    }

    private static boolean matches(
            XMLStreamReader xml, SharedStrings strings, Map<String, String> shared, Predicate<StreamedCell> test)
            throws XMLStreamException {
        String place = xml.getAttributeValue(null, "r");
        String type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
        String value = "";
        String formula = "";
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            String name = xml.isStartElement() ? xml.getLocalName() : "";
            if (name.equals("v") || name.equals("t")) {
                value += xml.getElementText();
            } else if (name.equals("f")) {
                formula = formula(xml, shared);
                if (formula.isEmpty()) {
                    return false;
                }
            }
        }
        if (value.isEmpty() && formula.isEmpty()) {
            return true;
        }
        String text = switch (type) {
            case "s" -> strings.getItemAt(Integer.parseInt(value.strip())).getString();
            case "str", "inlineStr" -> value.contains("_x") ? new XSSFRichTextString(value).getString() : value;
            default -> null;
        };
        if (place == null || (text == null && formula.isEmpty() && !type.equals("n"))) {
            return false;
        }
        int column = CellAddress.columnOf(place);
        return test.test(new StreamedCell(
                Integer.parseInt(place, CellAddress.letters(column).length(), place.length(), 10) - 1,
                column,
                text,
                text == null && formula.isEmpty() ? Double.parseDouble(value) : Double.NaN,
                formula));
    }

    /** Returns "" for an array or a data table. */
    private static String formula(XMLStreamReader xml, Map<String, String> shared) throws XMLStreamException {
        String kind = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "normal");
        String group = xml.getAttributeValue(null, "si");
        String text = xml.getElementText();
        if (!kind.equals("shared")) {
            return kind.equals("normal") ? text : "";
        }
        String first = shared.computeIfAbsent(group, key -> text);
        return text.isEmpty() ? first : text;
    }
}
