package org.queuesplit.internal.input.sheet;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.input.label.Spelling;

/** The sheets whose name says what they hold. */
public enum SheetKind {
    PERIODS("periods?"),
    OBSERVATIONS("observations?"),
    JOB_TYPES("jobtypes?");

    private final String pattern;

    SheetKind(String pattern) {
        this.pattern = pattern;
    }

    public boolean names(LabelledGrid grid) {
        return Spelling.key(grid.name()).matches(pattern);
    }

    /** Returns the first sheet of this kind. */
    public Optional<LabelledGrid> in(List<LabelledGrid> grids) {
        return grids.stream().filter(this::names).findFirst();
    }

    /** Returns whether a sheet is one list from top to bottom, and so holds no plan and no setting. */
    public static boolean isOneList(LabelledGrid grid) {
        return PERIODS.names(grid) || OBSERVATIONS.names(grid);
    }
}
