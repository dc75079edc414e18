package org.queuesplit.internal.xlsx.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.util.IOUtils;

/** A workbook as the zip file that it is: checked for kind and size, with the rows held back that POI may do without. */
public final class WorkbookZip {
    static final int MAX_PARTS = 50_000;

    /** Excel's list of all formula cells. It would name cells that are held back, and Excel can do without it. */
    static final String CALCULATION_CHAIN = "xl/calcChain.xml";

    private final byte[] bytes;
    private final Map<String, XmlPartScan> scans = new HashMap<>();

    WorkbookZip(byte[] bytes) throws IOException, UnreadableFileException {
        this.bytes = bytes;
        try (ZipFile zip = open(bytes)) {
            refuseOtherKinds(zip);
            measure(zip);
        }
    }

    static ZipFile open(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    private void measure(ZipFile zip) throws IOException, UnreadableFileException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        if (entries.size() > MAX_PARTS) {
            throw UnreadableFileException.tooLarge("it has more than " + figure(MAX_PARTS) + " parts");
        }
        long left = SizeLimits.MAX_UNPACKED;
        for (ZipArchiveEntry entry : entries) {
            boolean isXml = entry.getName().toLowerCase(Locale.ROOT).endsWith(".xml");
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                XmlPartScan scan = entry.getSize() > left ? null : XmlPartScan.of(in, isXml, left);
                if (scan == null || scan.size() > left) {
                    throw UnreadableFileException.tooLarge(
                            "it unpacks to more than " + SizeLimits.MAX_UNPACKED / SizeLimits.MEGABYTE + " MB");
                }
                if (in.getChecksum().getValue() != entry.getCrc() || scans.put(entry.getName(), scan) != null) {
                    throw UnreadableFileException.damaged();
                }
                left -= scan.size();
            }
        }
    }

    /** Returns the names of the parts that have a {@linkplain XmlPartScan#body body}. */
    Set<String> longSheets() {
        return scans.keySet().stream()
                .filter(name -> scan(name).body().length() > 0)
                .collect(Collectors.toSet());
    }

    private XmlPartScan scan(String part) {
        return requireNonNull(scans.get(part));
    }

    private XmlPartScan.Cut cut(String part, Set<String> shortened) {
        return shortened.contains(part) ? scan(part).body() : scan(part).tail();
    }

    private static boolean isLeftOut(String part, Set<String> shortened) {
        return part.equals(CALCULATION_CHAIN) && !shortened.isEmpty();
    }

    /** Returns the zip for POI to load: without the bodies of some sheets, the tails of the others, and the links' targets. */
    byte[] forPoi(Set<String> shortened, LinkTargets links) throws IOException, UnreadableFileException {
        SizeLimits.checkHeap(
                scans.keySet().stream()
                        .filter(name -> !isLeftOut(name, shortened))
                        .mapToLong(name -> scan(name).heapWithout(cut(name, shortened)))
                        .sum(),
                scans.values().stream().mapToLong(XmlPartScan::rows).max().orElse(0));
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        try (ZipFile zip = open(bytes);
                ZipArchiveOutputStream out = new ZipArchiveOutputStream(result)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String name = entry.getName();
                XmlPartScan.Cut cut = isLeftOut(name, shortened)
                        ? new XmlPartScan.Cut(0, scan(name).size(), 0)
                        : cut(name, shortened);
                boolean hasLinks = LinkTargets.areIn(name);
                if (cut.length() == 0 && !hasLinks && !PropertyDates.areIn(name)) {
                    out.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
                    continue;
                }
                out.putArchiveEntry(new ZipArchiveEntry(name));
                try (InputStream in = zip.getInputStream(entry)) {
                    if (cut.length() == 0) {
                        out.write(hasLinks ? links.hide(in.readAllBytes()) : PropertyDates.mend(in.readAllBytes()));
                    } else {
                        IOUtils.copy(in, out, cut.start());
                        in.skipNBytes(cut.length());
                        in.transferTo(out);
                    }
                }
                out.closeArchiveEntry();
            }
        }
        return result.toByteArray();
    }

    /** Returns, by part name, the rows that {@link #forPoi} leaves out. */
    Map<String, RowAppender.Rows> heldBack(Set<String> shortened) {
        Map<String, RowAppender.Rows> rows = new HashMap<>();
        for (String name : scans.keySet()) {
            XmlPartScan.Cut cut = cut(name, shortened);
            if (cut.length() > 0) {
                rows.put(name, out -> {
                    try (ZipFile zip = open(bytes);
                            InputStream in = zip.getInputStream(zip.getEntry(name))) {
                        in.skipNBytes(cut.start());
                        IOUtils.copy(in, out, cut.length());
                    }
                });
            }
        }
        return rows;
    }

    public static void refuseOtherKinds(ZipFile zip) throws IOException, UnreadableFileException {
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

    static String start(ZipFile zip, String name) throws IOException {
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
