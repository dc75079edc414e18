package org.queuesplit.internal.analysis;

import java.util.List;

/** All that is worked out for one plan. */
public record Study(Solution solution, Tradeoffs tradeoffs, List<Investment> investments, List<PeriodSplit> periods) {
    public static Study of(Solution solution, List<PeriodSplit> periods) {
        return new Study(solution, Tradeoffs.of(solution), Investment.ranked(solution), periods);
    }
}
