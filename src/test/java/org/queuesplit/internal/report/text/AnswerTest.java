package org.queuesplit.internal.report.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.RoundedSplit;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.internal.report.brief.BriefReport;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

class AnswerTest {
    private static final String FACTORY = "// // Station|Service rate|Current arrivals // A|240|%s // B|60|%s";
    private static final String WAITS_GROW =
            "M|760 // Target wait|20 s // // Station|Servers|Service time (s) // Harbour|40|300 // Hill|60|380 // Valley|25|340";

    private static List<String> answer(String sketch) {
        return BriefReport.of(SolvedSketch.ofGrids(sketch).solved()).sentences();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Total arrival rate|240 ~ Service rate ~ 200 jobs per hour",
                "Calls per hour|240 ~ Service rate ~ 200 calls per hour",
                "Patients/day|240 ~ Service rate ~ 200 patients per day",
                "Inbound calls|240 ~ Service rate ~ 200 calls per hour",
                "Demand per hour|240 ~ Pallets per hour ~ 200 pallets per hour",
                "Arrivals per hour|240 ~ Service rate ~ 200 jobs per hour",
                "Aufträge pro Stunde|240 ~ Service rate ~ 200 Aufträge per hour",
                "Dossiers par jour|240 ~ Service rate ~ 200 dossiers per day"
            })
    void usesThePlannersWordAndUnit(String total, String speed, String start) {
        assertThat(answer(total + "// // Station|" + speed + "// A|240 // B|60").get(0))
                .isEqualTo("Send " + start + " to A and 40 to B.");
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void theRoundedSplitSumsToTheTotalKeepsTheLimitsAndNearlyAllOfItsGain(Objective objective)
            throws UnsolvablePlanException {
        int whole = 0;
        for (int seed = 0; seed < 80; seed++) {
            Plan random = Plans.random(seed, objective, true);
            Plan plan = random.toBuilder()
                    .totalArrivalRate(Math.ceil(random.totalArrivalRate()))
                    .build();
            if (!new Optimizer(plan).bounds().admits(plan.totalArrivalRate())) {
                continue;
            }
            PlanSplits splits = PlanSplits.of(plan);
            List<BigDecimal> amounts =
                    RoundedSplit.of(splits, Split.RECOMMENDED, 1).amounts().get(0);
            assertThat(amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue())
                    .isEqualTo(plan.totalArrivalRate());
            PlanSplits followed = PlanSplits.of(plan.toBuilder()
                    .stations(IntStream.range(0, amounts.size())
                            .mapToObj(i -> plan.stations().get(i).toBuilder()
                                    .currentArrivals(amounts.get(i).doubleValue())
                                    .build())
                            .toList())
                    .build());
            assertThat(followed.outsideLimits(Split.CURRENT))
                    .as("seed %d", seed)
                    .isEmpty();
            assertThat(followed.value(Split.CURRENT))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(
                            (objective == Objective.WORST_WAIT ? 1.04 : 1.02) * splits.value(Split.RECOMMENDED)
                                    + 1e-12);
            whole += amounts.get(0).scale() == 0 ? 1 : 0;
        }
        assertThat(whole).isGreaterThan(35);
    }

    /** Rounding each on its own would give 33, 33 and 33. */
    @Test
    void wholeNumbersSumToTheTotalAndSmallTotalsKeepTheirDecimals() {
        assertThat(answer("M|100 // Station|Service rate // A|50 // B|50 // C|50")
                        .get(0))
                .isEqualTo("Send 34 jobs per hour to A, 33 to B and 33 to C.");
        assertThat(answer("M|2.4 // Station|Service rate // A|2.4 // B|0.6").get(0))
                .isEqualTo("Send 2 jobs per hour to A and 0.4 to B.");
    }

    /** With 185 and 55, Ls is 185/55 + 55/5 = 14.36, against 7. */
    @Test
    void comparesWithTodaysSplitFirst() {
        assertThat(answer("M|240" + FACTORY.formatted(185, 55)).get(1))
                .isEqualTo(
                        "Jobs then spend 51.3% less time in the system than with today's split: 1.75 minutes instead of 3.59 minutes.");
    }

    /** With 198 and 42, Ls is 198/42 + 42/18 = 7.048. */
    @Test
    void saysWhenTheGainIsNotWorthAChange() {
        List<String> answer = answer("M|240" + FACTORY.formatted(198, 42));
        assertThat(answer.get(0)).isEqualTo("Keep today's split: 198 jobs per hour to A and 42 to B.");
        assertThat(answer.get(1)).contains("only 0.7%", "too little to be worth a change");
        assertThat(answer("M|240 // Max utilization|82%" + FACTORY.formatted(198, 42)))
                .satisfies(lines -> {
                    assertThat(lines.get(0)).startsWith("Send");
                    assertThat(lines.get(1)).contains("Today's split breaks the limits at A");
                });
    }

    @Test
    void tellsThePriceAndFollowingItsAdviceGivesTheWaitPromised() {
        SolvedSketch reading = SolvedSketch.ofGrids(WAITS_GROW);
        assertThat(answer(WAITS_GROW).get(1)).contains("2.9% less", "The price", "54 times as long");
        assertThat(reading.warnings())
                .contains("set Objective to Time in queue, which gives a mean wait of 0.0127 seconds");
        assertThat(BriefReport.of(reading.solved()).lines())
                .anyMatch(line -> line.contains("Least wait"))
                .anyMatch(line -> line.endsWith("54 times worse"))
                .noneMatch(line -> line.matches(".*\\d{4}(\\.\\d)?%.*"));
        SolvedSketch followed = SolvedSketch.ofGrids("Objective|Time in queue //" + WAITS_GROW);
        assertThat(followed.warnings()).isEmpty();
        assertThat(3600
                        * followed.solved()
                                .splits()
                                .get(Split.RECOMMENDED)
                                .total()
                                .timeInQueue())
                .isCloseTo(0.0127, within(5e-5));
    }

    /** Two equal stations: the best split is the proportional one, and today's is hopeless. */
    @Test
    void aSplitThatOverloadsAStationMustChange() {
        assertThat(answer("M|100 // Station|Service rate|Current arrivals // A|60|70 // B|60|30")
                        .get(1))
                .isEqualTo(
                        "Today's split must change: it overloads A, where the queue grows without end. With the new one, the time in the system is 6 minutes.");
    }
}
