package org.queuesplit.internal.xlsx.file;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.wording.EnglishText;

/** The file as a whole cannot be used. The message tells the planner what it is and what to do. */
public final class UnreadableFileException extends Exception {
    public static final String SAVE_AS = "Open it and save it as an Excel Workbook (.xlsx).";

    private final boolean lacksHeap;

    public UnreadableFileException(String message) {
        this(message, false);
    }

    private UnreadableFileException(String message, boolean lacksHeap) {
        super(message);
        this.lacksHeap = lacksHeap;
    }

    public static UnreadableFileException empty() {
        return new UnreadableFileException("The file is empty. If it was still being copied, copy it again.");
    }

    public static UnreadableFileException damaged() {
        return new UnreadableFileException(
                "The file is damaged or incomplete, as when a copy or download is cut short. Copy it again, or open it in Excel and save it anew.");
    }

    public static UnreadableFileException tooLarge(String found) {
        return new UnreadableFileException("The file is too large: " + found + ". Copy the plan, of at most "
                + figure(InputRanges.MAX_STATIONS) + " stations, into a new workbook.");
    }

    static UnreadableFileException lacksHeap(String found) {
        return new UnreadableFileException(tooLarge(found).getMessage(), true);
    }

    /** Names the long result sheets that have to be loaded whole, if those are what the heap cannot hold. */
    public UnreadableFileException becauseOfResults(List<String> sheets) {
        return lacksHeap && !sheets.isEmpty()
                ? new UnreadableFileException(
                        getMessage() + " Or delete the earlier results on "
                                + EnglishText.list(
                                        sheets.stream().map(EnglishText::quote).toList())
                                + ", after moving what is yours: they take the memory, since you have changed them, refer to them, or asked for another plan.")
                : this;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
