package org.queuesplit.internal.xlsx.file;

import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBorderPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTColor;

/** Whenever POI looks at a theme colour, it adds an RGB value to it that the schema does not allow. This takes those out. */
final class ThemeColourRepair {
    private ThemeColourRepair() {}

    static void restore(StylesTable styles) {
        Stream<CTColor> fonts = styles.getFonts().stream().flatMap(font -> font.getCTFont().getColorList().stream());
        Stream<CTColor> fills = styles.getFills().stream()
                .map(fill -> fill.getCTFill().getPatternFill())
                .filter(Objects::nonNull)
                .flatMap(pattern -> Stream.of(pattern.getFgColor(), pattern.getBgColor()));
        Stream<CTColor> borders = styles.getBorders().stream()
                .map(XSSFCellBorder::getCTBorder)
                .flatMap(border -> Stream.of(
                        border.getLeft(), border.getRight(), border.getTop(), border.getBottom(), border.getDiagonal()))
                .filter(Objects::nonNull)
                .map(CTBorderPr::getColor);
        Stream.concat(fonts, Stream.concat(fills, borders))
                .filter(colour ->
                        colour != null && colour.isSetTheme() && colour.isSetRgb() && colour.getRgb().length == 3)
                .forEach(CTColor::unsetRgb);
    }
}
