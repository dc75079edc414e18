package org.queuesplit.internal.xlsx.record;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.SimpleValue;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.DrawingAnchor;

/** The fingerprints of a sheet's charts, validations and links. */
public final class ObjectFingerprints {
    private ObjectFingerprints() {}

    /** Returns two: one with the chart's corner, which tells it from a copy, and one for when it has been moved. */
    public static IntStream ofChart(String title, int series, CellRange cells) {
        String what = "chart " + series + " " + title;
        return IntStream.of(
                Fingerprint.of(what + " " + cells.firstRow() + "," + cells.firstColumn()), Fingerprint.of(what));
    }

    public static int ofValidation(@Nullable String message) {
        return Fingerprint.of("validation " + message);
    }

    public static int ofLink(String text) {
        return Fingerprint.of("link " + text);
    }

    public static IntStream of(DrawingAnchor anchor) {
        XSSFChart chart = anchor.chart();
        if (chart == null || !chart.getCTChart().isSetTitle()) {
            return IntStream.empty();
        }
        String title = Arrays.stream(chart.getCTChart()
                        .getTitle()
                        .selectPath(
                                "declare namespace a='http://schemas.openxmlformats.org/drawingml/2006/main' .//a:t"))
                .map(text -> ((SimpleValue) text).getStringValue())
                .collect(joining());
        int series = chart.getCTChart()
                .selectPath("declare namespace c='http://schemas.openxmlformats.org/drawingml/2006/chart' .//c:ser")
                .length;
        return ofChart(title, series, anchor.cells());
    }

    public static int of(XSSFHyperlink link, XSSFSheet sheet) {
        return ofLink(CellText.of(CellText.cell(sheet, link.getFirstRow(), link.getFirstColumn())));
    }

    /** Returns the charts that have recorded fingerprints, and no more of one kind than were recorded. */
    public static List<DrawingAnchor> charts(int[] recorded, List<DrawingAnchor> anchors) {
        List<Integer> left = new ArrayList<>(Arrays.stream(recorded).boxed().toList());
        List<DrawingAnchor> found = new ArrayList<>();
        for (boolean inPlace : List.of(true, false)) {
            for (DrawingAnchor anchor : anchors) {
                List<Integer> own = of(anchor).boxed().toList();
                if (!own.isEmpty()
                        && !found.contains(anchor)
                        && (!inPlace || left.contains(own.get(0)))
                        && left.remove(own.get(1))) {
                    found.add(anchor);
                }
            }
        }
        return found;
    }
}
