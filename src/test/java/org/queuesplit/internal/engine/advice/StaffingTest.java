package org.queuesplit.internal.engine.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.QueueSplit;
import org.queuesplit.internal.engine.analysis.ExtraServers;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.model.InfeasiblePlanException;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class StaffingTest {
    private static boolean canBeMet(Plan plan) {
        return new Optimizer(plan).bounds().admits(plan.totalArrivalRate());
    }

    /** Erlang C's well-known case: 100 calls of 3 minutes in half an hour need 14 agents for 80% in 20 seconds. */
    @ParameterizedTest
    @CsvSource({"10,0,4", "14,0,0", "20,0,-6", "20,0.5,7"})
    void oneTeamNeedsWhatErlangCSays(int agents, double shrinkage, int lacking) {
        Plan plan = Plan.builder(
                        200,
                        List.of(Station.builder("", 20)
                                .servers(agents)
                                .shrinkage(shrinkage)
                                .build()))
                .targetWait(20 / 3600.0)
                .serviceLevel(0.8)
                .build();
        assertThat(Staffing.of(plan).orElseThrow().total()).isEqualTo(lacking);
    }

    @Test
    void followingTheAdviceMeetsThePlanWithNoServerTooMany() {
        int[] kinds = new int[3];
        for (int seed = 0; seed < 200; seed++) {
            Plan plan = Plans.withRealCapacity(seed, seed % 3 == 0).toBuilder()
                    .maxUtilization(0.9)
                    .build();
            Staffing staffing = Staffing.of(plan).orElseThrow();
            Plan staffed = staffing.applyTo(plan);
            assertThat(staffing.total() > 0).as("seed %d", seed).isNotEqualTo(canBeMet(plan));
            assertThat(canBeMet(staffed)).as("seed %d", seed).isTrue();
            for (int i = 0; i < plan.stations().size(); i++) {
                int[] oneFewer = new int[plan.stations().size()];
                oneFewer[i] = -1;
                if (staffed.stations().get(i).headcount() >= 1
                        && (staffing.total() <= 0 || staffing.changes()[i] > 0)) {
                    assertThat(canBeMet(new Staffing(oneFewer).applyTo(staffed)))
                            .as("seed %d", seed)
                            .isFalse();
                }
            }
            kinds[1 + Integer.signum(staffing.total())]++;
        }
        assertThat(Math.min(kinds[0], kinds[2])).isGreaterThan(30);
    }

    /** Returns a plan of up to three stations, some closed or with a minimum or a maximum, that is sent too much. */
    private static Plan overloaded(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Station> stations = IntStream.range(0, random.nextInt(1, 4))
                .mapToObj(i -> {
                    double rate = random.nextDouble(8, 20);
                    Station.Builder station = Station.builder("S" + i, rate)
                            .headcount(random.nextInt(0, 16) / 2.0)
                            .k(random.nextInt(3));
                    return switch (random.nextInt(7)) {
                        case 0, 1 ->
                            station.maxArrivals(rate * random.nextDouble(2, 10)).build();
                        case 2 ->
                            station.minArrivals(rate * random.nextDouble(1, 4)).build();
                        case 3 ->
                            station.maxWait(random.nextDouble(0.05, 1) / rate).build();
                        case 4 -> station.patience(0.1).build();
                        default -> station.build();
                    };
                })
                .toList();
        return Plan.builder(
                        random.nextDouble(5, 60)
                                + stations.stream()
                                        .mapToDouble(Station::capacity)
                                        .sum(),
                        stations)
                .targetWait(0.01)
                .serviceLevel(seed % 2 * random.nextDouble(0.5, 0.95))
                .maxUtilization(random.nextDouble(0.7, 0.99))
                .build();
    }

    /** Tries every way to place so many more servers from one station on. */
    private static boolean someWayMeets(Plan plan, int[] added, int station, int left) {
        for (added[station] = station == added.length - 1 ? left : 0; added[station] <= left; added[station]++) {
            if (station == added.length - 1
                    ? canBeMet(new Staffing(added).applyTo(plan))
                    : someWayMeets(plan, added, station + 1, left - added[station])) {
                return true;
            }
        }
        return false;
    }

    @Test
    void theServersAdvisedGiveTheWaitPromisedAndNoFewerWould() throws InfeasiblePlanException {
        int advised = 0;
        for (int seed = 0; seed < 250; seed++) {
            Plan plan = overloaded(seed);
            if (canBeMet(plan)) {
                continue;
            }
            Optional<ExtraServers> extra = ExtraServers.of(plan, List.of(), true);
            // Where a simulation has the last word, the advice may have one server more than the fewest.
            int margin = plan.stations().stream()
                            .anyMatch(station -> Double.isFinite(station.patience()) && station.k() != 1)
                    ? 2
                    : 1;
            int tooFew = extra.map(found -> Math.max(0, found.fewest().total() - margin))
                    .orElse(30);
            assertThat(someWayMeets(plan, new int[plan.stations().size()], 0, tooFew))
                    .as("seed %d", seed)
                    .isFalse();
            if (extra.isPresent()) {
                advised++;
                assertThat(QueueSplit.analyze(extra.get().fewest().applyTo(plan))
                                .recommended()
                                .total()
                                .timeInQueue())
                        .isCloseTo(extra.get().meanWait(), within(1e-12));
            }
        }
        assertThat(advised).isGreaterThan(150);
    }

    /** With 100 stations that may each take 30 an hour, the fastest are filled first. */
    @Test
    void aLargePlanFillsItsStationsToTheirMaximums() {
        List<Station> stations = IntStream.range(0, 100)
                .mapToObj(
                        i -> Station.builder("", i < 50 ? 2 : 1).maxArrivals(30).build())
                .toList();
        Plan plan = Plan.builder(1600, stations).maxUtilization(0.5).build();
        // The 50 fast ones take 1,500 with 29 more each. The slow ones take 25 now, and half a job more for each
        // server.
        assertThat(Staffing.of(plan).orElseThrow().total()).isEqualTo(50 * 29 + 150);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "M|900 // Service level|90% // Target wait|20 s // Service rate|Servers // 20|1 // 13|40 ~ [29,0] ~ 29 more servers at Station 1 would meet it",
                "M|330 // Max utilization|90% // Service rate|Servers // 60|0 // 6|30 ~ [4,0] ~ left closed, it takes 32 more servers at Station 2",
                "M|319.9 // Service rate|Servers // 60|3 // 20|4 ~ [2,0] ~ aims at a load of 85%",
                "M|150 // Service rate|Min arrivals // 60 // 20|50 ~ [1,2] ~ 1 more server at Station 1 and 2 at Station 2",
                "Service rate|Servers // 12|800 // 10|700 ## [Periods] Period|Total arrival rate // Peak|24000 ~ [970,0] ~ 970 more servers"
            })
    void aRefusalGivesTheServersInWordsAndInNumbers(String sketch, String servers, String words, @TempDir Path folder)
            throws IOException {
        JsonNode json = Run.dry(Books.save(sketch, folder.resolve("plan.xlsx")));
        assertThat(json.at("/problems/0/extraServers")).hasToString(servers);
        assertThat(Run.messages(json, "problems")).anyMatch(problem -> problem.contains(words));
    }
}
