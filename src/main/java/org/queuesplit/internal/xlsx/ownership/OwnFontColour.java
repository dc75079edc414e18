package org.queuesplit.internal.xlsx.ownership;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFColor;

/**
 * The font colours of the cells that we write. Nobody picks these by hand, and they are all that tells our cells in a
 * workbook of format 1.
 */
public enum OwnFontColour {
    TEXT(0x1B2733),
    MUTED(0x57636E),
    REVERSED(0xFEFFFE),
    ACCENT(0x00578B),
    ALERT(0x9C2B00),
    INPUT(0x0101E6);

    private final int rgb;

    OwnFontColour(int rgb) {
        this.rgb = rgb;
    }

    public int rgb() {
        return rgb;
    }

    /** Returns a test, for one workbook, of whether a cell is in one of these colours. */
    static Predicate<XSSFCell> detector() {
        Map<Long, Boolean> byStyle = new HashMap<>();
        return cell -> cell.getCTCell().isSetS()
                && byStyle.computeIfAbsent(
                        cell.getCTCell().getS(),
                        style -> Arrays.stream(values()).anyMatch(own -> own.isOf(cell)));
    }

    boolean isOf(XSSFCell cell) {
        StylesTable styles = cell.getSheet().getWorkbook().getStylesSource();
        if (cell.getCTCell().getS() >= styles.getNumCellStyles()) {
            return false;
        }
        XSSFColor colour = cell.getCellStyle().getFont().getXSSFColor();
        byte[] bytes = colour == null || colour.isThemed() ? null : colour.getRGB();
        return bytes != null && rgb == new BigInteger(1, bytes).intValue();
    }
}
