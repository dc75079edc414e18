package org.queuesplit.internal.xlsx.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFPivotTable;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.formula.ExcelTables;
import org.queuesplit.internal.xlsx.formula.RangeReference;

/** The ranges that things other than values take up on a sheet. */
public final class SheetRanges {
    private SheetRanges() {}

    public static List<CellRange> merged(XSSFSheet sheet) {
        return sheet.getMergedRegions().stream().map(SheetRanges::of).toList();
    }

    public static CellRange of(CellRangeAddress cells) {
        return new CellRange(cells.getFirstRow(), cells.getLastRow(), cells.getFirstColumn(), cells.getLastColumn());
    }

    /** Returns those of Excel tables and pivot tables. */
    public static List<CellRange> tables(XSSFSheet sheet) {
        Stream<CellRange> pivots = sheet.getRelations().stream()
                .filter(XSSFPivotTable.class::isInstance)
                .map(pivot ->
                        ((XSSFPivotTable) pivot).getCTPivotTableDefinition().getLocation())
                .filter(Objects::nonNull)
                .flatMap(location -> parse(location.getRef()));
        return Stream.concat(sheet.getTables().stream().map(ExcelTables::range), pivots)
                .toList();
    }

    /** Returns those of the wanted validations and links, of comments, and of newer rules and sparklines. */
    public static List<CellRange> attachments(XSSFSheet sheet, Predicate<Object> wanted) {
        CTWorksheet xml = sheet.getCTWorksheet();
        List<CellRange> ranges = new ArrayList<>();
        if (xml.isSetDataValidations()) {
            xml.getDataValidations().getDataValidationList().stream()
                    .filter(wanted)
                    .flatMap(rule -> parse(rule.xgetSqref()))
                    .forEach(ranges::add);
        }
        if (xml.isSetExtLst()) {
            Arrays.stream(
                            xml.getExtLst()
                                    .selectPath(
                                            "declare namespace m='http://schemas.microsoft.com/office/excel/2006/main' .//m:sqref"))
                    .flatMap(SheetRanges::parse)
                    .forEach(ranges::add);
        }
        sheet.getHyperlinkList().stream()
                .filter(wanted)
                .flatMap(link -> parse(link.getCellRef()))
                .forEach(ranges::add);
        sheet.getCellComments().keySet().forEach(cell -> ranges.add(CellRange.cell(cell.getRow(), cell.getColumn())));
        return ranges;
    }

    public static List<CellRange> conditionalFormats(XSSFSheet sheet) {
        return sheet.getCTWorksheet().getConditionalFormattingList().stream()
                .flatMap(rule -> parse(rule.xgetSqref()))
                .toList();
    }

    public static Optional<CellRange> filter(XSSFSheet sheet) {
        return Optional.ofNullable(sheet.getCTWorksheet().getAutoFilter())
                .flatMap(filter -> parse(filter.getRef()).findFirst());
    }

    private static Stream<CellRange> parse(@Nullable XmlObject areas) {
        if (areas == null) {
            return Stream.empty();
        }
        try (XmlCursor cursor = areas.newCursor()) {
            return parse(cursor.getTextValue());
        }
    }

    private static Stream<CellRange> parse(@Nullable String areas) {
        return areas == null
                ? Stream.empty()
                : Pattern.compile("\\s+").splitAsStream(areas).flatMap(area -> RangeReference.parse(area).stream());
    }
}
