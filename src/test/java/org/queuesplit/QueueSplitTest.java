package org.queuesplit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.model.InfeasiblePlanException;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class QueueSplitTest {
    private static final Station FAST = Station.of("Fast", 240);
    private static final Station SLOW = Station.of("Slow", 60);

    @Test
    void givesASlowStationNothingRatherThanANegativeRate() throws Exception {
        assertThat(QueueSplit.analyze(Plan.of(3, List.of(Station.of("A", 10), Station.of("B", 1))))
                        .recommended()
                        .arrivals())
                .containsExactly(3, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {300, 320})
    void refusesAnOverloadWithTheMostThatFits(double total) {
        assertThatThrownBy(() -> QueueSplit.analyze(Plan.of(total, List.of(FAST, SLOW))))
                .hasMessageContaining("at most 300")
                .isInstanceOfSatisfying(
                        InfeasiblePlanException.class,
                        e -> assertThat(e.mostArrivals()).isEqualTo(300));
    }

    @Test
    void refusesLimitsThatCannotBeMet() {
        assertThatThrownBy(() -> QueueSplit.analyze(Plan.builder(240, List.of(FAST, SLOW))
                        .maxUtilization(0.7)
                        .build()))
                .hasMessageContainingAll("Max utilization", "at most 210");
        assertThatThrownBy(() -> QueueSplit.analyze(
                        Plan.of(10, List.of(FAST.toBuilder().minArrivals(20).build()))))
                .hasMessageContaining("add up to 20");
        assertThatThrownBy(() -> QueueSplit.analyze(Plan.of(
                        100, List.of(FAST, SLOW.toBuilder().minArrivals(60).build()))))
                .hasMessageContaining("Min arrivals of Slow");
        assertThatThrownBy(() -> QueueSplit.analyze(
                        Plan.of(100, List.of(FAST.toBuilder().servers(0).build()))))
                .hasMessageContaining("0 servers");
    }

    @Test
    void meetsLimitsThatAddUpToExactlyTheTotal() throws Exception {
        Plan plan = Plan.builder(240, List.of(FAST, SLOW)).maxUtilization(0.8).build();
        assertThat(QueueSplit.analyze(plan).recommended().arrivals())
                .containsExactly(new double[] {192, 48}, within(1e-9));
    }

    @Test
    void explainsAnOptimumThatLimitsMakeWorse() throws Exception {
        Analysis analysis = QueueSplit.analyze(
                Plan.of(240, List.of(FAST, SLOW.toBuilder().minArrivals(55).build())));
        assertThat(analysis.improvementPercent(Measure.JOBS_IN_SYSTEM)).isNegative();
        assertThat(analysis.warnings())
                .singleElement()
                .asString()
                .contains("worse than the proportional", "limits at Slow");
    }

    @Test
    void takesCurrentArrivalsAsSharesAndExplainsTheirOverload() throws Exception {
        Analysis analysis = QueueSplit.analyze(Plan.of(
                240,
                List.of(
                        FAST.toBuilder().currentArrivals(2).build(),
                        SLOW.toBuilder().currentArrivals(1).build())));
        assertThat(analysis.current().orElseThrow().arrivals()).containsExactly(160, 80);
        assertThat(analysis.current().orElseThrow().isOverloaded()).isTrue();
        assertThat(analysis.warnings())
                .anyMatch(warning -> warning.contains("taken as shares"))
                .anyMatch(warning -> warning.contains("overloads Slow"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, 0, -1, Double.POSITIVE_INFINITY})
    void rejectsRatesThatAreNoRates(double rate) {
        assertThatThrownBy(() -> Station.of("A", rate))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("Service rate");
        assertThatThrownBy(() -> Plan.of(rate, List.of(FAST))).isInstanceOf(IllegalArgumentException.class);
    }
}
