package org.queuesplit.internal.input.log;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;

class TimestampParserTest {
    private static CellValue text(String text) {
        return new CellValue(new CellAddress("Log", 0, 0), CellValue.Type.TEXT, 0, text, false, CellValue.Style.PLAIN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-14 14:05:00",
                "2026-03-14T14:05:00.000Z",
                "2026-03-14T14:05+01:00",
                "2026/03/14 14:05",
                "2026-03-14 14:05:00 UTC",
                "14.03.2026 14:05",
                "14.3.26 14:05 Uhr",
                "14/03/2026 14:05:00",
                "3/14/2026 2:05 PM",
                "3/14/26, 2:05:00 p.m.",
                "14-03-2026 14h05",
                "14 Mar 2026 14:05",
                "14-MAR-26 02:05:00 PM",
                "14/Mar/2026:14:05:00 -0500",
                "March 14, 2026 at 2:05 PM",
                "Sat, 14 Mar 2026 14:05:00 GMT",
                "Saturday, March 14, 2026 2:05 PM",
                "Sat 3/14/2026 14:05",
                "14. März 2026 14:05",
                "14 de marzo de 2026 14:05",
                "20260314 14:05:00",
                "1773497100",
                "46095.586805555555"
            })
    void readsTheUsualSpellings(String spelling) {
        assertThat(TimestampParser.inAnyOrder(text(spelling)))
                .isNotNull()
                .extracting(Timestamp::local)
                .isEqualTo((double) LocalDateTime.of(2026, 3, 14, 14, 5).toEpochSecond(ZoneOffset.UTC));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-02-30 10:00",
                "13/13/2026",
                "25:00",
                "10:61",
                "13:00 PM",
                "soon",
                "Desk 12",
                "12.5",
                "2026-03-14 noon"
            })
    void readsNothingElse(String spelling) {
        assertThat(TimestampParser.inAnyOrder(text(spelling))).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "23:50, 00:10, 1200",
        "11:55 PM, 12:05 AM, 600",
        "2026-03-14 23:50, 0:10, 1200",
        "10:00, 09:59, -60",
        "2026-03-15 00:10, 2026-03-14 23:50, -1200",
        "2026-03-29T01:50+01:00, 2026-03-29T03:10+02:00, 1200"
    })
    void measuresOverMidnightAndChangesOfTheClock(String start, String end, double seconds) {
        assertThat(requireNonNull(TimestampParser.inAnyOrder(text(start)))
                        .until(requireNonNull(TimestampParser.inAnyOrder(text(end)))))
                .isEqualTo(seconds);
    }
}
