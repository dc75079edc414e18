package org.queuesplit.internal.report.brief;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.input.SolvedSketch;

class HeadlineTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "M|240 // // Station|Service rate|Current arrivals // A|240|198 // B|60|42 ~ Keep today's split ~ solved, keep today's split",
                "M|240 // Patience|60 s // // Station|Service rate|Current arrivals // A|240|196 // B|60|44 ~ Keep today's split ~ solved, keep today's split",
                "M|100 // // Station|Service rate|Current arrivals // A|60|70 // B|60|30 ~ Today's split must change ~ solved, today's split must change, 1 warning",
                "M|100 // // Station|Service rate // A|70 // B|55 ~ too little to be worth a change ~ solved",
                "M|240 // // Station|Service rate // A|240 // B|60 ~ 12.5% less ~ solved, time in system down 12.5%"
            })
    void agreesWithTheSummary(String sketch, String summary, String headline) {
        SolvedSketch reading = SolvedSketch.ofGrids(sketch);
        assertThat(String.join(" ", BriefReport.of(reading.solved()).sentences()))
                .contains(summary);
        assertThat(Headline.of(reading.results())).isEqualTo(headline);
    }
}
