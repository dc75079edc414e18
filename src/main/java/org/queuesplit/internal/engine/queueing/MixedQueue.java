package org.queuesplit.internal.engine.queueing;

import java.util.Arrays;

/**
 * The queue length of a {@link WaitingStation} as a function of three sums over its job types: the arrivals λ = Σx, the
 * busy servers b = Σx·E[S], and s = Σx·E[S²]. Then ρ = b/c and 1 + k = λs/b².
 *
 * <p>A search may pass through overload. So above a given utilization, the knee, 1/(1 − ρ) goes on as its Taylor
 * parabola, which is finite and lies below it. With a knee of 1, the length is the true one.
 */
public final class MixedQueue {
    /** Below this utilization, a team has no queue that a double can tell from none. */
    private static final double IDLE = 1e-100;

    private final double servers;
    private final double cosmetatos;
    private final ErlangC erlang;

    /** Takes the effective servers, of which there must be 1 or more. */
    public MixedQueue(double servers) {
        this.servers = servers;
        cosmetatos = WaitingStation.cosmetatos(servers);
        erlang = ErlangC.of(servers);
    }

    /** Returns Lq, and puts its slopes against λ, b and s into an array of three. */
    public double length(double rate, double busy, double square, double knee, double[] slopes) {
        double load = busy / servers;
        if (knee == 1 && load >= 1) {
            return Double.POSITIVE_INFINITY;
        }
        double below = Math.min(load, knee);
        double idle = 1 - below;
        double over = (load - below) / idle;
        double pole = (1 + over + over * over) / idle;
        double poleSlope = (1 + 2 * over) / (idle * idle);
        if (servers == 1) {
            slopes[0] = square * pole / 2;
            slopes[1] = rate * square * poleSlope / 2;
            slopes[2] = rate * pole / 2;
            return rate * square * pole / 2;
        }
        if (load < IDLE || rate <= 0 || square <= 0) {
            Arrays.fill(slopes, 0);
            return 0;
        }
        double k = Math.max(0, rate / busy * square / busy - 1);
        ErlangC.Delay delay = erlang.at(below, idle);
        double upper = below + cosmetatos * idle;
        double lower = below + k * cosmetatos * idle;
        double length = Math.exp(delay.logProbability()) * below * pole * (1 + k) / 2 * upper / lower;
        double byVariability = 1 - (1 + k) * cosmetatos * idle / lower;
        double byLoad = load * poleSlope / pole
                + (over > 0
                        ? 0
                        : 1 + delay.elasticity() + below * ((1 - cosmetatos) / upper - (1 - k * cosmetatos) / lower));
        slopes[0] = length * byVariability / rate;
        slopes[1] = length * (byLoad - 2 * byVariability) / busy;
        slopes[2] = length * byVariability / square;
        return length;
    }
}
