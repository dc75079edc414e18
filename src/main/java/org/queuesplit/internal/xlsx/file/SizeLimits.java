package org.queuesplit.internal.xlsx.file;

import static org.queuesplit.internal.wording.NumberText.figure;

import org.queuesplit.internal.wording.EnglishText;

/** Bounds on a file's size, checked before it is loaded. */
public final class SizeLimits {
    public static final long MEGABYTE = 1 << 20;
    static final long MAX_UNPACKED = 400 * MEGABYTE;

    /** A generous estimate of the heap for one loaded XML element or attribute, with its share of POI's own objects. */
    public static final long BYTES_PER_NODE = 135;

    public static final long BYTES_PER_CELL = 5 * BYTES_PER_NODE;

    private SizeLimits() {}

    /** Returns the heap that a loaded workbook may take. The rest is for the results. */
    public static long heap() {
        return Runtime.getRuntime().maxMemory() / 2;
    }

    /** Refuses a file that is too large even to hold. */
    public static void checkFileSize(long bytes) throws UnreadableFileException {
        long most = Math.min(MAX_UNPACKED, heap() / 3);
        if (bytes > most) {
            throw UnreadableFileException.tooLarge("it has " + figure((double) bytes / MEGABYTE, 1)
                    + " MB, and the limit is " + most / MEGABYTE + " MB");
        }
    }

    public static void checkHeap(long needed, long rows) throws UnreadableFileException {
        if (needed > heap()) {
            throw UnreadableFileException.lacksHeap("it has " + EnglishText.count(rows, "row")
                    + " or more, and needs more memory than Java was given (option -Xmx, now "
                    + Runtime.getRuntime().maxMemory() / MEGABYTE + " MB)");
        }
    }
}
