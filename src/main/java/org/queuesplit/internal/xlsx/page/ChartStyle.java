package org.queuesplit.internal.xlsx.page;

import static org.queuesplit.internal.xlsx.page.XmlText.element;
import static org.queuesplit.internal.xlsx.page.XmlText.escape;
import static org.queuesplit.internal.xlsx.page.XmlText.value;

import java.util.HexFormat;
import org.apache.poi.util.Units;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.ownership.OwnFontColour;

/** The fonts, lines and fills that all charts share, as DrawingML. */
final class ChartStyle {
    private static final int AXIS = 0x8A97A3;
    private static final int GRID = 0xE1E5E9;
    private static final int QUARTER_TURN = -5_400_000;

    private ChartStyle() {}

    /** Returns the chart's background, border and default font. */
    static String frame() {
        return shape(fill(0xFFFFFF), line(GRID, 0.75))
                + element("c:txPr", "<a:bodyPr/>", element("a:p", element("a:pPr", font("a:defRPr", false))));
    }

    static String title(String words, boolean ofChart, boolean upright) {
        String run = element("a:r", font("a:rPr", ofChart), element("a:t", escape(EnglishText.oneLine(words))));
        String text =
                element("c:rich", "<a:bodyPr rot=\"" + (upright ? QUARTER_TURN : 0) + "\"/>", element("a:p", run));
        return element("c:title", element("c:tx", text), value("c:overlay", false));
    }

    static String gridLines() {
        return element("c:majorGridlines", shape(line(GRID, 0.75)));
    }

    static String axisLine(boolean isDrawn) {
        return shape(isDrawn ? line(AXIS, 0.75) : "<a:ln><a:noFill/></a:ln>");
    }

    static String valueLabels(String format) {
        return element(
                "c:dLbls",
                numberFormat(format),
                value("c:dLblPos", "outEnd"),
                value("c:showLegendKey", false),
                value("c:showVal", true),
                value("c:showCatName", false),
                value("c:showSerName", false),
                value("c:showPercent", false),
                value("c:showBubbleSize", false));
    }

    /** Excel ignores a format that is linked to the cells'. */
    static String numberFormat(String format) {
        return "<c:numFmt formatCode=\"" + escape(format) + "\" sourceLinked=\"false\"/>";
    }

    static String shape(String... fillAndLine) {
        return element("c:spPr", fillAndLine);
    }

    static String line(int rgb, double points) {
        return "<a:ln w=\"" + Units.toEMU(points) + "\">" + fill(rgb) + "</a:ln>";
    }

    static String fill(int rgb) {
        return element(
                "a:solidFill", value("a:srgbClr", HexFormat.of().withUpperCase().toHexDigits(rgb, 6)));
    }

    private static String font(String name, boolean isHeading) {
        return "<" + name + " sz=\"" + (isHeading ? 1200 : 900) + "\" b=\"" + isHeading + "\">"
                + fill((isHeading ? OwnFontColour.TEXT : OwnFontColour.MUTED).rgb())
                + "<a:latin typeface=\"Calibri\"/></" + name + ">";
    }
}
