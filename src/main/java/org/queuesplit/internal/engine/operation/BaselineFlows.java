package org.queuesplit.internal.engine.operation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.model.Plan;

/** The flows that the best ones are compared with, by type and station. They divide every type, and ignore the limits. */
public final class BaselineFlows {
    private static final int MAX_ROUNDS = 2000;

    /** Today's figures are rounded, so a type may miss its arrivals by this share. */
    private static final double ROUNDING = 0.01;

    private BaselineFlows() {}

    /** Splits each type over its stations by how many of it they can finish. */
    public static double[][] proportional(Operation operation) {
        double[][] flows = new double[operation.types()][operation.stations()];
        for (int j = 0; j < flows.length; j++) {
            double[] type = flows[j];
            for (int i : operation.stationsOf(j)) {
                type[i] = EffectiveStation.of(operation.working(j, i)).capacity();
            }
        }
        scaleTypes(operation, flows);
        return flows;
    }

    /** Returns the sum of the stations' Current arrivals, as typed. */
    public static double typedCurrent(Plan plan) {
        return plan.stations().stream()
                .mapToDouble(station -> station.currentArrivals().orElse(0))
                .sum();
    }

    /** Returns whether the Current arrivals miss the total, and so are taken as shares of it. */
    public static boolean currentIsScaled(Plan plan) {
        return Math.abs(typedCurrent(plan) - plan.totalArrivalRate()) > 1e-9 * plan.totalArrivalRate();
    }

    /** Returns today's flows; nothing if no Current arrivals are given, or if the job types cannot make them up. */
    public static Optional<double[][]> current(Operation operation) {
        Plan plan = operation.plan();
        if (typedCurrent(plan) == 0) {
            return Optional.empty();
        }
        double scale = currentIsScaled(plan) ? plan.totalArrivalRate() / typedCurrent(plan) : 1;
        return matching(
                operation,
                plan.stations().stream()
                        .mapToDouble(
                                station -> scale * station.currentArrivals().orElse(0))
                        .toArray());
    }

    /**
     * Estimates the mix behind each station's arrivals, by iterative proportional fitting from the proportional flows.
     * Returns nothing if the types cannot make up these arrivals.
     */
    private static Optional<double[][]> matching(Operation operation, double[] rates) {
        if (!operation.hasJobTypes()) {
            return Optional.of(new double[][] {rates});
        }
        double[][] flows = proportional(operation);
        double[] reached = Operation.rates(flows);
        if (IntStream.range(0, rates.length).anyMatch(i -> rates[i] > 0 && reached[i] == 0)) {
            return Optional.empty();
        }
        for (int round = 1; ; round++) {
            double[] sums = Operation.rates(flows);
            for (double[] type : flows) {
                Arrays.setAll(type, i -> sums[i] == 0 ? 0 : type[i] * rates[i] / sums[i]);
            }
            double missed = IntStream.range(0, flows.length)
                    .filter(j -> operation.arrivals(j) > 0)
                    .mapToDouble(j -> Math.abs(Arrays.stream(flows[j]).sum() / operation.arrivals(j) - 1))
                    .max()
                    .orElseThrow();
            if (missed < 1e-9 || round == MAX_ROUNDS) {
                return missed <= ROUNDING ? Optional.of(flows) : Optional.empty();
            }
            scaleTypes(operation, flows);
        }
    }

    private static void scaleTypes(Operation operation, double[][] flows) {
        for (int j = 0; j < flows.length; j++) {
            double[] type = flows[j];
            double sum = Arrays.stream(type).sum();
            double arrivals = operation.arrivals(j);
            Arrays.setAll(type, i -> sum == 0 ? 0 : type[i] == sum ? arrivals : arrivals * type[i] / sum);
        }
    }
}
