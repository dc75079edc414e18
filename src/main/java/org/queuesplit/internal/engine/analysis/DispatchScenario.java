package org.queuesplit.internal.engine.analysis;

import java.util.Arrays;
import java.util.List;
import org.queuesplit.model.Allocation;

/** A split together with a way to dispatch it. */
public enum DispatchScenario {
    PROPORTIONAL(Split.PROPORTIONAL, false, "Proportional, by lot", "proportional"),
    CURRENT(Split.CURRENT, false, "Current, by lot", "current"),
    RECOMMENDED(Split.RECOMMENDED, false, "Recommended, by lot", "recommended"),
    PROPORTIONAL_IN_TURN(Split.PROPORTIONAL, true, "Proportional, in turn", "proportionalRotation"),
    CURRENT_IN_TURN(Split.CURRENT, true, "Current, in turn", "currentRotation"),
    ROTATION(Split.RECOMMENDED, true, "The rota, in turn", "rotation");

    private final Split split;
    private final boolean inTurn;
    private final String label;
    private final String key;

    DispatchScenario(Split split, boolean inTurn, String label, String key) {
        this.split = split;
        this.inTurn = inTurn;
        this.label = label;
        this.key = key;
    }

    /** Returns the ways for which a plan has figures. */
    public static List<DispatchScenario> of(PlanSplits splits, RotationAnalysis rotationAnalysis) {
        return Arrays.stream(values())
                .filter(scenario -> scenario.inTurn
                        ? rotationAnalysis.inTurn().containsKey(scenario.split)
                        : splits.has(scenario.split))
                .toList();
    }

    /** Returns the measures that the formulas give. */
    public Allocation allocation(PlanSplits splits, RotationAnalysis rotationAnalysis) {
        return inTurn ? rotationAnalysis.get(split).allocation() : splits.get(split);
    }

    /** Returns the objective's value that the formulas give. */
    public double value(PlanSplits splits, RotationAnalysis rotationAnalysis) {
        return inTurn ? rotationAnalysis.get(split).value(splits.plan()) : splits.value(split);
    }

    public Split split() {
        return split;
    }

    public boolean isInTurn() {
        return inTurn;
    }

    public String label() {
        return label;
    }

    /** Returns its name in JSON. */
    public String key() {
        return key;
    }
}
