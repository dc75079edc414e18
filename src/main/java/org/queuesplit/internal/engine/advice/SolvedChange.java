package org.queuesplit.internal.engine.advice;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.optimize.BestSplit;
import org.queuesplit.internal.engine.optimize.SplitSearch;
import org.queuesplit.model.Plan;

/**
 * A change, and the best split of the changed plan.
 *
 * @param value the objective's, under that split
 */
record SolvedChange(ProposedChange change, BestSplit split, double value) {

    /**
     * Solves a changed plan by the formulas. Returns nothing if it would be refused.
     *
     * @param similar best splits that shorten the search
     */
    static Optional<SolvedChange> of(Plan plan, ProposedChange change, List<BestSplit> similar) {
        try {
            BestSplit split =
                    SplitSearch.bestBeside(new Evaluator(new Operation(change.applyTo(plan)), false), similar);
            return Optional.of(new SolvedChange(change, split, split.value()));
        } catch (UnsolvablePlanException e) {
            return Optional.empty();
        }
    }

    /** Returns whether the changed plan's figures would be simulated, where those of the present plan may be. */
    boolean needsSimulation(Evaluator present) {
        return present.changedTo(split.operation()).simulates();
    }

    /** Solves it again as the changed plan would be, with its simulation. Returns nothing if it would then be refused. */
    Optional<SolvedChange> simulated(Evaluator present) {
        try {
            BestSplit checked = SplitSearch.checked(present.changedTo(split.operation()), split);
            return Optional.of(new SolvedChange(change, checked, checked.value()));
        } catch (UnsolvablePlanException e) {
            return Optional.empty();
        }
    }

    /** Returns it as advice, against the objective's value without the change. */
    Investment against(double valueNow) {
        double gain = Improvement.of(valueNow, value);
        return new Investment(
                change.station(),
                change.change(),
                value,
                Math.abs(gain) < 1e-9 ? 0 : gain,
                split.performance().rates()[change.station()],
                split.performance().allocation().total(),
                split.performance().method(),
                change.skill());
    }
}
