package org.queuesplit.internal.xlsx.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;

/**
 * Gives the paragraphs and tables of some HTML their rows and columns. They follow each other down the sheet, and a table
 * inside a cell widens that cell's row and column, so that what is side by side on the page stays so.
 */
final class HtmlLayout {
    private static final int MAX_COLSPAN = 1000;

    /** A value, and the range that it is merged over. */
    record Placed(HtmlCell cell, int row, int column, int rows, int columns) {}

    /** A rectangle of cells. */
    static final class Block {
        final List<Placed> cells = new ArrayList<>();
        final BitSet hiddenRows = new BitSet();
        final BitSet hiddenColumns = new BitSet();
        private int height;
        private int width;
        private boolean endsInTable;

        private void put(Block inner, int row, int column) throws UnreadableFileException {
            height = Math.max(height, row + inner.height);
            width = Math.max(width, column + inner.width);
            ImportedWorkbook.checkPlace(height - 1L, width - 1L);
            inner.cells.forEach(at ->
                    cells.add(new Placed(at.cell(), row + at.row(), column + at.column(), at.rows(), at.columns())));
            inner.hiddenRows.stream().forEach(i -> hiddenRows.set(row + i));
            inner.hiddenColumns.stream().forEach(i -> hiddenColumns.set(column + i));
        }
    }

    /** A table's cell, in the table's own rows and columns. */
    private record Slot(Element cell, Block content, int row, int column, int rows, int columns) {
        boolean isNested() {
            return content.cells.size() > 1;
        }
    }

    private final HtmlStyles styles;
    private final HtmlText text;

    HtmlLayout(HtmlStyles styles, HtmlText text) {
        this.styles = styles;
        this.text = text;
    }

    /** Lays out some children of an element. */
    Block flow(Element parent, List<Node> nodes) throws UnreadableFileException {
        Block block = new Block();
        flow(parent, nodes, block);
        return block;
    }

    private void flow(Element parent, List<Node> nodes, Block block) throws UnreadableFileException {
        List<Node> line = new ArrayList<>();
        for (Node node : nodes) {
            if (!(node instanceof Element element)
                    || !(element.nameIs("br") || HtmlText.isBlock(element) || holdsTable(element))) {
                line.add(node);
            } else if (!text.skips(element)) {
                append(block, single(new HtmlCell(parent, text.of(line))), false);
                line.clear();
                if (element.nameIs("table")) {
                    for (Element caption : children(element, "caption").toList()) {
                        flow(caption, caption.childNodes(), block);
                    }
                    append(block, table(element), true);
                } else {
                    flow(element, element.childNodes(), block);
                }
            }
        }
        append(block, single(new HtmlCell(parent, text.of(line))), false);
    }

    /** An empty row keeps a table apart from what is above and below it. */
    private static void append(Block block, Block next, boolean isTable) throws UnreadableFileException {
        if (!next.cells.isEmpty()) {
            block.put(next, block.height + (block.height > 0 && (isTable || block.endsInTable) ? 1 : 0), 0);
            block.endsInTable = isTable;
        }
    }

    private static Block single(HtmlCell cell) {
        Block block = new Block();
        if (!cell.isEmpty()) {
            block.cells.add(new Placed(cell, 0, 0, 1, 1));
            block.height = 1;
            block.width = 1;
        }
        return block;
    }

    private static boolean holdsTable(Element element) {
        return element.childrenSize() > 0 && element.stream().anyMatch(inner -> inner.nameIs("table"));
    }

    private Block table(Element table) throws UnreadableFileException {
        List<Slot> slots = new ArrayList<>();
        BitSet hiddenRows = new BitSet();
        int rows = 0;
        for (Element group : Stream.of("thead", "tbody", "tfoot")
                .flatMap(name -> children(table, name))
                .toList()) {
            List<Element> lines = children(group, "tr").toList();
            addSlots(lines, rows, slots);
            for (Element line : lines) {
                hiddenRows.set(rows++, styles.isHidden(group) || styles.isHidden(line));
            }
        }
        int columns = slots.stream()
                .mapToInt(slot -> slot.column() + slot.columns())
                .max()
                .orElse(0);
        int[] top = new int[rows + 1];
        int[] left = new int[columns + 1];
        measure(slots, top, left);
        Block block = new Block();
        for (Slot slot : slots) {
            int row = top[slot.row()];
            int column = left[slot.column()];
            if (slot.isNested()) {
                block.put(slot.content(), row, column);
            } else {
                // Excel spans the columns that a long text runs over, without their being merged.
                boolean spans = slot.columns() > 1
                        && !styles.of(slot.cell())
                                .getOrDefault("mso-ignore", "")
                                .contains("colspan");
                block.cells.add(new Placed(
                        slot.content().cells.get(0).cell(),
                        row,
                        column,
                        top[slot.row() + slot.rows() - 1] - row + 1,
                        spans ? left[slot.column() + slot.columns() - 1] - column + 1 : 1));
            }
        }
        block.height = top[rows];
        block.width = left[columns];
        hiddenRows.stream().forEach(row -> block.hiddenRows.set(top[row], top[row + 1]));
        hiddenColumns(table, columns).stream()
                .forEach(column -> block.hiddenColumns.set(left[column], left[column + 1]));
        return block;
    }

    /** Adds the filled cells of one group of rows. No cell spans past its group, or into a cell from above. */
    private void addSlots(List<Element> lines, int firstRow, List<Slot> slots) throws UnreadableFileException {
        int[] takenUntil = new int[0];
        for (int row = 0; row < lines.size(); row++) {
            int column = 0;
            for (Element cell : lines.get(row).children()) {
                if (!(cell.nameIs("td") || cell.nameIs("th")) || text.skips(cell)) {
                    continue;
                }
                while (column < takenUntil.length && takenUntil[column] > row) {
                    column++;
                }
                int wanted = Math.max(1, span(cell, "colspan", MAX_COLSPAN));
                ImportedWorkbook.checkPlace(firstRow + row, column + wanted - 1L);
                if (takenUntil.length < column + wanted) {
                    takenUntil = Arrays.copyOf(takenUntil, 2 * (column + wanted));
                }
                int down = span(cell, "rowspan", lines.size() - row);
                int rows = down == 0 ? lines.size() - row : down;
                int columns = 0;
                while (columns < wanted && takenUntil[column + columns] <= row) {
                    takenUntil[column + columns++] = row + rows;
                }
                Block content = holdsTable(cell)
                        ? flow(cell, cell.childNodes())
                        : single(new HtmlCell(cell, text.of(cell.childNodes())));
                if (!content.cells.isEmpty()) {
                    slots.add(new Slot(cell, content, firstRow + row, column, rows, columns));
                }
                column += wanted;
            }
        }
    }

    /** Works out where each of the table's rows and columns starts. Nested tables keep an empty line between them. */
    private static void measure(List<Slot> slots, int[] top, int[] left) throws UnreadableFileException {
        Arrays.fill(top, 1, top.length, 1);
        Arrays.fill(left, 1, left.length, 1);
        BitSet plainRows = new BitSet();
        slots.stream().filter(slot -> !slot.isNested()).forEach(slot -> plainRows.set(slot.row()));
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            if (slot.isNested()) {
                boolean hasNeighbour = i + 1 < slots.size()
                        && slots.get(i + 1).row() == slot.row()
                        && slots.get(i + 1).isNested();
                boolean hasGap = !plainRows.get(slot.row()) && slot.row() + slot.rows() < top.length - 1;
                stretch(top, slot.row(), slot.rows(), slot.content().height + (hasGap ? 1 : 0));
                stretch(left, slot.column(), slot.columns(), slot.content().width + (hasNeighbour ? 1 : 0));
            }
        }
        ImportedWorkbook.checkPlace(
                Arrays.stream(top).asLongStream().sum() - 1,
                Arrays.stream(left).asLongStream().sum() - 1);
        for (int[] sizes : List.of(top, left)) {
            for (int i = 1; i < sizes.length; i++) {
                sizes[i] += sizes[i - 1];
            }
        }
    }

    /** The size of line i is at i + 1. */
    private static void stretch(int[] sizes, int first, int count, int needed) {
        sizes[first + count] += (int) Math.max(
                0,
                needed
                        - Arrays.stream(sizes, first + 1, first + count + 1)
                                .asLongStream()
                                .sum());
    }

    private BitSet hiddenColumns(Element table, int columns) {
        BitSet hidden = new BitSet();
        int column = 0;
        for (Element group : children(table, "colgroup").toList()) {
            for (Element col : group.childrenSize() == 0 ? List.of(group) : group.children()) {
                int end = Math.min(columns, column + Math.max(1, span(col, "span", MAX_COLSPAN)));
                hidden.set(column, end, styles.isHidden(col) || styles.isHidden(group));
                column = end;
            }
        }
        return hidden;
    }

    private static int span(Element cell, String attribute, int most) {
        String digits = cell.attr(attribute).strip().replaceFirst("(?s)\\D.*", "");
        return digits.isEmpty() ? 1 : digits.length() > 9 ? most : Math.min(most, Integer.parseInt(digits));
    }

    private static Stream<Element> children(Element parent, String name) {
        return parent.children().stream().filter(child -> child.nameIs(name));
    }
}
