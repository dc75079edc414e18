package org.queuesplit.internal.xlsx.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.util.IOUtils;

/** A workbook as the zip file that it is: checked for kind and size, with its sheets' tails held back from POI. */
final class WorkbookZip {
    static final int MAX_PARTS = 50_000;

    private final byte[] bytes;
    private final Map<String, XmlPartScan> tails = new HashMap<>();

    final LinkTargets links = new LinkTargets();

    WorkbookZip(byte[] bytes) {
        this.bytes = bytes;
    }

    static ZipFile open(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    /** Returns the zip for POI to load. */
    byte[] withoutTails() throws IOException, UnreadableFileException {
        ByteArrayOutputStream result = new ByteArrayOutputStream(bytes.length);
        try (ZipFile zip = open(bytes);
                ZipArchiveOutputStream out = new ZipArchiveOutputStream(result)) {
            refuseOtherKinds(zip);
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            measure(zip, entries);
            for (ZipArchiveEntry entry : entries) {
                XmlPartScan tail = tails.get(entry.getName());
                boolean hasLinks = LinkTargets.areIn(entry.getName());
                if (tail == null && !hasLinks && !PropertyDates.areIn(entry.getName())) {
                    out.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
                    continue;
                }
                out.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    if (tail == null) {
                        out.write(hasLinks ? links.hide(in.readAllBytes()) : PropertyDates.mend(in.readAllBytes()));
                    } else {
                        IOUtils.copy(in, out, tail.tailStart());
                        in.skipNBytes(tail.tailLength());
                        in.transferTo(out);
                    }
                }
                out.closeArchiveEntry();
            }
        }
        return result.toByteArray();
    }

    /** Returns, by part name, the rows that {@link #withoutTails()} left out. */
    Map<String, RowAppender.Rows> tails() {
        Map<String, RowAppender.Rows> rows = new HashMap<>();
        tails.forEach((name, tail) -> rows.put(name, out -> {
            try (ZipFile zip = open(bytes);
                    InputStream in = zip.getInputStream(zip.getEntry(name))) {
                in.skipNBytes(tail.tailStart());
                IOUtils.copy(in, out, tail.tailLength());
            }
        }));
        return rows;
    }

    private void measure(ZipFile zip, List<ZipArchiveEntry> entries) throws IOException, UnreadableFileException {
        if (entries.size() > MAX_PARTS) {
            throw UnreadableFileException.tooLarge("it has more than " + figure(MAX_PARTS) + " parts");
        }
        long left = SizeLimits.MAX_UNPACKED;
        long heap = 0;
        long rows = 0;
        for (ZipArchiveEntry entry : entries) {
            boolean isXml = entry.getName().toLowerCase(Locale.ROOT).endsWith(".xml");
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                XmlPartScan scan = entry.getSize() > left ? null : XmlPartScan.of(in, isXml, left);
                if (scan == null || scan.size() > left) {
                    throw UnreadableFileException.tooLarge(
                            "it unpacks to more than " + SizeLimits.MAX_UNPACKED / SizeLimits.MEGABYTE + " MB");
                }
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw UnreadableFileException.damaged();
                }
                left -= scan.size();
                heap += scan.heap();
                rows = Math.max(rows, scan.rows());
                SizeLimits.checkHeap(heap, rows);
                if (scan.hasTail()) {
                    tails.put(entry.getName(), scan);
                }
            }
        }
    }

    static void refuseOtherKinds(ZipFile zip) throws IOException, UnreadableFileException {
        if (start(zip, "mimetype").contains("opendocument")) {
            throw new UnreadableFileException(
                    "This is an OpenDocument file (.ods). " + UnreadableFileException.SAVE_AS);
        }
        if (zip.getEntry("xl/workbook.bin") != null) {
            throw new UnreadableFileException(
                    "This is a binary Excel workbook (.xlsb). " + UnreadableFileException.SAVE_AS);
        }
        if (start(zip, "_rels/.rels").contains("purl.oclc.org/ooxml")) {
            throw new UnreadableFileException(
                    "This is a Strict Open XML workbook. Open it and, under Save As, choose the plain Excel Workbook (.xlsx).");
        }
        String types = start(zip, "[Content_Types].xml");
        if (!types.contains("spreadsheetml") && !types.contains("ms-excel")) {
            throw new UnreadableFileException(
                    "This is a zip file or a document, but not an Excel workbook. Save the plan as an Excel Workbook (.xlsx).");
        }
    }

    private static String start(ZipFile zip, String name) throws IOException {
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (entry.getName().equalsIgnoreCase(name)) {
                try (InputStream in = zip.getInputStream(entry)) {
                    return new String(in.readNBytes(1 << 20), ISO_8859_1);
                }
            }
        }
        return "";
    }
}
