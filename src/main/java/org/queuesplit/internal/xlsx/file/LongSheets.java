package org.queuesplit.internal.xlsx.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** A workbook with long sheets, any of which can be checked as a stream and then left out but for its first rows. */
public final class LongSheets {
    /** A smaller file fits any heap. */
    private static final int SMALLEST_FILE = 64 * 1024;

    private final byte[] bytes;
    private final WorkbookZip archive;

    private LongSheets(byte[] bytes, WorkbookZip archive) {
        this.bytes = bytes;
        this.archive = archive;
    }

    /** Returns nothing unless the file is a large .xlsx that has a long sheet, and a sheet whose name starts so. */
    public static Optional<LongSheets> of(byte[] bytes, String sheetName) throws UnreadableFileException {
        if (bytes.length < SMALLEST_FILE || FileMagic.valueOf(Arrays.copyOf(bytes, 64)) != FileMagic.OOXML) {
            return Optional.empty();
        }
        try (ZipFile zip = WorkbookZip.open(bytes)) {
            return WorkbookZip.start(zip, "xl/workbook.xml").contains("name=\"" + sheetName)
                    ? Optional.of(new LongSheets(bytes, new WorkbookZip(bytes)))
                            .filter(file -> !file.archive.longSheets().isEmpty())
                    : Optional.empty();
        } catch (IOException | RuntimeException e) {
            throw UnreadableFileException.damaged();
        }
    }

    /** Opens the workbook with all its long sheets shortened. */
    public WorkbookFile openShort() throws UnreadableFileException {
        return open(archive.longSheets());
    }

    /** Opens it with some shortened, which are given by their {@link WorkbookFile#part parts}. */
    public WorkbookFile open(Set<String> shortened) throws UnreadableFileException {
        try {
            return WorkbookFile.unzip(archive, Set.copyOf(shortened));
        } catch (IOException | RuntimeException e) {
            throw UnreadableFileException.damaged();
        }
    }

    /** Returns whether each filled cell of a sheet passes a test, in the rows that are not loaded too. */
    public boolean allMatch(XSSFSheet sheet, Predicate<StreamedCell> test) throws UnreadableFileException {
        try (ZipFile zip = WorkbookZip.open(bytes);
                InputStream in = zip.getInputStream(zip.getEntry(WorkbookFile.part(sheet)))) {
            return StreamedCell.allMatch(in, sheet.getWorkbook().getSharedStringSource(), test);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw UnreadableFileException.damaged();
        }
    }
}
