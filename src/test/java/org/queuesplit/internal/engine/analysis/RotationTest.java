package org.queuesplit.internal.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.engine.simulate.StationTally;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Soundness;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class RotationTest {
    @TempDir
    Path folder;

    @Test
    void theFactorysRotationIsNotItsRoundedShares() {
        JsonNode dispatch = Run.dry(Path.of("examples/technocraft.xlsx")).get("dispatch");
        assertThat(dispatch.get("counts").toString()).isEqualTo("[9,2]");
        assertThat(dispatch.get("sequence").toString()).isEqualTo("[0,0,1,0,0,0,0,0,1,0,0]");
        assertThat(dispatch.at("/rotation/Ls").asDouble()).isCloseTo(5.852, within(0.001));
        assertThat(dispatch.at("/proportionalRotation/Ls").asDouble()).isCloseTo(6.185, within(0.001));
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void aRotationKeepsTheLimitsAndIsEven(Objective objective) throws UnsolvablePlanException {
        int plans = Rounds.of(20, 60);
        int found = 0;
        for (int seed = 0; seed < plans; seed++) {
            Plan plan = Plans.random(seed, objective, seed % 2 == 0 || objective == Objective.LATE_SHARE);
            PlanSplits splits = PlanSplits.of(plan);
            Rotation rotation = RotationAnalysis.of(splits)
                    .rotation()
                    .map(rule -> rule.cycles().get(0))
                    .orElse(null);
            if (rotation == null) {
                continue;
            }
            found++;
            assertThat(keepsLimits(splits, rotation)).isTrue();
            int[] sequence = rotation.sequence();

            for (int i = 0; i < rotation.counts().length; i++) {
                int sent = 0;
                for (int job = 0; job < sequence.length; job++) {
                    sent += sequence[job] == i ? 1 : 0;
                    assertThat((double) sent)
                            .isCloseTo((job + 1.0) * rotation.counts()[i] / sequence.length, within(2.0));
                }
                assertThat(sent).isEqualTo(rotation.counts()[i]);
            }
        }
        assertThat(found).isGreaterThan(plans * 9 / 10);
    }

    /** The simulator shares no formula with the estimate that chose the rotation. */
    @ParameterizedTest
    @EnumSource(Objective.class)
    void inASimulationTheRotationBeatsRandomSendingAndNoNeighbourIsMuchBetter(Objective objective)
            throws UnsolvablePlanException {
        Random random = new Random(11);
        for (int round = 0; round < Rounds.of(2, 6); round++) {
            List<Station> stations = IntStream.range(0, 2 + round % 2)
                    .mapToObj(i -> Station.builder("", random.nextDouble(1, 4))
                            .servers(random.nextInt(1, 3))
                            .k(0.5 * random.nextInt(1, 4))
                            .build())
                    .toList();
            double total = random.nextDouble(0.6, 0.75)
                    * stations.stream().mapToDouble(Station::capacity).sum();
            PlanSplits splits = PlanSplits.of(Plan.builder(total, stations)
                    .objective(objective)
                    .targetWait(0.3)
                    .build());
            RotationAnalysis analysis = RotationAnalysis.of(splits);
            if (objective == Objective.LATE_SHARE
                    && analysis.whyNone().equals(Optional.of(new Finding.NoRotationGains(Split.PROPORTIONAL)))) {
                continue;
            }
            Rotation best = analysis.rotation().orElseThrow().cycles().get(0);
            List<Rule> routings = new ArrayList<>(List.of(
                    new Rule.InTurn(new double[][] {best.rates(total)}, List.of(best)),
                    Rule.atRandom(splits.get(Split.RECOMMENDED).arrivals())));
            for (int pair = 0; pair < stations.size() * stations.size(); pair++) {
                Rotation other = new Rotation(best.counts().clone());
                other.counts()[pair / stations.size()]--;
                other.counts()[pair % stations.size()]++;
                if (!Arrays.equals(other.counts(), best.counts()) && keepsLimits(splits, other)) {
                    routings.add(new Rule.InTurn(new double[][] {other.rates(total)}, List.of(other)));
                }
            }
            SimulationOptions options = new SimulationOptions(
                    1, OptionalDouble.of(1e5 / total), OptionalDouble.empty(), OptionalInt.of(8), 1);
            Simulation simulation =
                    Simulation.run(new Operation(splits.plan()), routings, options, SimulationProgress.NONE);
            double[] values = IntStream.range(0, routings.size())
                    .mapToDouble(routing -> simulatedValue(splits.plan(), simulation, routing))
                    .toArray();
            assertThat(values[0])
                    .isLessThan(values[1])
                    .isLessThan(1.02 * Arrays.stream(values).min().orElseThrow());
        }
    }

    private static double simulatedValue(Plan plan, Simulation simulation, int routing) {
        StationTally all = simulation.total(routing);
        return switch (plan.objective()) {
            case TIME_IN_SYSTEM -> all.of(Measure.TIME_IN_SYSTEM).mean();
            case TIME_IN_QUEUE -> all.of(Measure.TIME_IN_QUEUE).mean();
            case LOST_SHARE -> throw new IllegalArgumentException("These plans lose no jobs");
            case LATE_SHARE -> all.lateShare().mean();
            case PERCENTILE_WAIT -> all.waits().orElseThrow().percentile(plan.percentile());
            case WORST_WAIT ->
                IntStream.range(0, plan.stations().size())
                        .mapToDouble(i -> simulation
                                .tally(routing, i)
                                .of(Measure.TIME_IN_QUEUE)
                                .mean())
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow();
        };
    }

    private static boolean keepsLimits(PlanSplits splits, Rotation rotation) {
        double[] rates = rotation.rates(splits.plan().totalArrivalRate());
        return IntStream.range(0, rates.length)
                .allMatch(i -> splits.best.bounds().allows(i, rates[i]));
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
                        new Operation(plan),
                        List.of(new Rule.InTurn(new double[][] {rates}, List.of(rotation))),
                        options,
                        SimulationProgress.NONE)
                .total(0)
                .of(Measure.JOBS_IN_QUEUE)
                .mean();
        assertThat(Performance.inTurn(new ParallelStations(stations), rates)
                        .allocation()
                        .total()
                        .jobsInQueue())
                .isCloseTo(simulated, withinPercentage(percent));
    }

    @Test
    void aShortRotationIsNotChosenIfItLosesToTheProportionalOne() throws IOException {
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
        ObjectiveFunction late = ObjectiveFunction.of(plan.objective(), plan);
        assertThat(late.value(Performance.inTurn(stationModels, rates)))
                .isLessThanOrEqualTo(
                        late.value(Performance.inTurn(stationModels, stationModels.proportional(120))) + 1e-9);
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

    private static Plan small(int seed, Objective objective, boolean isExponential) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Station> stations = IntStream.range(0, random.nextInt(2, 5))
                .mapToObj(i -> Station.builder("", 10 * random.nextInt(1, 7))
                        .servers(random.nextInt(1, 3))
                        .k(isExponential ? 1 : random.nextInt(7) / 2.0)
                        .build())
                .toList();
        return Plan.builder(
                        random.nextDouble(0.25, 0.7)
                                * stations.stream()
                                        .mapToDouble(Station::capacity)
                                        .sum(),
                        stations)
                .objective(objective)
                .targetWait(0.02)
                .build();
    }

    /** Returns every way to share so many jobs among the stations from one on. */
    private static Stream<int[]> allCounts(int[] start, int station, int jobs) {
        return IntStream.rangeClosed(station == start.length - 1 ? jobs : 0, jobs)
                .boxed()
                .flatMap(count -> {
                    int[] counts = start.clone();
                    counts[station] = count;
                    return station == start.length - 1
                            ? Stream.of(counts)
                            : allCounts(counts, station + 1, jobs - count);
                });
    }

    @ParameterizedTest
    @EnumSource(value = Objective.class, mode = EnumSource.Mode.EXCLUDE, names = "LOST_SHARE")
    void noCycleOfUpToEightJobsIsMuchBetterAndNoRivalIsBetter(Objective objective) throws UnsolvablePlanException {
        for (int seed = 0; seed < Rounds.of(5, 15); seed++) {
            PlanSplits splits = PlanSplits.of(small(seed, objective, true));
            RotationAnalysis analysis = RotationAnalysis.of(splits);
            double value = analysis.get(DispatchScenario.ROTATION).value();
            assertThat(analysis.scenarios())
                    .allMatch(other -> value <= analysis.get(other).value() * (1 + 1e-6));
            double best = IntStream.rangeClosed(1, 8)
                    .boxed()
                    .flatMap(jobs -> allCounts(new int[splits.plan().stations().size()], 0, jobs))
                    .map(Rotation::new)
                    .filter(rotation -> keepsLimits(splits, rotation))
                    .mapToDouble(rotation -> splits.best
                            .objective()
                            .value(RotationCandidate.following(
                                            splits, Rule.inTurn(splits.operation(), List.of(rotation)))
                                    .performance()))
                    .min()
                    .orElse(value);
            assertThat(value).as("seed %d", seed).isLessThanOrEqualTo(1.06 * best);
        }
    }

    /** Another seed than the one that confirmed the choice. An exact figure is also the simulated one. */
    @ParameterizedTest
    @EnumSource(value = Objective.class, mode = EnumSource.Mode.EXCLUDE, names = "LOST_SHARE")
    void followedInASimulationItDoesNotLoseToTheProportionalSplitInTurn(Objective objective)
            throws UnsolvablePlanException {
        for (int seed = 0; seed < Rounds.of(2, 8); seed++) {
            Plan plan = small(seed, objective, seed % 2 == 0);
            RotationAnalysis analysis = RotationAnalysis.of(PlanSplits.of(plan));
            RotationAnalysis.Figures promised = analysis.get(DispatchScenario.ROTATION);
            Simulation simulation = Simulation.run(
                    new Operation(plan),
                    List.of(
                            promised.rule().orElseThrow(),
                            analysis.get(DispatchScenario.PROPORTIONAL_ROTATION)
                                    .rule()
                                    .orElseThrow()),
                    new SimulationOptions(
                            1,
                            OptionalDouble.of(2e5 / plan.totalArrivalRate()),
                            OptionalDouble.empty(),
                            OptionalInt.of(8),
                            77),
                    SimulationProgress.NONE);
            double value = simulatedValue(plan, simulation, 0);
            assertThat(value).as("seed %d", seed).isLessThanOrEqualTo(1.03 * simulatedValue(plan, simulation, 1));
            if (promised.valueIsExact()) {
                assertThat(value)
                        .as("seed %d", seed)
                        .isCloseTo(promised.value(), within(0.05 * promised.value() + 1e-5));
            }
        }
    }

    @Test
    void theProportionalCycleIsChosenWhereItIsTheBest() throws IOException {
        JsonNode dispatch = Run.dry(Books.save(
                        "M|52 // Objective|Worst wait // Service rate // 40 // 20 // 20 // 20 // 30",
                        folder.resolve("plan.xlsx")))
                .get("dispatch");
        assertThat(dispatch.get("counts")).hasToString("[4,2,2,2,3]");
        assertThat(dispatch.at("/rotation/value").asDouble())
                .isPositive()
                .isEqualTo(dispatch.at("/proportionalRotation/value").asDouble());
    }

    @Test
    void aPercentileOfZeroDoesNotShrinkTheRotationToOneStation() throws IOException {
        JsonNode json = Run.dry(Books.save(
                "M|300 // Objective|Percentile wait // Percentile|80% // Service rate|Servers // 12|40 // 10|30 // 10|20",
                folder.resolve("plan.xlsx")));
        for (int i = 0; i < 3; i++) {
            assertThat(json.at("/dispatch/shares/" + i).asDouble()).isCloseTo(Run.arrivals(json)[i] / 300, within(0.1));
        }
    }

    /** Sent at random, the halves would wait over 15 minutes at Mill. */
    @Test
    void aShortCycleMayKeepAMaxWaitOnlyBecauseItsJobsGoInTurn() throws UnsolvablePlanException {
        List<Station> machines = List.of(
                Station.builder("Centre", 2.4).servers(2).k(0.25).maxWait(0.25).build(),
                Station.builder("Mill", 3).k(0.25).maxWait(0.25).build(),
                Station.builder("Lathe", 2).k(1.44).maxWait(0.25).build());
        PlanSplits splits = PlanSplits.of(Plan.builder(4.47, machines)
                .jobTypes(List.of(
                        JobType.builder("Brackets", 4)
                                .station(0, 20 / 60.0)
                                .station(1, 12 / 60.0)
                                .station(2, 25 / 60.0)
                                .build(),
                        JobType.builder("Shafts", 1.5)
                                .station(1, 35 / 60.0)
                                .station(2, 30 / 60.0)
                                .build(),
                        JobType.builder("Housings", 0.6)
                                .keepTogether(true)
                                .station(0, 70 / 60.0)
                                .station(1, 1)
                                .build()))
                .build());
        Rule.InTurn cycles = RotationAnalysis.of(splits).rotation().orElseThrow();

        Simulation simulation =
                Simulation.ofJobs(splits.operation(), List.of(cycles, new Rule.AtRandom(cycles.flows())), 1e6, 99);
        assertThat(cycles.length()).isEqualTo(2);
        assertThat(splits.where(
                        i -> simulation.tally(0, i).of(Measure.TIME_IN_QUEUE).mean() > 0.25))
                .isEmpty();
        assertThat(simulation.tally(1, 1).of(Measure.TIME_IN_QUEUE).mean()).isGreaterThan(0.25);
    }
}
