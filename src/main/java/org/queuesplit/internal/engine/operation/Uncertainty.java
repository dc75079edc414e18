package org.queuesplit.internal.engine.operation;

import java.util.List;
import org.queuesplit.model.Plan;

/**
 * How far one station's speed and the plan's total may be off. Each is its typed value, or so much less or more. The three are
 * equally likely, and the two are independent.
 *
 * @param speed a share of the typed speed
 * @param total a share of the typed total
 */
public record Uncertainty(double speed, double total) {
    public static final Uncertainty NONE = new Uncertainty(0, 0);

    /** One of the equally likely cases, as multiples of the typed speed and of the typed arrivals. */
    public record Case(double speed, double work) {}

    /** Returns whether a plan has a Total uncertainty, or a Speed uncertainty at an open station. */
    public static boolean isIn(Plan plan) {
        return plan.totalUncertainty() > 0
                || plan.stations().stream()
                        .anyMatch(station -> station.speedUncertainty() > 0 && station.headcount() > 0);
    }

    public boolean isNone() {
        return speed == 0 && total == 0;
    }

    public List<Case> cases() {
        return multiples(speed).stream()
                .flatMap(faster -> multiples(total).stream().map(more -> new Case(faster, more)))
                .toList();
    }

    private static List<Double> multiples(double error) {
        return error == 0 ? List.of(1.0) : List.of(1 - error, 1.0, 1 + error);
    }

    /** Returns the utilization, at the typed figures, that comes to 100% in the worst case. */
    public double highestLoad() {
        return (1 - speed) / (1 + total);
    }
}
