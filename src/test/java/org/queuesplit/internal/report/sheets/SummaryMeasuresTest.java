package org.queuesplit.internal.report.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.internal.testing.Soundness;
import org.queuesplit.model.Measure;

/** Planners' formulas rely on the place of the four measures, whatever the plan. */
class SummaryMeasuresTest {
    private static final String STATIONS =
            "Station|Service rate|Servers|Current arrivals // Fast|60|4|170 // Slow|30|2|50";
    private static final String TYPES = " ## [Job types] Job type|Arrivals|Fast|Slow // A|180|x|x // B|40|90 s|";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "M|220 // // " + STATIONS,
                "M|220 // // " + STATIONS + TYPES,
                "M|220 // Objective|Percentile wait // // " + STATIONS + TYPES,
                "M|220 // Patience|2 min // Service level|50% // Target wait|1 min // // " + STATIONS + TYPES,
                STATIONS + TYPES + " ## [Periods] Period|Total arrival rate // Early|120 // Late|220"
            })
    void b9ToD12HoldThem(String sketch) throws IOException {
        SolvedBook book = SolvedBook.of(Books.sketch(sketch), folder.resolve("plan.xlsx"));

        for (Measure measure : Measure.values()) {
            int row = 9 + List.of("Ls", "Ws", "Lq", "Wq").indexOf(measure.symbol());
            double proportional = book.json()
                    .at("/allocations/proportional/total/" + measure.symbol())
                    .asDouble();
            double recommended = book.json()
                    .at("/allocations/recommended/total/" + measure.symbol())
                    .asDouble();
            assertThat(book.text("Summary!A" + row)).contains("(" + measure.symbol());
            assertThat(book.number("Summary!C" + row) / book.number("Summary!B" + row))
                    .isCloseTo(recommended / proportional, within(1e-9));
            assertThat(book.number("Summary!D" + row)).isCloseTo(1 - recommended / proportional, within(1e-9));
        }
        Soundness.assertSound(book.file());
    }
}
