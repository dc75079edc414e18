package org.queuesplit.internal.report.json;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.advice.Staffing;
import org.queuesplit.internal.engine.analysis.AllPeriods;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.report.text.FindingKind;
import org.queuesplit.internal.report.text.FindingText;
import org.queuesplit.internal.report.text.PeriodText;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Station;

/** Writes each period, and all of them together. */
record PeriodsJson(JsonWriter json, PlanAnalysis analysis, String jobs) {
    void write() throws IOException {
        json.objects("periods", analysis.periods(), this::period);
        AllPeriods all = new AllPeriods(analysis.periods());
        json.object("allPeriods", () -> {
            json.text("shown", analysis.shownPeriod().map(PeriodAnalysis::name).orElse(null));
            json.number("arrivals", all.hasLengths() ? all.jobs(PeriodAnalysis::total) : Double.NaN);
            json.number("coveredShare", all.coveredShare());
            for (Measure measure : List.of(Measure.TIME_IN_SYSTEM, Measure.TIME_IN_QUEUE)) {
                json.number(
                        measure.symbol(),
                        json.time(all.mean(splits ->
                                measure.of(splits.get(Split.RECOMMENDED).total()))));
            }
            if (analysis.splits().plan().targetWait().isPresent()) {
                json.number("lateShare", all.lateShare());
            }
            if (all.losesJobs()) {
                json.number("lostShare", all.lostShare());
            }
        });
    }

    private void period(PeriodAnalysis period) throws IOException {
        json.text("name", period.name());
        json.number("totalArrivalRate", json.rate(period.total()));
        json.text("status", period.isMet() ? "ok" : "refused");
        json.number("length", json.time(period.period().length().orElse(Double.NaN)));
        json.numbers("servers", period.plan().stations().stream().mapToDouble(Station::headcount));
        if (period.splits().isPresent()) {
            new AllocationJson(json, period.splits().get()).write(Split.RECOMMENDED);
            new JobTypesJson(json, period.splits().get()).write();
        } else if (period.isMet()) {
            new AllocationJson(json, analysis.splits()).writeIdle();
        } else {
            json.problems(
                    List.of(Message.of(Warning.PERIOD_UNMET, null, PeriodText.whyUnmet(period, jobs))),
                    problem -> period.staffing().get());
        }
        if (period.withoutServiceLevel().isPresent()) {
            json.object("withoutServiceLevel", () -> {
                new AllocationJson(json, period.withoutServiceLevel().orElseThrow()).write(Split.RECOMMENDED);
                new JobTypesJson(json, period.withoutServiceLevel().orElseThrow()).write();
            });
        }
        Optional<Staffing> staffing = period.staffing().get();
        if (staffing.isPresent()) {
            json.numbers("serversShort", Arrays.stream(staffing.get().changes()).asDoubleStream());
        }
        json.messages(
                "warnings",
                period.warnings().stream()
                        .map(finding -> Message.of(
                                FindingKind.of(finding), null, new FindingText(period.plan(), jobs).of(finding)))
                        .toList());
    }
}
