package org.queuesplit.internal.xlsx.page;

import java.util.Arrays;
import java.util.List;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTBarSer;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTChartSpace;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTErrBars;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumDataSource;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTPlotArea;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTScatterSer;
import org.openxmlformats.schemas.drawingml.x2006.chart.STErrBarType;
import org.openxmlformats.schemas.drawingml.x2006.chart.STErrValType;
import org.openxmlformats.schemas.drawingml.x2006.main.CTNonVisualDrawingProps;
import org.openxmlformats.schemas.drawingml.x2006.main.CTShapeProperties;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.ownership.OwnFontColour;

/** Draws a chart with POI, setting all that POI's defaults leave invalid or ugly. */
final class ChartWriter {
    private static final int MAX_LABELLED_BARS = 12;
    private static final List<MarkerStyle> MARKERS = List.of(
            MarkerStyle.CIRCLE,
            MarkerStyle.SQUARE,
            MarkerStyle.TRIANGLE,
            MarkerStyle.DIAMOND,
            MarkerStyle.X,
            MarkerStyle.STAR);

    private final Chart chart;
    private final XSSFChart target;

    private ChartWriter(Chart chart, XSSFChart target) {
        this.chart = chart;
        this.target = target;
    }

    static void draw(Chart chart, XSSFSheet sheet, XSSFClientAnchor anchor) {
        XSSFDrawing drawing = sheet.createDrawingPatriarch();
        long id = 1
                + Arrays.stream(
                                drawing.getCTDrawing()
                                        .selectPath(
                                                "declare namespace x='http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing' .//x:cNvPr"))
                        .filter(CTNonVisualDrawingProps.class::isInstance)
                        .mapToLong(each -> ((CTNonVisualDrawingProps) each).getId())
                        .reduce(100, Math::max);
        XSSFChart target = drawing.createChart(anchor);
        CTNonVisualDrawingProps frame = target.getGraphicFrame()
                .getCTGraphicalObjectFrame()
                .getNvGraphicFramePr()
                .getCNvPr();
        frame.setId(id);
        frame.setName(chart.title());
        frame.setDescr(chart.description());
        new ChartWriter(chart, target).draw();
    }

    private void draw() {
        CTChartSpace space = target.getCTChartSpace();
        space.addNewRoundedCorners().setVal(false);
        ChartStyle.frame(space);
        ChartStyle.title(target.getCTChart().addNewTitle(), chart.title(), true, false);
        target.getCTChart().addNewAutoTitleDeleted().setVal(false);
        target.displayBlanksAs(DisplayBlanks.GAP);
        target.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        target.getOrAddLegend().setOverlay(false);
        if (chart.type() == Chart.Type.LINES) {
            lines();
        } else {
            bars();
        }
        // POI links each axis to its cells' format, and Excel then ignores the axis's own.
        CTPlotArea area = target.getCTChart().getPlotArea();
        area.getCatAxList().forEach(axis -> axis.getNumFmt().setSourceLinked(false));
        area.getValAxList().forEach(axis -> axis.getNumFmt().setSourceLinked(false));
    }

    /** Long labels would run into each other. */
    private String labelFormat(Chart.Series series) {
        boolean areLarge = chart.series().stream()
                .flatMap(each -> Arrays.stream(each.y().numbers()))
                .anyMatch(value -> value != null && value >= 100);
        return areLarge ? NumberFormats.WHOLE : series.y().format();
    }

    private void bars() {
        boolean sideways = chart.type() == Chart.Type.BARS;
        XDDFCategoryAxis x = target.createCategoryAxis(sideways ? AxisPosition.LEFT : AxisPosition.BOTTOM);
        XDDFValueAxis y = target.createValueAxis(sideways ? AxisPosition.BOTTOM : AxisPosition.LEFT);
        y.setCrossBetween(AxisCrossBetween.BETWEEN);
        if (sideways) {
            x.setOrientation(AxisOrientation.MAX_MIN);
            y.setCrosses(AxisCrosses.MAX);
        }
        XDDFBarChartData data = (XDDFBarChartData) target.createData(ChartTypes.BAR, x, y);
        data.setBarDirection(sideways ? BarDirection.BAR : BarDirection.COL);
        boolean stacked = chart.type() == Chart.Type.STACKED;
        data.setBarGrouping(stacked ? BarGrouping.STACKED : BarGrouping.CLUSTERED);
        data.setOverlap((byte) (stacked ? 100 : 0));
        data.setVaryColors(false);
        data.setGapWidth(70);
        CTPlotArea area = target.getCTChart().getPlotArea();
        for (Chart.Series series : chart.series()) {
            XDDFBarChartData.Series bars = (XDDFBarChartData.Series) data.addSeries(
                    XDDFDataSourcesFactory.fromArray(
                            series.x().texts(), series.x().reference()),
                    numbers(series.y()));
            bars.setTitle(CellText.escape(series.name()), null);
            bars.setInvertIfNegative(false);
            bars.plot();
            CTBarSer xml = area.getBarChartArray(0).getSerArray(data.getSeriesCount() - 1);
            ChartStyle.paint(xml.addNewSpPr().addNewSolidFill(), series.colour());
            ColumnRange errors = series.errors();
            if (errors != null) {
                errorBars(xml.addNewErrBars(), errors);
            } else if (!stacked
                    && series.y().count() * chart.series().size() <= MAX_LABELLED_BARS
                    && series.y().isComplete()) {
                ChartStyle.values(xml.addNewDLbls(), labelFormat(series));
            }
        }
        scale(x, chart.x());
        scale(y, chart.yWithinShares());
        y.setTickLabelPosition(AxisTickLabelPosition.NEXT_TO);
        ChartStyle.title(area.getCatAxArray(0).addNewTitle(), chart.x().title(), false, sideways);
        ChartStyle.title(area.getValAxArray(0).addNewTitle(), chart.y().title(), false, !sideways);
        ChartStyle.line(area.getCatAxArray(0).addNewSpPr(), ChartStyle.AXIS, 0.75);
        ChartStyle.grid(area.getValAxArray(0));
    }

    private void lines() {
        XDDFValueAxis x = target.createValueAxis(AxisPosition.BOTTOM);
        XDDFValueAxis y = target.createValueAxis(AxisPosition.LEFT);
        XDDFScatterChartData data = (XDDFScatterChartData) target.createData(ChartTypes.SCATTER, x, y);
        data.setStyle(ScatterStyle.LINE_MARKER);
        data.setVaryColors(false);
        CTPlotArea area = target.getCTChart().getPlotArea();
        for (Chart.Series series : chart.series()) {
            XDDFScatterChartData.Series line =
                    (XDDFScatterChartData.Series) data.addSeries(numbers(series.x()), numbers(series.y()));
            line.setTitle(CellText.escape(series.name()), null);
            line.setSmooth(false);
            line.setMarkerStyle(MARKERS.get((data.getSeriesCount() - 1) % MARKERS.size()));
            line.setMarkerSize((short) 5);
            line.plot();
            CTScatterSer xml = area.getScatterChartArray(0).getSerArray(data.getSeriesCount() - 1);
            ChartStyle.line(xml.addNewSpPr(), series.colour(), 1.75);
            CTShapeProperties marker = xml.getMarker().addNewSpPr();
            ChartStyle.paint(marker.addNewSolidFill(), series.colour());
            ChartStyle.line(marker, series.colour(), 0.75);
        }
        scale(x, chart.x());
        scale(y, chart.yWithinShares());
        ChartStyle.title(area.getValAxArray(0).addNewTitle(), chart.x().title(), false, false);
        ChartStyle.title(area.getValAxArray(1).addNewTitle(), chart.y().title(), false, true);
        ChartStyle.line(area.getValAxArray(0).addNewSpPr(), ChartStyle.AXIS, 0.75);
        ChartStyle.grid(area.getValAxArray(1));
        if (chart.x().format().equals(NumberFormats.WHOLE) && chart.x().maximum() <= 12) {
            x.setMajorUnit(1);
        } else if (chart.x().format().equals(NumberFormats.WHOLE_PERCENT)
                && chart.x().maximum() > 1) {
            x.setMajorUnit(chart.x().maximum() / 4);
        }
    }

    private static void scale(XDDFChartAxis target, Chart.Axis axis) {
        target.setNumberFormat(axis.format());
        target.setTickLabelPosition(AxisTickLabelPosition.LOW);
        target.setMajorTickMark(AxisTickMark.NONE);
        if (!Double.isNaN(axis.minimum())) {
            target.setMinimum(axis.minimum());
        }
        if (!Double.isNaN(axis.maximum())) {
            target.setMaximum(axis.maximum());
        }
    }

    private static void errorBars(CTErrBars bars, ColumnRange errors) {
        bars.addNewErrBarType().setVal(STErrBarType.BOTH);
        bars.addNewErrValType().setVal(STErrValType.CUST);
        bars.addNewNoEndCap().setVal(false);
        for (CTNumDataSource side : List.of(bars.addNewPlus(), bars.addNewMinus())) {
            side.addNewNumRef().setF(errors.reference());
            numbers(errors).fillNumericalCache(side.getNumRef().addNewNumCache());
        }
        ChartStyle.line(bars.addNewSpPr(), OwnFontColour.TEXT.rgb(), 1.25);
    }

    private static XDDFNumericalDataSource<Double> numbers(ColumnRange range) {
        return XDDFDataSourcesFactory.fromArray(range.numbers(), range.reference());
    }
}
