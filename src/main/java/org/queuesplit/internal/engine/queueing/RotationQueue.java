package org.queuesplit.internal.engine.queueing;

import org.queuesplit.internal.engine.EvaluationMethod;

/**
 * Estimates the waits at a station that gets a share p of a Poisson stream in rotation, and not at random.
 *
 * <p>The gaps between its arrivals are taken as gamma with k = p, and its waits as those of GI/M/c (Takács). For
 * another k of service, the reduction against sending at random is (p+k)/(1+k) times GI/M/c's further reduction to the
 * power (1+p)/(k+p), as in the Krämer–Langenbach-Belz formula. So p = 1 gives {@link StationModel} again.
 *
 * @param delayed the share of jobs that wait at all
 * @param decay the rate at which the share that waits longer than t falls with t
 */
record RotationQueue(double meanWait, double delayed, double decay) implements StationWaits {
    private static final int MAX_EXACT_TEAM = 100;

    /**
     * With nearly fixed service times the power is large, and would promise no waiting at all. This cap is empirical.
     * For 3 to 10 equal single servers with k = 0 that are 80% to 90% busy, it gives 0.98 to 1.29 times the simulated
     * mean wait, against 0.41 to 0.94 without a cap. For 10 that are 60% busy it gives 2.0, against 0.1.
     */
    private static final double MAX_POWER = 2.5;

    static RotationQueue of(StationModel queue, double rate, double share) {
        double capacity = queue.capacity();
        if (rate == 0 || !queue.isStableAt(rate)) {
            return rate == 0 ? new RotationQueue(0, 0, 1) : new RotationQueue(Double.POSITIVE_INFINITY, 1, 0);
        }
        double busy = rate / capacity;
        double free = complementOfRoot(busy, share);
        double logAtRandom = queue.logLateShare(rate, 0);
        double logInRotation =
                Math.min(logAtRandom, logDelayed(queue.effective().servers(), busy, share, free));
        double k = queue.effective().k();
        double logFurther = Math.min(0, logInRotation - logAtRandom + Math.log((1 - busy) / free * 2 / (1 + share)));
        double power = Math.min((1 + share) / (k + share), MAX_POWER);
        return new RotationQueue(
                queue.meanWait(rate) * (share + k) / (1 + k) * Math.exp(power * logFurther),
                Math.min(1, Math.exp(logInRotation + (power - 1) * logFurther)),
                capacity * free * (1 + share) / (k + share));
    }

    /** Returns 1 − σ, where σ = (1 + p(1−σ)/ρ)^(−1/p). Newton's method falls to it from 1, as the function is convex. */
    private static double complementOfRoot(double busy, double share) {
        double free = Math.min(1, 4 * (1 - busy));
        for (int step = 0; step < 60; step++) {
            double rest = Math.expm1(-Math.log1p(share * free / busy) / share);
            double change = (free + rest) / (1 - (1 + rest) / (busy + share * free));
            if (!(change > 1e-12 * free && change < free)) {
                break;
            }
            free -= change;
        }
        return free;
    }

    /** A fraction of a server lies between the whole numbers on either side. */
    private static double logDelayed(double servers, double busy, double share, double free) {
        int whole = (int) servers;
        double below = logDelayedAtWhole(whole, busy, share, free);
        return whole == servers
                ? below
                : below + (servers - whole) * (logDelayedAtWhole(whole + 1, busy, share, free) - below);
    }

    private static double logDelayedAtWhole(int servers, double busy, double share, double free) {
        if (servers == 1) {
            return -Math.log1p(share * free / busy) / share;
        }
        if (servers > MAX_EXACT_TEAM) {
            // Hayward: smoother arrivals act like a larger team at the same utilization.
            return ErlangC.of((int) Math.round(servers * 2 / (1 + share)))
                    .at(busy, 1 - busy)
                    .logProbability();
        }
        double sum = 0;
        double logTerm = 0;
        for (int j = 1; j <= servers; j++) {
            double logNone = -Math.log1p(share * j / (busy * servers)) / share;
            double some = -Math.expm1(logNone);
            logTerm += Math.log((servers - j + 1.0) / j * some) - logNone;
            double gap = servers * free - j;
            // At j = c(1−σ) the quotient is 0/0, and its limit is one minus the transform's slope.
            double quotient = Math.abs(gap) > 1e-7 * j
                    ? (servers * some - j) / gap
                    : 1 - Math.exp(logNone) / (busy + share * j / servers);
            sum += Math.exp(Math.min(700, logTerm)) / some * Math.max(0, quotient);
        }
        return -Math.log1p(free * sum);
    }

    @Override
    public EvaluationMethod method() {
        return EvaluationMethod.FORMULA;
    }

    @Override
    public double percentileWait(double share) {
        return Math.max(0, Math.log(delayed / (1 - share)) / decay);
    }

    @Override
    public double lateShare(double target) {
        return delayed * Math.exp(-decay * target);
    }
}
