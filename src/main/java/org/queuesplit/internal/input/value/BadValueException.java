package org.queuesplit.internal.input.value;

import java.util.List;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.wording.Problem;

/** A cell cannot be read. */
final class BadValueException extends Exception {
    private final Problem kind;
    private final List<String> arguments;

    /** Its arguments are those of the message but the first, which is the name of the field. */
    BadValueException(Problem kind, String... arguments) {
        super(kind.code(), null, false, false);
        this.kind = kind;
        this.arguments = List.of(arguments);
    }

    Message at(CellAddress cell, Field field) {
        return Message.of(
                kind,
                cell,
                Stream.concat(Stream.of(field.noun()), arguments.stream()).toArray());
    }
}
