package org.queuesplit.internal.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuesplit.internal.engine.dispatch.Rotation;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.RotationMeasures;
import org.queuesplit.internal.engine.simulate.Routing;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Soundness;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class RotationTest {
    @TempDir
    Path folder;

    @Test
    void theFactorysRotaIsNotItsRoundedShares() {
        JsonNode dispatch = Run.dry(Path.of("examples/technocraft.xlsx")).get("dispatch");
        assertThat(dispatch.get("counts").toString()).isEqualTo("[9,2]");
        assertThat(dispatch.get("sequence").toString()).isEqualTo("[0,0,1,0,0,0,0,0,1,0,0]");
        assertThat(dispatch.at("/rotation/Ls").asDouble()).isCloseTo(5.852, within(0.001));
        assertThat(dispatch.at("/proportionalRotation/Ls").asDouble()).isCloseTo(6.185, within(0.001));
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void aRotaKeepsTheLimitsIsEvenAndNoNeighbourBeatsIt(Objective objective) throws UnsolvablePlanException {
        int found = 0;
        for (int seed = 0; seed < 60; seed++) {
            Plan plan = Plans.random(seed, objective, seed % 2 == 0 || objective == Objective.LATE_SHARE);
            PlanSplits splits = PlanSplits.of(plan);
            Rotation rotation = RotationAnalysis.of(splits).rotation();
            if (rotation == null) {
                continue;
            }
            found++;
            assertThat(keepsLimits(splits, rotation)).isTrue();
            int[] sequence = rotation.sequence();
            double value =
                    new RotationMeasures(splits.stationModels(), rotation.rates(plan.totalArrivalRate())).value(plan);
            for (int i = 0; i < rotation.counts().length; i++) {
                int sent = 0;
                for (int turn = 0; turn < sequence.length; turn++) {
                    sent += sequence[turn] == i ? 1 : 0;
                    assertThat((double) sent)
                            .isCloseTo((turn + 1.0) * rotation.counts()[i] / sequence.length, within(2.0));
                }
                assertThat(sent).isEqualTo(rotation.counts()[i]);
                for (int to = 0; sent > 0 && to < rotation.counts().length; to++) {
                    Rotation other = new Rotation(rotation.counts().clone());
                    other.counts()[i]--;
                    other.counts()[to]++;
                    assertThat(
                                    keepsLimits(splits, other)
                                            ? new RotationMeasures(
                                                            splits.stationModels(),
                                                            other.rates(plan.totalArrivalRate()))
                                                    .value(plan)
                                            : value)
                            .isGreaterThanOrEqualTo(0.99 * value - 1e-12);
                }
            }
        }
        assertThat(found).isGreaterThan(54);
    }

    private static boolean keepsLimits(PlanSplits splits, Rotation rotation) {
        double[] rates = rotation.rates(splits.plan().totalArrivalRate());
        return IntStream.range(0, rates.length)
                .allMatch(i -> splits.optimum().bounds().allows(i, rates[i]));
    }

    @ParameterizedTest
    @CsvSource({"1,0,0.8,15", "1,0.3,0.6,20", "1,4,0.8,10", "4,1,0.8,3", "4,0.4,0.8,15", "30,2,0.9,15", "150,1,0.95,15"
    })
    void theEstimateIsNearTheSimulation(int servers, double k, double busy, double percent) {
        List<Station> stations = Stream.of(3, 1, 1)
                .map(rate -> Station.builder("", rate).servers(servers).k(k).build())
                .toList();
        Plan plan = Plan.of(5 * busy * servers, stations);
        Rotation rotation = new Rotation(new int[] {3, 1, 1});
        double[] rates = rotation.rates(plan.totalArrivalRate());
        SimulationOptions options = new SimulationOptions(
                1, OptionalDouble.of(4e5 / plan.totalArrivalRate()), OptionalDouble.empty(), OptionalInt.of(16), 1);
        double simulated = Simulation.run(
                        plan, List.of(new Routing(rates, rotation.sequence())), options, SimulationProgress.NONE)
                .total(0)
                .of(Measure.JOBS_IN_QUEUE)
                .mean();
        assertThat(new RotationMeasures(new ParallelStations(stations), rates)
                        .allocation()
                        .total()
                        .jobsInQueue())
                .isCloseTo(simulated, withinPercentage(percent));
    }

    @Test
    void aShortCycleIsNotChosenIfItLosesToTheProportionalOne() throws IOException {
        JsonNode json = Run.dry(Books.save(
                "M|120 // Objective|Late share // Target wait|20 s // Service rate|Servers // 20|5 // 12|3 // 6|1",
                folder.resolve("plan.xlsx")));
        Plan plan = Plan.builder(
                        120,
                        List.of(
                                Station.builder("", 20).servers(5).build(),
                                Station.builder("", 12).servers(3).build(),
                                Station.of("", 6)))
                .objective(Objective.LATE_SHARE)
                .targetWait(20 / 3600.0)
                .build();
        ParallelStations stationModels = new ParallelStations(plan.stations());
        double[] rates = IntStream.range(0, 3)
                .mapToDouble(i -> 120 * json.at("/dispatch/shares/" + i).asDouble())
                .toArray();
        assertThat(new RotationMeasures(stationModels, rates).value(plan))
                .isLessThanOrEqualTo(
                        new RotationMeasures(stationModels, stationModels.proportional(120)).value(plan) + 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"0,88,true", "1,60,false"})
    void theSimulationSaysIfAServiceLevelIsMissed(double k, double total, boolean missed) throws IOException {
        JsonNode json = Run.dry(
                Books.save(
                        "M|" + total + "// Service level|80 // Target wait|20 s // Service rate|k // 120|" + k
                                + "// 100|" + k,
                        folder.resolve("plan.xlsx")),
                "--simulate");
        assertThat(json.get("simulation")).isNotNull();
        assertThat(Run.messages(json, "warnings").stream()
                        .anyMatch(warning -> warning.contains("misses the Service level")))
                .isEqualTo(missed);
    }

    @Test
    void manyStationsGetSharesAndAReason() throws IOException {
        JsonNode dispatch = Run.dry(Books.save("M|40 // Service rate" + "// 2".repeat(40), folder.resolve("plan.xlsx")))
                .get("dispatch");
        assertThat(dispatch.get("sequence")).isEmpty();
        assertThat(dispatch.at("/shares/39").asDouble()).isCloseTo(0.025, within(1e-12));
        assertThat(dispatch.get("reason").asText()).contains("40 stations");
    }

    @Test
    void thePapersRunCanBeRepeatedFromTheWorkbook() throws Exception {
        Path plan = Books.save(
                "M|240 // Simulate|yes // Run length|25 // Warm-up|120 min // Replications|10 // Seed|7 // Arrival k|0.2 // Station|Service rate|Current arrivals // A|240|170 // B|60|70",
                folder.resolve("plan.xlsx"));
        JsonNode json = Run.dry(plan);
        assertThat(json.get("simulation").fieldNames())
                .toIterable()
                .contains("recommended", "proportional", "rotation")
                .doesNotContain("current");
        assertThat(json.at("/simulationRun/jobs").asDouble()).isCloseTo(240 * 23 * 10, withinPercentage(2));
        assertThat(Run.messages(json, "warnings")).anyMatch(warning -> warning.startsWith("Plan!B7: Arrival k is 0.2"));
        assertThat(Run.dry(plan, "--seed", 7).get("simulation"))
                .isEqualTo(json.get("simulation"))
                .isNotEqualTo(Run.dry(plan, "--seed", 8).get("simulation"));
        Path result = Run.result(plan);
        Soundness.assertSound(result);
        XSSFSheet sheet = Books.open(result).getSheet("Simulation");
        assertThat(Books.text(sheet))
                .contains("10 independent runs of 25 hours, without the first 2", "Arrival k is not 1", "no fit");
        assertThat(Soundness.charts(sheet).get(0).getCTChart().xmlText()).contains("errBars");
        Office.assertValid(result);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Run length|2 // Warm-up|2 ~ Plan!B2: Warm-up must be shorter",
                "Run length|1E9 ~ Plan!B1: This asks for",
                "Replications|2.5 ~ whole number"
            })
    void refusesSettingsThatCannotBeRun(String settings, String problem) throws IOException {
        assertThat(Run.messages(
                        Run.dry(Books.save(settings + "//" + Books.CLEAN, folder.resolve("plan.xlsx")), "--simulate"),
                        "problems"))
                .singleElement()
                .asString()
                .contains(problem);
    }
}
