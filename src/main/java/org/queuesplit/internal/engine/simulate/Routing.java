package org.queuesplit.internal.engine.simulate;

/**
 * One way to send jobs to stations.
 *
 * @param rates what each station gets in the long run
 * @param sequence the stations in turn; empty to draw lots
 */
public record Routing(double[] rates, int[] sequence) {
    public static Routing atRandom(double[] rates) {
        return new Routing(rates, new int[0]);
    }
}
