package org.queuesplit.internal.xlsx.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.queuesplit.internal.xlsx.page.XmlText.element;
import static org.queuesplit.internal.xlsx.page.XmlText.escape;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.openxmlformats.schemas.drawingml.x2006.main.CTNonVisualDrawingProps;

/** Adds charts to a sheet's drawing, beside whatever the planner has there. POI only stores them, and does not see them as charts. */
final class DrawingWriter {
    private static final String NAMESPACE = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";
    private static final String NAMESPACES = " xmlns:xdr=\"" + NAMESPACE + "\" xmlns:a=\"" + XSSFRelation.NS_DRAWINGML
            + "\" xmlns:c=\"" + XSSFRelation.NS_CHART + "\" xmlns:r=\""
            + PackageRelationshipTypes.CORE_PROPERTIES_ECMA376_NS + "\"";
    private static final long FIRST_ID = 101;

    private final XSSFDrawing drawing;
    private long nextId;

    private DrawingWriter(XSSFSheet sheet) {
        boolean isNew = sheet.getDrawingPatriarch() == null;
        drawing = sheet.createDrawingPatriarch();
        nextId = isNew
                ? FIRST_ID
                : Arrays.stream(drawing.getCTDrawing().selectPath("declare namespace x='" + NAMESPACE + "' .//x:cNvPr"))
                        .filter(CTNonVisualDrawingProps.class::isInstance)
                        .mapToLong(each -> ((CTNonVisualDrawingProps) each).getId() + 1)
                        .reduce(FIRST_ID, Math::max);
    }

    static void addCharts(Page page, XSSFSheet sheet) {
        if (page.charts.isEmpty()) {
            return;
        }
        DrawingWriter writer = new DrawingWriter(sheet);
        try {
            StringBuilder anchors = new StringBuilder();
            for (Page.PlacedChart placed : page.charts) {
                anchors.append(writer.anchor(placed.chart(), ChartPlace.of(placed, page)));
            }
            try (XmlCursor source = XmlObject.Factory.parse("<xdr:wsDr" + NAMESPACES + ">" + anchors + "</xdr:wsDr>")
                            .newCursor();
                    XmlCursor end = writer.drawing.getCTDrawing().newCursor()) {
                source.toFirstChild();
                end.toEndToken();
                source.copyXmlContents(end);
            }
        } catch (IOException | InvalidFormatException | XmlException e) {
            throw new IllegalStateException("Cannot add a chart", e);
        }
    }

    private String anchor(Chart chart, ChartPlace place) throws IOException, InvalidFormatException {
        return "<xdr:twoCellAnchor editAs=\"twoCell\">"
                + corner("xdr:from", place.left(), place.firstRow())
                + corner("xdr:to", place.right(), place.firstRow() + place.rows())
                + frame(chart, store(chart))
                + "<xdr:clientData/></xdr:twoCellAnchor>";
    }

    /** Returns the id by which the drawing refers to the chart's new part. */
    private String store(Chart chart) throws IOException, InvalidFormatException {
        OPCPackage parts = drawing.getPackagePart().getPackage();
        PackagePartName name;
        int number = 0;
        do {
            name = PackagingURIHelper.createPartName(XSSFRelation.CHART.getFileName(++number));
        } while (parts.containPart(name));
        try (OutputStream out =
                parts.createPart(name, XSSFRelation.CHART.getContentType()).getOutputStream()) {
            out.write(ChartXml.of(chart).getBytes(UTF_8));
        }
        return drawing.getPackagePart()
                .addRelationship(name, TargetMode.INTERNAL, XSSFRelation.CHART.getRelation())
                .getId();
    }

    private static String corner(String name, ChartPlace.Edge edge, int row) {
        return element(
                name,
                element("xdr:col", String.valueOf(edge.column())),
                element("xdr:colOff", String.valueOf(edge.offset())),
                element("xdr:row", String.valueOf(row)),
                element("xdr:rowOff", "0"));
    }

    private String frame(Chart chart, String partId) {
        return element(
                "xdr:graphicFrame",
                element(
                        "xdr:nvGraphicFramePr",
                        "<xdr:cNvPr id=\"" + nextId++ + "\" name=\"" + escape(chart.title()) + "\" descr=\""
                                + escape(chart.description()) + "\"/><xdr:cNvGraphicFramePr/>"),
                // The anchor gives the place and the size. Excel saves zeros here too.
                element("xdr:xfrm", "<a:off x=\"0\" y=\"0\"/><a:ext cx=\"0\" cy=\"0\"/>"),
                element(
                        "a:graphic",
                        "<a:graphicData uri=\"" + XSSFRelation.NS_CHART + "\"><c:chart r:id=\"" + partId
                                + "\"/></a:graphicData>"));
    }
}
