package org.queuesplit.internal.xlsx.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.queuesplit.internal.xlsx.page.XmlText.escape;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.RowAppender;

/** Writes a page's rows as sheet XML, for {@link RowAppender}. */
final class PageXmlWriter implements RowAppender.Rows {
    private final Page page;
    private final StyleCache styles;

    /** Registers every style at once, since the rows are written after the workbook's styles are. */
    PageXmlWriter(Page page, StyleCache styles) {
        this.page = page;
        this.styles = styles;
        page.rows().forEach(row -> row.stream().filter(Objects::nonNull).forEach(cell -> styles.indexOf(cell.style())));
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        String[] letters = IntStream.range(0, page.columnCount())
                .mapToObj(CellAddress::letters)
                .toArray(String[]::new);
        StringBuilder xml = new StringBuilder();
        for (int row = 0; row < page.nextRow(); row++) {
            xml.append("<row r=\"")
                    .append(row + 1)
                    .append("\" ht=\"")
                    .append(page.height(row))
                    .append("\" customHeight=\"1\">");
            List<@Nullable PageCell> cells = page.rows().get(row);
            for (int column = 0; column < cells.size(); column++) {
                PageCell cell = cells.get(column);
                if (cell != null) {
                    xml.append("<c r=\"")
                            .append(letters[column])
                            .append(row + 1)
                            .append("\" s=\"")
                            .append(styles.indexOf(cell.style()))
                            .append('"');
                    content(cell, xml);
                }
            }
            xml.append("</row>");
            if (xml.length() > 1 << 16 || row == page.nextRow() - 1) {
                out.write(xml.toString().getBytes(UTF_8));
                xml.setLength(0);
            }
        }
    }

    private static void content(PageCell cell, StringBuilder xml) {
        String text = cell.text();
        String formula = cell.formula().isEmpty() ? "" : "<f>" + escape(cell.formula()) + "</f>";
        if (cell.isBlank()) {
            xml.append("/>");
        } else if (text == null) {
            xml.append('>')
                    .append(formula)
                    .append("<v>")
                    .append(NumberOutput.toString(cell.number(), true))
                    .append("</v></c>");
        } else if (formula.isEmpty()) {
            xml.append(" t=\"inlineStr\"><is><t xml:space=\"preserve\">")
                    .append(escape(CellText.escape(text)))
                    .append("</t></is></c>");
        } else {
            xml.append(" t=\"str\">")
                    .append(formula)
                    .append("<v>")
                    .append(escape(CellText.escape(text)))
                    .append("</v></c>");
        }
    }
}
