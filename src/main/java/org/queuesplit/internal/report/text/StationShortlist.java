package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;

/** The stations that charts and short tables show. */
public record StationShortlist(List<Integer> stations, int outOf) {
    private static final int MAX_SHOWN = 12;
    private static final int MAX_UNCUT = 20;

    /** Returns all stations or, of many, those that gain the most work and those that are relieved of the most. */
    static StationShortlist of(PlanSplits splits) {
        int size = splits.plan().stations().size();
        List<Integer> all = splits.where(i -> true);
        if (size <= MAX_UNCUT) {
            return new StationShortlist(all, size);
        }
        List<Integer> byChange = all.stream()
                .sorted(Comparator.comparingDouble(
                        i -> splits.at(splits.before(), i).arrivals()
                                - splits.at(Split.RECOMMENDED, i).arrivals()))
                .toList();
        return new StationShortlist(
                Stream.concat(
                                byChange.stream().limit(MAX_SHOWN / 2),
                                byChange.stream().skip(size - MAX_SHOWN / 2))
                        .toList(),
                size);
    }

    public boolean isAll() {
        return stations.size() == outOf;
    }

    public String explanation() {
        return "Of " + figure(outOf) + " stations, these are the " + MAX_SHOWN / 2 + " that gain the most work and the "
                + MAX_SHOWN / 2 + " that are relieved of the most.";
    }

    /** Returns the title of a chart's station axis. */
    public String axis() {
        return isAll() ? "Station" : "Station (the " + MAX_SHOWN + " of " + figure(outOf) + " that change most)";
    }
}
