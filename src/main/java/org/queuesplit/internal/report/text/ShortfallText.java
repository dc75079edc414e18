package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Shortfall;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.model.Plan;

/** Says which job types cannot be placed, on which stations they depend, and what would help. */
record ShortfallText(Plan plan, String jobs, Shortfall found) {
    /** Advice cannot be followed unless it names nearly all. */
    private static final int MAX_NAMED = 12;

    String sentences() {
        boolean atOne = found.stations().size() == 1;
        String arrive = figure(found.arrivals(), 6) + " " + jobs + " per " + plan.timeUnit();
        String take = found.limits().contains(Limit.CAPACITY) ? "just under " : "at most ";
        return switch (found.kind()) {
            case NO_STATION ->
                found.stations().isEmpty()
                        ? "No station can do " + types() + ". Mark one that can, or set its arrivals to 0."
                        : "Only " + stations() + " can do " + types() + ", and " + (atOne ? "that is" : "those are")
                                + " closed or limited to 0. Open " + (atOne ? "it" : "one")
                                + ", or mark another that can.";
            case TOO_MUCH, TOO_MUCH_FOR_THE_REST -> tooMuch(arrive, take);
            case TOO_LARGE ->
                types() + " is kept together, and needs " + arrive + ". Of " + stations()
                        + ", the one with the most room can take " + take + NumberText.atMost(found.most()) + within()
                        + ". Let it be divided, or add capacity.";
            case LIMITS_ON_A_MIX ->
                arrive + " arrive, but no split of them was found that keeps the "
                        + EnglishText.list(PlanText.loosenable(found.limits())) + " at " + stations() + "."
                        + (found.most() > 0
                                ? " With this mix of job types, about " + figure(found.most(), 3)
                                        + " fit. Lower the total, loosen"
                                : " Loosen")
                        + " the limits or add capacity.";
            case MINIMUMS -> minimums(arrive);
            case NO_ASSIGNMENT, NONE_FOUND ->
                (found.kind() == Shortfall.Kind.NO_ASSIGNMENT ? "There is no way" : "No way was found")
                        + " to fit " + types() + " whole on " + stations()
                        + (found.limits().equals(List.of(Limit.CAPACITY)) ? "" : " within the limits")
                        + (found.kind() == Shortfall.Kind.NO_ASSIGNMENT
                                ? ""
                                : ", though there are too many to try them all")
                        + ". The plan can be met if Keep together is no for all. It may be enough to divide one.";
        };
    }

    private String tooMuch(String arrive, String take) {
        boolean isOne = found.types().size() == 1;
        boolean atOne = found.stations().size() == 1;
        boolean atAll = found.stations().size() == plan.stations().size();
        String who = found.kind() == Shortfall.Kind.TOO_MUCH_FOR_THE_REST
                ? "other types leave " + (isOne ? "it" : "them") + " only " + stations() + ", which"
                : atAll
                        ? (found.stations().size() > MAX_NAMED ? "all stations together" : stations())
                        : "only " + stations() + " can do " + (isOne ? "it" : "them") + ", and "
                                + (atOne ? "it" : "they");
        return types() + (isOne ? " needs " : " need ") + arrive + ", but " + who + " can take " + take
                + NumberText.atMost(found.most())
                + (isOne ? "" : " of this mix") + within() + ". Lower " + (isOne ? "its" : "their") + " arrivals"
                + (within().isEmpty() ? "" : ", loosen the limits")
                + (atAll
                        ? " or add capacity."
                        : ", add capacity there, or let another station do " + (isOne ? "it." : "one of them."));
    }

    private String minimums(String arrive) {
        String start = "The Min arrivals of " + stations() + (found.stations().size() == 1 ? " is " : " add up to ")
                + figure(found.most(), 6) + ", but ";
        return start
                + (found.types().isEmpty()
                        ? "it can take no job type"
                        : found.most() > found.arrivals()
                                ? "only " + arrive + " of " + types() + " arrive, which is all that can go there"
                                : "that cannot be made up from " + types()
                                        + " within the stations' capacity and limits")
                + ". Lower the minimum.";
    }

    private String within() {
        List<String> limits = PlanText.loosenable(found.limits());
        return limits.isEmpty() ? "" : " within the " + EnglishText.list(limits);
    }

    private String types() {
        return EnglishText.list(
                found.types().stream()
                        .map(j -> quote(plan.jobTypes().get(j).name()))
                        .toList(),
                MAX_NAMED);
    }

    private String stations() {
        return EnglishText.list(
                found.stations().stream().map(i -> PlanText.name(plan, i)).toList(), MAX_NAMED);
    }
}
