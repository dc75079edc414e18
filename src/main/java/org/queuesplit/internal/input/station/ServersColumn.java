package org.queuesplit.internal.input.station;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.input.sheet.Candidates.prefer;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.table.StationSpeeds;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.table.TableColumns;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/**
 * Settles which column says how many work side by side, where no label does beyond doubt. "Doors", "Forklifts" and
 * "Clerks" all may, and so may none of them.
 */
public final class ServersColumn {
    private static final int NONE = -1;
    private static final double MIN_USUAL_LOAD = 0.5;
    private static final double MAX_USUAL_LOAD = 0.95;

    private final StationTable table;
    private final TableColumns columns;
    private final FieldReader trial;
    private final StationSpeeds speeds;
    private final double total;
    private final int provisional;

    private ServersColumn(StationTable table, FieldReader values, double total) {
        this.table = table;
        this.total = total;
        columns = table.columns();
        provisional = columns.position(Field.SERVERS);
        trial = values.trial(values.units());
        speeds = StationSpeeds.of(table, values, values.units());
    }

    /** Takes the total if its unit is known, and else NaN; and the sheets whose notes may tell. */
    public static void settle(
            StationTable table, FieldReader values, double total, List<LabelledGrid> sheets, Messages messages) {
        Label label = table.columns().label(Field.SERVERS);
        if (!table.lines().isEmpty() && (label == null ? !table.headCounts().isEmpty() : label.isGuess())) {
            new ServersColumn(table, values, total).settle(sheets, messages);
        }
    }

    private void settle(List<LabelledGrid> sheets, Messages messages) {
        List<Integer> labelled = columns.header().labels().entrySet().stream()
                .filter(column -> column.getKey() == provisional
                        || (column.getValue().field() == Field.SERVERS
                                && columns.unused().containsKey(column.getKey())))
                .map(Map.Entry::getKey)
                .toList();
        List<Integer> all = Stream.concat(labelled.stream(), table.headCounts().stream())
                .distinct()
                .toList();
        List<Integer> best = all.stream()
                .filter(position -> isMultipliedByTheSpeed(position)
                        || (isPartOfTheRate(position) && (labelled.contains(position) || isPlural(position))))
                .toList();
        if (best.isEmpty()) {
            best = labelled.stream()
                    .filter(position -> WordRole.PARALLEL.isIn(columns.header().title(position))
                            && StationSpeeds.isPlausible(load(position)))
                    .toList();
        }
        if (best.isEmpty()) {
            best = all.stream()
                    .filter(position ->
                            isNamedInANote(position, sheets) && !(load(position) >= 1) && !isRateOfTheStation())
                    .toList();
        }
        best = best.size() == 1 ? best : byLoad(labelled, all);
        List<Integer> left = best;
        best = prefer(
                best, position -> left.stream().allMatch(other -> other.equals(position) || feeds(other, position)));
        List<Integer> tied = best;
        best = prefer(
                best,
                position -> tied.stream().allMatch(other -> other.equals(position) || isScarcer(position, other)));
        if (best.stream()
                        .map(position -> Arrays.toString(counts(position)))
                        .distinct()
                        .count()
                > 1) {
            messages.add(
                    Problem.WHICH_SERVERS,
                    columns.place(best.get(0)),
                    EnglishText.list(best.stream()
                            .map(position -> quote(columns.header().title(position)))
                            .toList()));
        }
        int chosen = best.isEmpty() ? NONE : best.get(0);
        if (chosen != provisional && provisional != NONE) {
            String title = columns.header().title(provisional);
            if (chosen == NONE
                    && WordRole.SERVER.isIn(title)
                    && !WordRole.PART.isIn(title)
                    && !LabelWords.of(columns.speed().text()).isWhole()) {
                messages.add(Warning.TAKEN_FOR_CREW, columns.place(provisional), quote(title));
            }
            columns.giveUp(provisional);
        }
        if (chosen != provisional && chosen != NONE) {
            columns.use(chosen, Label.of(Field.SERVERS, columns.header().title(chosen), Certainty.GUESSED));
        }
    }

    /** Returns the columns that are left, or none where the stations are single servers. */
    private List<Integer> byLoad(List<Integer> labelled, List<Integer> all) {
        Label own = columns.used().get(provisional);
        if (own != null
                && own.certainty() == Certainty.VAGUE
                && columns.speed().isSure()
                && labelled.stream()
                                .filter(position -> label(position).certainty() == Certainty.VAGUE)
                                .count()
                        == 1) {
            return List.of(provisional);
        }
        List<Integer> people = all.stream()
                .filter(position ->
                        columns.header().title(position).matches("(?i)\\p{L}+(ers|ors|ists|ians|eurs|dores)"))
                .toList();
        if (labelled.isEmpty()
                && people.size() == 1
                && LabelWords.of(columns.speed().text()).has(WordRole.WHOLE)) {
            // The rate of a whole salon is shared by its groomers.
            return people;
        }
        if (load(NONE) < 1) {
            // The work gets done without them, so only a label can make them servers. Rows that are machines have
            // crews.
            Label names = columns.label(Field.NAME);
            boolean areCrews = names != null
                    && !LabelWords.of(columns.speed().text()).isWhole()
                    && WordRole.EQUIPMENT.isIn(names.text())
                    && load(NONE) >= MIN_USUAL_LOAD
                    && load(NONE) < MAX_USUAL_LOAD;
            // A guess must not close a station.
            List<Integer> counted = labelled.stream()
                    .filter(position -> label(position).certainty() != Certainty.GUESSED
                            || Arrays.stream(counts(position)).allMatch(count -> count > 0))
                    .filter(position -> !WordRole.PART.isIn(columns.header().title(position))
                            || WordRole.COUNT.isIn(columns.header().title(position)))
                    .filter(position -> WordRole.SERVER.isIn(columns.header().title(position))
                            ? !areCrews || load(position) >= MIN_USUAL_LOAD
                            : StationSpeeds.isPlausible(load(position)) || !StationSpeeds.isPlausible(load(NONE)))
                    .toList();
            return prefer(counted, position -> load(position) >= MIN_USUAL_LOAD && load(position) < 1);
        }
        List<Integer> possible = all.stream()
                .filter(position -> StationSpeeds.isPlausible(load(position)))
                .toList();
        boolean isRateOfOne = !LabelWords.of(columns.speed().text()).per().isEmpty()
                && columns.speed().field() == Field.SERVICE_RATE;
        return possible.stream()
                        .noneMatch(position -> labelled.contains(position)
                                || isPlural(position)
                                || isRateOfOne
                                || (possible.size() == 1
                                        && position < columns.speedPosition()
                                        && load(NONE) >= StationSpeeds.TOO_HIGH
                                        && load(position) >= MIN_USUAL_LOAD))
                ? labelled
                : prefer(possible, position -> load(position) >= MIN_USUAL_LOAD);
    }

    private boolean isPartOfTheRate(int position) {
        return columns.speed().field() == Field.SERVICE_RATE
                && feeds(position, columns.speedPosition())
                && !WordRole.PART.isIn(columns.header().title(position));
    }

    /** A planner who works out "Staff × Rate" has said which column counts. */
    private boolean isMultipliedByTheSpeed(int position) {
        return columns.unused().keySet().stream()
                .anyMatch(formula ->
                        LabelWords.of(columns.header().title(formula)).perTime() != null
                                && !LabelWords.of(columns.header().title(formula))
                                        .isOdd()
                                && !WordRole.OTHER.isIn(columns.header().title(formula))
                                && feeds(position, formula)
                                && feeds(columns.speedPosition(), formula)
                                && first(formula)
                                        > first(columns.speedPosition())
                                                * (columns.speed().field() == Field.SERVICE_RATE ? 0.999 : 0));
    }

    private double first(int position) {
        return Optional.ofNullable(table.view().at(table.lines().get(0), position))
                .map(CellValue::number)
                .orElse(0.0);
    }

    /** Where a job needs one of each, as a desk and a clerk, the fewer set the pace. But one person may tend several machines. */
    private boolean isScarcer(int position, int other) {
        double[] own = counts(position);
        double[] others = counts(other);
        return (columns.header().labels().containsKey(position) || isPlural(position))
                && !WordRole.EQUIPMENT.isIn(columns.header().title(other))
                && IntStream.range(0, own.length).allMatch(i -> own[i] <= others[i]);
    }

    private boolean isRateOfTheStation() {
        return columns.speed().field() == Field.SERVICE_RATE && load(NONE) < 1;
    }

    /** "One trailer per door at a time" makes the doors the servers. */
    private boolean isNamedInANote(int position, List<LabelledGrid> sheets) {
        List<String> nouns = LabelWords.of(columns.header().title(position)).head().stream()
                .filter(word -> !WordRole.OPENING.includes(word) && !WordRole.COUNT.includes(word))
                .toList();
        List<String> phrases = Vocabulary.words("atOnce");
        return sheets.stream()
                .flatMap(LabelledGrid::all)
                .filter(cell -> cell.text().length() > 15 && !table.surrounds(cell))
                .flatMap(cell -> Arrays.stream(Spelling.fold(cell.text()).split("[.;] ", -1)))
                .filter(sentence -> phrases.stream().anyMatch(sentence::contains))
                .anyMatch(sentence -> Spelling.shareANoun(Spelling.allWords(sentence), nouns));
    }

    private double[] counts(int position) {
        return StationSpeeds.headCounts(table, position, trial);
    }

    private double load(int position) {
        return total / speeds.withServers(counts(position)).capacity();
    }

    private boolean feeds(int source, int formula) {
        int line = table.lines().get(0);
        return FormulaSources.feeds(
                table.view().grid(), table.view().at(line, source), table.view().at(line, formula));
    }

    private Label label(int position) {
        return requireNonNull(columns.header().labels().get(position));
    }

    private boolean isPlural(int position) {
        List<String> words = LabelWords.of(columns.header().title(position)).head();
        return words.size() <= 2 && words.stream().anyMatch(word -> word.matches(".+[^s]s|.{2,}(e[nr]?|x)"));
    }
}
