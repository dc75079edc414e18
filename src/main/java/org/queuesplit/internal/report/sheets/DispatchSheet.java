package org.queuesplit.internal.report.sheets;

import java.util.List;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.advice.RuleFigures;
import org.queuesplit.internal.engine.analysis.RuleAdvice;
import org.queuesplit.internal.engine.analysis.RuleComparison;
import org.queuesplit.internal.engine.operation.Card;
import org.queuesplit.internal.report.layout.PlanPages;
import org.queuesplit.internal.report.text.CardText;
import org.queuesplit.internal.report.text.InstructionText;
import org.queuesplit.internal.report.text.RecommendationText;
import org.queuesplit.internal.report.text.RuleText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.model.DispatchRule;

/** What a dispatcher follows, with the advised rule first; and then the figures of all rules. */
final class DispatchSheet extends PlanSheet {

    private final RuleComparison rules;

    DispatchSheet(PlanPages pages) {
        super(
                pages,
                "Dispatch",
                "Where to send the next job",
                "A rotation and a card to print and follow, and the ways to hand out the work side by side.");
        rules = view.analysis().rules();
    }

    void write() {
        layOut(24, 8, 13);
        RotationSection rotation = new RotationSection(this);
        DispatchRule advised = rules.advice().rule();
        boolean looksAtQueues = advised != DispatchRule.AT_RANDOM && advised != DispatchRule.IN_TURN;
        boolean keepsRule = rules.advice().action() == RuleAdvice.Action.KEEP_TODAYS_RULE;
        if (keepsRule) {
            page.paragraph(new InstructionText(view).instruction(), CellStyle.ANSWER);
            lead(new RecommendationText(view).gain());
        } else if (looksAtQueues && advised != DispatchRule.BY_CARD) {
            page.paragraph(EnglishText.capitalize(new RuleText(view).howTo(advised)), CellStyle.ANSWER);
            lead(new RecommendationText(view).gain());
        }
        if (advised == DispatchRule.BY_CARD) {
            card();
        }
        if (looksAtQueues || keepsRule) {
            heading("In turn, where nobody sees the queues", 10);
        }
        rotation.writeCycle();
        if (advised != DispatchRule.BY_CARD) {
            card();
        }
        page.endFirstPage();
        if (rules.hasAChoice()) {
            new RulesSection(this).write();
        }
        rotation.writeFigures();
    }

    private void card() {
        rules.card().ifPresent(card -> {
            CardText text = new CardText(view, card);
            heading(
                    "The card, for a dispatcher who sees the queues",
                    Math.min(20, card.order().size() + 8));
            RuleFigures figures = rules.get(DispatchRule.BY_CARD).orElseThrow();
            if (!figures.isOverloaded()) {
                lead(text.instruction());
            }
            page.paragraph(text.effect(figures), figures.isAllowed() ? CellStyle.ASIDE : CellStyle.WARNING);
            if (figures.isOverloaded()) {
                return;
            }
            if (text.hasThresholds()) {
                thresholds(text);
            } else if (card.order().size() > 1) {
                rounds(card);
            }
            note(text.notes());
        });
    }

    private void thresholds(CardText text) {
        page.span(
                List.of(PageCell.text("If " + text.name(1) + " has", CellStyle.HEADER)),
                PageCell.text("use it once " + text.name(0) + " has", CellStyle.HEADER));
        text.thresholds()
                .forEach(line -> page.span(
                        List.of(PageCell.text(line.atSecond(), CellStyle.CELL)),
                        PageCell.text(line.atFirst(), CellStyle.CELL)));
    }

    private void rounds(Card card) {
        Table<Integer> table = new Table<>(card.order())
                .text("Station on the card", i -> plan.stations().get(i).name());
        IntStream.range(0, card.rounds())
                .forEach(round -> table.number(
                        round == 0 ? "First, fill up to" : "then to", NumberFormats.WHOLE, i -> card.number(round, i)));
        table.write(page);
    }
}
