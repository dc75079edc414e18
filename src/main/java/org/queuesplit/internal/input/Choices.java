package org.queuesplit.internal.input;

import java.util.Locale;
import java.util.Optional;
import org.queuesplit.model.Objective;

/** Reads the settings that are words. */
public final class Choices {
    private Choices() {}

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

    static Optional<Boolean> yesOrNo(Entry entry) {
        String text =
                entry.type() == Entry.Type.NUMBER ? entry.shown() : entry.text().toLowerCase(Locale.ROOT);
        if (text.matches("yes|y|true|on|1|x|✓|✔|ja|oui")) {
            return Optional.of(true);
        }
        return text.matches("n|false|off|0|nein|non") || Marks.isNone(text) ? Optional.of(false) : Optional.empty();
    }

    /** Returns any word as a unit, but no number and no sentence. */
    static Optional<Unit> timeUnit(Entry entry) {
        String text = Spelling.fold(entry.words());
        Unit.Written written = Unit.parse(text);
        if (written != null) {
            return Optional.of(written.unit());
        }
        return text.matches("[\\d. -]*\\p{L}[\\p{L}\\d .-]{0,29}")
                ? Optional.of(Unit.any(entry.text().toLowerCase(Locale.ROOT)))
                : Optional.empty();
    }
}
