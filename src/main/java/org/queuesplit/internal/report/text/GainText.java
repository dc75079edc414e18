package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.Optional;
import org.queuesplit.internal.engine.Improvement;

/** Says by how much one figure differs from another, with no percentage above 100. */
public final class GainText {
    /** A smaller gain rounds to 0%. */
    public static final double NEGLIGIBLE = 0.0005;

    private GainText() {}

    /** Returns a gain or a loss of up to 100% as a percentage. */
    static String size(double improvement) {
        return improvement > 0.999 ? "over 99.9%" : percent(Math.abs(improvement));
    }

    /** Returns "12.5% lower", "40% higher", "54 times as high" or "far higher". */
    public static String change(double improvement) {
        return improvement >= -1
                ? size(improvement) + (improvement < 0 ? " higher" : " lower")
                : times(improvement).map(times -> times + " as high").orElse("far higher");
    }

    /** Returns the same with "than" or "as" after it. */
    public static String comparison(double improvement) {
        return change(improvement) + (times(improvement).isPresent() ? " as" : " than");
    }

    /** Returns "54 times" for a result that is more than twice its baseline, unless that was next to nothing. */
    public static Optional<String> times(double improvement) {
        return improvement < -1 && 1 - improvement < Improvement.MAX_SHOWN_RATIO
                ? Optional.of(figure(1 - improvement, 2) + " times")
                : Optional.empty();
    }
}
