package org.queuesplit.internal.input.guess;

import static org.queuesplit.internal.input.sheet.Candidates.prefer;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.guess.table.Load;
import org.queuesplit.internal.input.guess.table.StationSpeeds;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.SpeedBasis;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/**
 * Ranks the ways to read a table's head counts and rates. Each gets the points of its {@link ServersEvidence} and of its
 * {@link Load}. The planner is asked if another way would work too, or if only the load rules it out.
 */
final class ReadingScorer {
    /**
     * One way to read the table.
     *
     * @param position that of Servers, or -1
     */
    record Option(int position, List<Double> servers, SpeedBasis basis, double evidence, double load) {
        double score() {
            return evidence + Load.points(load);
        }
    }

    private final StationTable table;
    private final ServersEvidence evidence;
    private final List<Option> options = new ArrayList<>();

    /** The total is NaN if it is not known. */
    ReadingScorer(StationTable table, FieldReader trial, double total, List<LabelledGrid> sheets) {
        this.table = table;
        evidence = new ServersEvidence(table, sheets);
        Label speed = table.columns().speed();

        StationSpeeds rates = StationSpeeds.of(table, trial, trial.units());
        evidence.points().forEach((position, points) -> {
            StationSpeeds speeds = rates.withServers(StationSpeeds.headCounts(table, position, trial));
            Map<SpeedBasis, Double> bases = speed.isStationRate()
                    ? Map.of(SpeedBasis.WHOLE, 0.0)
                    : speed.field() == Field.SERVICE_RATE && speeds.hasTeams()
                            ? evidence.basis(position)
                            : Map.of(SpeedBasis.NO_MATTER, 0.0);
            new TreeMap<>(bases).forEach((basis, more) -> {
                double load = total / (basis == SpeedBasis.WHOLE ? speeds.capacityAsWhole() : speeds.capacity());
                // A column with no label for servers counts only if it gives a plausible load.
                if (points > -3 || Load.isPlausible(load)) {
                    options.add(new Option(
                            position, Arrays.stream(speeds.servers()).boxed().toList(), basis, points + more, load));
                }
            });
        });
        options.sort(Comparator.comparingDouble(Option::score).reversed());
    }

    /** Returns the best option, and notes what is in doubt about it. */
    Option best(Messages messages) {
        List<Option> equal = options.stream()
                .filter(option -> option.score() == options.get(0).score())
                .toList();
        List<Option> derived = prefer(
                equal,
                option -> equal.stream()
                        .allMatch(other ->
                                other.position == option.position || evidence.feeds(other.position, option.position)));
        List<Option> tied = prefer(
                derived,
                option -> derived.stream()
                        .allMatch(other -> other.position == option.position || isScarcer(option, other)));
        Option best = tied.get(0);
        if (tied.stream().map(Option::servers).distinct().count() > 1) {
            Message problem = Message.of(
                    Problem.WHICH_SERVERS,
                    place(best),
                    EnglishText.list(tied.stream().map(this::title).distinct().toList()));
            for (Option option : tied) {
                problem = problem.suggesting(place(option), Field.SERVERS.label());
            }
            messages.add(problem);
            return best;
        }
        rival(
                        best,
                        other -> !other.servers.equals(best.servers)
                                && best.evidence < ServersEvidence.CERTAIN - 3
                                && (other.load != best.load || best.evidence < ServersEvidence.NAMED))
                .or(() -> passedOver(best))
                .ifPresent(other -> messages.add(askForServers(best, other)));
        rival(best, other -> other.position == best.position)
                .ifPresent(other -> messages.add(askWhoseRate(best, other)));
        return best;
    }

    private Optional<Option> rival(Option best, Predicate<Option> differs) {
        return options.stream()
                .filter(other -> !other.equals(best)
                        && differs.test(other)
                        && (other.evidence >= best.evidence
                                || (other.evidence > -3 && (Load.isPlausible(other.load) || Double.isNaN(other.load)))))
                .findFirst();
    }

    /** In a quiet week, one server at each station is plausible too, and the head counts would be lost without a word. */
    private Optional<Option> passedOver(Option best) {
        // Where the planner had to point at the speed, a label that we do not know says nothing against a column.
        boolean isForeign =
                table.view().isPinned(table.columns().line(), table.columns().speedPosition(), Pin.Kind.LABEL);
        return options.stream()
                .filter(other -> best.position < 0
                        && Load.isPlausible(other.load)
                        && other.load != best.load
                        && (other.evidence > -ServersEvidence.CERTAIN || isForeign))
                .findFirst();
    }

    /** Where a job needs one of each, as a desk and a clerk, the fewer set the pace. But one person may tend several machines. */
    private boolean isScarcer(Option option, Option other) {
        return !WordRole.EQUIPMENT.isIn(table.columns().title(other.position))
                && IntStream.range(0, option.servers.size())
                        .allMatch(i -> option.servers.get(i) <= other.servers.get(i));
    }

    private Message askForServers(Option best, Option other) {
        Option column = best.position < 0 ? other : best;
        String otherwise = (best.position < 0
                ? "If each takes a job of their own"
                : other.position < 0 ? "If they work on one job together" : "With " + title(other) + " as Servers");
        Message question = Message.of(
                        best.position < 0 ? Warning.TAKEN_FOR_CREW : Warning.SERVERS_GUESSED,
                        place(column),
                        title(column),
                        loads(best, otherwise, other))
                .suggesting(place(column), Field.SERVERS.label(), Field.CREW_PER_JOB.label());
        return other.position < 0 || best.position < 0
                ? question
                : question.suggesting(place(other), Field.SERVERS.label());
    }

    private Message askWhoseRate(Option best, Option other) {
        Label speed = table.columns().speed();
        CellAddress place = table.columns().place(table.columns().speedPosition());
        boolean isWhole = best.basis == SpeedBasis.WHOLE;
        return Message.of(
                        Warning.WHOSE_RATE,
                        place,
                        quote(speed.text()),
                        (isWhole ? "the whole station, shared by its " : "each one of a station's ") + title(best),
                        loads(best, isWhole ? "If it is one server's" : "If it is the whole station's", other))
                .suggesting(
                        place,
                        Field.STATION_RATE.label() + speed.brackets(),
                        Field.SERVICE_RATE.label() + speed.brackets());
    }

    /** Says what the choice does to the load, where that is known and differs. */
    private static String loads(Option best, String condition, Option other) {
        return Math.abs(best.load - other.load) > 0.005
                ? " The stations are then " + percent(best.load) + " busy. " + condition + ", they are "
                        + percent(other.load) + " busy."
                : "";
    }

    private String title(Option option) {
        return quote(table.columns().title(option.position));
    }

    private CellAddress place(Option option) {
        return table.columns().place(option.position);
    }
}
