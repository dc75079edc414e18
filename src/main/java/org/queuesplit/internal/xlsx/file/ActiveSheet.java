package org.queuesplit.internal.xlsx.file;

import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.xssf.usermodel.XSSFChartSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Chooses what a planner sees on opening a workbook. */
public final class ActiveSheet {
    private ActiveSheet() {}

    /** Makes one sheet the active and the only selected one. Typing into several selected sheets would change them all. */
    public static void open(XSSFWorkbook workbook, String name) {
        int index = workbook.getSheetIndex(name);
        for (Sheet sheet : workbook) {
            if (sheet instanceof XSSFChartSheet chart) {
                chart.getCTChartsheet().getSheetViews().getSheetViewList().forEach(view -> view.setTabSelected(false));
            } else if (sheet.isSelected()) {
                sheet.setSelected(false);
            }
        }
        if (!workbook.getCTWorkbook().isSetBookViews()) {
            workbook.getCTWorkbook().addNewBookViews().addNewWorkbookView();
        }
        workbook.setSheetVisibility(index, SheetVisibility.VISIBLE);
        workbook.getSheetAt(index).setSelected(true);
        workbook.setActiveSheet(index);
        workbook.setFirstVisibleTab(0);
    }
}
