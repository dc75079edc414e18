package org.queuesplit.internal.engine.analysis;

import org.queuesplit.internal.engine.Split;

/** A split, with its jobs sent either at random or in rotation. */
public enum DispatchScenario {
    PROPORTIONAL,
    CURRENT,
    RECOMMENDED,
    PROPORTIONAL_ROTATION,
    CURRENT_ROTATION,
    ROTATION;

    public Split split() {
        return switch (this) {
            case PROPORTIONAL, PROPORTIONAL_ROTATION -> Split.PROPORTIONAL;
            case CURRENT, CURRENT_ROTATION -> Split.CURRENT;
            case RECOMMENDED, ROTATION -> Split.RECOMMENDED;
        };
    }

    public boolean isRotation() {
        return this == PROPORTIONAL_ROTATION || this == CURRENT_ROTATION || this == ROTATION;
    }
}
