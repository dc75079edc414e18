package org.queuesplit.internal.xlsx.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.file.FileKind;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookFile;

/** Copies a web page or a web archive into a new workbook. Nothing that it links to is fetched. */
final class HtmlImport {
    /** Excel lists its sheets in a comment, with the file of each if there are several. */
    private static final Pattern LISTED = Pattern.compile(
            "(?i)<x:ExcelWorksheet>\\s*+<x:Name>([^<]*+)</x:Name>\\s*+(?:<x:WorksheetSource\\s++HRef=\"([^\"]*+)\")?");

    private static final Pattern TABLE_TAG = Pattern.compile("(?i)<(/?)table[\\s>]");

    private final ImportedWorkbook book = new ImportedWorkbook();
    private final List<String> styleSheets = new ArrayList<>();
    private boolean hasTable;

    private HtmlImport() {}

    static WorkbookFile readPage(byte[] bytes) throws UnreadableFileException {
        HtmlImport copy = new HtmlImport();
        return copy.read(
                List.of(new WebArchive.Part("", false, TextEncoding.markup(bytes, null, copy.book.warnings()))));
    }

    static WorkbookFile readArchive(byte[] bytes) throws UnreadableFileException {
        HtmlImport copy = new HtmlImport();
        return copy.read(WebArchive.parts(bytes, copy.book.warnings()));
    }

    private WorkbookFile read(List<WebArchive.Part> parts) throws UnreadableFileException {
        parts.stream().filter(WebArchive.Part::isStyleSheet).forEach(part -> styleSheets.add(part.text()));
        List<WebArchive.Part> pages =
                parts.stream().filter(part -> !part.isStyleSheet()).toList();
        String main = pages.isEmpty() ? "" : pages.get(0).text();
        String name = "";
        for (Matcher listed = LISTED.matcher(main); listed.find(); ) {
            String listedName = Parser.unescapeEntities(listed.group(1), false);
            String file = listed.group(2);
            if (file != null) {
                WebArchive.Part page = pages.stream()
                        .filter(part -> part.isAt(file))
                        .findFirst()
                        .orElseThrow(() -> sheetsElsewhere(file));
                copy(page.text(), listedName, true);
            } else if (name.isEmpty()) {
                name = listedName;
            }
        }
        if (book.workbook().getNumberOfSheets() == 0) {
            for (WebArchive.Part page : pages) {
                copy(page.text(), name, pages.size() > 1);
            }
        }
        if (!hasTable || book.workbook().getNumberOfSheets() == 0) {
            throw new UnreadableFileException(
                    "This is a web page or an XML file with no table in it, not a workbook. Export the plan again, or save it as an Excel Workbook (.xlsx).");
        }
        book.workbook().getCTWorkbook().getWorkbookPr().setDate1904(main.contains("<x:Date1904"));
        return book.finish(FileKind.TEXT, "web page");
    }

    private static UnreadableFileException sheetsElsewhere(String file) {
        return new UnreadableFileException(
                "This web page is only a frame: its sheets are in a separate folder, in files such as "
                        + EnglishText.quote(file)
                        + ". Open it in Excel with that folder beside it, and save it as an Excel Workbook (.xlsx).");
    }

    private void copy(String html, String name, boolean hasItsFrames) throws UnreadableFileException {
        book.reserveFor(html);
        Document page = parse(html);
        Element frame = page.selectFirst("frame[src], iframe[src]");
        if (frame != null && !hasItsFrames) {
            if (page.selectFirst("table") == null) {
                throw sheetsElsewhere(frame.attr("src"));
            }
            book.warnings().add("The web page shows other files in frames. Those were not read.");
        }
        hasTable |= page.selectFirst("table") != null;
        HtmlStyles styles = new HtmlStyles();
        styleSheets.forEach(styles::add);
        page.select("style").forEach(style -> styles.add(style.data()));
        HtmlText text = new HtmlText(styles, page.selectFirst("meta[name=Generator][content*=Excel]") != null);
        HtmlLayout layout = new HtmlLayout(styles, text);
        // LibreOffice puts all sheets on one page: a list of links, and then each under a heading with an anchor.
        page.select("center:has(> h1):has(a[href=#table0]):not(:has(table))").remove();
        boolean isHidden = html.contains("<x:Visible>Sheet") && hasItsFrames;
        String sheetName = name;
        List<Node> nodes = new ArrayList<>();
        for (Node node : page.body().childNodes()) {
            Element heading =
                    node instanceof Element anchor && anchor.attr("name").matches("table\\d+")
                            ? anchor.selectFirst("a > h1 > em")
                            : null;
            if (heading == null) {
                nodes.add(node);
            } else {
                write(layout.flow(page.body(), nodes), sheetName, isHidden, styles);
                nodes.clear();
                sheetName = heading.text();
            }
        }
        write(layout.flow(page.body(), nodes), sheetName, isHidden, styles);
        book.warnings().addAll(text.warnings());
    }

    /** A parser closes what is left open, so a page that is cut short would pass for one with fewer stations. */
    private Document parse(String html) throws UnreadableFileException {
        String lower = html.toLowerCase(Locale.ROOT);
        boolean hasEnd = lower.contains("</html") || lower.contains("</body");
        if (!hasEnd && endsInsideTable(html)) {
            throw UnreadableFileException.damaged();
        }
        if (!hasEnd && lower.contains("<html")) {
            book.warnings()
                    .add(
                            "The web page has no closing tag, so its end may be missing. Check that all of the plan is there.");
        }
        // Outside a table, the parser would run the cells together.
        return Jsoup.parse(
                TABLE_TAG.matcher(html).find() || !lower.matches("(?s).*<t[dh][\\s>].*") ? html : "<table>" + html);
    }

    private static boolean endsInsideTable(String html) {
        return TABLE_TAG
                        .matcher(html)
                        .results()
                        .mapToInt(tag -> tag.group(1).isEmpty() ? 1 : -1)
                        .sum()
                > 0;
    }

    private void write(HtmlLayout.Block block, String name, boolean isHidden, HtmlStyles styles)
            throws UnreadableFileException {
        if (block.cells.isEmpty()) {
            return;
        }
        XSSFSheet sheet = book.addSheet(name);
        sheet.setColumnWidth(0, 26 * 256);
        // POI adds a row quickly only at a sheet's end.
        block.cells.sort(Comparator.comparingInt(HtmlLayout.Placed::row));
        for (HtmlLayout.Placed at : block.cells) {
            at.cell().copyTo(book, sheet, at.row(), at.column(), styles);
            book.merge(
                    sheet,
                    new CellRangeAddress(
                            at.row(), at.row() + at.rows() - 1, at.column(), at.column() + at.columns() - 1));
            if (block.hiddenRows.get(at.row())) {
                book.row(sheet, at.row()).setZeroHeight(true);
            }
        }
        block.hiddenColumns.stream().forEach(column -> sheet.setColumnHidden(column, true));
        if (isHidden) {
            book.workbook().setSheetVisibility(book.workbook().getSheetIndex(sheet), SheetVisibility.HIDDEN);
        }
    }
}
