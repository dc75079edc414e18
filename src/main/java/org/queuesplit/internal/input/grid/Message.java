package org.queuesplit.internal.input.grid;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.wording.MessageKind;
import org.queuesplit.internal.wording.Note;

/**
 * A problem, a warning or a note.
 *
 * @param address null if it concerns a whole plan or file
 * @param suggestions the corrections that may answer it, the likeliest first
 */
public record Message(MessageKind kind, @Nullable CellAddress address, String text, List<Suggestion> suggestions) {
    /** A label that a cell may be meant to have. */
    public record Suggestion(CellAddress cell, String label) {}

    public static Message of(MessageKind kind, @Nullable CellAddress address, Object... arguments) {
        return new Message(kind, address, kind.text(arguments), List.of());
    }

    /** Returns it with more text at its end. */
    public Message followedBy(String more) {
        return new Message(kind, address, text + more, suggestions);
    }

    /** Returns it with further labels that a cell may be meant to have. */
    public Message suggesting(CellAddress cell, String... labels) {
        return new Message(
                kind,
                address,
                text,
                Stream.concat(suggestions.stream(), Stream.of(labels).map(label -> new Suggestion(cell, label)))
                        .toList());
    }

    public boolean isNote() {
        return kind instanceof Note;
    }

    @Override
    public String toString() {
        return address == null ? text : address + ": " + text;
    }
}
