package org.queuesplit.internal.engine.jobtypes;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;

/** The flows that the best ones are compared with, by type and station. They divide every type, and ignore the limits. */
public final class BaselineFlows {
    private static final int MAX_ROUNDS = 2000;

    /** Today's figures are rounded, so a type may miss its arrivals by this share. */
    private static final double ROUNDING = 0.01;

    private BaselineFlows() {}

    /** Splits each type over its stations by how many of it they can finish. */
    public static double[][] proportional(Operation mix) {
        double[] servers = mix.plan().stations().stream()
                .mapToDouble(station -> EffectiveStation.of(station).servers())
                .toArray();
        double[][] flows = new double[mix.types()][mix.stations()];
        for (int j = 0; j < flows.length; j++) {
            for (int i : mix.stationsOf(j)) {
                flows[j][i] = servers[i] / mix.meanService(j, i);
            }
        }
        scaleTypes(mix, flows);
        return flows;
    }

    /**
     * Estimates the mix behind each station's arrivals, by iterative proportional fitting from the proportional flows.
     * Returns nothing if the types cannot make up these arrivals.
     */
    public static Optional<double[][]> matching(Operation mix, double[] rates) {
        double[][] flows = proportional(mix);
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
                    .filter(j -> mix.arrivals(j) > 0)
                    .mapToDouble(j -> Math.abs(Arrays.stream(flows[j]).sum() / mix.arrivals(j) - 1))
                    .max()
                    .orElseThrow();
            if (missed < 1e-9 || round == MAX_ROUNDS) {
                return missed <= ROUNDING ? Optional.of(flows) : Optional.empty();
            }
            scaleTypes(mix, flows);
        }
    }

    private static void scaleTypes(Operation mix, double[][] flows) {
        for (int j = 0; j < flows.length; j++) {
            double[] type = flows[j];
            double sum = Arrays.stream(type).sum();
            double arrivals = mix.arrivals(j);
            Arrays.setAll(type, i -> sum == 0 ? 0 : arrivals * (type[i] / sum));
        }
    }
}
