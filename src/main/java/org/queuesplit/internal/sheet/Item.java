package org.queuesplit.internal.sheet;

import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.workbook.CellText;
import org.queuesplit.internal.workbook.OldResults;

/**
 * One cell of a page.
 *
 * @param text null for a number or an empty cell
 * @param number NaN for text or an empty cell
 * @param formula what gives that value, without the equals sign; empty for a constant
 */
public record Item(@Nullable String text, double number, String formula, Look look) {
    public static Item text(String text, Look look) {
        return text.isEmpty()
                ? blank(look)
                : new Item(text, Double.NaN, "", "=+-@".indexOf(text.charAt(0)) >= 0 ? look.literal() : look);
    }

    /** Returns a number, or a dash where it does not exist. */
    public static Item number(double number, Look look) {
        return Double.isFinite(number)
                ? new Item(null, Math.abs(number) < 1e-300 ? 0 : number, "", look)
                : text(OldResults.NONE, look);
    }

    public static Item blank(Look look) {
        return new Item(null, Double.NaN, "", look.blank());
    }

    public static Item formula(String formula, double value, Look look) {
        return new Item(null, value, formula, look);
    }

    public static Item formula(String formula, String value, Look look) {
        return new Item(value, Double.NaN, formula, look);
    }

    boolean isBlank() {
        return text == null && Double.isNaN(number);
    }

    /** Puts its value and its look into one of POI's cells. */
    public void writeTo(XSSFCell cell, Styles styles) {
        cell.getCTCell().setS(styles.indexOf(look));
        if (text != null) {
            cell.setCellValue(CellText.escape(text));
        } else if (!isBlank()) {
            cell.setCellValue(number);
        }
    }
}
