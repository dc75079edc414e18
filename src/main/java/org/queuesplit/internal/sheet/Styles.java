package org.queuesplit.internal.sheet;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.queuesplit.internal.workbook.Ink;

/** Gives each look one cell style in a workbook, and reuses those of earlier runs. */
public final class Styles {
    private final StylesTable table;
    private final Map<Look, Integer> indexes = new HashMap<>();
    private final Map<List<Object>, Integer> parts = new HashMap<>();
    private final Map<List<Object>, Integer> existing = new HashMap<>();

    public Styles(XSSFWorkbook workbook) {
        table = workbook.getStylesSource();
        for (int i = table.getNumCellStyles() - 1; i > 0; i--) {
            existing.put(key(table.getCellXfAt(i)), i);
        }
    }

    int indexOf(Look look) {
        return indexes.computeIfAbsent(look, this::create);
    }

    private int create(Look look) {
        CTXf style = CTXf.Factory.newInstance();
        int builtIn = BuiltinFormats.getBuiltinFormat(look.format());
        style.setNumFmtId(builtIn >= 0 ? builtIn : table.putNumberFormat(look.format()));
        style.setFontId(parts.computeIfAbsent(
                List.of(String.valueOf(look.ink()), look.size(), look.bold()), key -> font(look)));
        style.setFillId(look.fill() < 0 ? 0 : parts.computeIfAbsent(List.of(look.fill()), key -> fill(look.fill())));
        style.setBorderId(parts.computeIfAbsent(List.of(look.edge()), key -> border(look.edge())));
        style.setXfId(0);
        if (look.isLiteral()) {
            style.setQuotePrefix(true);
        }
        style.setApplyNumberFormat(true);
        style.setApplyFont(true);
        style.setApplyFill(true);
        style.setApplyBorder(true);
        style.setApplyAlignment(true);
        CTCellAlignment alignment = style.addNewAlignment();
        alignment.setHorizontal(
                STHorizontalAlignment.Enum.forString(look.align().name().toLowerCase(Locale.ROOT)));
        alignment.setVertical(
                look.edge() == Look.Edge.LINE_BELOW ? STVerticalAlignment.BOTTOM : STVerticalAlignment.CENTER);
        alignment.setWrapText(look.wraps());
        return existing.computeIfAbsent(key(style), key -> table.putCellXf(style) - 1);
    }

    private static List<Object> key(CTXf style) {
        CTCellAlignment alignment = style.getAlignment();
        return List.of(
                style.getNumFmtId(),
                style.getFontId(),
                style.getFillId(),
                style.getBorderId(),
                style.getQuotePrefix(),
                alignment == null
                        ? List.of()
                        : List.of(
                                String.valueOf(alignment.getHorizontal()),
                                alignment.getWrapText(),
                                alignment.getIndent(),
                                String.valueOf(alignment.getTextRotation())));
    }

    private int font(Look look) {
        CTFont font = CTFont.Factory.newInstance();
        if (look.bold()) {
            font.addNewB();
        }
        font.addNewSz().setVal(look.size());
        Ink ink = look.ink();
        font.addNewColor().setRgb(argb(ink == null ? 0 : ink.rgb()));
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

    private int border(Look.Edge edge) {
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
                            edge == Look.Edge.HAIR_BELOW ? 0xE1E5E9 : edge == Look.Edge.BOX ? 0xCFC8A8 : 0x8A97A3));
        }
        return table.putBorder(new XSSFCellBorder(border));
    }

    private static byte[] argb(int rgb) {
        return ByteBuffer.allocate(4).putInt(0xFF000000 | rgb).array();
    }
}
