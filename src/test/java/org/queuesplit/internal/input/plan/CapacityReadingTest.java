package org.queuesplit.internal.input.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.model.Station;

class CapacityReadingTest {
    private static final String TOTAL = "Total arrival rate (per hour)|100 // ";
    private static final String TEAMS = " // // Station|Service rate (per hour)|Servers // North|20|10 // South|15|3.5";
    private static final String SITES = " // // Site|Agents // North|10 // South|3.5";

    private static List<Station> stations(String sketch) throws IOException {
        return SolvedSketch.of(sketch).solved().plan().stations();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Shrinkage|0.3@0% ~ 140",
                "Shrinkage (%)|30 ~ 140",
                "Shrinkage|30% ~ 140",
                "OEE|0.8 ~ 160",
                "Uptime|80% ~ 160",
                "Downtime|5% ~ 190",
                "Concurrency|2.5 ~ 500",
                "MTBF (h)|9 // MTTR (min)|60 ~ 180",
                "Availability|90% // MTBF|9 h // MTTR|1 h ~ 180",
                "Shrinkage|25% // Concurrency|2 // Uptime|90% ~ 270"
            })
    void aSettingHoldsForAllStations(String settings, double capacity) throws IOException {
        SolvedSketch reading = SolvedSketch.of(TOTAL + settings + TEAMS);
        assertThat(reading.solved().plan().stations().stream()
                        .mapToDouble(Station::effectiveCapacity)
                        .toArray())
                .containsExactly(new double[] {capacity, capacity * 52.5 / 200}, within(1e-9));
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void aColumnGoesBeforeTheSetting() throws IOException {
        assertThat(
                        stations(
                                TOTAL
                                        + "Shrinkage|30% // Patience|90 s // // Station|Service rate|Servers|Shrinkage|Patience (min)|Waiting room // A|20|10|0.1|3|0 // B|15|4|||"))
                .extracting(Station::shrinkage, Station::patience, Station::waitingRoom)
                .containsExactly(tuple(0.1, 0.05, OptionalInt.of(0)), tuple(0.3, 0.025, OptionalInt.empty()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                " // Site|Agents|Talk time (s)|Hold time (s)|Wrap time (min) // North|10|200|10|0.5 // South|4|250||1 ~ 240 ~ 310",
                "Wrap time|40 s // // Site|Agents|Talk time (s) // North|10|200 // South|4|250 ~ 240 ~ 290",
                "Talk time (s)|200 // // Site|Agents|Wrap time (s) // North|10|40 // South|4| ~ 240 ~ 200",
                "Talk time (s)|250 // Wrap time (s)|40 // // Site|Agents|Talk time (s) // North|10|200 // South|4| ~ 240 ~ 290",
                " // Site|Agents|Talk time (s)|Wrap time (s)|AHT (s) // North|10|200|40|240 // South|4|250|60|310 ~ 240 ~ 310",
                "Talk time (s)|200 // Hold time (s)|15 // Wrap time (s)|25" + SITES + " ~ 240 ~ 240",
                "AHT|4|minutes" + SITES + " ~ 240 ~ 240",
                "Service rate|15 ## [Sites] Site|North|South // Agents|10|4 ~ 240 ~ 240"
            })
    void talkHoldAndWrapCountOnceWhereverTheyStand(String rest, double north, double south) throws IOException {
        assertThat(stations(TOTAL + rest).stream()
                        .mapToDouble(station -> 3600 / station.serviceRate())
                        .toArray())
                .containsExactly(new double[] {north, south}, within(1e-9));
    }

    @Test
    void whatAFormulaHasTakenOffIsNotTakenOffAgain() throws IOException {
        assertThat(
                        stations(
                                TOTAL
                                        + "Shrinkage|0.3@0% // // Station|Service rate|Servers // A|20|=10*(1-B2)@7 // B|15|=20*(1-B2)@14"))
                .extracting(Station::effectiveCapacity)
                .containsExactly(140.0, 210.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Shrinkage|100%" + TEAMS + " ~ Plan!B2 ~ Shrinkage",
                "Availability|0" + TEAMS + " ~ Plan!B2 ~ Availability",
                "Concurrency|0.5" + TEAMS + " ~ Plan!B2 ~ Concurrency",
                "Patience|0" + TEAMS + " ~ Plan!B2 ~ Patience",
                "Waiting room|2.5" + TEAMS + " ~ Plan!B2 ~ Waiting room",
                "Availability|80% // MTBF|9 h // MTTR|1 h" + TEAMS + " ~ Plan!B3 ~ 90%",
                "Availability|80% // Downtime|10%" + TEAMS + " ~ Plan!B3 ~ 80%",
                "Talk time (s)|0" + SITES + " ~ Plan!B2 ~ no service time",
                "AHT (s)|-5" + SITES + " ~ Plan!B2 ~ above 0",
                " // Station|Service rate|Shrinkage // A|200|0.2 // B|100|1 ~ Plan!C5 ~ Shrinkage"
            })
    void aBadValueIsRefusedAtItsCell(String rest, String cell, String words) throws IOException {
        assertThat(SolvedSketch.of(TOTAL + rest).problems())
                .startsWith(cell)
                .contains(words)
                .doesNotContain("\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "MTTR|1 h ~ Repair time has no effect",
                "MTBF|9 h ~ has no effect",
                "Availability|Mon-Fri ~ ",
                "Downtime|45 min ~ \"Downtime\" is not used"
            })
    void whatCannotCountLeavesTheCapacityAlone(String setting, String warning) throws IOException {
        SolvedSketch reading = SolvedSketch.of(TOTAL + setting + TEAMS);
        assertThat(reading.solved().plan().effectiveCapacity()).isEqualTo(252.5);
        assertThat(reading.warnings()).contains(Objects.requireNonNullElse(warning, ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                " // Machine|Cycle time (min)|Uptime|MTTR // A|0.5|90%|30 // B|1|80%|45 ~ Plan!D4: Repair time names no unit",
                " // Team|Analysts|Handling time (min)|Availability|MTTR (h) // A|20|10|90%|6 // B|9|12|80%|8 ~ time to resolve",
                "Shrinkage|30% // Availability|70%" + TEAMS + " ~ add up to 100%"
            })
    void whatMayMeanSomethingElseGetsAWarning(String rest, String warning) throws IOException {
        assertThat(SolvedSketch.of(TOTAL + rest).warnings()).contains(warning);
    }
}
