package org.queuesplit.internal.report.layout;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.advice.RuleFigures;
import org.queuesplit.internal.engine.analysis.RuleAdvice;
import org.queuesplit.internal.engine.analysis.RuleComparison;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.report.text.ObjectiveText;
import org.queuesplit.internal.report.text.PlanView;
import org.queuesplit.internal.report.text.RuleNames;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.model.DispatchRule;

/** The table of the ways to hand out the work: today's first, and then each rule that has figures. */
public final class RulesTable {
    private final PlanView view;
    private final RuleComparison rules;
    private final List<RuleFigures> rows;

    public RulesTable(PlanView view) {
        this.view = view;
        rules = view.analysis().rules();
        rows = Stream.concat(rules.today().stream(), rules.all().stream()).toList();
    }

    public List<RuleFigures> rows() {
        return rows;
    }

    private boolean isToday(int row) {
        return row == 0 && rules.today().isPresent();
    }

    /** Returns whether a row has the rule that the instruction names. */
    public boolean isAdvised(int row) {
        boolean keeps = rules.advice().action() == RuleAdvice.Action.KEEP_TODAYS_RULE
                || (view.advisesASplit() && view.splits().verdict().keepsCurrent());
        return keeps
                ? isToday(row)
                : !isToday(row) && rows.get(row).kind() == rules.advice().rule();
    }

    public Column names() {
        return Column.text("Rule", this::name);
    }

    /** Without Current arrivals or a rule that needs no shares, nothing is known of today. */
    public String name(int row) {
        RuleFigures rule = rows.get(row);
        if (!isToday(row)) {
            return rule.kind() == DispatchRule.AT_RANDOM
                    ? "At random, best split"
                    : rule.kind().label();
        }
        return (view.splits().has(Split.CURRENT) || rule.rule() instanceof Rule.Looking ? "Today: " : "Proportional, ")
                + rule.kind().label().toLowerCase(Locale.ROOT);
    }

    /** Returns the name, the objective's value, its interval and the gain. */
    public List<Column> figures() {
        ObjectiveText objective = view.objective();
        DoubleStream values = rows.stream().mapToDouble(rule -> objective.show(rule.value()));
        String format = objective.isShare() ? NumberFormats.percent(values) : NumberFormats.fitting(values);
        return List.of(
                names(),
                orOverloaded(objective.label(), format, rule -> objective.show(rule.value())),
                new Column(
                        "Give or take",
                        format,
                        false,
                        (row, style) -> rows.get(row).isOverloaded()
                                ? PageCell.blank(style)
                                : switch (rows.get(row).method()) {
                                    case EXACT -> PageCell.text("exact", style);
                                    case FORMULA -> PageCell.text("estimate", style);
                                    case SIMULATED ->
                                        PageCell.number(
                                                objective.show(rows.get(row).halfWidth()),
                                                style.number("\"±\""
                                                        + finer(
                                                                format,
                                                                objective.show(rows.get(row)
                                                                        .halfWidth()))));
                                }),
                new Column(
                        "Gain",
                        NumberFormats.PERCENT,
                        false,
                        (row, style) -> gain(rows.get(row), isToday(row), style)));
    }

    /** A simulated gain is shown in whole percents, unless that would read as 100%. */
    private PageCell gain(RuleFigures rule, boolean isToday, CellStyle style) {
        double gain = rules.gain(rule);
        boolean isRough = rule.method() == EvaluationMethod.SIMULATED && gain < 0.99;
        return isToday || (rules.isTodayOverloaded() && rule.kind() == DispatchRule.AT_RANDOM)
                ? PageCell.blank(style)
                : ComparisonTable.gainCell(gain, isRough ? style.number(NumberFormats.WHOLE_PERCENT) : style);
    }

    /** An interval must not read as 0. */
    private static String finer(String format, double halfWidth) {
        String own = format.endsWith("%")
                ? NumberFormats.percent(DoubleStream.of(10 * halfWidth))
                : NumberFormats.fitting(DoubleStream.of(100 * halfWidth));
        return own.length() > format.length() ? own : format;
    }

    public Column orOverloaded(String header, String format, ToDoubleFunction<RuleFigures> figure) {
        return new Column(
                header,
                format,
                false,
                (row, style) -> rows.get(row).isOverloaded()
                        ? PageCell.text("overloaded", style)
                        : PageCell.number(figure.applyAsDouble(rows.get(row)), style));
    }

    /** Returns what a row's rule needs, and the limits that it breaks. */
    public String needs(int row) {
        return needs(row, RuleNames.limits(rows.get(row).breaches(), view.plan()));
    }

    private String needs(int row, String limits) {
        String needs = isToday(row) ? "" : RuleNames.needs(rows.get(row).kind());
        return rows.get(row).breaches().isEmpty() ? needs : needs + (needs.isEmpty() ? "" : "; ") + "breaks " + limits;
    }

    /** Returns the figures and the needs, for the console. */
    public List<Column> brief() {
        return Stream.concat(figures().stream(), Stream.of(Column.text("Needs", row -> needs(row, "a limit"))))
                .toList();
    }
}
