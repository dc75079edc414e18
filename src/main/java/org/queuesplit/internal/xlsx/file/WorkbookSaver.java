package org.queuesplit.internal.xlsx.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Has POI save a workbook, and finishes the file: with the rows and link targets that POI never saw, and without deleted parts. */
final class WorkbookSaver {
    private static final String CONTENT_TYPES = "[Content_Types].xml";
    private static final Pattern OVERRIDE = Pattern.compile("<Override [^>]*?PartName=\"/([^\"]*)\"[^>]*/>");

    /** Higher levels take twice as long, for a file that is a tenth smaller. */
    private static final int LEVEL = 3;

    private final Map<String, RowAppender.Rows> rowsByPart;
    private final LinkTargets links;
    private final Set<String> deleted;

    WorkbookSaver(Map<String, RowAppender.Rows> rowsByPart, LinkTargets links, Set<PackagePartName> deleted) {
        this.rowsByPart = rowsByPart;
        this.links = links;
        this.deleted = deleted.stream()
                .flatMap(part -> Stream.of(part, PackagingURIHelper.getRelationshipPartName(part)))
                .map(part -> part.getName().substring(1))
                .collect(Collectors.toSet());
    }

    byte[] save(XSSFWorkbook workbook) throws IOException {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(written)) {
            out.setLevel(LEVEL);
            workbook.write(out);
        }
        ByteArrayOutputStream result = new ByteArrayOutputStream(2 * written.size());
        try (ZipFile zip = WorkbookZip.open(written.toByteArray());
                ZipArchiveOutputStream out = new ZipArchiveOutputStream(result)) {
            out.setLevel(LEVEL);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!deleted.contains(entry.getName())) {
                    copy(entry, zip, out);
                }
            }
        }
        return result.toByteArray();
    }

    private void copy(ZipArchiveEntry entry, ZipFile zip, ZipArchiveOutputStream out) throws IOException {
        String name = entry.getName();
        RowAppender.Rows rows = rowsByPart.get(name);
        boolean listsDeleted = name.equals(CONTENT_TYPES) && !deleted.isEmpty();
        if (rows == null && !listsDeleted && (links.isEmpty() || !LinkTargets.areIn(name))) {
            out.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
            return;
        }
        out.putArchiveEntry(new ZipArchiveEntry(name));
        try (InputStream in = zip.getInputStream(entry)) {
            if (rows != null) {
                RowAppender.append(in.readAllBytes(), rows, out);
            } else {
                out.write(listsDeleted ? withoutDeleted(in.readAllBytes()) : links.restore(in.readAllBytes()));
            }
        }
        out.closeArchiveEntry();
    }

    private byte[] withoutDeleted(byte[] contentTypes) {
        return OVERRIDE.matcher(new String(contentTypes, UTF_8))
                .replaceAll(type -> deleted.contains(type.group(1)) ? "" : "$0")
                .getBytes(UTF_8);
    }
}
