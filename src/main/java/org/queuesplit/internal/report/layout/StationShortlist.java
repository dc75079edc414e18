package org.queuesplit.internal.report.layout;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.xlsx.page.Chart;

/** The stations that charts and short tables show. */
public record StationShortlist(List<Integer> stations, int outOf) {
    private static final int LONGEST = 12;
    private static final int ALL_UP_TO = 20;

    /** Returns all stations or, of many, those that gain the most work and those that are relieved of the most. */
    public static StationShortlist of(PlanSplits splits) {
        int size = splits.plan().stations().size();
        List<Integer> all = IntStream.range(0, size).boxed().toList();
        if (size <= ALL_UP_TO) {
            return new StationShortlist(all, size);
        }
        List<Integer> byChange = all.stream()
                .sorted(Comparator.comparingDouble(
                        i -> splits.at(splits.before(), i).arrivals()
                                - splits.at(Split.RECOMMENDED, i).arrivals()))
                .toList();
        return new StationShortlist(
                Stream.concat(
                                byChange.stream().limit(LONGEST / 2),
                                byChange.stream().skip(size - LONGEST / 2))
                        .toList(),
                size);
    }

    public boolean isAll() {
        return stations.size() == outOf;
    }

    public String explanation() {
        return "Of " + figure(outOf) + " stations, these are the " + LONGEST / 2 + " that gain the most work and the "
                + LONGEST / 2 + " that are relieved of the most.";
    }

    /** Returns the title of a chart's station axis. */
    public String axis() {
        return isAll() ? "Station" : "Station (the " + LONGEST + " of " + figure(outOf) + " that change most)";
    }

    public Chart.Type chartType() {
        return stations.size() <= 4 ? Chart.Type.COLUMNS : Chart.Type.BARS;
    }

    public int chartRows() {
        return Math.max(14, 9 + stations.size());
    }
}
