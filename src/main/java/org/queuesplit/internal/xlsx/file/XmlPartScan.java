package org.queuesplit.internal.xlsx.file;

import java.io.IOException;
import java.io.InputStream;

/**
 * Sizes up one XML part without parsing it, and finds the rows of a sheet that POI may do without: its tail, a long run of
 * rows after its last value that hold only formatting; and its body, which is all but the first rows of a long sheet.
 */
final class XmlPartScan {
    /** Rows left in place after the last value, so that results can be written there. */
    private static final int SPARE_ROWS = 200;

    /** Rows before the body, which hold a sheet's title and links. */
    private static final int HEAD_ROWS = 100;

    private static final int FEWEST_NODES = 20_000;
    private static final long ROW = code("row");
    private static final long VALUE = code("v");
    private static final long FORMULA = code("f");
    private static final long INLINE = code("is");
    private static final long END_OF_ROWS = code("/sheetDa");

    /** The bytes of a sheet's last rows. */
    record Cut(long start, long length, long nodes) {
        static final Cut NONE = new Cut(0, 0, 0);
    }

    private long size;
    private long nodes;
    private long rows;
    private long emptyRows;
    private long tailStart = -1;
    private long nodesBeforeTail;
    private long bodyStart = -1;
    private long nodesBeforeBody;
    private long endOfRows = -1;
    private long nodesBeforeEnd;

    private XmlPartScan() {}

    /** Reads to the end, or until more than the given number of bytes have come. */
    static XmlPartScan of(InputStream in, boolean isXml, long most) throws IOException {
        XmlPartScan scan = new XmlPartScan();
        byte[] buffer = new byte[16_384];
        long tagStart = -1;
        long tag = 0;
        for (int count = in.read(buffer); count >= 0 && scan.size <= most; count = in.read(buffer)) {
            for (int i = 0; isXml && i < count; i++) {
                byte next = buffer[i];
                if (next == '<') {
                    tagStart = scan.size + i;
                    tag = 0;
                } else if (tagStart < 0) {
                    scan.nodes += next == '=' ? 1 : 0;
                } else if (next <= ' '
                        || next == '>'
                        || (next == '/' && tag != 0)
                        || scan.size + i - tagStart > Long.BYTES) {
                    scan.accept(tag, tagStart);
                    tagStart = -1;
                } else {
                    scan.nodes += tag == 0 && next != '/' ? 1 : 0;
                    tag = tag << 8 | next;
                }
            }
            scan.size += count;
        }
        return scan;
    }

    private void accept(long tag, long start) {
        if (endOfRows >= 0) {
            return;
        }
        if (tag == ROW) {
            if (rows++ == HEAD_ROWS) {
                bodyStart = start;
                nodesBeforeBody = nodes;
            }
            if (++emptyRows == SPARE_ROWS) {
                tailStart = start;
                nodesBeforeTail = nodes;
            }
        } else if (tag == VALUE || tag == FORMULA || tag == INLINE) {
            emptyRows = 0;
            tailStart = -1;
        } else if (tag == END_OF_ROWS) {
            endOfRows = start;
            nodesBeforeEnd = nodes;
        }
    }

    /** Returns a tag's first eight bytes as one number. */
    private static long code(String tag) {
        return tag.chars().asLongStream().reduce(0, (code, next) -> code << 8 | next);
    }

    long size() {
        return size;
    }

    long rows() {
        return rows - emptyRows;
    }

    Cut tail() {
        return from(tailStart, nodesBeforeTail);
    }

    Cut body() {
        return from(bodyStart, nodesBeforeBody);
    }

    /** A few rows are not worth holding back. */
    private Cut from(long start, long nodesBefore) {
        return start >= 0 && nodesBeforeEnd - nodesBefore > FEWEST_NODES
                ? new Cut(start, endOfRows - start, nodesBeforeEnd - nodesBefore)
                : Cut.NONE;
    }

    /** Returns the heap that the part takes once it is loaded without some rows. */
    long heapWithout(Cut cut) {
        return (nodes - cut.nodes()) * SizeLimits.BYTES_PER_NODE + 2 * (size - cut.length());
    }
}
