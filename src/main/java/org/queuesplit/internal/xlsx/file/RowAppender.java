package org.queuesplit.internal.xlsx.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.xssf.usermodel.XSSFRelation;

/** Appends rows to sheets of a saved workbook, so that they never have to be held as POI's much larger objects. */
public final class RowAppender {
    private static final Pattern END = Pattern.compile("<((?:\\w+:)?sheetData)\\s*/>|</(?:\\w+:)?sheetData>");

    /** Writes {@code row} elements in UTF-8. */
    @FunctionalInterface
    public interface Rows {
        void writeTo(OutputStream out) throws IOException;
    }

    private RowAppender() {}

    /** Puts back the links' targets in the same pass. */
    static byte[] splice(byte[] workbook, Map<String, Rows> byPart, LinkTargets links) throws IOException {
        if (byPart.isEmpty() && links.isEmpty()) {
            return workbook;
        }
        ByteArrayOutputStream result = new ByteArrayOutputStream(2 * workbook.length);
        try (ZipFile zip = WorkbookZip.open(workbook);
                ZipArchiveOutputStream out = new ZipArchiveOutputStream(result)) {
            out.setLevel(3);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                Rows rows = byPart.get(entry.getName());
                if (rows == null && (links.isEmpty() || !LinkTargets.areIn(entry.getName()))) {
                    out.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
                    continue;
                }
                out.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    if (rows == null) {
                        out.write(links.restore(in.readAllBytes()));
                    } else {
                        append(in.readAllBytes(), rows, out);
                    }
                }
                out.closeArchiveEntry();
            }
        }
        return result.toByteArray();
    }

    private static void append(byte[] sheet, Rows rows, OutputStream out) throws IOException {
        Matcher end = END.matcher(new String(sheet, ISO_8859_1));
        if (!end.find()) {
            throw new IllegalStateException("A sheet has no sheetData");
        }
        String empty = end.group(1);
        out.write(sheet, 0, end.start());
        if (empty != null) {
            String namespace = empty.contains(":") ? " xmlns=\"" + XSSFRelation.NS_SPREADSHEETML + "\"" : "";
            out.write(("<" + empty + namespace + ">").getBytes(UTF_8));
        }
        rows.writeTo(out);
        out.write((empty == null ? end.group() : "</" + empty + ">").getBytes(UTF_8));
        out.write(sheet, end.end(), sheet.length - end.end());
    }
}
