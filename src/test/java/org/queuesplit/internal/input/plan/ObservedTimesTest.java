package org.queuesplit.internal.input.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;

class ObservedTimesTest {
    private static final String PLAN = "Total arrival rate|2 // // Station|Service time|k // Desk ## [Observations] ";

    @TempDir
    Path folder;

    private JsonNode solve(String log) throws IOException {
        return Run.dry(Books.save(PLAN + log, folder.resolve("plan.xlsx")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Call|Agent|Talk duration // 1|Desk|0:05:00 // 2|Desk|0:15:00",
                "Resource|duration_secs // Desk|300 // Desk|900",
                "Machine|Start|End // Desk|23:58|00:03 // Desk|8:00|8:15",
                "Station|Start time|End time // Desk|46083.5@yyyy-mm-dd hh:mm|46083.503472222222@yyyy-mm-dd hh:mm // Desk|13/03/2026 23:50|14/03/2026 00:05",
                "Agent name|Date|Started|Finished|Duration // Desk|2 Mar 2026|9:00 AM|9:05 AM|5 // Desk|2 Mar 2026|12:50 PM|1:05 PM|15",
                "Agent|Talk time (s)|Hold|Wrap-up (min) // Desk|200|40|1 // Desk|900|0",
                "Agent|Start (mm/dd/yyyy)|End // Desk|03/04/2026 23:58|03/05/2026 00:03 // Desk|03/05/2026 08:00|03/05/2026 08:15"
            })
    void takesLogsAsTheyCome(String log) throws IOException {
        JsonNode plan = solve(log);
        assertThat(plan.at("/stations/0/serviceRate").asDouble())
                .as(plan.toString())
                .isCloseTo(6, within(1e-9));
        assertThat(plan.at("/stations/0/k").asDouble()).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void leavesOutAndCountsRowsWithoutALength() throws IOException {
        JsonNode plan = solve(
                "Agent|Start|End // Desk|8:00|8:10 // Desk|8:20|8:20 // |8:21|8:21 // Desk|8:30|8:29 // Desk|8:40 // Desk|8:50|NULL");
        assertThat(plan.at("/stations/0/serviceRate").asDouble()).isCloseTo(6, within(1e-9));
        assertThat(Run.messages(plan, "warnings"))
                .contains(
                        "Observations!C3: 5 rows are left out of the service times: 2 of zero length, 1 of negative length and 2 with no end, the first of them here.");
    }

    @Test
    void saysWhenDayAndMonthCouldBeEither() throws IOException {
        assertThat(Run.messages(solve("Agent|Start|End // Desk|03/04/2026 23:58|04/04/2026 00:03"), "problems"))
                .anyMatch(text ->
                        text.startsWith("Observations!B2: \"03/04/2026 23:58\" can have the day or the month first"));
        assertThat(Run.messages(solve("Agent|Start|End // Desk|03/04/2026 08:00|03/04/2026 08:10"), "warnings"))
                .anyMatch(text -> text.contains("no job's length depends on it"));
    }

    @Test
    void refusesAMomentThatItCannotRead() throws IOException {
        assertThat(Run.messages(
                        solve("Agent|Start|End // Desk|8:00|8:10 // Desk|8:10|8:20 // Desk|after lunch|13:10"),
                        "problems"))
                .singleElement()
                .asString()
                .startsWith("Observations!B4: This is \"after lunch\"");
    }
}
