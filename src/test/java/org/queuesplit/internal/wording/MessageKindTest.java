package org.queuesplit.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.report.text.FindingKind;

class MessageKindTest {
    /** Scripts depend on the codes. A new one may be added to the file; none may be taken out. */
    @Test
    void noCodeIsLostOrUsedTwice() throws IOException {
        Stream<MessageKind> findings = Stream.of(Finding.class.getDeclaredClasses())
                .filter(Finding.class::isAssignableFrom)
                .map(FindingKind::of);
        Stream<MessageKind> others = Stream.<MessageKind[]>of(Problem.values(), Warning.values(), Note.values())
                .flatMap(Stream::of);
        assertThat(Stream.concat(findings, others).map(MessageKind::code))
                .doesNotHaveDuplicates()
                .containsAll(Files.readAllLines(Path.of("src/test/resources/message-codes.txt")));
    }

    @Test
    void anArgumentThatLooksLikeAPlaceStaysText() {
        assertThat(Note.READ_BY_FORM.text("{}", "Servers")).isEqualTo("{} is read as Servers.");
    }
}
