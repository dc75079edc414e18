package org.queuesplit.internal.xlsx.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.ooxml.util.PackageHelper;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.openxml4j.opc.ZipPackagePart;
import org.apache.poi.openxml4j.util.ZipArchiveFakeEntry;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xssf.usermodel.XSSFChartSheet;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.openxmlformats.schemas.officeDocument.x2006.customProperties.CTProperty;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellStyle;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTStylesheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCalcMode;

/** A file's content as a workbook in memory. It holds no file open, and never follows an external link. */
public final class WorkbookFile {
    /** The layout of what we write into workbooks. */
    public static final int FORMAT = 3;

    private static final String FORMAT_PROPERTY = "queuesplit.format";

    static {
        // Harmless workbooks trip POI's ratio test. WorkbookZip bounds the unpacked size instead.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxFileCount(WorkbookZip.MAX_PARTS);
        ZipSecureFile.setMaxEntrySize(SizeLimits.MAX_UNPACKED);
        ZipArchiveFakeEntry.setMaxEntrySize((int) SizeLimits.MAX_UNPACKED);
    }

    private final XSSFWorkbook workbook;
    private final FileKind kind;
    private final boolean commaSeparated;
    private final List<String> warnings;
    private final Map<String, RowAppender.Rows> appended = new HashMap<>();
    private final Set<PackagePartName> deleted = new HashSet<>();
    private Set<String> shortened = Set.of();
    private int format;
    private LinkTargets links = new LinkTargets();

    public WorkbookFile(XSSFWorkbook workbook, FileKind kind, boolean commaSeparated, List<String> warnings) {
        this.workbook = workbook;
        this.kind = kind;
        this.commaSeparated = commaSeparated;
        this.warnings = warnings;
    }

    public static WorkbookFile blank() {
        return new WorkbookFile(new XSSFWorkbook(), FileKind.XLSX, false, List.of());
    }

    public static WorkbookFile unzip(byte[] bytes) throws IOException, UnreadableFileException {
        return unzip(new WorkbookZip(bytes), Set.of());
    }

    /** Takes the parts of the long sheets of which only the first rows are to be loaded. */
    static WorkbookFile unzip(WorkbookZip archive, Set<String> shortened) throws IOException, UnreadableFileException {
        LinkTargets links = new LinkTargets();
        OPCPackage parts = PackageHelper.open(new ByteArrayInputStream(archive.forPoi(shortened, links)), true);
        if (!shortened.isEmpty()) {
            parts.getPartsByContentType(XSSFRelation.CALC_CHAIN.getContentType())
                    .forEach(chain -> {
                        unlink(parts, Set.of(chain.getPartName()));
                        parts.removePart(chain);
                    });
        }
        List<String> warnings = new ArrayList<>();
        if (Signatures.remove(parts)) {
            warnings.add(
                    "This workbook is digitally signed. Adding results voids the signature, so the result has none. Sign it again if it needs one.");
        }
        XSSFWorkbook workbook = new XSSFWorkbook(parts);
        CTCalcPr calculation = workbook.getCTWorkbook().getCalcPr();
        if (calculation != null && calculation.getCalcMode() == STCalcMode.MANUAL) {
            warnings.add(
                    "This workbook is set to manual calculation, so its formulas and the What-if sheet change only when you press F9. To end that, choose Formulas, Calculation Options, Automatic.");
        }
        if (workbook.getNumberOfSheets() != workbook.getCTWorkbook().getSheets().sizeOfSheetArray()) {
            throw UnreadableFileException.damaged();
        }
        String type = workbook.getPackagePart().getContentType().toLowerCase(Locale.ROOT);
        boolean macros = type.contains("macroenabled");
        FileKind kind = macros ? FileKind.XLSM : FileKind.XLSX;
        if (type.contains("template")) {
            kind = macros ? FileKind.XLTM : FileKind.XLTX;
            workbook.setWorkbookType(macros ? XSSFWorkbookType.XLSM : XSSFWorkbookType.XLSX);
        }
        CTProperty property = workbook.getProperties().getCustomProperties().getProperty(FORMAT_PROPERTY);
        int format = property == null
                ? 0
                : property.isSetI4() ? property.getI4() : property.isSetR8() ? (int) property.getR8() : 0;
        checkFormat(format);
        WorkbookFile book = new WorkbookFile(workbook, kind, false, warnings);
        book.appended.putAll(archive.heldBack(shortened));
        book.shortened = shortened;
        book.links = links;
        book.format = format;
        book.dropSheetBytes();
        return book;
    }

    /** POI keeps each part's unpacked bytes, though it writes a sheet anew from its cells. A large result has 20 MB of them. */
    private void dropSheetBytes() throws IOException {
        for (XSSFSheet sheet : sheets()) {
            if (sheet.getPackagePart() instanceof ZipPackagePart part
                    && part.getZipArchive() instanceof ZipArchiveFakeEntry bytes) {
                bytes.close();
            }
        }
    }

    public static void checkFormat(int format) throws UnreadableFileException {
        if (format > FORMAT) {
            throw new UnreadableFileException(
                    "This workbook was written by a later version of queuesplit. Solve it with that version.");
        }
    }

    /** Returns the format that its properties give, or 0 if they give none. */
    public int format() {
        return format;
    }

    public XSSFWorkbook workbook() {
        return workbook;
    }

    public List<XSSFSheet> sheets() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetAt)
                .filter(sheet -> !(sheet instanceof XSSFChartSheet))
                .toList();
    }

    public FileKind kind() {
        return kind;
    }

    public boolean isCommaSeparated() {
        return commaSeparated;
    }

    /** Returns what had to be assumed or left out in opening the file. */
    public List<String> warnings() {
        return warnings;
    }

    /** Has rows follow the sheet's own when it is saved. */
    public void appendRows(XSSFSheet sheet, RowAppender.Rows rows) {
        appended.put(part(sheet), rows);
    }

    public void dropAppendedRows(XSSFSheet sheet) {
        appended.remove(part(sheet));
    }

    /** Returns whether only the sheet's first rows are loaded. */
    public boolean isShortened(XSSFSheet sheet) {
        return shortened.contains(part(sheet));
    }

    /** Deletes parts and the relationships to them. POI would write them anew, so they are taken out of the saved file. */
    public void delete(Set<PackagePartName> parts) {
        deleted.addAll(parts);
        unlink(workbook.getPackage(), deleted);
    }

    private static void unlink(OPCPackage file, Set<PackagePartName> parts) {
        Set<URI> targets = parts.stream().map(PackagePartName::getURI).collect(Collectors.toSet());
        try {
            for (PackagePart part : file.getParts()) {
                for (PackageRelationship link :
                        part.isRelationshipPart() ? List.<PackageRelationship>of() : part.getRelationships()) {
                    if (link.getTargetMode() == TargetMode.INTERNAL && targets.contains(link.getTargetURI())) {
                        part.removeRelationship(link.getId());
                    }
                }
            }
        } catch (InvalidFormatException e) {
            throw new IllegalStateException("POI cannot list the parts that it has loaded", e);
        }
    }

    public byte[] save() throws IOException {
        POIXMLProperties.CustomProperties properties = workbook.getProperties().getCustomProperties();
        properties
                .getUnderlyingProperties()
                .getPropertyList()
                .removeIf(property -> FORMAT_PROPERTY.equals(property.getName()));
        properties.addProperty(FORMAT_PROPERTY, FORMAT);
        CTStylesheet styles = workbook.getStylesSource().getCTStylesheet();
        if (!styles.isSetCellStyles()) {
            // POI's new workbooks lack the default style, which some readers warn of.
            CTCellStyle normal = styles.addNewCellStyles().addNewCellStyle();
            normal.setName("Normal");
            normal.setXfId(0);
            normal.setBuiltinId(0);
        }
        ThemeColourRepair.restore(workbook.getStylesSource());
        return new WorkbookSaver(appended, links, deleted).save(workbook);
    }

    public static String part(XSSFSheet sheet) {
        return sheet.getPackagePart().getPartName().getName().substring(1);
    }
}
