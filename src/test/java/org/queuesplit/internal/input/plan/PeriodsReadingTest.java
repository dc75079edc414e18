package org.queuesplit.internal.input.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.model.Station;

class PeriodsReadingTest {
    private static final String PLAN =
            "Station|Service rate (per hour)|Servers // North|20|10 // South|15|4 ## [Periods] ";

    private static List<PeriodAnalysis> periods(String sketch) throws IOException {
        return SolvedSketch.of(sketch).solved().view().analysis().periods();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Period|Calls // 09:00-09:15|30 // 09:15-09:45|40 ~ 120 ~ 80",
                "Interval|Calls offered // 0.375@hh:mm|30 // 0.3958333333@hh:mm|40 // 0.4166666667@hh:mm|0 ~ 60 ~ 80",
                "Time|Arrivals // 9:00 AM|30 // 9:20 AM|40 ~ 90 ~ 120",
                "From|To|Calls // 22:00|00:00|30 // 00:00|04:00|40 ~ 15 ~ 10",
                "Period|Calls // 12-1pm|30 // 1-2pm|40 ~ 30 ~ 40",
                "Period|Calls // 12:00-12:30|30 // 12:30-1:00|40 ~ 60 ~ 80",
                "Period|Calls // 11-12|30 // 12-1|40 ~ 30 ~ 40",
                "Period|Calls // 6am-10pm|32 // 22:00-06:00|40 ~ 2 ~ 5",
                "Period|Calls // 06:00-20:00|28 // 20h00-06h00|40 ~ 2 ~ 4",
                "Start|End|Calls // 0.5@h:mm|0.0416666667@h:mm|30 // 0.0416666667@h:mm|0.125@h:mm|40 ~ 30 ~ 20",
                "Time|Calls // 800|30 // 830|40 // 900|10 ~ 60 ~ 80",
                "Week commencing|Calls // 46000@yyyy-mm-dd|400 // 46007@yyyy-mm-dd|800 ## [Settings] Hours per week|40 // Time unit|hour ~ 10 ~ 20",
                "Shift|Hours|Calls // Early|6|30 // Late|8|40 ~ 5 ~ 5",
                "Date|Calls // 46000@yyyy-mm-dd|400 // 46001@yyyy-mm-dd|800 ## [Settings] Hours per day|8 // Time unit|hour ~ 50 ~ 100",
                "Period|Calls // 09:00-09:29|30 // 09:30-09:59|40 ~ 60 ~ 80",
                "Period|Arrivals // Early|30 // Late|40 ## [Settings] Interval|30 min // Time unit|hour ~ 60 ~ 80",
                "Period|Total arrival rate (per hour) // 09:00|30 // 09:30|40 ~ 30 ~ 40"
            })
    void aCountBecomesARateByItsPeriodsLength(String sheet, double first, double second) throws IOException {
        assertThat(periods(PLAN + sheet).stream()
                        .limit(2)
                        .mapToDouble(PeriodAnalysis::total)
                        .toArray())
                .containsExactly(new double[] {first, second}, within(1e-9));
    }

    @Test
    void aClosedStationGetsNothingAndTheBusiestPeriodIsShown() throws IOException {
        SolvedSketch reading = SolvedSketch.of(
                PLAN + "Period|Calls|South|North agents // 07:00|10|2|0 // 07:30|60|closed|8.5 // 08:00|0|0|0");
        List<PeriodAnalysis> periods = reading.solved().view().analysis().periods();
        assertThat(periods)
                .extracting(period -> period.arrivals(0), period -> period.arrivals(1))
                .containsExactly(tuple(0.0, 20.0), tuple(120.0, 0.0), tuple(0.0, 0.0));
        assertThat(reading.solved().plan().stations())
                .extracting(Station::headcount)
                .containsExactly(8.5, 0.0);
    }

    /** One server of rate 10 at rates of 5 and 8 has waits of 0.1 and 0.4, for 10 and 8 jobs. */
    @Test
    void theWholeDayIsWeightedByArrivals(@TempDir Path folder) throws IOException {
        JsonNode json = Run.dry(Books.save(
                "Station|Service rate (per hour) // A|10 ## [Periods] Period|Arrivals // 08:00-10:00|10 // 10:00-11:00|8 // 11:00-12:00|12",
                folder.resolve("day.xlsx")));
        assertThat(json.at("/allPeriods/Wq").asDouble()).isCloseTo((10 * 0.1 + 8 * 0.4) / 18, within(1e-12));
        assertThat(json.at("/allPeriods/coveredShare").asDouble()).isCloseTo(0.6, within(1e-12));
        assertThat(json.at("/periods/2/serversShort")).hasToString("[1]");
        assertThat(Run.messages(json.at("/periods/1"), "warnings"))
                .singleElement()
                .asString()
                .contains("to settle");
        assertThat(Run.messages(json, "warnings"))
                .anyMatch(warning -> warning.startsWith("Periods!B4") && warning.contains("cannot be met"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Period|Calls|North|Suoth // 09:00|30|8|3 // 09:30|40|8|3 ~ Periods!D1 ~ No station is called",
                "Period|Calls|North|West // 09:00|30|8|3 // 09:30|40|8|3 ~ Periods!D1 ~ No station is called",
                "Period|Calls|North|north // 09:00|30|8|3 // 09:30|40|8|3 ~ Periods!D1 ~ given twice",
                "Period|Calls|North // 09:00|30|-1 // 09:30|40|8 ~ Periods!C2 ~ Servers",
                "Period|Calls // 09:00|30 // 09:30|40 // 09:50|10 ~ Periods!A2 ~ not evenly spaced",
                "Period|Calls // 09:00|30 // 09:30|40 // Morning|70 // 10:00|20 ~ Periods!A4 ~ subtotal",
                "Period|Calls // 09:00-09:30|30 // Later|40 ~ Periods!A3 ~ no times"
            })
    void aBadSheetIsRefusedAtItsCell(String sheet, String cell, String words) throws IOException {
        assertThat(SolvedSketch.of(PLAN + sheet).problems()).startsWith(cell).contains(words);
    }

    @Test
    void twoStationsOfOneNameCannotShareAColumn() throws IOException {
        assertThat(SolvedSketch.of(PLAN.replace("South", "North") + "Period|Calls|North // 09:00|30|8 // 09:30|40|8")
                        .problems())
                .startsWith("Periods!C1")
                .contains("More than one station");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Period|Calls // 1-7|30 // 8-14|40 ~ is read as a rate per hour",
                "Day|Calls // Mon|30 // Tue|40 ~ Hours per day",
                "Period|Calls|North|South // 09:00|30|20|10 // 10:00|40|25|15 ~ taken for jobs and not for servers",
                "Period|Calls|Answered // 09:00|30|28 // 10:00|40|39 ~ Not used: \"Answered\""
            })
    void whatIsInDoubtChangesNothingAndIsNamed(String sheet, String warning) throws IOException {
        SolvedSketch reading = SolvedSketch.of(PLAN + sheet);
        assertThat(reading.warnings() + reading.notes()).contains(warning);
        assertThat(reading.solved().plan().totalArrivalRate()).isEqualTo(40);
        assertThat(reading.solved().plan().capacity()).isEqualTo(260);
    }

    @Test
    void aDateTellsTheSameTimeOnTwoDaysApart() throws IOException {
        assertThat(
                        periods(
                                PLAN
                                        + "Date|Time|Calls|North logged in // 5 Jan|09:00|30|7 // 5 Jan|09:30|30|7 // 5 Jan|10:00|30|7 // 6 Jan|09:00|40|8 // 6 Jan|09:30|40|8"))
                .extracting(
                        PeriodAnalysis::name,
                        PeriodAnalysis::total,
                        period -> period.plan().stations().get(0).headcount())
                .contains(tuple("5 Jan 09:00", 60.0, 7.0), tuple("6 Jan 09:00", 80.0, 8.0));
    }

    @Test
    void aTotalThatIsInTheWayCanBeCleared() throws IOException {
        String sheet = "Period|Calls // 09:00|30 // 09:30|40";
        assertThat(SolvedSketch.of("Total arrival rate|660 // // " + PLAN + sheet)
                        .problems())
                .startsWith("Plan!B1")
                .contains("clear this total");
        assertThat(periods("Total arrival rate| // // " + PLAN + sheet))
                .hasSize(2)
                .allMatch(PeriodAnalysis::isMet);
    }
}
