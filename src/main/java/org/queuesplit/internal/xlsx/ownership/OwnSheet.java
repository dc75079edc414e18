package org.queuesplit.internal.xlsx.ownership;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidation;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidations;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.DrawingAnchor;
import org.queuesplit.internal.xlsx.formula.CellFormulas;
import org.queuesplit.internal.xlsx.record.CellMatcher;
import org.queuesplit.internal.xlsx.record.CellRows;
import org.queuesplit.internal.xlsx.record.ObjectFingerprints;
import org.queuesplit.internal.xlsx.record.RecordEntry;

/**
 * A sheet that we wrote earlier, with what is still ours on it. All else on it is the planner's.
 *
 * @param cells those that hold what we wrote
 */
public record OwnSheet(
        XSSFSheet sheet,
        CellFormulas formulas,
        Set<XSSFCell> cells,
        List<DrawingAnchor> charts,
        List<CTDataValidation> validations,
        List<XSSFHyperlink> links) {

    /** Returns nothing if too little of what was recorded is left: the planner has made the sheet their own. */
    static Optional<OwnSheet> find(RecordEntry entry, XSSFSheet sheet) {
        CellFormulas formulas = new CellFormulas(sheet);
        Set<XSSFCell> cells = CellMatcher.find(entry.cells(), sheet, formulas);
        Set<Integer> objects = Arrays.stream(entry.objects()).boxed().collect(Collectors.toSet());
        boolean isOurs = 10L * cells.size() > Math.min(200, CellMatcher.count(entry.cells()))
                || (entry.range() != null && CellText.filled(sheet).allMatch(cells::contains));
        return isOurs
                ? Optional.of(of(
                        sheet,
                        formulas,
                        cells,
                        ObjectFingerprints.charts(entry.objects(), DrawingAnchor.all(sheet)),
                        rule -> objects.contains(ObjectFingerprints.ofValidation(rule.getError())),
                        link -> objects.contains(ObjectFingerprints.of(link, sheet))))
                : Optional.empty();
    }

    /** Takes cells that look like ours, and drops those that we cannot have written. */
    static OwnSheet of(
            XSSFSheet sheet,
            CellFormulas formulas,
            Set<XSSFCell> cells,
            List<DrawingAnchor> charts,
            Predicate<CTDataValidation> isOwnRule,
            Predicate<XSSFHyperlink> isOwnLink) {
        List<CellRange> arrays =
                formulas.arrays().stream().filter(range -> !range.isCell()).toList();
        cells.removeIf(
                cell -> arrays.stream().anyMatch(range -> range.contains(cell.getRowIndex(), cell.getColumnIndex())));
        CTDataValidations rules = sheet.getCTWorksheet().getDataValidations();
        return new OwnSheet(
                sheet,
                formulas,
                cells,
                charts,
                rules == null
                        ? List.of()
                        : rules.getDataValidationList().stream()
                                .filter(isOwnRule)
                                .toList(),
                sheet.getHyperlinkList().stream()
                        .filter(link -> link.getType() == HyperlinkType.DOCUMENT
                                && cells.contains(CellText.cell(sheet, link.getFirstRow(), link.getFirstColumn())))
                        .filter(isOwnLink)
                        .toList());
    }

    /** Returns whether no more than its title and stamp are known to be ours. */
    public boolean isInDoubt() {
        return cells.size() <= 2 && CellText.filled(sheet).anyMatch(cell -> !cells.contains(cell));
    }

    public String name() {
        return sheet.getSheetName();
    }

    /** Takes a cell, a chart, a validation or a link. */
    public boolean owns(Object thing) {
        return thing instanceof XSSFCell
                ? cells.contains(thing)
                : validations.contains(thing)
                        || links.contains(thing)
                        || charts.stream().anyMatch(anchor -> thing.equals(anchor.chart()));
    }

    public CellRows content() {
        return CellRows.of(cells, formulas);
    }

    public int[] objectFingerprints() {
        return Stream.of(
                        charts.stream().flatMapToInt(ObjectFingerprints::of),
                        validations.stream().mapToInt(rule -> ObjectFingerprints.ofValidation(rule.getError())),
                        links.stream().mapToInt(link -> ObjectFingerprints.of(link, sheet)))
                .flatMapToInt(each -> each)
                .toArray();
    }
}
