package org.queuesplit.internal.delivery.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.run.MemoryResult;
import org.queuesplit.internal.run.SafeFiles;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.SimulatedLog;
import org.queuesplit.internal.testing.Soundness;

class FitTest {
    private static final String ISO = "uuuu-MM-dd'T'HH:mm:ss";
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final List<SimulatedLog.Job> FORTNIGHT =
            SimulatedLog.jobs(2, 12, hour -> 45, NEVER, SimulatedLog.DESKS);

    @TempDir
    Path folder;

    private Path save(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "log", ".csv"), text);
    }

    private Run fit(Path log, Object... more) {
        return Run.of(Stream.concat(Stream.of("fit", log), Stream.of(more)).toArray());
    }

    private Path plan(Path log, Object... more) {
        Run run = fit(log, more);
        assertThat(run.status()).as(run.err()).isZero();
        return log.resolveSibling(SafeFiles.stem(log.getFileName().toString()) + ".plan.xlsx");
    }

    /** Returns the figures of the plan that a log gives, and of its replay. */
    private String figures(Path log, Object... more) {
        JsonNode plan = Run.dry(
                plan(log, more),
                Stream.concat(Stream.of("--replay", log), Stream.of(more)).toArray());
        assertThat(plan.path("status").asText()).as(plan.toString()).isEqualTo("ok");
        return plan.get("totalArrivalRate") + " " + plan.get("stations") + " " + plan.get("replay");
    }

    private static String clock(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    @Test
    void solveSendsALogToFitHoweverItsColumnsAreNamed() {
        assertThat(Run.messages(Run.dry(Path.of("examples/service-desk-log.csv")), "problems"))
                .singleElement()
                .asString()
                .contains("looks like a log", "queuesplit fit");
    }

    @Test
    void getsAKnownSystemBack() throws IOException {
        Path file = plan(save(
                SimulatedLog.csv(SimulatedLog.jobs(1, 70, hour -> hour < 13 ? 50 : 30, NEVER, SimulatedLog.DESKS))));
        Soundness.assertSound(file);
        JsonNode plan = Run.dry(file);
        assertThat(plan.get("totalArrivalRate").asDouble()).isCloseTo(40, withinPercentage(2));
        for (int index = 0; index < 3; index++) {
            JsonNode station = plan.get("stations").get(index);
            SimulatedLog.Desk desk = SimulatedLog.DESKS.stream()
                    .filter(each -> each.name().equals(station.get("name").asText()))
                    .findAny()
                    .orElseThrow();
            assertThat(station.get("serviceRate").asDouble()).isCloseTo(3600 / desk.mean(), withinPercentage(3));
            assertThat(station.get("k").asDouble()).isCloseTo(desk.k(), withinPercentage(8));
            assertThat(station.get("servers").asInt()).isEqualTo(desk.servers());
            assertThat(plan.at("/allocations/current/stations/" + index + "/arrivals")
                            .asDouble())
                    .isCloseTo(40 * desk.share(), withinPercentage(5));
        }
        assertThat(plan.get("periods")).hasSize(10);
        assertThat(plan.at("/periods/0/name").asText()).isEqualTo("08:00-09:00");
        assertThat(plan.at("/periods/4/totalArrivalRate").asDouble()).isCloseTo(50, withinPercentage(7));
        assertThat(plan.at("/periods/5/totalArrivalRate").asDouble()).isCloseTo(30, withinPercentage(7));
        assertThat(plan.at("/reading/unused")).isEmpty();
        assertThat(Books.text(Books.open(file).getSheet("From the log")))
                .contains("500 open hours on 50 days", "The arrivals are like the random stream");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 3, 400})
    void leavesNightsAndWeekendsOutAtAnyVolume(double rate) throws IOException {
        List<SimulatedLog.Job> jobs = SimulatedLog.jobs(
                3, rate < 100 ? 140 : 7, hour -> rate, NEVER, List.of(new SimulatedLog.Desk("A", 5, 1, 2, 1)));
        assertThat(Run.dry(plan(save(SimulatedLog.csv(jobs))))
                        .get("totalArrivalRate")
                        .asDouble())
                .isCloseTo(jobs.size() / (rate < 100 ? 1000.0 : 50), withinPercentage(5));
    }

    @Test
    void getsThePatienceBack() throws IOException {
        List<SimulatedLog.Job> jobs = SimulatedLog.jobs(4, 40, hour -> 70, 200, SimulatedLog.DESKS);
        String withOutcome = SimulatedLog.csv(
                "Agent,Queued,Wait (s),Talk time (s),Outcome",
                jobs,
                job -> String.join(
                        ",",
                        job.desk(),
                        SimulatedLog.stamp(job.arrival(), ISO),
                        "" + ((job.left() ? job.end() : job.start()) - job.arrival()),
                        job.left() ? "0" : "" + (job.end() - job.start()),
                        job.left() ? "HANG" : "Caller hung up"));
        for (String log : List.of(withOutcome, SimulatedLog.csv(jobs))) {
            Path file = plan(save(log));
            assertThat(Double.parseDouble(Books.near(Books.find(Books.open(file).getSheet("Plan"), "Patience"), 0, 1)
                            .getStringCellValue()
                            .replace(" s", "")))
                    .isCloseTo(200, withinPercentage(5));
            JsonNode plan = Run.dry(file);
            assertThat(plan.get("totalArrivalRate").asDouble()).isCloseTo(70, withinPercentage(2));
            assertThat(plan.at("/allocations/current/total/lostShare").asDouble())
                    .isCloseTo(
                            (double) jobs.stream()
                                            .filter(SimulatedLog.Job::left)
                                            .count()
                                    / jobs.size(),
                            within(0.03));
        }
    }

    @Test
    void readsOneHistoryAlikeHoweverItIsExported() throws IOException {
        String expected = figures(save(SimulatedLog.csv(FORTNIGHT)));
        Map<String, Function<SimulatedLog.Job, String>> exports = new LinkedHashMap<>();
        exports.put(
                "Export of calls\n\ncall_id;agent_name;date;time;speed of answer (s);TalkDuration",
                job -> String.join(
                        ";",
                        "1",
                        job.desk(),
                        SimulatedLog.stamp(job.arrival(), "dd.MM.uuuu"),
                        SimulatedLog.stamp(job.arrival(), "HH:mm:ss"),
                        "" + (job.start() - job.arrival()),
                        clock(job.end() - job.start())));
        exports.put(
                "Machine\tStart\tEnd\tWait\tDuration",
                job -> String.join(
                        "\t",
                        job.desk(),
                        SimulatedLog.stamp(job.start(), "M/d/uuuu h:mm:ss a"),
                        SimulatedLog.stamp(job.end(), "M/d/uuuu h:mm:ss a"),
                        "" + (job.start() - job.arrival()),
                        "" + (job.end() - job.start())));
        exports.put(
                "Resource,Start,Queue time,Handle time",
                job -> String.join(
                        ",",
                        job.desk(),
                        SimulatedLog.stamp(job.arrival(), "dd-MMM-uu HH:mm:ss"),
                        clock(job.start() - job.arrival()),
                        clock(job.end() - job.start())));
        exports.put(
                "server,date,call_started,call_answered,call_ended",
                job -> String.join(
                        ",",
                        job.desk(),
                        SimulatedLog.stamp(job.arrival(), "uuMMdd"),
                        SimulatedLog.stamp(job.arrival(), "H:mm:ss"),
                        SimulatedLog.stamp(job.start(), "H:mm:ss"),
                        SimulatedLog.stamp(job.end(), "H:mm:ss")));
        for (Map.Entry<String, Function<SimulatedLog.Job, String>> export : exports.entrySet()) {
            assertThat(figures(save(SimulatedLog.csv(export.getKey(), FORTNIGHT, export.getValue()))))
                    .as(export.getKey())
                    .isEqualTo(expected);
        }
        List<SimulatedLog.Job> shuffled = new ArrayList<>(FORTNIGHT);
        Collections.reverse(shuffled);
        assertThat(figures(save(SimulatedLog.csv(shuffled))).replaceFirst("\"recommended.*", ""))
                .isEqualTo(expected.replaceFirst("\"recommended.*", ""));
        assertThat(figures(Files.write(
                        folder.resolve("wide.txt"), SimulatedLog.csv(FORTNIGHT).getBytes(StandardCharsets.UTF_16))))
                .isEqualTo(expected);
        assertThat(figures(Books.save(workbook(new XSSFWorkbook()), folder.resolve("new.xlsx"))))
                .isEqualTo(expected);
        assertThat(figures(Books.save(workbook(new HSSFWorkbook()), folder.resolve("old.xls"))))
                .isEqualTo(expected);
    }

    private static Workbook workbook(Workbook book) {
        CellStyle moment = book.createCellStyle();
        moment.setDataFormat(book.createDataFormat().getFormat("d/m/yy h:mm"));
        Sheet sheet = Books.fill(book, "[Notes] By|Planning // On|Monday ## [Jobs] Station|Created|Start|End")
                .getSheet("Jobs");
        for (SimulatedLog.Job job : FORTNIGHT) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            row.createCell(0).setCellValue(job.desk());
            for (long second : new long[] {job.arrival(), job.start(), job.end()}) {
                Cell cell = row.createCell(row.getLastCellNum());
                cell.setCellValue(SimulatedLog.at(second));
                cell.setCellStyle(moment);
            }
        }
        return book;
    }

    @Test
    void readsSeveralFilesAsOneAndNamesAnOverlap() throws IOException {
        Path first = save(SimulatedLog.csv(FORTNIGHT.subList(0, 2000)));
        Path second = save(SimulatedLog.csv(FORTNIGHT.subList(2000, FORTNIGHT.size())));
        assertThat(Run.dry(plan(first, second)).get("stations"))
                .isEqualTo(Run.dry(plan(save(SimulatedLog.csv(FORTNIGHT)))).get("stations"));
        assertThat(fit(second, second).err()).contains("repeat another's station and times exactly");
    }

    @Test
    void choosesRowsAndTheStationsColumn() throws IOException {
        Path log = save("""
Step,Agent,Crew,Start,End
Pack,Ann,Red,2026-03-02 8:00,2026-03-02 8:10
Wrap & tie,Bob,Red,2026-03-02 8:05,2026-03-02 8:25
Check,Cy,Blue,2026-03-02 9:00,2026-03-02 9:01
""");
        JsonNode plan = Run.dry(plan(log, "--station", "crew", "--where", "Step=pack", "--where", "Step=Wrap & tie"));
        assertThat(plan.get("stations").toString())
                .startsWith("[{\"name\":\"Red\",\"serviceRate\":4,\"k\":1,\"servers\":2,");
        assertThat(plan.get("stations")).hasSize(1);
    }

    @Test
    void takesNoRoundedStartForASecondServer() throws IOException {
        List<SimulatedLog.Job> jobs =
                SimulatedLog.jobs(5, 5, hour -> 25, NEVER, List.of(new SimulatedLog.Desk("A", 120, 1, 1, 1)));
        String log = SimulatedLog.csv(
                "Agent,Start,Duration (s)",
                jobs,
                job -> "A," + SimulatedLog.stamp(job.start(), "uuuu-MM-dd HH:mm") + "," + (job.end() - job.start()));
        assertThat(Run.dry(plan(save(log))).at("/stations/0/servers").asInt()).isEqualTo(1);
    }

    @Test
    void tellsBunchedAndEvenArrivalsFromRandomOnes() throws IOException {
        Function<LongUnaryOperator, String> log = arrival -> SimulatedLog.csv(LongStream.range(0, 300)
                .map(arrival)
                .mapToObj(at -> new SimulatedLog.Job("A", at, at, at + 1))
                .toList());
        assertThat(Books.text(
                        Books.open(plan(save(log.apply(job -> 120 * job)))).getSheet("From the log")))
                .contains("more even than");
        assertThat(fit(save(log.apply(job -> 1200 * (job / 10) + 2 * (job % 10))))
                        .err())
                .contains("more in bunches");
    }

    @Test
    void keepsTheLogsRowsOutOfThePlanAndItsNamesAsText() throws IOException {
        String log = SimulatedLog.csv(
                "Customer,Agent,Start,End",
                FORTNIGHT,
                job -> String.join(
                        ",",
                        "Secret" + job.arrival(),
                        "=" + job.desk(),
                        SimulatedLog.stamp(job.start(), ISO),
                        SimulatedLog.stamp(job.end(), ISO)));
        Path file = plan(save(log + "Secret,=Trainee,2026-03-02T09:00:00,Secret\n"));
        assertThat(Books.parts(Files.readAllBytes(file)).values())
                .noneMatch(part -> new String(part, UTF_8).contains("Secret"));
        assertThat(Run.dry(file).at("/stations/0/name").asText()).isEqualTo("=Back office");
        assertThat(Books.text(Books.open(file).getSheet("From the log")))
                .contains("1 with a time that cannot be read", "Customer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
        Who,Duration (s) / Ann,5 / Bob,6                                          ~ A1: No column says who did each job
        Agent,Price / Ann,5 / Bob,6                                               ~ A1: No column says how long each job took
        Agent,Duration / Ann,5 / Bob,6                                            ~ B1: "Duration" has numbers without a unit
        Agent,Duration / Ann,3:25 / Bob,4:10                                      ~ B2: This is the text "3:25", which can be minutes and seconds or hours
        Agent,Created,Closed / Ann,2026-03-02 8:00,2026-03-03 9:00                ~ has the wait in it
        Team,Calls,AHT (s) / Red,40,200 / Red,31,240                              ~ B1: "Calls" counts jobs beside their mean time
        Agent,Start,End / Ann,03/04/2026 23:58,04/04/2026 00:03                   ~ B2: "03/04/2026 23:58" can have the day or the month first
        Agent,Duration (s) / Ann,0 / Bob,-4                                       ~ No row is a job with a station and a length
        Agent,Duration (s) / Ann,5 / "Bob,6                                       ~ A3: This row is far too long, or opens a quotation mark
        """)
    void refusesWithTheCellAndTheCause(String log, String problem) throws IOException {
        Run run = fit(save(log.replace(" / ", "\n")));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(problem);
        assertThat(folder).isDirectoryNotContaining("glob:**.xlsx");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AGENT NAME,TALK TIME,HOLD TIME,AFTER CALL WORK TIME / Ann,0:07:00,0:01:00,0:02:00",
                "agentid,talktime_sec,Post-call (min) / Ann,540,1",
                "Work Center,Planned Start,Setup (min),Run (min) / Ann,02.03.2026 01:06,3,7.0",
                "queue,calldate,duration,billsec / Ann,2026-03-02 08:01:17,640,600",
                "Area,starttime,endtime / Ann,2026-03-02 08:00,2026-03-02 08:10 / Ann,2026-03-02 09:00,9999-12-31 00:00"
            })
    void findsTheWholeServiceTime(String log) throws IOException {
        assertThat(fit(save(log.replace(" / ", "\n"))).out()).containsPattern("Ann +1 +6 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
Queue,Agent,Duration (s) / Bills,Ann,5 / Bills,Bob,6 / Bills,Ann,7                      ~ B1: Each "Agent" is taken to have a queue of its own
Agent,Duration (s),Talk time (s) / Ann,9,5                                ~ C1: "Talk time (s)" is read as the service time, and "Duration (s)" not at all
Agent,Start,End,Run (min) / Ann,8:00,8:15,10                              ~ D1: The time from start to end is about 1.5 times "Run (min)"
Agent,Start,End,Status / Ann,8:00,8:15,Served / Ann,8:30,,No show         ~ 1 job left before service
""")
    void warnsOfWhatItCouldHaveReadOtherwise(String log, String warning) throws IOException {
        Run run = fit(save(log.replace(" / ", "\n")));
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains(warning);
    }

    @Test
    void warnsOfJobsThatRunThroughTheNight() throws IOException {
        List<SimulatedLog.Job> jobs = new ArrayList<>(FORTNIGHT);
        assertThat(fit(save(SimulatedLog.csv(jobs))).err()).isEmpty();
        jobs.add(new SimulatedLog.Job("Trainee", 17 * 3600, 17 * 3600, 33 * 3600));
        assertThat(fit(save(SimulatedLog.csv(jobs))).err())
                .contains("1 job went on through a night", "The longest job at Trainee took 16 hours");
    }

    @Test
    void followingTheAdviceReadsTheLog() throws IOException {
        assertThat(fit(save("Who,Duration\nAnn,5\nAnn,15\n"), "--station", "Who", "--unit", "min")
                        .out())
                .containsPattern("Ann +2 +6 ");
        assertThat(fit(save("Agent,Start,End\nAnn,03/04/2026 23:58,04/04/2026 00:03\n"), "--dates", "day-first")
                        .out())
                .containsPattern("Ann +1 +12 ");
    }

    @Test
    void refusesPastItsLimits() throws IOException {
        assertThat(fit(save("Agent,Duration (s)\n" + "A,1\n".repeat(InputRanges.MAX_LOG_ROWS + 1)))
                        .err())
                .contains("at most 2,000,000 rows");
        assertThat(fit(save(IntStream.range(0, 2001)
                                .mapToObj(i -> "A" + i + ",1\n")
                                .collect(joining("", "Agent,Duration (s)\n", ""))))
                        .err())
                .contains("more than 2000 different names");
    }

    @Test
    void neverReplacesAFile() throws IOException {
        Path log = save(SimulatedLog.csv(FORTNIGHT.subList(0, 50)));
        Path plan = Files.writeString(plan(log), "edited");
        assertThat(fit(log).status()).isEqualTo(2);
        assertThat(plan).hasContent("edited");
        assertThat(fit(folder.resolve("missing.csv")).status()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 4000})
    void aBareLogIsFittedAndSolvedOnThePageAndInTheFolder(int rows) throws IOException {
        byte[] log = SimulatedLog.csv(FORTNIGHT.subList(0, rows)).getBytes(UTF_8);
        MemoryResult result = MemoryResult.of("calls.csv", log, Corrections.NONE, true, SimulationProgress.NONE);
        assertThat(result.output().orElseThrow().name()).isEqualTo("calls.result.xlsx");
        assertThat(result.results().get(0).warnings())
                .anyMatch(warning ->
                        warning.text().startsWith("This file is a log, so a plan was fitted to it. " + rows + " jobs"));
        Files.write(folder.resolve("calls.csv"), log);
        assertThat(Run.of("watch", folder, "--once", "--settle", "0").status()).isZero();
        Path solved = folder.resolve("results/calls.result.xlsx");
        Soundness.assertSound(solved);
        assertThat(Books.sheetNames(Books.open(solved))).contains("Summary", "Plan", "From the log", "Replay");
    }

    @Test
    void aRefusedPlanWithALogInItIsNoBareLog() {
        String sketch =
                "Presse|Service rate // A|5 // B|6 ## [Observations] Agent|Duration (s)" + " // A|60".repeat(20);
        assertThat(MemoryResult.of(
                                "plan.xlsx",
                                Books.bytes(Books.sketch(sketch)),
                                Corrections.NONE,
                                false,
                                SimulationProgress.NONE)
                        .results())
                .singleElement()
                .isInstanceOf(PlanResult.Refused.class);
    }

    @Test
    void doesNotTakeAPlanForALog() throws IOException {
        Run ofItsOwn = fit(plan(save(SimulatedLog.csv(FORTNIGHT))));
        assertThat(ofItsOwn.err()).startsWith("The log cannot be used");
        assertThat(fit(save("Machine,Cycle time (s)\nPress,30\nBench,110\n")).err())
                .contains("If this is a plan");
    }
}
