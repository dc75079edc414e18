package org.queuesplit.internal.engine.optimize.flows;

/** The best flows so far, which may still break a limit. */
final class BestSoFar {
    private Flows flows;
    private Flows.Score score;

    BestSoFar(Flows first) {
        flows = first;
        score = first.score();
    }

    /** Keeps the flows if they are better, and returns whether they are. They must not change afterwards. */
    boolean offer(Flows other) {
        Flows.Score its = other.score();
        boolean isBetter = its.isBetterThan(score);
        if (isBetter) {
            flows = other;
            score = its;
        }
        return isBetter;
    }

    Flows flows() {
        return flows;
    }

    boolean isFeasible() {
        return score.isFeasible();
    }

    /** Returns infinity while a limit is broken. */
    double cost() {
        return isFeasible() ? score.cost() : Double.POSITIVE_INFINITY;
    }
}
