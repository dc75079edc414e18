package org.queuesplit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.model.InfeasiblePlanException;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Capacity and lost jobs, through the public classes. */
class RealCapacityTest {
    @ParameterizedTest
    @CsvSource({"3.5,2.7,0.7152293048", "14.4,12,0.1709098565", "0.5,0.25,2"})
    void aFractionOfAServerContinuesErlangsFormula(double servers, double arrivals, double wait) throws Exception {
        Analysis analysis = QueueSplit.analyze(Plan.of(
                arrivals, List.of(Station.builder("", 1).headcount(servers).build())));
        assertThat(analysis.recommended().total().timeInQueue()).isCloseTo(wait, within(1e-10));
        assertThat(analysis.isApproximate()).isTrue();
    }

    @Test
    void shrinkageAndConcurrencyChangeTheServers() throws Exception {
        Station chat =
                Station.builder("", 1).servers(9).concurrency(2).shrinkage(0.2).build();
        assertThat(chat.capacity()).isEqualTo(9);
        assertThat(chat.effectiveCapacity()).isCloseTo(14.4, within(1e-12));
        assertThat(QueueSplit.analyze(Plan.of(12, List.of(chat)))
                        .recommended()
                        .total()
                        .timeInQueue())
                .isCloseTo(0.1709098565, within(1e-10));
        assertThatThrownBy(() -> QueueSplit.analyze(Plan.of(14.5, List.of(chat))))
                .isInstanceOf(InfeasiblePlanException.class)
                .hasMessageContaining("14.4 after Shrinkage and Concurrency");
    }

    @Test
    void longRepairsSendWorkElsewhere() throws Exception {
        Station.Builder press = Station.builder("", 24).k(0).availability(0.9);
        assertThat(QueueSplit.analyze(Plan.of(
                                30,
                                List.of(
                                        press.repairTime(8).build(),
                                        press.repairTime(0.25).build())))
                        .recommended()
                        .arrivals())
                .containsExactly(new double[] {11.23, 18.77}, within(0.005));
    }

    /** The example in pyworkforce's guide, in minutes. */
    @Test
    void impatientCallersMatchAPublishedExample() throws Exception {
        Station team = Station.builder("", 1 / 3.0).servers(13).patience(5).build();
        Analysis analysis = QueueSplit.analyze(Plan.of(100 / 30.0, List.of(team)));
        assertThat(analysis.lostShare(analysis.recommended())).isCloseTo(0.025, within(5e-4));
        assertThat(analysis.recommended().stations().get(0).utilization()).isCloseTo(0.750, within(5e-4));
        assertThat(analysis.recommended().total().timeInQueue()).isCloseTo(0.125, within(5e-4));
        assertThat(1 - StationModel.of(team).lateShare(100 / 30.0, 1 / 3.0)).isCloseTo(0.858, within(5e-4));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/lost-jobs.csv")
    void lostJobsMatchTheMarkovChain(
            int servers, double arrivals, double patience, Integer room, double lost, double wait, double inTime)
            throws Exception {
        Station.Builder station = Station.builder("", 1).servers(servers).patience(patience);
        Plan plan = Plan.of(arrivals, List.of((room == null ? station : station.waitingRoom(room)).build()));
        Analysis analysis = QueueSplit.analyze(plan);
        assertThat(analysis.lostShares(analysis.recommended())).containsExactly(new double[] {lost}, within(1e-10));
        assertThat(analysis.recommended().total().timeInQueue()).isCloseTo(wait, within(1e-10));
        assertThat(1 - StationModel.of(plan.stations().get(0)).lateShare(arrivals, 0.3))
                .isCloseTo(inTime, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 50, 5000})
    void inDeepOverloadAllBeyondTheCapacityIsLost(double load) throws Exception {
        Analysis analysis = QueueSplit.analyze(Plan.of(
                load * 500,
                List.of(
                        Station.builder("", 1).servers(300).patience(3).build(),
                        Station.builder("", 2).servers(100).waitingRoom(200).build())));
        assertThat(analysis.lostShare(analysis.recommended())).isCloseTo(1 - 1 / load, within(1e-6));
    }

    /**
     * One server of rate 1 with fixed times and room for one to wait loses 1 − 1 ÷ (e^−λ + λ), by its embedded chain. With gamma
     * times, (1 + kλ)^(−1/k) stands for e^−λ. The formula for k = 1 would give 0.299 for all.
     */
    @ParameterizedTest
    @CsvSource({"0,0.2346", "0.25,0.2560", "4,0.3682"})
    void aWaitingRoomUsesTheStationsK(double k, double lost) throws Exception {
        Analysis analysis = QueueSplit.analyze(
                Plan.of(0.9, List.of(Station.builder("", 1).k(k).waitingRoom(1).build())));

        assertThat(analysis.lostShare(analysis.recommended())).isCloseTo(lost, within(0.002));
        assertThat(analysis.isApproximate()).isTrue();
    }

    @Test
    void aSteadyStationGetsMoreOfTheImpatientJobsThanAnErraticOne() throws Exception {
        Station.Builder desk = Station.builder("", 1).patience(3);
        Analysis analysis = QueueSplit.analyze(
                Plan.of(1.2, List.of(desk.k(0).build(), desk.k(4).build())));

        assertThat(analysis.recommended().arrivals()[0]).isGreaterThan(0.7);
        assertThat(analysis.lostShare(analysis.recommended()))
                .isLessThan(0.97 * analysis.lostShare(analysis.proportional()));
    }

    @Test
    void anotherObjectiveGivesWayWithAWarning() throws Exception {
        Analysis analysis = QueueSplit.analyze(
                Plan.builder(3, List.of(Station.builder("", 2).waitingRoom(0).build()))
                        .objective(Objective.TIME_IN_QUEUE)
                        .build());
        assertThat(analysis.plan().objective()).isEqualTo(Objective.LOST_SHARE);
        assertThat(analysis.warnings()).singleElement().asString().contains("Time in queue is not used");
    }

    @Test
    void refusesValuesOutOfRange() {
        for (Station.Builder station : List.of(
                Station.builder("", 1).shrinkage(1),
                Station.builder("", 1).availability(0),
                Station.builder("", 1).concurrency(0.5),
                Station.builder("", 1).patience(0),
                Station.builder("", 1).waitingRoom(-1))) {
            assertThatThrownBy(station::build).isInstanceOf(IllegalArgumentException.class);
        }
    }
}
