package org.queuesplit.internal.xlsx.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    /** Writes a sheet's part with the rows after its own. */
    static void append(byte[] sheet, Rows rows, OutputStream out) throws IOException {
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
