package org.queuesplit.internal.delivery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    @Test
    void aLongRunShowsProgressOnATerminalOnlyAndClearsIt() throws InterruptedException {
        StringWriter terminal = new StringWriter();
        StringWriter file = new StringWriter();
        List<ProgressLine> lines = List.of(
                new ProgressLine(new PrintWriter(terminal), true, 1),
                new ProgressLine(new PrintWriter(file), false, 1));
        Thread.sleep(1100);
        for (ProgressLine line : lines) {
            line.reached(2.5e6, 0.03);
            line.fileDone(() -> {});
        }
        assertThat(terminal.toString()).matches("\rSimulating: 2.5 million jobs, within 3%\r\r +\r");
        assertThat(file.toString()).isEmpty();
    }
}
