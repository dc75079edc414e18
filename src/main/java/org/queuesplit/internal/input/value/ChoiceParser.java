package org.queuesplit.internal.input.value;

import java.util.Locale;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.model.Objective;

/** Reads the settings that are words. */
public final class ChoiceParser {
    private ChoiceParser() {}

    /** Returns the objective that a text names, in any of its spellings. */
    public static Optional<Objective> objective(String text) {
        String key = Spelling.key(text.replaceFirst("\\(.*\\)", ""))
                .replaceFirst("^(minimi[sz]e|min|least|lowest|shortest)(?=..)", "");
        return Optional.ofNullable(
                switch (key) {
                    case "timeinsystem",
                            "systemtime",
                            "jobsinsystem",
                            "numberinsystem",
                            "leadtime",
                            "totaltime",
                            "ls",
                            "ws",
                            "lsws" -> Objective.TIME_IN_SYSTEM;
                    case "timeinqueue",
                            "queuetime",
                            "jobsinqueue",
                            "numberinqueue",
                            "queuelength",
                            "wait",
                            "waitinqueue",
                            "lq",
                            "wq",
                            "lqwq" -> Objective.TIME_IN_QUEUE;
                    case "lateshare", "sharelate", "latejobs", "late" -> Objective.LATE_SHARE;
                    case "percentilewait", "waitpercentile", "percentile" -> Objective.PERCENTILE_WAIT;
                    case "worstwait", "longestwait", "fair", "fairness", "fairsplit", "equalwait", "equalwaits" ->
                        Objective.WORST_WAIT;
                    default -> null;
                });
    }

    public static Optional<Boolean> yesOrNo(CellValue entry) {
        String text = entry.type() == CellValue.Type.NUMBER
                ? entry.shown()
                : entry.text().toLowerCase(Locale.ROOT);
        if (text.matches("yes|y|true|on|1|x|✓|✔|ja|oui")) {
            return Optional.of(true);
        }
        return text.matches("n|false|off|0|nein|non") || EmptyMarkers.isNone(text)
                ? Optional.of(false)
                : Optional.empty();
    }

    /** Returns any word as a unit, but no number and no sentence. */
    public static Optional<UnitOfTime> timeUnit(CellValue entry) {
        String text = Spelling.fold(entry.words());
        UnitOfTime.Written written = UnitOfTime.parse(text);
        if (written != null) {
            return Optional.of(written.unit());
        }
        return text.matches("[\\d. -]*\\p{L}[\\p{L}\\d .-]{0,29}")
                ? Optional.of(UnitOfTime.any(entry.text().toLowerCase(Locale.ROOT)))
                : Optional.empty();
    }
}
