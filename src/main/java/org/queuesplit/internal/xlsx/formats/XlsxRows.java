package org.queuesplit.internal.xlsx.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.RowSource;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.xlsx.file.CellReader;
import org.queuesplit.internal.xlsx.file.SizeLimits;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookZip;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Streams the rows of one sheet of an .xlsx workbook, through POI's event API. */
record XlsxRows(String name, PackagePart part, SheetRowHandler.Shared shared) implements RowSource {
    /** POI loads the other parts whole, so each may only be small. */
    private static final long MAX_SMALL_PART = 8 * SizeLimits.MEGABYTE;

    private static final long MAX_STREAMED_PART = 4096 * SizeLimits.MEGABYTE;
    private static final double DAYS_TO_1904 = 1462;

    /** The channel must stay open while the sheets are read. */
    static List<RowSource> of(SeekableByteChannel channel)
            throws IOException, UnreadableFileException, BadLogException {
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get();
        WorkbookZip.refuseOtherKinds(zip);
        try {
            OPCPackage file = OPCPackage.open(new ZipFileZipEntrySource(zip) {
                @Override
                public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
                    boolean isStreamed = entry.getName().matches("(?i).*(worksheets/[^/]*|sharedStrings[^/]*)\\.xml");
                    return BoundedInputStream.builder()
                            .setInputStream(super.getInputStream(entry))
                            .setMaxCount(isStreamed ? MAX_STREAMED_PART : MAX_SMALL_PART)
                            .get();
                }
            });
            XSSFReader reader = new XSSFReader(file);
            PackedStrings strings = new PackedStrings();
            for (PackagePart part : file.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
                parse(part, strings);
            }
            CTWorkbook workbook = WorkbookDocument.Factory.parse(
                            reader.getWorkbookData(), POIXMLTypeLoader.DEFAULT_XML_OPTIONS)
                    .getWorkbook();
            SheetRowHandler.Shared shared = new SheetRowHandler.Shared(
                    strings,
                    styles(reader.getStylesTable()),
                    workbook.isSetWorkbookPr() && workbook.getWorkbookPr().getDate1904() ? DAYS_TO_1904 : 0);
            List<RowSource> sheets = new ArrayList<>();
            for (XSSFReader.SheetIterator each = reader.getSheetIterator(); each.hasNext(); ) {
                each.next().close();
                sheets.add(new XlsxRows(each.getSheetName(), each.getSheetPart(), shared));
            }
            return sheets;
        } catch (OpenXML4JException | XmlException | RuntimeException e) {
            throw UnreadableFileException.damaged();
        }
    }

    private static List<CellValue.Style> styles(@Nullable StylesTable table) {
        return table == null
                ? List.of()
                : IntStream.range(0, table.getNumCellStyles())
                        .mapToObj(table::getStyleAt)
                        .map(style -> new CellValue.Style(CellReader.format(style, true), false, false, false))
                        .toList();
    }

    @Override
    public void read(Sink sink) throws IOException, BadLogException {
        parse(part, new SheetRowHandler(name, shared, sink));
    }

    private static void parse(PackagePart part, DefaultHandler handler) throws IOException, BadLogException {
        try (InputStream in = part.getInputStream()) {
            XMLReader reader = XMLHelper.newXMLReader();
            reader.setContentHandler(handler);
            reader.setErrorHandler(handler);
            reader.parse(new InputSource(in));
        } catch (SheetRowHandler.EnoughException e) {
            // The rest is not needed.
        } catch (SAXException | ZipException | EOFException | NumberFormatException e) {
            throw e.getCause() instanceof BadLogException own
                    ? own
                    : new BadLogException(
                            Problem.UNREADABLE_FILE,
                            null,
                            UnreadableFileException.damaged().getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("Java has no XML parser", e);
        }
    }
}
