package org.queuesplit.internal.xlsx.file;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.NumberText.figure;

import org.queuesplit.internal.InputRanges;

/** The file as a whole cannot be used. The message tells the planner what it is and what to do. */
public final class UnreadableFileException extends Exception {
    static final String SAVE_AS = "Open it and save it as an Excel Workbook (.xlsx).";

    UnreadableFileException(String message) {
        super(message);
    }

    static UnreadableFileException empty() {
        return new UnreadableFileException("The file is empty. If it was still being copied, copy it again.");
    }

    static UnreadableFileException damaged() {
        return new UnreadableFileException(
                "The file is damaged or incomplete, as when a copy or download is cut short. Copy it again, or open it in Excel and save it anew.");
    }

    static UnreadableFileException tooLarge(String found) {
        return new UnreadableFileException("The file is too large: " + found + ". Copy the plan, of at most "
                + figure(InputRanges.MAX_STATIONS) + " stations, into a new workbook.");
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
