package org.queuesplit.internal.xlsx.page;

import static org.queuesplit.internal.xlsx.page.XmlText.element;
import static org.queuesplit.internal.xlsx.page.XmlText.escape;
import static org.queuesplit.internal.xlsx.page.XmlText.value;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.ownership.OwnFontColour;

/** A chart's part, in the order of elements that ECMA-376 sets. POI's chart classes take longer to load than a plan to solve. */
final class ChartXml {
    private static final int MAX_LABELLED_BARS = 12;
    private static final List<String> MARKERS = List.of("circle", "square", "triangle", "diamond", "x", "star");
    private static final String AXES = value("c:axId", 0) + value("c:axId", 1);
    private static final String PRINT_SETTINGS = element(
            "c:printSettings",
            "<c:headerFooter/>",
            "<c:pageMargins b=\"0.75\" l=\"0.7\" r=\"0.7\" t=\"0.75\" header=\"0.3\" footer=\"0.3\"/>",
            "<c:pageSetup/>");

    private final Chart chart;
    private final boolean sideways;
    private final boolean stacked;

    private ChartXml(Chart chart) {
        this.chart = chart;
        sideways = chart.type() == Chart.Type.BARS;
        stacked = chart.type() == Chart.Type.STACKED;
    }

    static String of(Chart chart) {
        ChartXml xml = new ChartXml(chart);
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<c:chartSpace xmlns:c=\"" + XSSFRelation.NS_CHART
                + "\" xmlns:a=\"" + XSSFRelation.NS_DRAWINGML + "\">"
                + value("c:roundedCorners", false)
                + element(
                        "c:chart",
                        ChartStyle.title(chart.title(), true, false),
                        value("c:autoTitleDeleted", false),
                        element(
                                "c:plotArea",
                                "<c:layout/>",
                                chart.type() == Chart.Type.LINES ? xml.lines() : xml.bars()),
                        element("c:legend", value("c:legendPos", "b"), value("c:overlay", false)),
                        value("c:plotVisOnly", true),
                        value("c:dispBlanksAs", "gap"))
                + ChartStyle.frame() + PRINT_SETTINGS + "</c:chartSpace>";
    }

    private String bars() {
        return element(
                        "c:barChart",
                        value("c:barDir", sideways ? "bar" : "col"),
                        value("c:grouping", stacked ? "stacked" : "clustered"),
                        value("c:varyColors", false),
                        eachSeries((series, index) -> bars(series)),
                        value("c:gapWidth", 70),
                        value("c:overlap", stacked ? 100 : 0),
                        AXES)
                + element("c:catAx", axis(chart.x(), true), value("c:auto", false))
                + element("c:valAx", axis(chart.yWithinShares(), false), value("c:crossBetween", "between"));
    }

    private String bars(Chart.Series series) {
        ColumnRange errors = series.errors();
        return ChartStyle.shape(ChartStyle.fill(series.colour()))
                + value("c:invertIfNegative", false)
                + (errors != null ? errorBars(errors) : valueLabels(series))
                + element("c:cat", reference("c:str", series.x(), series.x().texts()))
                + element("c:val", numbers(series.y()));
    }

    /** Many labels, or long ones, would run into each other. */
    private String valueLabels(Chart.Series series) {
        if (stacked
                || series.y().count() * chart.series().size() > MAX_LABELLED_BARS
                || !series.y().isComplete()) {
            return "";
        }
        boolean areLarge = chart.series().stream()
                .flatMap(each -> Arrays.stream(each.y().numbers()))
                .anyMatch(number -> number != null && number >= 100);
        return ChartStyle.valueLabels(
                areLarge ? NumberFormats.WHOLE : series.y().format());
    }

    private static String errorBars(ColumnRange errors) {
        return element(
                "c:errBars",
                value("c:errBarType", "both"),
                value("c:errValType", "cust"),
                value("c:noEndCap", false),
                element("c:plus", numbers(errors)),
                element("c:minus", numbers(errors)),
                ChartStyle.shape(ChartStyle.line(OwnFontColour.TEXT.rgb(), 1.25)));
    }

    private String lines() {
        String crossing = value("c:crossBetween", "midCat");
        return element(
                        "c:scatterChart",
                        value("c:scatterStyle", "lineMarker"),
                        value("c:varyColors", false),
                        eachSeries(ChartXml::line),
                        AXES)
                + element("c:valAx", axis(chart.x(), true), crossing, step(chart.x()))
                + element("c:valAx", axis(chart.yWithinShares(), false), crossing);
    }

    private static String line(Chart.Series series, int index) {
        return ChartStyle.shape(ChartStyle.line(series.colour(), 1.75))
                + element(
                        "c:marker",
                        value("c:symbol", MARKERS.get(index % MARKERS.size())),
                        value("c:size", 5),
                        ChartStyle.shape(ChartStyle.fill(series.colour()), ChartStyle.line(series.colour(), 0.75)))
                + element("c:xVal", numbers(series.x()))
                + element("c:yVal", numbers(series.y()))
                + value("c:smooth", false);
    }

    /** Returns the distance between an axis's labels, where a spreadsheet's own choice would not suit their format. */
    private static String step(Chart.Axis axis) {
        if (axis.format().equals(NumberFormats.WHOLE) && axis.maximum() <= 12) {
            return value("c:majorUnit", 1.0);
        }
        return axis.format().equals(NumberFormats.WHOLE_PERCENT) && axis.maximum() > 1
                ? value("c:majorUnit", axis.maximum() / 4)
                : "";
    }

    private String eachSeries(BiFunction<Chart.Series, Integer, String> content) {
        StringBuilder xml = new StringBuilder();
        for (int index = 0; index < chart.series().size(); index++) {
            Chart.Series series = chart.series().get(index);
            xml.append(element(
                    "c:ser",
                    value("c:idx", index),
                    value("c:order", index),
                    element("c:tx", element("c:v", escape(CellText.escape(series.name())))),
                    content.apply(series, index)));
        }
        return xml.toString();
    }

    /** Returns what both kinds of axis have. Sideways bars run from the top down, with their scale below the last. */
    private String axis(Chart.Axis axis, boolean isX) {
        boolean upright = isX == sideways;
        return String.join(
                "",
                value("c:axId", isX ? 0 : 1),
                element(
                        "c:scaling",
                        value("c:orientation", isX && sideways ? "maxMin" : "minMax"),
                        Double.isNaN(axis.maximum()) ? "" : value("c:max", axis.maximum()),
                        Double.isNaN(axis.minimum()) ? "" : value("c:min", axis.minimum())),
                value("c:delete", false),
                value("c:axPos", upright ? "l" : "b"),
                isX ? "" : ChartStyle.gridLines(),
                ChartStyle.title(axis.title(), false, upright),
                ChartStyle.numberFormat(axis.format()),
                value("c:majorTickMark", "none"),
                value("c:minorTickMark", "none"),
                value("c:tickLblPos", isX || chart.type() == Chart.Type.LINES ? "low" : "nextTo"),
                ChartStyle.axisLine(isX),
                value("c:crossAx", isX ? 1 : 0),
                value("c:crosses", !isX && sideways ? "max" : "autoZero"));
    }

    private static String numbers(ColumnRange range) {
        return reference("c:num", range, range.numbers());
    }

    /** Returns a reference with a copy of its cells' values, which viewers that do not calculate show. */
    private static String reference(String kind, ColumnRange range, @Nullable Object[] values) {
        StringBuilder points = new StringBuilder(value("c:ptCount", values.length));
        for (int i = 0; i < values.length; i++) {
            Object point = values[i];
            if (point != null) {
                points.append("<c:pt idx=\"" + i + "\">" + element("c:v", escape(point.toString())) + "</c:pt>");
            }
        }
        return element(
                kind + "Ref", element("c:f", escape(range.reference())), element(kind + "Cache", points.toString()));
    }
}
