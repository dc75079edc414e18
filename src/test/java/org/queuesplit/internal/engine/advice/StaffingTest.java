package org.queuesplit.internal.engine.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.engine.optimize.Optimizer;
import org.queuesplit.internal.testing.Plans;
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
}
