package org.queuesplit.internal.engine.optimize.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.optimize.BestSplit;
import org.queuesplit.internal.engine.optimize.SplitSearch;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class LostSharePropertiesTest {
    @Test
    void noShiftWithinTheLimitsLosesFewerJobs() {
        int tried = 0;
        for (int seed = 0; seed < 300; seed++) {
            Plan plan = Plans.withRealCapacity(seed, true);
            Optimizer optimizer = new Optimizer(plan);
            if (!optimizer.bounds().admits(plan.totalArrivalRate())) {
                continue;
            }
            Optimum optimum = optimizer.solve(Objective.LOST_SHARE, plan.totalArrivalRate());
            double[] rates = optimum.rates();
            double best = optimizer.value(Objective.LOST_SHARE, rates);
            assertThat(Arrays.stream(rates).sum()).isCloseTo(plan.totalArrivalRate(), withinPercentage(1e-7));
            for (int pair = 0; pair < rates.length * rates.length; pair++) {
                int from = pair / rates.length;
                int to = pair % rates.length;
                double room = Math.min(
                        rates[from] - optimum.bounds().low(from),
                        optimum.bounds().high(to) - rates[to]);
                for (double share : from != to && room > 0 ? List.of(1e-3, 0.05, 0.9) : List.<Double>of()) {
                    double[] shifted = rates.clone();
                    shifted[from] -= share * room;
                    shifted[to] += share * room;
                    assertThat(optimizer.value(Objective.LOST_SHARE, shifted))
                            .as("seed %d", seed)
                            .isGreaterThanOrEqualTo(best * (1 - 1e-8));
                    tried++;
                }
            }
        }
        assertThat(tried).isGreaterThan(2000);
    }

    @Test
    void limitsAndTheServiceLevelStillApply() {
        int solved = 0;
        for (int seed = 0; seed < 300; seed++) {
            Plan plan = Plans.withRealCapacity(seed, true);
            try {
                BestSplit best = SplitSearch.best(new Evaluator(new Operation(plan), false));
                assertThat(best.optimum().orElseThrow().check().passed())
                        .as("seed %d", seed)
                        .isTrue();
                for (int i = 0; i < plan.stations().size(); i++) {
                    Station station = plan.stations().get(i);
                    Measures measures =
                            best.performance().allocation().stations().get(i);
                    assertThat(measures.utilization()).isLessThanOrEqualTo(station.maxUtilization() + 1e-9);
                    assertThat(1
                                    - StationModel.of(station)
                                            .lateShare(
                                                    measures.arrivals(),
                                                    plan.targetWait().orElseThrow()))
                            .isGreaterThanOrEqualTo(plan.serviceLevel() - 1e-9);
                }
                solved++;
            } catch (UnsolvablePlanException e) {
                assertThat(plan.serviceLevel() > 0
                                || plan.stations().stream().anyMatch(station -> station.maxUtilization() < 1))
                        .as("seed %d", seed)
                        .isTrue();
            }
        }
        assertThat(solved).isGreaterThan(200);
    }
}
