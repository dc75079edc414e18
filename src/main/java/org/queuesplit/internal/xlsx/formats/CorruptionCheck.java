package org.queuesplit.internal.xlsx.formats;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.apache.xmlbeans.XmlValidationError;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTXf;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookFile;

/** POI opens a workbook without checking it, and fails later on what is wrong inside. This tells that from our own bugs. */
public final class CorruptionCheck {
    private static final int LARGEST_ID = 1 << 20;

    private CorruptionCheck() {}

    /** Call it after an unexpected exception. It throws if the file is to blame. */
    public static void check(byte[] file) throws UnreadableFileException {
        WorkbookFile book = FileOpener.open(file);
        try {
            if (!isSound(book)) {
                throw UnreadableFileException.damaged();
            }
        } catch (RuntimeException e) {
            throw UnreadableFileException.damaged();
        }
    }

    private static boolean isSound(WorkbookFile book) {
        XSSFWorkbook workbook = book.workbook();
        StylesTable styles = workbook.getStylesSource();
        boolean sound = hasValidValues(workbook.getCTWorkbook())
                && hasValidValues(styles.getCTStylesheet())
                && styles.getNumCellStyles() > 0
                && styles.getNumberFormats().keySet().stream().allMatch(id -> id >= 0);
        for (int i = 0; i < styles.getNumCellStyles(); i++) {
            CTXf style = styles.getCellXfAt(i);
            sound &= style.getFontId() < styles.getFonts().size()
                    && Math.max(style.getNumFmtId(), Math.max(style.getFillId(), style.getBorderId())) < LARGEST_ID;
        }
        for (XSSFSheet sheet : book.sheets()) {
            WorkbookUtil.validateSheetName(sheet.getSheetName());
            sound &= hasValidValues(sheet.getCTWorksheet())
                    && sheet.getMergedRegions().stream()
                            .allMatch(region -> region.getFirstRow() >= 0 && region.getFirstColumn() >= 0);
            for (Row row : sheet) {
                for (Cell cell : row) {
                    CellText.of(cell);
                    sound &= cell.getColumnIndex() >= 0
                            && cell.getRowIndex() >= 0
                            && ((XSSFCell) cell).getCTCell().getS() < styles.getNumCellStyles();
                }
            }
        }
        return sound;
    }

    /** Sound files have extensions that the schema does not know, so only wrong values count. */
    private static boolean hasValidValues(XmlObject xml) {
        List<XmlError> errors = new ArrayList<>();
        xml.validate(new XmlOptions().setErrorListener(errors));
        return errors.stream()
                .noneMatch(error -> error instanceof XmlValidationError invalid
                        && (invalid.getErrorType() == XmlValidationError.ATTRIBUTE_TYPE_INVALID
                                || invalid.getErrorType() == XmlValidationError.ELEMENT_TYPE_INVALID));
    }
}
