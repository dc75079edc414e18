package org.queuesplit.internal.xlsx.formats;

import java.io.IOException;
import java.util.Arrays;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.queuesplit.internal.xlsx.file.SizeLimits;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookFile;

/** Opens a file of any format that can hold a plan, which its content tells. */
public final class FileOpener {
    private FileOpener() {}

    public static WorkbookFile open(byte[] bytes) throws UnreadableFileException {
        if (bytes.length == 0) {
            throw UnreadableFileException.empty();
        }
        try {
            return switch (FileMagic.valueOf(Arrays.copyOf(bytes, 64))) {
                case OOXML -> WorkbookFile.unzip(bytes);
                case OLE2 -> XlsImport.read(bytes);
                case BIFF2, BIFF3, BIFF4 -> throw XlsImport.tooOld();
                case PDF ->
                    throw new UnreadableFileException(
                            "This is a PDF, not a workbook. Save the plan as an Excel Workbook (.xlsx).");
                default -> readText(bytes);
            };
        } catch (IOException | RuntimeException e) {
            // The bytes are in memory, so this is no I/O failure. POI reports bad content with many kinds of exception.
            throw UnreadableFileException.damaged();
        }
    }

    private static WorkbookFile readText(byte[] bytes) throws IOException, UnreadableFileException {
        SizeLimits.checkHeap(8L * bytes.length, 1);
        return switch (TextKind.of(bytes)) {
            case SEPARATED -> CsvImport.read(bytes);
            case WEB_PAGE -> HtmlImport.readPage(bytes);
            case WEB_ARCHIVE -> HtmlImport.readArchive(bytes);
            case XML_SPREADSHEET -> XmlSpreadsheetImport.read(bytes);
        };
    }
}
