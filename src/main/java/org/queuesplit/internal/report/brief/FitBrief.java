package org.queuesplit.internal.report.brief;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.queuesplit.internal.report.template.FittedPlan;
import org.queuesplit.internal.wording.EnglishText;

/** A fitted plan in brief, for the console. */
public final class FitBrief {
    private static final int MAX_PRINTED = 30;

    private FitBrief() {}

    public static BriefReport of(FittedPlan plan) {
        List<List<String>> table =
                new ArrayList<>(List.of(List.of("Station", "Jobs", "Rate (per hour)", "k", "Servers", "Share today")));
        plan.fit().stations().stream()
                .limit(MAX_PRINTED)
                .forEach(station -> table.add(List.of(
                        EnglishText.brief(station.name()),
                        figure(station.times().size()),
                        figure(station.rate()),
                        figure(station.k(), 2),
                        figure(station.servers()),
                        percent(station.share()))));
        int more = plan.fit().stations().size() - MAX_PRINTED;
        String used = plan.log().columns().stream()
                .filter(column -> !column.meaning().isEmpty())
                .map(column -> quote(column.label()) + " (" + column.meaning().toLowerCase(Locale.ROOT) + ")")
                .distinct()
                .collect(joining(", "));
        return new BriefReport(
                "",
                List.of(plan.text().summary(), "It read " + used + "."),
                List.of(table),
                more > 0 ? "The plan has " + EnglishText.count(more, "more station") + "." : "");
    }
}
