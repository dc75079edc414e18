package org.queuesplit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class ReferenceValuesTest {
    /** The paper searched in steps of 0.01 and sometimes cut the last digit, so ours may be slightly better. */
    @ParameterizedTest
    @CsvFileSource(resources = "/reference/paper.csv")
    void holdsThePapersTables(
            String table,
            String rates,
            String ks,
            double total,
            double naiveLs,
            double naiveLq,
            double bestLs,
            double bestLq)
            throws Exception {
        String[] rate = rates.split(" ", -1);
        String[] k = ks.split(" ", -1);
        Analysis analysis = QueueSplit.analyze(Plan.of(
                total,
                IntStream.range(0, rate.length)
                        .mapToObj(i -> Station.builder(table, Double.parseDouble(rate[i]))
                                .k(Double.parseDouble(k[i]))
                                .build())
                        .toList()));
        // The paper's totals at 70% add up values that were cut at each station.
        assertThat(analysis.proportional().total().jobsInSystem()).isCloseTo(naiveLs, within(0.02));
        assertThat(analysis.proportional().total().jobsInQueue()).isCloseTo(naiveLq, within(0.02));
        assertThat(analysis.timeInSystem().total().jobsInSystem()).isBetween(0.99 * bestLs - 0.01, bestLs + 0.01);
        assertThat(analysis.timeInQueue().total().jobsInQueue()).isBetween(0.99 * bestLq - 0.01, bestLq + 0.01);
    }

    @Test
    void holdsTableSevenStationByStation() throws Exception {
        Analysis analysis = QueueSplit.analyze(
                Plan.of(240, List.of(Station.of("Fully automated", 240), Station.of("Semi-automated", 60))));
        assertThat(analysis.proportional().arrivals()).containsExactly(192, 48);
        assertThat(analysis.recommended().arrivals()).containsExactly(new double[] {200, 40}, within(1e-9));
        assertThat(each(analysis.recommended(), Measure.JOBS_IN_SYSTEM))
                .containsExactly(new double[] {5, 2}, within(1e-9));
        assertThat(each(analysis.recommended(), Measure.TIME_IN_SYSTEM))
                .containsExactly(new double[] {0.0250, 0.0500}, within(5e-5));
        assertThat(each(analysis.recommended(), Measure.TIME_IN_QUEUE))
                .containsExactly(new double[] {0.0208, 0.0333}, within(5e-5));
        assertThat(each(analysis.proportional(), Measure.TIME_IN_QUEUE))
                .containsExactly(new double[] {0.0167, 0.0667}, within(5e-5));
        assertThat(each(analysis.timeInQueue(), Measure.JOBS_IN_QUEUE))
                .containsExactly(new double[] {4.09, 1.41}, within(0.005));
        assertThat(analysis.improvementPercent(Measure.JOBS_IN_SYSTEM)).isCloseTo(12.5, within(1e-9));
        assertThat(analysis.improvementPercent(Measure.JOBS_IN_QUEUE)).isCloseTo(14.06, within(0.005));
    }

    private static double[] each(Allocation allocation, Measure measure) {
        return allocation.stations().stream().mapToDouble(measure::of).toArray();
    }

    static List<JsonNode> optima() throws IOException {
        List<JsonNode> cases = new ArrayList<>();
        for (String file : List.of(
                "/reference/optima.json", "/reference/capacity-optima.json", "/reference/job-type-optima.json")) {
            new ObjectMapper()
                    .readTree(ReferenceValuesTest.class.getResourceAsStream(file))
                    .get("cases")
                    .forEach(cases::add);
        }
        return cases;
    }

    static Station station(JsonNode given) {
        Station.Builder station = Station.builder("", given.get("mu").asDouble())
                .k(given.path("k").asDouble(1))
                .headcount(given.path("c").asDouble(1))
                .shrinkage(given.path("shrinkage").asDouble(0))
                .availability(given.path("availability").asDouble(1))
                .repairTime(given.path("repair").asDouble(0))
                .concurrency(given.path("concurrency").asDouble(1))
                .patience(given.path("patience").asDouble(Double.POSITIVE_INFINITY))
                .weight(given.path("weight").asDouble(1))
                .minArrivals(given.path("min").asDouble(0))
                .maxArrivals(given.path("max").asDouble(Double.POSITIVE_INFINITY))
                .maxWait(given.path("maxWait").asDouble(Double.POSITIVE_INFINITY));
        return (given.has("room") ? station.waitingRoom(given.get("room").asInt()) : station).build();
    }

    private static JobType jobType(JsonNode given) {
        JobType.Builder type = JobType.builder("", given.get("arrivals").asDouble())
                .keepTogether(given.path("whole").asBoolean());
        for (int i = 0; i < given.get("times").size(); i++) {
            JsonNode time = given.get("times").get(i);
            if (time.isNumber()) {
                type.station(i, time.asDouble());
            } else if (time.isTextual()) {
                type.station(i);
            }
        }
        return type.build();
    }

    @ParameterizedTest
    @MethodSource("optima")
    void findsTheHighPrecisionOptima(JsonNode reference) throws Exception {
        JsonNode given = reference.get("plan");
        List<Station> stations = new ArrayList<>();
        given.get("stations").forEach(station -> stations.add(station(station)));
        List<JobType> types = new ArrayList<>();
        given.path("types").forEach(type -> types.add(jobType(type)));
        double total = given.get("M").asDouble();
        Objective objective =
                ChoiceParser.objective(given.get("objective").asText()).orElseThrow();
        PlanSplits splits = PlanSplits.of(Plan.builder(total, stations)
                .jobTypes(types)
                .objective(objective)
                .maxUtilization(given.path("maxUtil").asDouble(1))
                .targetWait(given.path("targetWait").asDouble(0))
                .serviceLevel(given.path("serviceLevel").asDouble(0))
                .build());
        double value = splits.value(Split.RECOMMENDED) * (objective.label().startsWith("Time") ? total : 1);
        assertThat(value)
                .isCloseTo(
                        reference.get("value").asDouble(),
                        within(1e-12 + reference.path("slack").asDouble(1e-7) * value));
        for (int i = 0; i < reference.path("arrivals").size(); i++) {
            assertThat(splits.at(Split.RECOMMENDED, i).arrivals())
                    .isCloseTo(reference.get("arrivals").get(i).asDouble(), within(1e-7 * total));
        }
    }
}
