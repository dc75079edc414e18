package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.advice.RuleFigures;
import org.queuesplit.internal.engine.operation.Card;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.wording.EnglishText;

/** The card in words. With two stations it comes to thresholds, and with more to a table of rounds. */
public record CardText(PlanView view, Card card) {
    /**
     * One line of a card for two stations.
     *
     * @param atSecond how many jobs the second station has
     * @param atFirst how many the first must have for the second to get the next
     */
    public record Threshold(String atSecond, String atFirst) {}

    /** Returns whether every job has the same two stations to choose from. */
    public boolean hasThresholds() {
        return card.order().size() == 2 && !view.hasJobTypes();
    }

    public String name(int place) {
        return PlanText.name(view.plan(), card.order().get(place));
    }

    /** Returns "use Slow once Fast has 4 jobs", if the card starts so simply. */
    Optional<String> opening() {
        if (card.order().size() == 1) {
            return Optional.of("send all " + view.jobs() + " to " + name(0));
        }
        int first =
                hasThresholds() ? card.number(firstRoundOfSecond(), card.order().get(0)) : 0;
        return Optional.of("use " + name(1) + " once " + name(0) + " has " + view.count(figure(first)))
                .filter(text -> first > 0);
    }

    private int firstRoundOfSecond() {
        return IntStream.range(0, card.rounds())
                .filter(round -> card.number(round, card.order().get(1)) > 0)
                .findFirst()
                .orElseThrow();
    }

    /** Says how to use the card, ahead of its table. */
    public String instruction() {
        String job = view.job();
        if (card.order().size() == 1 || hasThresholds()) {
            return opening().map(start -> EnglishText.capitalize(start) + ". ").orElse("")
                    + (hasThresholds()
                            ? "Find the row for " + name(1) + ". If " + name(0)
                                    + " has as many as that row says, the next " + job + " goes to " + name(1)
                                    + ", and otherwise to " + name(0) + "."
                            : "");
        }
        return "Go down the first column. The " + job + " goes to the first station "
                + (view.hasJobTypes() ? "that can do it and " : "that ") + "has fewer " + view.jobs()
                + " than its number." + (card.rounds() > 1 ? " If there is none, go down the next column." : "")
                + " If every station has reached its " + (card.rounds() > 1 ? "last " : "")
                + "number, choose the one that has the fewest beyond it. In a tie, take the one higher in the list.";
    }

    /** Says what following the card gives. */
    public String effect(RuleFigures figures) {
        return figures.isOverloaded()
                ? "There is no card to follow. A card counts the " + view.jobs()
                        + " at each station and nothing else, and in this plan a queue would then grow without end."
                : "With the card, " + view.objective().noun() + " is "
                        + view.objective().describe(figures)
                        + (figures.breaches().isEmpty()
                                ? "."
                                : ", but it breaks " + RuleNames.limits(figures.breaches(), view.plan()) + ".");
    }

    /** Returns what else a dispatcher must know. */
    public String notes() {
        Operation operation = view.splits().operation();
        List<Integer> unused =
                operation.where(i -> card.last(i) == 0 && operation.station(i).headcount() > 0);
        List<Integer> whole = IntStream.range(0, operation.types())
                .filter(j ->
                        operation.isKeptTogether(j) && operation.stationsOf(j).size() > 1)
                .boxed()
                .toList();
        return "Count all " + view.jobs() + " at a station, those being worked on too."
                + (card.order().stream()
                                .anyMatch(
                                        i -> operation.station(i).waitingRoom().isPresent())
                        ? " Pass over a station whose Waiting room is full."
                        : "")
                + (CapacityText.isAdjusted(view.plan())
                        ? " The numbers are for the servers and speeds after " + CapacityText.inputs(view.plan()) + "."
                        : "")
                + (unused.isEmpty() ? "" : " Send nothing to " + PlanText.names(view.plan(), unused) + ".")
                + (whole.isEmpty()
                        ? ""
                        : " Job types that are kept together go where the Summary says: "
                                + PlanText.typeNames(view.plan(), whole) + ".");
    }

    /** Returns the lines of a card that {@link #hasThresholds}. */
    public List<Threshold> thresholds() {
        int first = card.order().get(0);
        int second = card.order().get(1);
        List<Threshold> lines = new ArrayList<>();
        int from = 0;
        for (int round = 0; round < card.rounds(); round++) {
            int to = card.number(round, second);
            if (to > from) {
                lines.add(new Threshold(
                        from + (to - from > 1 ? " to " + (to - 1) : ""), card.number(round, first) + " or more"));
                from = to;
            }
        }
        int lead = card.last(first) - card.last(second) + 1;
        lines.add(new Threshold(
                from + " or more",
                lead == 0
                        ? "at least as many as " + name(1)
                        : lead > 0
                                ? "at least " + lead + " more than " + name(1)
                                : "at most " + -lead + " fewer than " + name(1)));
        return lines;
    }
}
