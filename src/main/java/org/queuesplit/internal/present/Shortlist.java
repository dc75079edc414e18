package org.queuesplit.internal.present;

import static org.queuesplit.internal.text.Figures.figure;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Split;
import org.queuesplit.internal.sheet.Chart;

/** The stations that charts and short tables show. */
public record Shortlist(List<Integer> stations, int outOf) {
    private static final int LONGEST = 12;
    private static final int ALL_UP_TO = 20;

    /** Returns all stations or, of many, those that gain the most work and those that are relieved of the most. */
    public static Shortlist of(Solution solution) {
        int size = solution.plan().stations().size();
        List<Integer> all = IntStream.range(0, size).boxed().toList();
        if (size <= ALL_UP_TO) {
            return new Shortlist(all, size);
        }
        List<Integer> byChange = all.stream()
                .sorted(Comparator.comparingDouble(
                        i -> solution.at(solution.before(), i).arrivals()
                                - solution.at(Split.RECOMMENDED, i).arrivals()))
                .toList();
        return new Shortlist(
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
