package org.queuesplit.internal.report.json;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.WhyLeftOut;
import org.queuesplit.internal.engine.advice.RuleFigures;
import org.queuesplit.internal.engine.analysis.RuleAdvice;
import org.queuesplit.internal.engine.analysis.RuleComparison;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.report.text.RuleNames;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Measure;

/** Writes the ways to hand out the work, and the margins of the recommended split. */
record RulesJson(JsonWriter json, PlanView view) {
    void write() throws IOException {
        RuleComparison rules = view.analysis().rules();
        RuleAdvice advice = rules.advice();
        json.object("rules", () -> {
            json.text("today", view.plan().todaysRule().id());
            json.text("advised", advice.rule().id());
            json.text(
                    "worthMost",
                    advice.worthMost().map(rule -> rule.kind().id()).orElse(null));
            if (view.analysis().spareServers().isPresent()) {
                json.numbers(
                        "spareServers",
                        Arrays.stream(view.analysis().spareServers().get().changes())
                                .mapToDouble(change -> -change));
            }
            if (rules.today().isPresent()) {
                json.object("baseline", () -> figures(rules.today().orElseThrow()));
            }
            for (RuleFigures rule : rules.all()) {
                json.object(rule.kind().id(), () -> {
                    figures(rule);
                    json.number(
                            "improvementPercent",
                            100
                                    * Improvement.of(
                                            rules.today()
                                                    .map(RuleFigures::value)
                                                    .orElse(Double.NaN),
                                            rule.value()));
                    if (rule.rule() instanceof Rule.ByCard byCard) {
                        json.table("scores", view.plan().stations().size(), byCard.card()::scores);
                    }
                });
            }
            json.object("leftOut", () -> {
                for (Map.Entry<DispatchRule, WhyLeftOut> rule : rules.leftOut().entrySet()) {
                    json.text(rule.getKey().id(), RuleNames.why(rule.getValue(), view.plan()));
                }
            });
        });
        Optional<double[]> margins = view.analysis().confidence().margins();
        if (margins.isPresent()) {
            json.object("margins", () -> {
                json.numbers("slowerPercent", Arrays.stream(margins.get()).map(share -> 100 * share));
                if (!view.analysis().confidence().speedRanges().isEmpty()) {
                    json.numbers(
                            "insideRange",
                            view.analysis().confidence().unsure().stream().mapToDouble(i -> i));
                }
            });
        }
    }

    private void figures(RuleFigures rule) throws IOException {
        figures(time -> time.of(rule.total()), rule.value(), rule::lateShare, rule.performance()::lostShare);
        json.text("method", rule.method().name().toLowerCase(Locale.ROOT));
        json.object("halfWidth", () -> {
            if (rule.method() == EvaluationMethod.SIMULATED && !rule.isOverloaded()) {
                figures(rule::halfWidth, rule.halfWidth(), rule::halfWidthOfLateShare, rule::halfWidthOfLostShare);
            }
        });
        json.flag("keepsLimits", rule.isAllowed());
        json.numbers("arrivals", Arrays.stream(rule.performance().rates()).map(json::rate));
    }

    private void figures(ToDoubleFunction<Measure> times, double value, DoubleSupplier late, DoubleSupplier lost)
            throws IOException {
        for (Measure time : List.of(Measure.TIME_IN_SYSTEM, Measure.TIME_IN_QUEUE)) {
            json.number(time.symbol(), json.time(times.applyAsDouble(time)));
        }
        json.number("value", json.ofObjective(view.splits(), value));
        if (view.plan().targetWait().isPresent()) {
            json.number("lateShare", late.getAsDouble());
        }
        if (view.splits().losesJobs()) {
            json.number("lostShare", lost.getAsDouble());
        }
    }
}
