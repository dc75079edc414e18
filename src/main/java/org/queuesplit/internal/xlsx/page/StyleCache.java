package org.queuesplit.internal.xlsx.page;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellFill;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBorder;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBorderPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellAlignment;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFill;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTPatternFill;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTXf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STBorderStyle;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STHorizontalAlignment;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STPatternType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STVerticalAlignment;
import org.queuesplit.internal.xlsx.ownership.OwnFontColour;

/** Gives each style one cell style in a workbook, and reuses those of earlier runs. */
final class StyleCache {
    private static final int MAX_STYLES = SpreadsheetVersion.EXCEL2007.getMaxCellStyles();

    private final StylesTable table;
    private final Map<CellStyle, Integer> indexes = new HashMap<>();
    private final Map<List<Object>, Integer> parts = new HashMap<>();
    private final Map<List<Object>, Integer> existing = new HashMap<>();

    StyleCache(XSSFWorkbook workbook) {
        table = workbook.getStylesSource();
        for (int i = table.getNumCellStyles() - 1; i > 0; i--) {
            existing.put(key(table.getCellXfAt(i)), i);
        }
    }

    int indexOf(CellStyle style) {
        return indexes.computeIfAbsent(style, this::create);
    }

    private int create(CellStyle style) {
        CTXf xf = CTXf.Factory.newInstance();
        xf.setNumFmtId(numberFormat(style.format()));
        xf.setFontId(parts.computeIfAbsent(
                List.of(String.valueOf(style.colour()), style.size(), style.bold()), key -> font(style)));
        xf.setFillId(
                style.fill() == CellStyle.NO_FILL
                        ? 0
                        : parts.computeIfAbsent(List.of(style.fill()), key -> fill(style.fill())));
        xf.setBorderId(parts.computeIfAbsent(List.of(style.edge()), key -> border(style.edge())));
        xf.setXfId(0);
        if (style.isLiteral()) {
            xf.setQuotePrefix(true);
        }
        xf.setApplyNumberFormat(true);
        xf.setApplyFont(true);
        xf.setApplyFill(true);
        xf.setApplyBorder(true);
        xf.setApplyAlignment(true);
        CTCellAlignment alignment = xf.addNewAlignment();
        alignment.setHorizontal(
                STHorizontalAlignment.Enum.forString(style.align().name().toLowerCase(Locale.ROOT)));
        alignment.setVertical(
                style.edge() == CellStyle.Edge.LINE_BELOW ? STVerticalAlignment.BOTTOM : STVerticalAlignment.CENTER);
        alignment.setWrapText(style.wraps());
        return indexOf(xf);
    }

    /** A workbook that has no room for another style gets its plain one. */
    private int indexOf(CTXf xf) {
        return existing.computeIfAbsent(
                key(xf), key -> table.getNumCellStyles() < MAX_STYLES ? table.putCellXf(xf) - 1 : 0);
    }

    /** A workbook that has no room for another format gets the nearest built-in one. */
    private int numberFormat(String format) {
        int builtIn = BuiltinFormats.getBuiltinFormat(format);
        if (builtIn >= 0) {
            return builtIn;
        }
        if (table.getNumDataFormats() < table.getMaxNumberOfDataFormats()
                || table.getNumberFormats().containsValue(format)) {
            return table.putNumberFormat(format);
        }
        return BuiltinFormats.getBuiltinFormat(
                format.contains("%") ? "0.00%" : format.contains(".000") ? "General" : "#,##0.00");
    }

    private static List<Object> key(CTXf xf) {
        CTCellAlignment alignment = xf.getAlignment();
        return List.of(
                xf.getNumFmtId(),
                xf.getFontId(),
                xf.getFillId(),
                xf.getBorderId(),
                xf.getQuotePrefix(),
                alignment == null
                        ? List.of()
                        : List.of(
                                String.valueOf(alignment.getHorizontal()),
                                alignment.getWrapText(),
                                alignment.getIndent(),
                                String.valueOf(alignment.getTextRotation())));
    }

    private int font(CellStyle style) {
        CTFont font = CTFont.Factory.newInstance();
        if (style.bold()) {
            font.addNewB();
        }
        font.addNewSz().setVal(style.size());
        OwnFontColour colour = style.colour();
        font.addNewColor().setRgb(argb(colour == null ? 0 : colour.rgb()));
        font.addNewName().setVal("Calibri");
        font.addNewFamily().setVal(2);
        return table.putFont(new XSSFFont(font));
    }

    private int fill(int rgb) {
        CTFill fill = CTFill.Factory.newInstance();
        CTPatternFill pattern = fill.addNewPatternFill();
        pattern.setPatternType(STPatternType.SOLID);
        pattern.addNewFgColor().setRgb(argb(rgb));

        return table.putFill(new XSSFCellFill(fill, null));
    }

    private int border(CellStyle.Edge edge) {
        CTBorder border = CTBorder.Factory.newInstance();
        List<CTBorderPr> sides =
                List.of(border.addNewLeft(), border.addNewRight(), border.addNewTop(), border.addNewBottom());
        border.addNewDiagonal();
        List<CTBorderPr> drawn = switch (edge) {
            case NONE -> List.of();
            case HAIR_BELOW, LINE_BELOW -> sides.subList(3, 4);
            case LINE_ABOVE -> sides.subList(2, 3);
            case BOX -> sides;
        };
        for (CTBorderPr side : drawn) {
            side.setStyle(STBorderStyle.THIN);
            side.addNewColor()
                    .setRgb(argb(
                            edge == CellStyle.Edge.HAIR_BELOW
                                    ? 0xE1E5E9
                                    : edge == CellStyle.Edge.BOX ? 0xCFC8A8 : 0x8A97A3));
        }
        return table.putBorder(new XSSFCellBorder(border));
    }

    private static byte[] argb(int rgb) {
        return ByteBuffer.allocate(4).putInt(0xFF000000 | rgb).array();
    }
}
