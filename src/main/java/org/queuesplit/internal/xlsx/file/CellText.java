package org.queuesplit.internal.xlsx.file;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;

/** Text as a cell can hold it. */
public final class CellText {
    private static final int LONGEST = 32_767;
    private static final Pattern UNSAFE =
            Pattern.compile("_(?=x[0-9A-Fa-f]{4}_)|[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}\\x{D800}-\\x{DFFF}]");

    private CellText() {}

    /** Writes what XML cannot hold in the file format's {@code _xHHHH_} form, and protects text that looks like it. */
    public static String escape(String text) {
        String escaped = isPlain(text)
                ? text
                : UNSAFE.matcher(text)
                        .replaceAll(found -> String.format(
                                Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
        return escaped.length() <= LONGEST
                ? escaped
                : escaped.substring(0, Character.isLowSurrogate(escaped.charAt(LONGEST)) ? LONGEST - 1 : LONGEST);
    }

    /** Spares nearly every text the pattern, which is slow. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next < ' ' || next == '_' || next >= Character.MIN_SURROGATE) {
                return false;
            }
        }
        return true;
    }

    /** Returns a cell's typed text, or "" for any other content. */
    public static String of(@Nullable Cell cell) {
        return cell != null && cell.getCellType() == CellType.STRING ? cell.getStringCellValue() : "";
    }

    public static boolean isFilled(@Nullable Cell cell) {
        return cell != null && cell.getCellType() != CellType.BLANK;
    }

    /** Returns a sheet's cells that hold something, row by row. */
    public static Stream<XSSFCell> filled(XSSFSheet sheet) {
        return StreamSupport.stream(sheet.spliterator(), false)
                .flatMap(row -> StreamSupport.stream(row.spliterator(), false))
                .filter(CellText::isFilled)
                .map(XSSFCell.class::cast);
    }

    public static @Nullable XSSFCell cell(XSSFSheet sheet, int row, int column) {
        XSSFRow cells = sheet.getRow(row);
        return cells == null ? null : cells.getCell(column);
    }
}
