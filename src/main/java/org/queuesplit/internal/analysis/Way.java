package org.queuesplit.internal.analysis;

import java.util.Arrays;
import java.util.List;
import org.queuesplit.model.Allocation;

/** A split together with a way to dispatch it. */
public enum Way {
    PROPORTIONAL(Split.PROPORTIONAL, false, "Proportional, by lot", "proportional"),
    CURRENT(Split.CURRENT, false, "Current, by lot", "current"),
    RECOMMENDED(Split.RECOMMENDED, false, "Recommended, by lot", "recommended"),
    PROPORTIONAL_IN_TURN(Split.PROPORTIONAL, true, "Proportional, in turn", "proportionalRotation"),
    CURRENT_IN_TURN(Split.CURRENT, true, "Current, in turn", "currentRotation"),
    ROTA(Split.RECOMMENDED, true, "The rota, in turn", "rotation");

    private final Split split;
    private final boolean inTurn;
    private final String label;
    private final String key;

    Way(Split split, boolean inTurn, String label, String key) {
        this.split = split;
        this.inTurn = inTurn;
        this.label = label;
        this.key = key;
    }

    /** Returns the ways for which a plan has figures. */
    public static List<Way> of(Solution solution, Rota rota) {
        return Arrays.stream(values())
                .filter(way -> way.inTurn ? rota.inTurn().containsKey(way.split) : solution.has(way.split))
                .toList();
    }

    /** Returns the measures that the formulas give. */
    public Allocation allocation(Solution solution, Rota rota) {
        return inTurn ? rota.get(split).allocation() : solution.get(split);
    }

    /** Returns the objective's value that the formulas give. */
    public double value(Solution solution, Rota rota) {
        return inTurn ? rota.get(split).value(solution.plan()) : solution.value(split);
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
