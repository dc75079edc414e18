package org.queuesplit.internal.delivery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.SimulatedLog;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.internal.testing.Soundness;

class ReplayTest {
    private static final String DESKS =
            "Station|Service time (s)|k|Servers // Front desk|240|0.5|3 // Back office|300|1|2 // Trainee|420|0.25|1";
    private static final String PLAN = "Total arrival rate|45 // // " + DESKS;
    private static final List<SimulatedLog.Job> JOBS =
            SimulatedLog.jobs(6, 60, hour -> 45, Double.POSITIVE_INFINITY, SimulatedLog.DESKS);

    @TempDir
    Path folder;

    private JsonNode replay(String plan, String log) throws IOException {
        return Run.dry(
                Books.save(plan, folder.resolve("plan.xlsx")),
                "--replay",
                Files.writeString(folder.resolve("log.csv"), log));
    }

    private static double minutes(JsonNode plan, String path) {
        return 60 * plan.at("/replay/" + path).asDouble();
    }

    @Test
    void movesAJobInProportionToTheStationsMeans() throws IOException {
        // All goes to Fast, where Slow's jobs of 20 and 40 minutes take 2 and 4. They then wait 0, 2 and 5 minutes.
        JsonNode plan = replay(
                "Total arrival rate|1 // // Station|Service rate // Fast|30 // Slow|3",
                "Agent,Arrival,Start,End\nSlow,8:00,8:00,8:20\nSlow,8:00,8:20,9:00\nFast,8:01,8:01,8:04\n");
        assertThat(List.of("recorded/Wq", "asLogged/Wq", "recorded/Ws", "recommended/Wq", "rotation/Wq", "rotation/Ws")
                        .stream()
                        .mapToDouble(path -> minutes(plan, path))
                        .toArray())
                .containsExactly(new double[] {20 / 3.0, 20 / 3.0, 83 / 3.0, 7 / 3.0, 7 / 3.0, 16 / 3.0}, within(1e-9));
    }

    @Test
    void givesTheRecordedWaitBackAndBearsTheFormulasOut() throws IOException {
        JsonNode plan = replay(PLAN, SimulatedLog.csv(JOBS));
        double recorded = JOBS.stream()
                        .mapToLong(job -> job.start() - job.arrival())
                        .average()
                        .orElseThrow()
                / 60;
        assertThat(minutes(plan, "recorded/Wq")).isCloseTo(recorded, within(1e-9));
        assertThat(minutes(plan, "asLogged/Wq")).isCloseTo(recorded, within(1e-9));
        assertThat(plan.at("/replay/recommended/Ws").asDouble())
                .isCloseTo(plan.at("/allocations/recommended/total/Ws").asDouble(), withinPercentage(4));
        assertThat(plan.at("/replay/rotation/Ws").asDouble())
                .isCloseTo(plan.at("/dispatch/rotation/Ws").asDouble(), withinPercentage(4));
        assertThat(plan.get("warnings")).isEmpty();
        assertThat(replay(PLAN, SimulatedLog.csv(JOBS)).get("replay")).isEqualTo(plan.get("replay"));
    }

    @Test
    void jobsLeaveUnderTheNewRoutingsAsTheyWouldHave() throws IOException {
        JsonNode plan = replay(
                "Patience|200 s // Total arrival rate|70 // // " + DESKS,
                SimulatedLog.csv(SimulatedLog.jobs(7, 60, hour -> 70, 200, SimulatedLog.DESKS)));
        double[] rates = Run.arrivals(plan);
        List<SimulatedLog.Desk> followed = IntStream.range(0, 3)
                .mapToObj(i -> {
                    SimulatedLog.Desk desk = SimulatedLog.DESKS.get(i);
                    return new SimulatedLog.Desk(desk.name(), desk.mean(), desk.k(), desk.servers(), rates[i] / 70);
                })
                .toList();
        List<SimulatedLog.Job> then = SimulatedLog.jobs(8, 200, hour -> 70, 200, followed);
        assertThat(plan.at("/replay/reproduced").asBoolean()).isTrue();
        assertThat(plan.at("/replay/recommended/lostShare").asDouble())
                .isCloseTo((double) then.stream().filter(SimulatedLog.Job::left).count() / then.size(), within(0.01));
        assertThat(minutes(plan, "recommended/Wq"))
                .isCloseTo(
                        then.stream()
                                        .filter(job -> !job.left())
                                        .mapToLong(job -> job.start() - job.arrival())
                                        .average()
                                        .orElseThrow()
                                / 60,
                        withinPercentage(6));
    }

    @Test
    void saysWhenTheModelMissesSomething() throws IOException {
        JsonNode plan = replay(PLAN.replace("0.25|1", "0.25|2"), SimulatedLog.csv(JOBS));
        assertThat(plan.at("/replay/reproduced").asBoolean()).isFalse();
        assertThat(Run.messages(plan, "warnings"))
                .anyMatch(text -> text.contains("The model misses something") && text.contains("too many Servers"));
    }

    @Test
    void saysThatALogWithoutWaitsProvesNothing() throws IOException {
        JsonNode plan = replay(PLAN, "Agent,Start,End\nTrainee,8:00,8:07\nTemp,8:02,8:05\n");
        assertThat(plan.at("/replay/recorded/Wq").isNull()).isTrue();
        assertThat(Run.messages(plan, "warnings"))
                .anyMatch(text -> text.contains("the replay proves nothing"))
                .anyMatch(text -> text.contains("no open station called \"Temp\""));
    }

    /** Only Slow speaks French, and English calls all go to Fast, where they take a tenth of the time. */
    private static final String LANGUAGES = "Total arrival rate|1 // // Station|Service rate // Fast|30 // Slow|3"
            + " ## [Job types] Job type|Arrivals|Fast|Slow // English|0.5|x|x // French|0.5||x";

    @Test
    void aJobGoesOnlyToStationsThatCanDoItsLoggedType() throws IOException {
        JsonNode plan = replay(LANGUAGES, """
                Agent,Weather,Tongue,Arrival,Start,End
                Fast,fine,english,8:01,8:01,8:04
                Slow,fine,French,8:00,8:00,8:20
                Slow,fine,English,8:00,8:20,9:00
                Slow,fine,French,8:05,9:00,9:10
                """);

        // The long English call takes 4 minutes at Fast and delays the other by 3. The second French one waits 15.
        assertThat(minutes(plan, "asLogged/Wq")).isCloseTo((20 + 55) / 4.0, within(1e-9));
        assertThat(minutes(plan, "recommended/Wq")).isCloseTo((3 + 15) / 4.0, within(1e-9));
        assertThat(minutes(plan, "rotation/Ws")).isCloseTo((18 + 20 + 4 + 3 + 10) / 4.0, within(1e-9));
        assertThat(plan.get("warnings")).isEmpty();
    }

    @Test
    void namesTheJobsWhoseTypeIsUnknownOrDoesNotFitTheirStation() throws IOException {
        String header = "Agent,Kind,Arrival,Start,End\n";
        assertThat(Run.messages(
                        replay(LANGUAGES, header + "Fast,French,8:00,8:00,8:02\nSlow,Welsh,8:00,8:00,8:20\n"),
                        "warnings"))
                .satisfiesExactly(
                        unknown -> assertThat(unknown).contains("For 1 job, the log's column \"Kind\" names none"),
                        misplaced ->
                                assertThat(misplaced).contains("1 job went to a station that, by the plan, cannot do"));
    }

    @Test
    void withoutALoggedTypeTheReplayGuessesItAndBearsTheFormulasOut() throws IOException {
        JsonNode plan = replay(
                PLAN
                        + " ## [Job types] Job type|Arrivals|Front desk|Back office|Trainee // Any|35|x|x|x // Hard|10|x|x|",
                SimulatedLog.csv(JOBS));

        assertThat(Run.messages(plan, "warnings")).singleElement().asString().contains("guesses each job's type");
        assertThat(plan.at("/replay/reproduced").asBoolean()).isTrue();
        assertThat(plan.at("/replay/recommended/Ws").asDouble())
                .isCloseTo(plan.at("/allocations/recommended/total/Ws").asDouble(), withinPercentage(4));
        assertThat(plan.at("/replay/rotation/Ws").asDouble())
                .isCloseTo(plan.at("/dispatch/rotation/Ws").asDouble(), withinPercentage(4));
    }

    /** Today's mix is far from the proportional one: A gets most of the long jobs, and B most of the short ones. */
    @Test
    void guessedTypesGiveNearlyTheWaitsOfTheLoggedOnes() throws IOException {
        List<SimulatedLog.Desk> flows = List.of(
                new SimulatedLog.Desk("A,Short", 120, 0.2, 1, 0.1),
                new SimulatedLog.Desk("A,Long", 600, 0.2, 1, 0.2),
                new SimulatedLog.Desk("B,Short", 180, 0.2, 1, 0.65),
                new SimulatedLog.Desk("B,Long", 480, 0.2, 1, 0.05));
        String typed = SimulatedLog.csv(SimulatedLog.jobs(3, 90, hour -> 16, Double.POSITIVE_INFINITY, flows))
                .replace("Desk,", "Desk,Kind,");
        String plan = "Total arrival rate|16 // // Station|Service rate|k // A|10|0.2 // B|10|0.2"
                + " ## [Job types] Job type|Arrivals|A|B // Short|12|2 min|3 min // Long|4|10 min|8 min";

        JsonNode guessed = replay(plan, typed.replaceAll(",(Kind|Short|Long)", ""));

        assertThat(minutes(guessed, "recommended/Wq"))
                .isCloseTo(minutes(replay(plan, typed), "recommended/Wq"), withinPercentage(8));
    }

    @Test
    void refusesWhatCannotBeReplayed() throws IOException {
        String log = "Agent,Start,End\nTrainee,8:00,8:07\n";
        assertThat(Run.messages(replay(PLAN, "Agent,Duration (s)\nTrainee,60\n"), "problems"))
                .singleElement()
                .asString()
                .contains("does not say when its jobs came");
        assertThat(Run.messages(replay(Books.CLEAN, log), "problems"))
                .singleElement()
                .asString()
                .contains("None of the log's stations is in this plan");

        assertThat(Run.messages(
                        replay("Total arrival rate|5 // Time unit|day // // Station|Service rate // Trainee|9", log),
                        "problems"))
                .singleElement()
                .asString()
                .startsWith("Plan!B2: The log is in clock time");
        assertThat(Run.of("solve", folder.resolve("plan.xlsx"), "--where", "a=b")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void writesASheetWithAChartThatGoesWhenNoLogIsGiven() throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), SimulatedLog.csv(JOBS.subList(0, 900)));
        SolvedBook book = SolvedBook.of(Books.sketch(PLAN), folder.resolve("plan.xlsx"), "--replay", log);
        assertThat(Books.near(Books.find(book.sheet("Replay"), "Recorded in the log"), 0, 1)
                        .getNumericCellValue())
                .isCloseTo(minutes(book.json(), "recorded/Wq"), within(1e-9));
        assertThat(Soundness.charts(book.sheet("Replay"))).hasSize(1);
        assertThat(Books.text(book.sheet("Summary"))).contains("Replayed at their logged times, your 900 jobs wait");
        assertThat(Books.sheetNames(book.again().workbook())).doesNotContain("Replay");
    }
}
