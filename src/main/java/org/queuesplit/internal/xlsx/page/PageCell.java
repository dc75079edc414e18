package org.queuesplit.internal.xlsx.page;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.record.CellContent;

/**
 * One cell of a page.
 *
 * @param text null for a number or an empty cell
 * @param number NaN for text or an empty cell
 * @param formula what gives that value, without the equals sign; empty for a constant
 */
public record PageCell(@Nullable String text, double number, String formula, CellStyle style) implements CellContent {
    public static PageCell text(String text, CellStyle style) {
        return text.isEmpty()
                ? blank(style)
                : new PageCell(text, Double.NaN, "", "=+-@".indexOf(text.charAt(0)) >= 0 ? style.literal() : style);
    }

    /** Returns a number, or a dash where it does not exist. */
    public static PageCell number(double number, CellStyle style) {
        return Double.isFinite(number)
                ? new PageCell(null, Math.abs(number) < 1e-300 ? 0 : number, "", style)
                : text(NONE, style);
    }

    public static PageCell blank(CellStyle style) {
        return new PageCell(null, Double.NaN, "", style.blank());
    }

    public static PageCell formula(String formula, double value, CellStyle style) {
        return new PageCell(null, value, formula, style);
    }

    public static PageCell formula(String formula, String value, CellStyle style) {
        return new PageCell(value, Double.NaN, formula, style);
    }

    boolean isBlank() {
        return text == null && Double.isNaN(number);
    }

    /** Puts its value and its style into one of POI's cells. */
    void writeTo(XSSFCell cell, StyleCache styles) {
        cell.getCTCell().setS(styles.indexOf(style));
        if (text != null) {
            cell.setCellValue(CellText.escape(text));
        } else if (!isBlank()) {
            // POI's setter first works out what the cell holds, which is nothing.
            cell.getCTCell().setV(NumberOutput.toString(number, true));
            if (cell.getCTCell().isSetT()) {
                cell.getCTCell().unsetT();
            }
        }
    }
}
