package org.queuesplit.internal.xlsx.page;

import org.apache.poi.util.Units;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTChartSpace;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTDLbls;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumFmt;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTTitle;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTValAx;
import org.openxmlformats.schemas.drawingml.x2006.chart.STDLblPos;
import org.openxmlformats.schemas.drawingml.x2006.main.CTLineProperties;
import org.openxmlformats.schemas.drawingml.x2006.main.CTRegularTextRun;
import org.openxmlformats.schemas.drawingml.x2006.main.CTShapeProperties;
import org.openxmlformats.schemas.drawingml.x2006.main.CTSolidColorFillProperties;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextBody;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextCharacterProperties;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.ownership.OwnFontColour;

/** The fonts, lines and fills that all charts share. */
final class ChartStyle {
    static final int AXIS = 0x8A97A3;

    private static final int GRID = 0xE1E5E9;
    private static final int QUARTER_TURN = -5_400_000;

    private ChartStyle() {}

    static void frame(CTChartSpace space) {
        CTShapeProperties shape = space.addNewSpPr();
        paint(shape.addNewSolidFill(), 0xFFFFFF);
        line(shape, GRID, 0.75);
        CTTextBody text = space.addNewTxPr();
        text.addNewBodyPr();
        font(text.addNewP().addNewPPr().addNewDefRPr(), 9, false, OwnFontColour.MUTED);
    }

    static void title(CTTitle title, String words, boolean ofChart, boolean upright) {
        CTTextBody text = title.addNewTx().addNewRich();
        text.addNewBodyPr().setRot(upright ? QUARTER_TURN : 0);
        CTRegularTextRun run = text.addNewP().addNewR();
        font(run.addNewRPr(), ofChart ? 12 : 9, ofChart, ofChart ? OwnFontColour.TEXT : OwnFontColour.MUTED);
        run.setT(EnglishText.oneLine(words));
        title.addNewOverlay().setVal(false);
    }

    static void grid(CTValAx axis) {
        line(axis.addNewMajorGridlines().addNewSpPr(), GRID, 0.75);
        axis.addNewSpPr().addNewLn().addNewNoFill();
    }

    static void values(CTDLbls labels, String format) {
        CTNumFmt numbers = labels.addNewNumFmt();
        numbers.setFormatCode(format);
        numbers.setSourceLinked(false);
        labels.addNewDLblPos().setVal(STDLblPos.OUT_END);
        labels.addNewShowLegendKey().setVal(false);
        labels.addNewShowVal().setVal(true);
        labels.addNewShowCatName().setVal(false);
        labels.addNewShowSerName().setVal(false);
        labels.addNewShowPercent().setVal(false);
        labels.addNewShowBubbleSize().setVal(false);
    }

    static void line(CTShapeProperties shape, int rgb, double points) {
        CTLineProperties line = shape.addNewLn();
        line.setW(Units.toEMU(points));
        paint(line.addNewSolidFill(), rgb);
    }

    static void paint(CTSolidColorFillProperties fill, int rgb) {
        fill.addNewSrgbClr().setVal(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }

    private static void font(CTTextCharacterProperties font, int points, boolean bold, OwnFontColour colour) {
        font.setSz(100 * points);
        font.setB(bold);
        paint(font.addNewSolidFill(), colour.rgb());
        font.addNewLatin().setTypeface("Calibri");
    }
}
