package org.queuesplit.internal.input;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.plan.WorkbookReader;
import org.queuesplit.internal.input.read.Overrides;
import org.queuesplit.internal.input.read.PeriodsReader;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Sheets in a planner's own words and units. The loads are worked out by hand. */
class OwnWordsTest {
    private static final String RATES = "A|120 // B|60 // C|20";
    private static final String TIMES = "A|30 // B|60 // C|180";
    private static final String TEAMS = "A|4|30 // B|3|20 // C|2|10";

    /** Every sketch has stations that can finish 120, 60 and 20 jobs in some unit, of which 150 arrive. */
    private static Plan assertRead(SolvedSketch reading, String unit) {
        Plan plan = reading.solved().plan();
        assertThat(reading.names()).containsExactly("A", "B", "C");
        assertThat(plan.timeUnit()).isEqualTo(unit);
        assertThat(plan.stations().stream()
                        .mapToDouble(station -> station.capacity() / plan.totalArrivalRate())
                        .toArray())
                .as(reading.warnings())
                .containsExactly(new double[] {0.8, 0.4, 20 / 150.0}, within(1e-9));
        return plan;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Total arrival rate (per day)|150 // // Team|Service rate //" + RATES + "~ day",
                "Total arrival rate (per day)|150 // Hours per day|7.5 // // Team|Service rate //" + RATES + "~ day",
                "Calls offered per half hour|75 // // Site|AHT (sec) //" + TIMES + "~ half hour",
                "Total arrivals|75 // Interval|30 min // // Site|AHT (sec) //" + TIMES + "~ half hour",
                "Total arrivals|37.5 // Interval|15 // // Site|AHT (sec) //" + TIMES + "~ 15-minute period",
                "Total arrivals|75 // Interval|09:00-09:30 // Time unit|hour // // Site|AHT (sec) //" + TIMES
                        + "~ hour",
                "Arrivals in the busiest 10 minutes|25 // // Gate|Seconds per person //" + TIMES + "~ 10-minute period",
                "Tubes received, 08:00-20:00|1800 // // Analyser|Tubes per hour //" + RATES + "~ 12-hour period",
                "Patients per session|450 // Session length (h)|3 // // Clinic|Patients per hour //" + RATES
                        + "~ 3-hour period",
                "Loaves a night|1050 // Baking hours a night|7 // // Oven|Loaves/hr //" + RATES + "~ 7-hour period",
                "Demand (pcs/shift)|1200 // Shift length (h)|8 // // Machine|Cycle time (s) //" + TIMES + "~ shift",
                "Call-off|1125|pcs/shift // Run time per shift|450|min // // Cell|C/T (sec) //" + TIMES + "~ shift",
                "Weekly intake|6000 // Hours per day|8 // Days per week|5 // // Desk|Secs per form //" + TIMES
                        + "~ week",
                "Weekly intake|6000 // Hours per week|40 // // Desk|Secs per form //" + TIMES + "~ week",
                "Weekly build|12000 // Shifts per week|10 // Hours per shift|8 // // Line|Parts per hour //" + RATES
                        + "~ week",
                "Average weekday specimens|1500 // Running hours / day|10 // // Analyser|Tubes per hour //" + RATES
                        + "~ day",
                "Total RPS|150 // // Backend|Capacity (req/s) //" + RATES + "~ second",
                "Cars per day|1500 // Open|08:00|18:00 // // Bay|Cars/hr //" + RATES + "~ day",
                "Cars per day|1500 // Opens|08:00 // Closes|18:00 // // Bay|Cars/hr //" + RATES + "~ day",
                "We get about 1,500 cars a day. Based on a 10-hour day. // // Bay|Cars/hr //" + RATES + "~ day",
                "Bay|Cars/hr|Hours per day // A|120|10 // B|60|10 // C|20|10 // // Cars per day|1500 ~ day",
                "Orders per day|Hours per day // 1500|10 // // Bench|Orders per hour //" + RATES + "~ day",
                "Source|Orders per hour // Web|100 // Phone|50 // Total|=SUM(B2:B3)@150 // // Bench|Seconds per order //"
                        + TIMES + "~ hour",
                "Flights per hour|2 // Pax per hour|150 // // Lane|Seconds each //" + TIMES + "~ hour",
                "Complaints per hour|150 // // Desk|Complaints per hour //" + RATES + "~ hour",
                "Pets in|150|per hour // // Vet|Room|Consult // A|1|30 s // B|2|60 s // C|3|180 s ~ hour",
                "Sheets per hour|150 // // Press|Rated speed (iph)|Uptime|Net iph // A|240|0.5|=B4*C4@120 // B|80|0.75|=B5*C5@60 // C|25|0.8|=B6*C6@20 ~ hour",
                "Wafers per hour|150 // // Platform|Test time / wafer (s)|Rate $/hr // A|30|110 // B|60|135 // C|180|48 ~ hour",
                "Tonnage in|6000|t per week // Operating hours|40|h per week // // Line|t/h //" + RATES + "~ week",
                "Appointments per 10-minute slot|25 // // Pod|Avg slot (s) //" + TIMES + "~ 10-minute period",
                "Demandes par heure|150 // // Centre|Durée d'un contrôle (s) //" + TIMES + "~ hour",
                "Referrals / week|10800 // Scanning days / week|6 // Scanning hours / day|12 // Diagnostic standard (weeks)|6 // // Scanner|Avg slot (s) //"
                        + TIMES + "~ week",
                "Anrufe pro Stunde|150 // // Kosten|Bearbeitungszeit (s)|Standort // '12.5|30|A // 11|60|B // 14|180|C ~ hour",
                "Cans per minute|150 // // Filler|Heads|cpm // A|20|120 // B|6|60 // C|4|20 ~ minute",
                "Jobs per week|750 // Working days in week|5 // // Crew|Jobs per day //" + RATES + "~ week",
                "Auths per second|150 // // Acquirer|Contracted TPS|Median response (ms) // A|120|900 // B|60|800 // C|20|700 ~ second",
                "Aufträge pro Stunde|150 // // Arbeitsplatz|Bearbeitungszeit (Sek.) //" + TIMES + "~ hour",
                "Gesamtbedarf|1200|Stück/Tag // Stunden pro Tag|8 // // Anlage|Stück pro Stunde //" + RATES + "~ day",
                "Dossiers par jour|1050 // Heures par jour|7 // // Poste|Temps de traitement (s) //" + TIMES + "~ day",
                "Pedidos por turno|1200 // Horas por turno|8 // // Puesto|Pedidos por hora //" + RATES + "~ shift",
                "Total arrival rate|150 // // Station|Service rate //" + RATES
                        + "// Keskiarvo|=AVERAGE(B4:B6)@66.7 ~ hour",
                "Total arrival rate|150 // // Station|Service rate //" + RATES + "// Yhteensä|=B4+B5+B6@200 ~ hour",
                "Calls per hour|150 // // Team|Calls per hour // A|120 // B|60 // C|20 // All teams|200 ~ hour",
                "Cars per day|1200 // Hours per day|9am-5pm // // Bay|Cars/hr //" + RATES + "~ day",
                "Cars per day|3000 // Open|0.25@h:mm AM/PM|0.08333333333333333@h:mm AM/PM // // Bay|Cars/hr //" + RATES
                        + "~ day",
                "Cars per day|1200 // Opening hours|08:00-12:00|13:00-17:00 // // Bay|Cars/hr //" + RATES + "~ day",
                "Annual volume|300000 // Weeks per year|50 // Hours per week|40 // // Bay|Cars/hr //" + RATES
                        + "~ year",
                "Requests per second|150 // // Backend|Capacity (req/s)|Current share // A|120|3 // B|60|2 // C|20|1 ~ second",
                "Total arrival rate|150 // // Station|Service rate //" + RATES + "// Durchschnitt|66.7 ~ hour"
            })
    void readsSingleServersInTheUnitOfTheTotal(String sketch, String unit) {
        assertThat(assertRead(SolvedSketch.ofGrids(sketch), unit).stations())
                .extracting(Station::servers)
                .containsOnly(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Team|FTE|Claims per FTE per hour //" + TEAMS + "~ of one server",
                "Shed|Kilns|Claims per kiln per hour //" + TEAMS + "~ of one server",
                "Team|Anzahl Mitarbeiter|Fälle pro Mitarbeiter und Stunde //" + TEAMS + "~ of one server",
                "Team|Handlers|Claims per hour //" + TEAMS + "~ of one server",
                "Team|Headcount|Team capacity per hour // A|4|120 // B|3|60 // C|2|20 ~ of the whole station",
                "Host|Workers|Capacity (claims/h) // A|4|120 // B|3|60 // C|2|20 ~ of the whole station",
                "Machine|Qty|Cycle time (min) // A|4|2 // B|3|3 // C|2|6 ~ ``",
                "Team|Agents|AHT (min) // A|4|2 // B|3|3 // C|2|6 // All teams|9|3.1 ~ ``",
                "Team|Agents|AHT (min) // A|4|2 // B|3|3 // C|2|6 // Department|9|3.6 ~ ``",
                "Team|Agents|AHT (min) // A|4|2 // B|3|3 // C|2|=AVERAGE(C4:C5)@6 ~ ``",
                "Team|Agents rostered|Agents absent|AHT (min) // A|4|3|2 // B|3|3|3 // C|2|1|6 ~ ``",
                "Group|Machines|Claims per load|Cycle mins|Claims per hour // A|4|30|60|=B4*C4*60/D4@120 // B|3|10|30|=B5*C5*60/D5@60 // C|2|5|30|=B6*C6*60/D6@20 ~ of the whole station",
                "Hub|Agents|Talk (s)|Wrap (s)|Handle (s) // A|4|100|20|=C4+D4@120 // B|3|150|30|=C5+D5@180 // C|2|300|60|=C6+D6@360 ~ ``",
                "Cell|No. of m/cs|Floor-to-floor (min) // A|4|2 // B|3|3 // C|2|6 ~ ``",
                "Area|Packers|Claims per packer hr //" + TEAMS + "~ of one server",
                "Pod|UWs|Minutes per claim // A|4|2 // B|3|3 // C|2|6 ~ ``",
                "Pool|vCPU|Concurrent jobs|Mean build (min) // A|5|4|2 // B|4|3|3 // C|4|2|6 ~ ``",
                "Dock|Forklifts|Doors|Unload (min) // A|5|4|2 // B|2|3|3 // C|2|2|6 // // One trailer per door at a time. ~ ``"
            })
    void findsTheServersAndSaysWhoseRateItIs(String table, String note) {
        SolvedSketch reading = SolvedSketch.ofGrids("Claims per hour|150 // //" + table);
        assertThat(assertRead(reading, "hour").stations())
                .extracting(Station::servers)
                .containsExactly(4, 3, 2);
        assertThat(reading.solved().read().used())
                .filteredOn(input -> input.meaning().startsWith("Service"))
                .singleElement()
                .extracting(WhatWasRead.Used::note)
                .asString()
                .startsWith(note);
    }

    @Test
    void limitsAndPeriodsFollowTheUnitOfTheTotal() {
        PlanResult.Solved solved = SolvedSketch.ofGrids(
                        "Total arrival rate (per 30 min)|75 // // Site|AHT (s)|Max arrivals // A|30|45 // B|60 // C|180 ## [Periods] Period|Total arrival rate // Early|40")
                .solved();
        assertThat(solved.splits().get(Split.RECOMMENDED).arrivals()[0]).isCloseTo(45, within(1e-9));
        assertThat(solved.input().periods())
                .singleElement()
                .extracting(PeriodsReader.Period::total)
                .isEqualTo(40.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "SLA|80/20 ~ 0.8 ~ 20",
                "Service level|90% in 15 s ~ 0.9 ~ 15",
                "SLA target|95% of calls answered within 2 min ~ 0.95 ~ 120",
                "Service level|0.8@0%|in 30 s ~ 0.8 ~ 30",
                "Servicegrad|80 % in 20 Sekunden ~ 0.8 ~ 20"
            })
    void readsAServiceLevelWithItsWait(String setting, double level, double seconds) {
        Plan plan = SolvedSketch.ofGrids(
                        "Calls per hour|300 //" + setting + "// // Site|Agents|AHT (s) // A|40|300 // B|30|300")
                .solved()
                .plan();
        assertThat(plan.serviceLevel()).isCloseTo(level, within(1e-12));
        assertThat(plan.targetWait().orElseThrow() * 3600).isCloseTo(seconds, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"ja, true", "oui, true", "sí, true", "nein, false", "non, false"})
    void readsYesAndNoInOtherLanguages(String word, boolean simulates) {
        assertThat(WorkbookReader.read(PlainGrids.of(Books.CLEAN + "// // Simulate|" + word), Overrides.NONE)
                        .get(0)
                        .input()
                        .simulation()
                        .isPresent())
                .isEqualTo(simulates);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Total arrival rate|150|Zyk // // Station|Service rate //" + RATES + "~ UNKNOWN_UNIT_BESIDE Plan!C1",
                "Total arrival rate|150 // // Station|Service rate|Weight // A|120|100 // B|60|60 // C|20|20 ~ BALANCER_WEIGHTS Plan!C3",
                "Total arrival rate|150 // SLA|90% resolved within 4 h // // Station|Service rate //" + RATES
                        + "~ NOT_USED Plan!B2",
                "Total arrival rate (per hour)|150 // Interval|30 min // // Station|Service rate //" + RATES
                        + "~ NOT_USED Plan!B2",
                "Total arrival rate|150 // Session length (min)|45 // // Station|Service rate //" + RATES
                        + "~ NOT_USED Plan!B2",
                "Pallets per hour|150 // // Line|Cases per hour //" + RATES + "~ MAY_COUNT_DIFFERENT_THINGS Plan!B1",
                "Total arrival rate|150 // // Station|Service rate|Status // A|120|Down // B|60|Up // C|20|Up ~ STATION_MAY_BE_OFF Plan!C4"
            })
    void namesWhatMayNotBeMeant(String sketch, String remark) {
        SolvedSketch reading = SolvedSketch.ofGrids(sketch);
        assertRead(reading, "hour");
        assertThat(Stream.concat(reading.codes().stream(), reading.noteCodes().stream()))
                .contains(remark);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Total arrival rate|410 // Time unit|week // // Station|Service time (min) //" + TIMES
                        + "~ Plan!B2: .*\"Hours per week\"",
                "Referrals per week|410 // Hours per day|8 // // Station|Service time (min) //" + TIMES
                        + "~ Plan!B1: .*\"Days per week\"",
                "Demand per shift|410 // // Station|Service time (s) //" + TIMES + "~ Plan!B1: .*\"Hours per shift\"",
                "Calls per interval|75 // // Station|Service time (s) //" + TIMES + "~ Plan!B1: .*\"Interval\"",
                "Total arrival rate|150 // // Station|Zq factor //" + RATES + "~ Plan!B3: .*may be \"Zq factor\"",
                "Zq|150 // // Station|Service rate //" + RATES + "~ Plan!B1: .*may be \"Zq\"",
                "Total arrival rate|300 // // Interval|AHT (s)|Agents // 09:00|300|16 // 09:30|310|20 // 10:00|290|22 ~ Plan!A3: .*interval report.*Periods",
                "Calls per hour|30 // // Slot|Agents|AHT (s) // 8-9|3|300 // 9-10|4|300 // 10-11|4|320 ~ Plan!A3: .*periods, not stations",
                "Calls per hour|30 // // Hour|Agents|AHT (s) // 8|3|300 // 9|4|300 // 10|4|320 ~ Plan!A3: .*periods, not stations",
                "Annual volume|300000 // // Bay|Cars/hr //" + RATES
                        + "~ Plan!B1: .*\"Hours per day\".* and .*\"Days per year\"",
                "Total arrival rate|30 // // Day|Service rate // Mon|16 // Tue|20 // Wed|22 ~ Plan!A3: .*periods, not stations",
                "Desk|Start|Duration (min) // A|09:00|3 // B|09:02|4 // A|09:05|2 // B|09:07|5 // A|09:09|3 // B|09:15|4 ~ Plan!A1: .*a log.*Observations",
                "Trailers per hour|150 // // Dock|Forklifts|Doors|Unload (min) // A|5|4|2 // B|2|3|3 // C|2|2|6 ~ Plan!B3: \"Forklifts\" and \"Doors\" could each",
                "Calls per hour|100 // // Site|Pick time (s)|Pack time (s) // A|30|3 // B|60|4 // C|180|5 ~ Plan!B3: .*If they add up",
                "Intake (t/h)|0.15 // // Line|kg/h //" + RATES + "~ Plan!B1: .*different measures",
                "Lorries per hour|0.15 // // Line|Sacks per hour //" + RATES
                        + "~ Plan!B1: As read, the stations are only 0.1% busy",
                "Pallets per hour|10 // Cases per pallet|15 // // Line|Cases per hour //" + RATES
                        + "~ Plan!B2: .*count different things"
            })
    void refusesWithACellAndARemedy(String sketch, String problem) {
        assertThat(SolvedSketch.ofGrids(sketch).problems()).containsPattern(problem);
    }

    /** Follows the first advice, as the correction that it suggests. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Total arrival rate|150 // // Station|AHT //" + TIMES + "~ in seconds",
                "Total arrival rate|150 // // Station|Service time (min) //" + TIMES + "~ in seconds",
                "Total arrival rate|15000 // // Station|Service rate // A|0.3 // B|0.6 // C|1.8 ~ time for one job in seconds",
                "Total arrival rate|150 // // Station|Service rate // A|2 // B|1 // C|0.3333333333333333 ~ per minute",
                "Total arrival rate|150 // // Station|Servers|Service rate // A|40|120 // B|30|60 // C|20|20 ~ whole station",
                "Total arrival rate|150 // // Team|Staff|Team capacity // A|4|30 // B|3|20 // C|2|10 ~ of one server",
                "Total arrival rate|2.5 // // Station|Service rate (per hour) //" + RATES + "~ total is per minute",
                "Total arrival rate (per day)|1200 // // Station|Service rate //" + RATES + "~ 8 hours per day"
            })
    void anAbsurdLoadNamesTheSlipThatMendsIt(String sketch, String slip) {
        Message advice = requireNonNull(WorkbookReader.read(PlainGrids.of(sketch), Overrides.NONE)
                        .get(0)
                        .input())
                .absurdLoad()
                .orElseThrow()
                .message();
        assertThat(advice.kind()).isEqualTo(Warning.LIKELY_SLIP);
        assertThat(advice.text()).contains(slip, "75% busy");
        Message.Suggestion remedy = advice.suggestions().get(0);
        String hours = advice.text().contains("Hours per day") ? "Hours per day=8" : "Hours per day=";
        assertThat(SolvedSketch.corrected(sketch, remedy.cell() + "=" + remedy.label(), hours)
                        .load())
                .isCloseTo(0.75, within(1e-9));
    }

    @Test
    void aRealOverloadIsNotBlamedOnALabelThatNamesItsUnit() {
        assertThat(SolvedSketch.ofGrids(
                                "Total arrival rate (per hour)|260 // // Station|Service rate (per hour) //" + RATES)
                        .problems())
                .contains("Lower the total")
                .doesNotContain("read it as");
    }

    @Test
    void typedSubtotalsAreNoStations() {
        assertThat(SolvedSketch.ofGrids(
                                "M|90 // // Team|Service rate // North 1|30 // North 2|35 // North|65 // South 1|40 // South 2|20 // South|60")
                        .names())
                .containsExactly("North 1", "North 2", "South 1", "South 2");
    }

    @Test
    void peopleMayBeNamedLikeMonths() {
        assertThat(SolvedSketch.ofGrids("M|100 // // Station|Service rate // April|120 // May|60 // June|20")
                        .names())
                .containsExactly("April", "May", "June");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tickets per half hour|75", "Pax per 15 min|37.5", "Liftings per 24 h|3600"})
    void aGuessedTotalCanBeConfirmedByItsFirstChoice(String total) {
        String sketch = total + "// // Desk|Seconds each //" + TIMES;
        PlanResult.Solved guessed = SolvedSketch.ofGrids(sketch).solved();
        String label = guessed.read().questions().stream()
                .filter(question -> question.cell().toString().equals("Plan!B1"))
                .findFirst()
                .orElseThrow()
                .choices()
                .get(0);
        assertRead(SolvedSketch.corrected(sketch, "B1=" + label), guessed.plan().timeUnit());
    }

    @Test
    void aBareLimitBesideSpeedsInAnotherUnitGetsAWarning() {
        assertThat(SolvedSketch.ofGrids(
                                "Total arrival rate|2.5/min // // Station|Service rate (per hour)|Max arrivals // A|120|100 // B|60")
                        .warnings())
                .contains("Plan!C4: Max arrivals names no unit, so it is read as jobs per minute");
    }

    @Test
    void aHopelessLoadGetsNoAdviceOnTheTotal() {
        assertThat(SolvedSketch.ofGrids(
                                "Total arrival rate|150 // // Station|AHT (h:mm) // A|0.02083333333@h:mm // B|0.04166666667@h:mm // C|0.125@h:mm")
                        .problems())
                .contains("minutes and seconds", "75% busy")
                .doesNotContain("Lower the total");
    }

    @ParameterizedTest
    @CsvSource({
        "Hours per day|9:00-5:00, can be 8 or 20 hours",
        "Opening hours|9:00 to 5:00, Add the setting",
        "Open|0.375@h:mm|0.20833333333333334@h:mm, Add the setting"
    })
    void doesNotGuessWhichHalfOfTheDayIsMeant(String hours, String problem) {
        assertThat(SolvedSketch.ofGrids("Cars per day|1200 //" + hours + "// // Bay|Cars/hr //" + RATES)
                        .problems())
                .contains("Plan!B", problem);
    }
}
