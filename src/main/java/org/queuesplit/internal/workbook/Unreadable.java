package org.queuesplit.internal.workbook;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.text.Figures.figure;

import org.queuesplit.internal.Ranges;

/** The file as a whole cannot be used. The message tells the planner what it is and what to do. */
public final class Unreadable extends Exception {
    static final String SAVE_AS = "Open it and save it as an Excel Workbook (.xlsx).";

    Unreadable(String message) {
        super(message);
    }

    static Unreadable empty() {
        return new Unreadable("The file is empty. If it was still being copied, copy it again.");
    }

    static Unreadable damaged() {
        return new Unreadable(
                "The file is damaged or incomplete, as when a copy or download is cut short. Copy it again, or open it in Excel and save it anew.");
    }

    static Unreadable tooLarge(String found) {
        return new Unreadable("The file is too large: " + found + ". Copy the plan, of at most "
                + figure(Ranges.MOST_STATIONS) + " stations, into a new workbook.");
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
