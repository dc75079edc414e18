package org.queuesplit.internal.wording;

import java.util.Locale;

/** What a message is about. Its code stays the same when its words change. */
public interface MessageKind {
    /** Returns its name in capitals, with underscores between the words. */
    String name();

    /** Returns its sentences, with {} in the place of each argument. */
    String template();

    /** Returns its name as JSON gives it, such as "total-missing". */
    default String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Returns its sentences with the arguments in their places.
     *
     * @throws IllegalArgumentException if there are more or fewer arguments than places
     */
    default String text(Object... arguments) {
        String[] parts = template().split("\\{}", -1);
        if (parts.length != arguments.length + 1) {
            throw new IllegalArgumentException(name() + " takes " + (parts.length - 1) + " arguments");
        }
        StringBuilder text = new StringBuilder(parts[0]);
        for (int i = 0; i < arguments.length; i++) {
            text.append(arguments[i]).append(parts[i + 1]);
        }
        return text.toString();
    }
}
