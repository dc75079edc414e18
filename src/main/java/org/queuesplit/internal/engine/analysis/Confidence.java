package org.queuesplit.internal.engine.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How sure the advice is.
 *
 * @param margins see {@link SpeedMargins}
 * @param speedRanges for each station whose speed is estimated from timed jobs, the share by which its 95% range reaches below that
 */
public record Confidence(
        Optional<double[]> margins, Optional<StressTest> stressTest, Map<Integer, Double> speedRanges) {
    static Confidence of(RuleComparison rules, Map<Integer, Double> speedRanges) {
        return new Confidence(SpeedMargins.of(rules.splits()), StressTest.of(rules), speedRanges);
    }

    /** Returns NaN for a station without a margin. */
    public double margin(int station) {
        return margins.map(all -> all[station]).orElse(Double.NaN);
    }

    /** Returns the station with the smallest margin, if any has one. */
    public Optional<Integer> tightest() {
        return margins.stream()
                .flatMap(all -> IntStream.range(0, all.length).boxed())
                .filter(i -> !Double.isNaN(margin(i)))
                .min(Comparator.comparingDouble(this::margin));
    }

    /** Returns the stations whose margin lies inside the range of their estimated speed, the least sure first. */
    public List<Integer> unsure() {
        return speedRanges.entrySet().stream()
                .filter(range -> margin(range.getKey()) < range.getValue())
                .sorted(Comparator.comparingDouble(range -> margin(range.getKey()) / range.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
