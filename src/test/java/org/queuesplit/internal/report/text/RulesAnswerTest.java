package org.queuesplit.internal.report.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.RuleComparison;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.brief.BriefReport;
import org.queuesplit.internal.report.json.ResultJson;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.MixedPlans;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Plan;

/** What a planner is told about the rules, and about how sure the answer is. */
class RulesAnswerTest {
    private static final String FACTORY = " // // Station|Service rate // Fast|240 // Slow|60";

    private static PlanResult.Solved solve(String sketch) {
        return SolvedSketch.simulating(sketch).solved();
    }

    private static List<String> answer(String sketch) {
        return BriefReport.of(solve(sketch)).sentences();
    }

    private static JsonNode json(String sketch) throws IOException {
        return new ObjectMapper().readTree(ResultJson.line("", null, solve(sketch)));
    }

    /** By their Markov chains the factory takes 1.46 minutes in turn, 1.35 by the shortest queue and 1.13 in a shared one; 1.55 in turn today. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '"',
            value = {
                "240 ~ ~ ~ Send 200 jobs per hour to Fast ~ 1.75 minutes instead of 2 minutes",
                "240 ~ ~ in turn ~ Of every 11 jobs, send 9 to Fast ~ 1.46 minutes, 26.9% lower than with the proportional split",
                "240 ~ Round robin ~ ~ Of every 11 jobs, send 9 to Fast ~ 5.4% lower than with today's rule (1.55 minutes)",
                "240 ~ in turn ~ at random ~ Of every 11 jobs, send 9 to Fast ~ 1.46 minutes",
                "240 ~ shortest queue ~ ~ Keep today's rule: the shortest queue. ~ With the best split at random it would be 1.75 minutes",
                "240 ~ shortest queue ~ by card ~ Use Slow once Fast has 2 jobs ~ lower than with today's rule",
                "240 ~ ~ one line ~ Let all jobs wait in one shared queue. ~ about 1.1",
                "240 ~ shared queue ~ shortest queue ~ Keep today's rule: one shared queue. ~ With the shortest queue it would be about 1.3",
                "120 ~ shortest queue ~ ~ Send all 120 jobs per hour to Fast. ~ 0.5 minutes"
            })
    void todaysRuleSetsTheBaselineAndTheNewRuleTheInstruction(
            int total, String today, String next, String instruction, String gain) {
        List<String> answer = answer("M|" + total + " // Today's rule|" + Objects.toString(today, "") + " // New rule|"
                + Objects.toString(next, "") + FACTORY);
        assertThat(answer.get(0)).startsWith(instruction);
        assertThat(answer.get(1).replace("30 seconds", "0.5 minutes")).contains(gain);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '"',
            value = {
                "Today's rule|by mood",
                "New rule|3",
                "Total uncertainty|1@0%",
                "Speed uncertainty|1@0%",
                "Total uncertainty|-0.1",
                "Speed uncertainty|150"
            })
    void aBadValueIsRefusedAtItsCell(String setting) {
        assertThat(SolvedSketch.ofGrids("M|240 // " + setting + FACTORY).problems())
                .startsWith("Plan!B2: " + setting.replaceFirst("\\|.*", "") + " is ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '"',
            value = {
                "Today's rule|shortest queue // Speed uncertainty|±10%",
                "Current routing|Least busy machine // Rate uncertainty|+/- 10%"
            })
    void theSettingsMayStandOnAnotherSheet(String settings) {
        Plan plan = SolvedSketch.ofGrids(
                        "Station|Service rate // Fast|240 // Slow|60 ## [Settings] M|240 // " + settings)
                .solved()
                .plan();
        assertThat(plan.todaysRule()).isEqualTo(DispatchRule.SHORTEST_QUEUE);
        assertThat(plan.stations()).allMatch(station -> station.speedUncertainty() == 0.1);
    }

    @Test
    void anUnknownRuleIsRefusedThereTooAndAnUnknownLabelIsToldOurs() {
        assertThat(SolvedSketch.ofGrids(
                                "Station|Service rate // Fast|240 // Slow|60 ## [Settings] M|240 // Today's rule|by mood")
                        .problems())
                .startsWith("Settings!B2: Today's rule is ");
        assertThat(SolvedSketch.ofGrids("M|240 // How we assign them|take turns // Guesswork|±5%" + FACTORY)
                        .codes())
                .containsExactly("MAY_BE_A_RULE Plan!B2", "MAY_BE_AN_UNCERTAINTY Plan!B3");
    }

    /** The formula for a team with k = 4 is too low, so it must not be what overturns today's rule. */
    @Test
    void anEstimateThatBeatsTodaysSimulatedRuleIsSimulatedToo() throws IOException {
        JsonNode rules =
                json("M|40 // Today's rule|shortest queue // // Station|Service rate|Servers|k // Fast|40|2|4 // Slow|2|4|1")
                        .get("rules");
        assertThat(rules.get("advised").asText()).isEqualTo("random");
        assertThat(rules.at("/random/method").asText()).isEqualTo("simulated");
        assertThat(rules.at("/random/Ws").asDouble())
                .isLessThan(rules.at("/shortestQueue/Ws").asDouble());
    }

    /** By Erlang's C, 20 servers at a load of 16 start 74% of the jobs at once. Four teams of five start 45%. */
    @Test
    void aServiceLevelThatOnlyTheNamedRuleKeepsIsNotRefused() {
        String plan =
                "M|16 // Target wait|0 // Service level|%s // Today's rule|%s // // Station|Service rate|Servers // A|1|5 // B|1|5 // C|1|5 // D|1|5";
        SolvedSketch pooled = SolvedSketch.simulating(plan.formatted("0.7", "shared queue"));
        assertThat(BriefReport.of(pooled.solved()).sentences().get(0))
                .isEqualTo("Keep today's rule: one shared queue.");
        assertThat(pooled.warnings()).contains("No split at random can keep your Service level");
        assertThat(pooled.solved()
                        .view()
                        .analysis()
                        .rules()
                        .get(DispatchRule.AT_RANDOM)
                        .orElseThrow()
                        .isAllowed())
                .isFalse();

        assertThat(SolvedSketch.simulating(plan.formatted("0.7", "at random")).problems())
                .contains("Service level");
        assertThat(SolvedSketch.simulating(plan.formatted("0.9", "shared queue"))
                        .problems())
                .contains("Service level");
    }

    /** Today's shortest queue sends Slow 53 jobs an hour. */
    @Test
    void whereTodaysRuleBreaksALimitTheSimplestThatKeepsItAndIsNoWorseIsAdvised() {
        List<String> answer = answer(
                "M|240 // Today's rule|shortest queue // // Station|Service rate|Max arrivals // Fast|240 // Slow|60|46");
        assertThat(answer.get(0)).contains("card");
        assertThat(answer.get(1)).endsWith("It also keeps the Max arrivals at Slow, which is broken today.");
    }

    /** The shared queue sends Slow 51 jobs an hour, and the shortest queue 53. */
    @Test
    void aRuleThatBreaksAContractIsMarkedAndNotAdvised() throws IOException {
        String plan =
                "M|240 // New rule|shared queue // // Station|Service rate|Max arrivals // Fast|240 // Slow|60|35";
        JsonNode rules = json(plan).get("rules");
        assertThat(Stream.of("sharedQueue", "shortestQueue", "card", "random")
                        .map(rule -> rules.get(rule).get("keepsLimits").asBoolean()))
                .containsExactly(false, false, true, true);
        assertThat(rules.at("/card/arrivals/1").asDouble()).isBetween(20.0, 35.0);
        assertThat(rules.get("worthMost").asText()).isEqualTo("card");
        assertThat(answer(plan).get(0)).startsWith("Send 205 jobs");
        assertThat(SolvedSketch.simulating(plan).warnings())
                .contains(
                        "Plan!B2: The New rule, one shared queue, is not advised: it breaks the Max arrivals at Slow.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "M|100 // // Station|Service rate|Servers // A|240|1 // B|60|0 ~ rotation shortestQueue card sharedQueue ~ only one station",
                "M|240 // // Station|Service rate|Patience // A|240|0.1 // B|60|0.2 ~ sharedQueue ~ Patience differs",
                "M|299.9" + FACTORY + " ~ shortestQueue card sharedQueue ~ too near full load"
            })
    void aRuleThatDoesNotApplyIsLeftOutWithItsReason(String plan, String missing, String reason) throws IOException {
        JsonNode rules = json(plan).get("rules");
        assertThat(rules.get("leftOut").fieldNames()).toIterable().containsExactly(missing.split(" ", -1));
        assertThat(rules.get("leftOut")).allMatch(why -> why.asText().contains(reason));
        assertThat(missing.split(" ", -1)).noneMatch(rules::has);
    }

    @Test
    void withFormulasOnlyNothingIsSimulatedAndTodaysRuleStands(@TempDir Path folder) throws IOException {
        Path file = Books.save(
                "M|240 // Today's rule|shared queue // Patience|0.05 // // Station|Service rate|k // Fast|240|3 // Slow|60|0",
                folder.resolve("plan.xlsx"));
        JsonNode result = Run.dry(file, "--formulas-only");
        assertThat(result.findValuesAsText("method")).containsOnly("formula");
        assertThat(result.at("/rules/advised").asText()).isEqualTo("sharedQueue");
        assertThat(Run.messages(result, "warnings"))
                .anyMatch(warning -> warning.startsWith("Plan!B2: Today's rule") && warning.contains("formulas only"));
        assertThat(Run.of("solve", file, "--formulas-only", "--simulate").status())
                .isEqualTo(2);
    }

    /** Each type takes ten times as long at the other's station, so a rule that ignores the types overloads both. */
    @Test
    void aRuleUnderWhichTheQueuesGrowIsOverloadedAndNotAdvised() throws IOException {
        JsonNode result = json(
                "New rule|shortest queue // // Station|Service rate // A|10 // B|10 ## [Job types] Job type|Arrivals|A|B // One|7|0.1|1 // Two|7|1|0.1");
        assertThat(result.at("/rules/shortestQueue/Ws").isNull()).isTrue();
        assertThat(result.at("/rules/sharedQueue/Ws").isNull()).isTrue();
        assertThat(result.at("/rules/advised").asText()).isEqualTo("random");
        assertThat(result.at("/rules/rotation/keepsLimits").asBoolean()).isTrue();
        assertThat(Run.messages(result, "warnings")).anyMatch(warning -> warning.contains("a queue grows without end"));
    }

    /** Equal servers in one queue are M/M/c: 20 at a load of 16 wait 0.064 hours, and 18 wait 0.266. Four teams of five wait 0.554. */
    @Test
    void theServersThatAreSparedCanGo() throws IOException {
        JsonNode rules =
                json("M|16 // Objective|Time in queue // // Station|Service rate|Servers // A|1|5 // B|1|5 // C|1|5 // D|1|5")
                        .get("rules");
        assertThat(rules.at("/baseline/Wq").asDouble()).isCloseTo(0.554, within(0.001));
        assertThat(rules.at("/sharedQueue/Wq").asDouble()).isCloseTo(0.064, within(0.001));
        assertThat(StreamSupport.stream(rules.get("spareServers").spliterator(), false)
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(2);
    }

    /** With 15% more work, 18.4 arrive, so 19 of the 20 servers must stay. */
    @Test
    void noServerIsSparedThatTheWorstCaseNeeds() throws IOException {
        JsonNode rules =
                json("M|16 // Total uncertainty|15% // // Station|Service rate|Servers // A|1|5 // B|1|5 // C|1|5 // D|1|5")
                        .get("rules");
        assertThat(StreamSupport.stream(rules.get("spareServers").spliterator(), false)
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(1);
    }

    /** Lost share fills a station that loses nothing, and its own Max utilization lies beyond what the worst case allows. */
    @Test
    void anUncertainStationIsNotFilledToItsWorstCaseCapacity() {
        double[] rates = SolvedSketch.ofGrids(
                        "M|20 // // Station|Service rate|Patience|Max utilization|Speed uncertainty // A|20|0.1 // B|10||85%|50%")
                .arrivals();
        assertThat(rates[1]).isCloseTo(0.98 * 5, within(1e-9));
    }

    /** Erlang's loss formula gives 5 servers at a load of 4 a loss of 19.9%, and every rule that looks at them finds a free one. */
    @Test
    void aFullStationIsPassedOver() throws IOException {
        JsonNode rules = json("M|4 // Waiting room|0 // // Station|Service rate|Servers // A|1|2 // B|1|3")
                .get("rules");
        assertThat(Stream.of("shortestQueue", "card", "sharedQueue")
                        .map(rule -> rules.get(rule).get("lostShare").asDouble()))
                .allSatisfy(lost -> assertThat(lost).isCloseTo(0.1991, within(0.005)));
    }

    /** At 264 an hour the shares give 220 and 44, and so 11 + 2.75 jobs in the system. */
    @Test
    void theAnswerSaysHowFarASpeedAndTheWorkMayBeOff() {
        assertThat(answer("M|240" + FACTORY))
                .contains(
                        "Fast may be up to 5.7% slower than typed. Beyond that, this split does no better than the proportional split.")
                .anyMatch(
                        sentence -> sentence.matches(
                                "With 10% more work and the same shares, the time in the system is 3.1[23] minutes, against 3.33 .* 10% less, it is 1.25 minutes, against 1.43 minutes."));
    }

    /** With k = 1, 100 timed jobs leave a speed 18% open, and 10,000 leave 1.9%. The margin is 5.7%. */
    @ParameterizedTest
    @CsvSource({"100, The margin is inside the range of the estimated speed at Fast", "10000, no margin is inside"})
    void aFittedPlanSaysWhetherItsMarginIsInsideTheRangeOfItsSpeeds(int timed, String verdict) {
        assertThat(answer("M|240 // // Station|Service rate|Jobs timed // Fast|240|" + timed + " // Slow|60|30"))
                .anyMatch(sentence -> sentence.contains(verdict));
    }

    /** With 15% less speed and 15% more work, 255 can be done and 276 arrive. With half of that, 277.5 and 258; with three quarters, 266 and 267. */
    @Test
    void anUncertaintyThatNoSplitSurvivesIsNamed() {
        assertThat(SolvedSketch.ofGrids("M|240 // Total uncertainty|15% // Speed uncertainty|15%" + FACTORY)
                        .warnings())
                .startsWith("Plan!B2: No split is stable in the worst case")
                .contains("allows for 50% of the uncertainty");
    }

    /** Today's split is the best at the typed figures, but leaves Fast 98% busy if that is 15% slower. The mean is least at 191.3. */
    @Test
    void anUncertainPlanIsJudgedByItsMeanAndItsRotationStaysStable() throws IOException {
        String plan =
                "M|240 // // Station|Service rate|Current arrivals|Speed uncertainty // Fast|240|200|15% // Slow|60|40";
        assertThat(answer(plan).get(0)).startsWith("Send 191 ");
        assertThat(json(plan).at("/dispatch/shares/0").asDouble()).isLessThanOrEqualTo(0.8);
    }

    static LongStream seeds() {
        return LongStream.range(0, Rounds.of(3, 24));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noAdviceIsWorseThanTodaysRuleOrBreaksALimit(long seed) throws UnsolvablePlanException {
        SplittableRandom random = new SplittableRandom(seed).split();
        DispatchRule[] all = DispatchRule.values();
        Plan plan = MixedPlans.random(seed).toBuilder()
                .todaysRule(all[random.nextInt(1, all.length)])
                .newRule(all[random.nextInt(all.length)])
                .totalUncertainty(random.nextInt(3) * 0.04)
                .build();
        PlanView view = PlanView.of(PlanAnalysis.of(PlanSplits.of(plan)));
        RuleComparison rules = view.analysis().rules();
        rules.advice().change().ifPresent(change -> {
            assertThat(change.isAllowed()).isTrue();
            assertThat(change.value())
                    .isLessThanOrEqualTo(rules.today().orElseThrow().value());
        });
        assertThat(rules.all().size() + rules.leftOut().size()).isEqualTo(all.length);
        RecommendationText text = new RecommendationText(view);
        assertThat(new InstructionText(view).instruction()
                        + text.gain()
                        + text.aside()
                        + new ConfidenceText(view).sentences())
                .doesNotContain("unknown", "unbounded", "NaN");
    }
}
