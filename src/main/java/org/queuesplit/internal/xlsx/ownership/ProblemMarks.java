package org.queuesplit.internal.xlsx.ownership;

import java.util.List;
import org.apache.poi.ss.usermodel.BorderFormatting;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFSheetConditionalFormatting;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTConditionalFormatting;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.queuesplit.internal.input.grid.CellAddress;

/** Colours the cells that need correcting. A conditional format does that without touching the planner's own styles. */
public final class ProblemMarks {
    private static final String SIGNATURE = "ISTEXT(\"queuesplit problem\")";

    private ProblemMarks() {}

    public static void add(XSSFSheet sheet, List<CellAddress> cells) {
        for (CTConditionalFormatting formatting : sheet.getCTWorksheet().getConditionalFormattingArray()) {
            formatting.getCfRuleList().forEach(rule -> rule.setPriority(rule.getPriority() + 1));
        }
        XSSFSheetConditionalFormatting formats = sheet.getSheetConditionalFormatting();
        XSSFConditionalFormattingRule rule = formats.createConditionalFormattingRule(SIGNATURE);
        rule.createPatternFormatting()
                .setFillBackgroundColor(new XSSFColor(new byte[] {(byte) 0xFF, (byte) 0xFF, (byte) 0xC7, (byte) 0xB8}));
        BorderFormatting border = rule.createBorderFormatting();
        border.setBorderLeft(BorderStyle.THIN);
        border.setBorderRight(BorderStyle.THIN);
        border.setBorderTop(BorderStyle.THIN);
        border.setBorderBottom(BorderStyle.THIN);
        CellRangeAddress[] ranges = cells.stream()
                .distinct()
                .map(cell -> new CellRangeAddress(cell.row(), cell.row(), cell.column(), cell.column()))
                .toArray(CellRangeAddress[]::new);
        int index = formats.addConditionalFormatting(ranges, rule);
        sheet.getCTWorksheet()
                .getConditionalFormattingArray(index)
                .getCfRuleArray(0)
                .setPriority(1);
    }

    static void remove(XSSFSheet sheet) {
        CTWorksheet xml = sheet.getCTWorksheet();
        for (int i = xml.sizeOfConditionalFormattingArray() - 1; i >= 0; i--) {
            CTConditionalFormatting formatting = xml.getConditionalFormattingArray(i);
            boolean removed = formatting
                    .getCfRuleList()
                    .removeIf(rule -> rule.getFormulaList().contains(SIGNATURE));
            if (removed && formatting.sizeOfCfRuleArray() == 0) {
                xml.removeConditionalFormatting(i);
            }
        }
    }
}
