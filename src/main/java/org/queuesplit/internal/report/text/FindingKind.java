package org.queuesplit.internal.report.text;

import java.util.Locale;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.wording.MessageKind;

/** The kind of a message of the engine. It is named after its record in {@link Finding}, and {@link FindingText} has its words. */
public record FindingKind(String name) implements MessageKind {
    public static FindingKind of(Finding finding) {
        return of(finding.getClass());
    }

    public static FindingKind of(Class<?> finding) {
        return new FindingKind(
                finding.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "_").toUpperCase(Locale.ROOT));
    }

    @Override
    public String template() {
        return "{}";
    }
}
