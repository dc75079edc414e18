package org.queuesplit.internal.workbook;

import static org.queuesplit.internal.text.Figures.figure;

import org.queuesplit.internal.text.Words;

/** Bounds on a file's size, checked before it is loaded. */
public final class Room {
    public static final long MEGABYTE = 1 << 20;
    static final long MOST_UNPACKED = 400 * MEGABYTE;

    /** A generous estimate of the heap for one loaded XML element or attribute, with its share of POI's own objects. */
    static final long BYTES_PER_NODE = 135;

    static final long BYTES_PER_CELL = 5 * BYTES_PER_NODE;

    private Room() {}

    /** Returns the heap that a loaded workbook may take. The rest is for the results. */
    static long heap() {
        return Runtime.getRuntime().maxMemory() / 2;
    }

    /** Refuses a file that is too large even to hold. */
    public static void checkFileSize(long bytes) throws Unreadable {
        long most = Math.min(MOST_UNPACKED, heap() / 3);
        if (bytes > most) {
            throw Unreadable.tooLarge("it has " + figure((double) bytes / MEGABYTE, 1) + " MB, and the limit is "
                    + most / MEGABYTE + " MB");
        }
    }

    static void checkHeap(long needed, long rows) throws Unreadable {
        if (needed > heap()) {
            throw Unreadable.tooLarge("it has " + Words.count(rows, "row")
                    + " or more, and needs more memory than Java was given (option -Xmx, now "
                    + Runtime.getRuntime().maxMemory() / MEGABYTE + " MB)");
        }
    }
}
