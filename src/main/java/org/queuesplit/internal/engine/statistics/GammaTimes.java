package org.queuesplit.internal.engine.statistics;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;

/** The gamma distribution of a given mean and k. With k = 1 it is the exponential. */
public record GammaTimes(double mean, double k) {
    /** Returns the share of times below a limit. */
    public double below(double limit) {
        return limit <= 0 ? 0 : Double.isInfinite(limit) ? 1 : Gamma.regularizedGammaP(1 / k, limit / (mean * k));
    }

    /** Solves on the logarithm, since the low quantiles of a large k are tiny. */
    double quantile(double share) {
        return mean
                * Math.exp(new BrentSolver(1e-9).solve(1000, log -> below(mean * Math.exp(log)) - share, -700, 25, 0));
    }
}
