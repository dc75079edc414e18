package org.queuesplit.internal.report.brief;

import java.util.List;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.report.text.PlanText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.NumberText;

/**
 * The split before and as recommended, as bars that a web page can draw.
 *
 * @param series the name of each bar of a station
 */
public record BriefChart(String title, List<String> series, List<Row> stations) {
    public record Row(String name, List<Bar> bars) {}

    public record Bar(double value, String text) {}

    public static BriefChart of(PlanView view) {
        List<Split> shown = List.of(view.splits().before(), Split.RECOMMENDED);
        double largest = view.shortlist().stations().stream()
                .flatMap(station -> shown.stream()
                        .map(split -> view.splits().at(split, station).arrivals()))
                .reduce(0.0, Math::max);
        return new BriefChart(
                EnglishText.capitalize(view.jobs()) + " per " + view.plan().timeUnit()
                        + (view.advisesShares() ? "" : ", if sent at random"),
                shown.stream().map(PlanText::label).toList(),
                view.shortlist().stations().stream()
                        .map(station -> new Row(
                                PlanText.name(view.plan(), station),
                                shown.stream()
                                        .map(split -> bar(
                                                view.splits().at(split, station).arrivals(), largest))
                                        .toList()))
                        .toList());
    }

    /** Has the decimals of the largest, but two digits at least. */
    private static Bar bar(double arrivals, double largest) {
        if (arrivals <= 1e-9 * largest) {
            return new Bar(arrivals, "0");
        }
        int shorter = (int) (Math.floor(Math.log10(largest)) - Math.floor(Math.log10(arrivals)));
        return new Bar(arrivals, NumberText.figure(arrivals, Math.max(2, 4 - shorter)));
    }
}
