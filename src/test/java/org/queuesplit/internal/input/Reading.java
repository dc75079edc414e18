package org.queuesplit.internal.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.job.Job;
import org.queuesplit.internal.report.Outcome;
import org.queuesplit.internal.simulate.Progress;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.model.Station;

/** Solves a sketch or some bytes, and says what came of it. */
record Reading(List<Outcome> outcomes) {
    static Reading of(String sketch) throws IOException {
        return of(Books.sketch(sketch));
    }

    static Reading of(Workbook workbook) throws IOException {
        return of(Books.bytes(workbook));
    }

    static Reading of(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("plan", ".xlsx"), bytes);
        try {
            return new Reading(Job.solve(file, Overrides.NONE, Progress.NONE).outcomes());
        } finally {
            Files.delete(file);
        }
    }

    Outcome.Solved solved() {
        assertThat(outcomes).singleElement().isInstanceOf(Outcome.Solved.class);
        return (Outcome.Solved) outcomes.get(0);
    }

    double[] arrivals() {
        return solved().solution().get(Split.RECOMMENDED).arrivals();
    }

    List<String> names() {
        return solved().plan().stations().stream().map(Station::name).toList();
    }

    String warnings() {
        return solved().warnings().stream().map(Remark::toString).collect(joining("\n"));
    }

    String problems() {
        assertThat(outcomes).singleElement().isInstanceOf(Outcome.Refused.class);
        return ((Outcome.Refused) outcomes.get(0))
                .problems().stream().map(Remark::toString).collect(joining("\n"));
    }

    /** Asserts that it is the clean plan. */
    Reading isClean() {
        assertThat(arrivals()).as(warnings()).containsExactly(Books.optimum(), within(1e-7));
        assertThat(names()).isEqualTo(Books.NAMES);
        return this;
    }
}
