package org.queuesplit.internal.xlsx.file;

import java.util.function.Predicate;
import org.apache.poi.ss.util.WorkbookUtil;

/** Names for new sheets. */
public final class SheetNames {
    private static final int MAX_LENGTH = 31;

    private SheetNames() {}

    /** Returns the wanted name as Excel allows it, with a number if it is taken. */
    public static String free(String wanted, Predicate<String> isTaken) {
        String name = safe(wanted, "");
        for (int copy = 2; isTaken.test(name); copy++) {
            name = safe(wanted, " (" + copy + ")");
        }
        return name;
    }

    private static String safe(String wanted, String suffix) {
        int length = Math.min(wanted.length(), MAX_LENGTH - suffix.length());
        length -= Character.isHighSurrogate(wanted.charAt(length - 1)) ? 1 : 0;
        return WorkbookUtil.createSafeSheetName(wanted.substring(0, length)).replaceFirst("[\\s']+$", "") + suffix;
    }
}
