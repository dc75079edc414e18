package org.queuesplit.internal.run;

import java.io.IOException;
import java.util.Arrays;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Product;

/** Words for failures that are not the input's. */
public final class FailureText {
    private FailureText() {}

    public static String describe(Throwable fault) {
        if (fault instanceof IOException io) {
            return SafeFiles.reason(io) + ".";
        }
        if (fault instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more, as with -Xmx2g, or make the workbook smaller.";
        }
        String where = Arrays.stream(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.queuesplit"))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        return "This is a fault in queuesplit " + Product.VERSION + ", not in your file. Please report it: "
                + EnglishText.oneLine(fault.toString()) + where;
    }
}
