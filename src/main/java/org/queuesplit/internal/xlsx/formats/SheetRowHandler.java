package org.queuesplit.internal.xlsx.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.GridRow;
import org.queuesplit.internal.input.grid.RowSource;
import org.queuesplit.internal.input.label.Spelling;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Turns a sheet's XML into rows. A formula gives its saved value. */
final class SheetRowHandler extends DefaultHandler {
    private static final String DAMAGED = "\"damaged cell\"";

    /** Ends the parsing when no more rows are wanted. */
    static final class EnoughException extends SAXException {}

    /** What the cells of all sheets refer to. The shift moves dates from the 1904 system to the usual one. */
    record Shared(PackedStrings strings, List<CellValue.Style> styles, double dateShift) {}

    private record Raw(String type, int style, String value) {}

    private final String sheet;
    private final Shared shared;
    private final RowSource.Sink sink;
    private final StringBuilder value = new StringBuilder();
    private List<@Nullable Raw> cells = new ArrayList<>();
    private int row = -1;
    private int column;
    private String type = "";
    private int style;
    private boolean inValue;
    private boolean inPhonetic;

    SheetRowHandler(String sheet, Shared shared, RowSource.Sink sink) {
        this.sheet = sheet;
        this.shared = shared;
        this.sink = sink;
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) {
        inPhonetic |= name.equals("rPh");
        inValue = name.equals("v") || (name.equals("t") && !inPhonetic);
        String place = attributes.getValue("r");
        if (name.equals("row")) {
            row = place == null ? row + 1 : Integer.parseInt(place) - 1;
            column = -1;
            cells = new ArrayList<>();
        } else if (name.equals("c")) {
            column = place == null ? column + 1 : CellAddress.columnOf(place);
            type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
            style = Integer.parseInt(Objects.requireNonNullElse(attributes.getValue("s"), "0"));
            value.setLength(0);
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (inValue) {
            value.append(characters, start, Math.min(length, PackedStrings.MAX_LENGTH - value.length()));
        }
    }

    @Override
    public void endElement(String uri, String name, String qualified) throws SAXException {
        inValue = false;
        inPhonetic &= !name.equals("rPh");
        if (name.equals("c") && !value.isEmpty() && column >= 0 && column <= CellAddress.LAST_COLUMN) {
            while (cells.size() <= column) {
                cells.add(null);
            }
            cells.set(column, new Raw(type, style, value.toString()));
        } else if (name.equals("row")) {
            List<@Nullable Raw> own = cells;
            int index = row;
            try {
                if (!sink.accept(
                        new GridRow(index, own.size(), at -> cell(own.get(at), new CellAddress(sheet, index, at))))) {
                    throw new EnoughException();
                }
            } catch (BadLogException e) {
                throw new SAXException(e);
            }
        }
    }

    private @Nullable CellValue cell(@Nullable Raw raw, CellAddress address) {
        if (raw == null) {
            return null;
        }
        CellValue.Style look = raw.style >= 0 && raw.style < shared.styles.size()
                ? shared.styles.get(raw.style)
                : CellValue.Style.PLAIN;
        try {
            return switch (raw.type) {
                case "n" -> {
                    double number = Double.parseDouble(raw.value);
                    yield new CellValue(
                            address,
                            CellValue.Type.NUMBER,
                            number + (look.format().isDate() && number >= 1 ? shared.dateShift : 0),
                            "",
                            false,
                            look);
                }
                case "b" -> other(address, CellValue.Type.FLAG, raw.value.equals("0") ? "FALSE" : "TRUE");
                case "e" -> other(address, CellValue.Type.ERROR, raw.value);
                case "s" -> {
                    String text = shared.strings.get(Integer.parseInt(raw.value));
                    yield text == null
                            ? other(address, CellValue.Type.ERROR, DAMAGED)
                            : other(address, CellValue.Type.TEXT, Spelling.tidy(text));
                }
                default -> other(address, CellValue.Type.TEXT, Spelling.tidy(raw.value));
            };
        } catch (NumberFormatException e) {
            return other(address, CellValue.Type.ERROR, DAMAGED);
        }
    }

    private static @Nullable CellValue other(CellAddress address, CellValue.Type type, String text) {
        return text.isEmpty() ? null : new CellValue(address, type, 0, text, false, CellValue.Style.PLAIN);
    }
}
