package org.queuesplit.internal.input.log;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Warning;

/** Counts the rows of a log that give no service time, by cause. */
public final class LeftOutRows {
    public enum Cause {
        NOT_CHOSEN("not chosen with --where"),
        LEFT("whose job left unserved"),
        ZERO("of zero length"),
        NEGATIVE("of negative length"),
        NO_END("with no end"),
        NO_START("with no start"),
        NO_STATION("with no station"),
        UNREADABLE("with a time that cannot be read");

        private final String words;

        Cause(String words) {
            this.words = words;
        }

        /** Returns what follows "rows". */
        public String words() {
            return words;
        }
    }

    /** The cell is in the first such row. */
    public record Count(Cause cause, long rows, CellAddress first) {}

    private final Map<Cause, Count> counts = new EnumMap<>(Cause.class);

    public void add(Cause cause, CellAddress cell) {
        counts.merge(
                cause, new Count(cause, 1, cell), (before, one) -> new Count(cause, before.rows + 1, before.first));
    }

    public List<Count> all() {
        return List.copyOf(counts.values());
    }

    long rows(Cause cause) {
        return Optional.ofNullable(counts.get(cause)).map(Count::rows).orElse(0L);
    }

    /** Returns one warning for all but those that the planner chose to leave out. */
    public Optional<Message> warning() {
        List<Count> named =
                all().stream().filter(count -> count.cause != Cause.NOT_CHOSEN).toList();
        long rows = named.stream().mapToLong(Count::rows).sum();
        return named.stream()
                .map(Count::first)
                .min(Comparator.comparingInt(CellAddress::row))
                .map(first -> Message.of(
                        Warning.ROWS_LEFT_OUT,
                        first,
                        EnglishText.count(rows, "row"),
                        rows == 1 ? " is" : " are",
                        EnglishText.list(
                                named.stream()
                                        .map(count -> figure((double) count.rows) + " " + count.cause.words)
                                        .toList(),
                                Cause.values().length),
                        rows == 1 ? "." : ", the first of them here."));
    }
}
