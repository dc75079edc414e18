package org.queuesplit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.InfeasiblePlanException;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Plan;
import org.queuesplit.model.RuleMeasures;
import org.queuesplit.model.Station;

/** The Java API's rules, margins and uncertain splits, against values from outside the code. */
class RulesReferenceTest {
    private static List<JsonNode> cases(String kind) throws IOException {
        JsonNode all =
                new ObjectMapper().readTree(RulesReferenceTest.class.getResourceAsStream("/reference/rules.json"));
        return StreamSupport.stream(all.get("cases").spliterator(), false)
                .filter(each -> each.get("kind").asText().equals(kind))
                .toList();
    }

    static List<JsonNode> rules() throws IOException {
        return cases("rules");
    }

    static List<JsonNode> margins() throws IOException {
        return cases("margins");
    }

    static List<JsonNode> uncertain() throws IOException {
        return cases("uncertain");
    }

    private static Plan plan(JsonNode given) {
        List<Station> stations = new ArrayList<>();
        given.at("/plan/stations")
                .forEach(each -> stations.add(ReferenceValuesTest.station(each).toBuilder()
                        .speedUncertainty(each.path("speedError").asDouble(0))
                        .build()));
        return Plan.builder(given.at("/plan/M").asDouble(), stations)
                .totalUncertainty(given.at("/plan/totalError").asDouble(0))
                .build();
    }

    @ParameterizedTest
    @MethodSource("rules")
    void eachRuleIsWithinItsIntervalAndTheCardIsNearlyTheBestRouting(JsonNode given) throws InfeasiblePlanException {
        Analysis analysis = QueueSplit.analyze(plan(given));
        String goal = analysis.plan().losesJobs() ? "lostShare" : "Ws";
        for (DispatchRule rule : DispatchRule.values()) {
            RuleMeasures figures = analysis.rule(rule).orElseThrow();
            JsonNode exact = given.path("exact").path(rule.id()).path(goal);
            assertThat(figures.halfWidth()).isLessThanOrEqualTo(0.05 * figures.value());
            if (exact.isNumber()) {
                assertThat(figures.value())
                        .as(rule.id())
                        .isCloseTo(exact.asDouble(), within(2 * figures.halfWidth() + 1e-3 * exact.asDouble()));
            }
        }
        RuleMeasures card = analysis.rule(DispatchRule.BY_CARD).orElseThrow();
        double best = given.get("value").asDouble();
        assertThat(card.value()).isBetween(best - 2 * card.halfWidth(), 1.03 * best + card.halfWidth());
        assertThat(analysis.cardScores())
                .hasSameSizeAs(analysis.plan().stations())
                .allSatisfy(scores -> assertThat(scores).hasSizeGreaterThan(1).isSorted());
    }

    @ParameterizedTest
    @MethodSource("margins")
    void margins(JsonNode given) throws InfeasiblePlanException {
        double[] found = QueueSplit.analyze(plan(given)).slowerPercent();
        assertThat(found).hasSize(given.get("slowerPercent").size());
        for (int i = 0; i < found.length; i++) {
            JsonNode wanted = given.get("slowerPercent").get(i);
            assertThat(found[i]).isCloseTo(wanted.isNull() ? Double.NaN : wanted.asDouble(), within(1e-3));
        }
    }

    @ParameterizedTest
    @MethodSource("uncertain")
    void anUncertainSplitHasTheLeastMeanOverAllCases(JsonNode given) throws InfeasiblePlanException {
        Plan plan = plan(given);
        assertThat(meanJobs(plan, QueueSplit.analyze(plan).recommended().arrivals()))
                .isCloseTo(given.get("value").asDouble(), withinPercentage(1e-4));
    }

    /** One type that every station can do is the same plan, but takes the search for flows. */
    @ParameterizedTest
    @MethodSource("uncertain")
    void soDoFlowsOfJobTypes(JsonNode given) throws InfeasiblePlanException {
        Plan plan = plan(given);
        JobType.Builder any = JobType.builder("", plan.totalArrivalRate());
        IntStream.range(0, plan.stations().size()).forEach(any::station);
        double[] rates = QueueSplit.analyze(
                        plan.toBuilder().jobTypes(List.of(any.build())).build())
                .recommended()
                .arrivals();
        assertThat(meanJobs(plan, rates)).isCloseTo(given.get("value").asDouble(), withinPercentage(0.01));
    }

    private static double meanJobs(Plan plan, double[] rates) {
        double sum = 0;
        for (int i = 0; i < rates.length; i++) {
            Station station = plan.stations().get(i);
            for (int each = 0; each < 9; each++) {
                int faster = each / 3 - 1;
                double speed = station.serviceRate() * (1 + faster * station.speedUncertainty());
                double rate = rates[i] * (1 + (each % 3 - 1) * plan.totalUncertainty());
                sum += rate
                        * (StationModel.of(station.toBuilder()
                                                .serviceRate(speed)
                                                .build())
                                        .meanWait(rate)
                                + 1 / speed);
            }
        }
        return sum / 9;
    }

    @Test
    void theNewRuleIsAdvisedUnlessTodaysIsBetter() throws InfeasiblePlanException {
        Plan.Builder factory = Plan.builder(240, List.of(Station.of("Fast", 240), Station.of("Slow", 60)))
                .newRule(DispatchRule.SHORTEST_QUEUE);
        assertThat(QueueSplit.analyze(factory.build()).advisedRule()).isEqualTo(DispatchRule.SHORTEST_QUEUE);

        Analysis pooled =
                QueueSplit.analyze(factory.todaysRule(DispatchRule.SHARED_QUEUE).build());
        assertThat(pooled.advisedRule()).isEqualTo(DispatchRule.SHARED_QUEUE);
        assertThat(pooled.today()).isEqualTo(pooled.rule(DispatchRule.SHARED_QUEUE));
        assertThat(pooled.warnings()).singleElement().asString().contains("worse than today's rule");
    }
}
