package org.queuesplit.internal.input.table;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.value.WorkingTime;

/** Chooses among the labels of a header that may mean the same input. */
final class ColumnChoice {
    private static final Pattern DISTANCE = Pattern.compile("\\b(m|mm|km|ft|feet|metres?|meters?) ?(/|per )");

    private static final int MAX_SEARCHED = 5000;

    private final TableHeader header;
    private final NavigableMap<Integer, Label> labels;
    private final NavigableMap<Integer, Label> chosen = new TreeMap<>();
    private List<Integer> tiedSpeeds = List.of();

    private ColumnChoice(TableHeader header, Set<Integer> excluded) {
        this.header = header;
        labels = new TreeMap<>(header.labels());
        labels.keySet().removeAll(excluded);
    }

    static ColumnChoice of(TableHeader header, Set<Integer> excluded) {
        ColumnChoice choice = new ColumnChoice(header, excluded);
        choice.speeds();
        choice.servers(excluded);
        choice.others();
        return choice;
    }

    /** Returns the labels that count, by position, but for the stations' names. */
    NavigableMap<Integer, Label> chosen() {
        return chosen;
    }

    /** Returns the speeds between which their labels cannot decide. The first of them is chosen for now. */
    List<Integer> tiedSpeeds() {
        return tiedSpeeds;
    }

    private List<Integer> where(Predicate<Label> test) {
        return labels.keySet().stream()
                .filter(position -> test.test(label(position)))
                .toList();
    }

    private Label label(int position) {
        return requireNonNull(labels.get(position));
    }

    private List<Integer> surest(List<Integer> positions) {
        Optional<Certainty> best =
                positions.stream().map(position -> label(position).certainty()).min(Comparator.naturalOrder());
        return positions.stream()
                .filter(position -> label(position).certainty() == best.orElseThrow())
                .toList();
    }

    /** Keeps only those that pass a test, if any do. */
    private static List<Integer> prefer(List<Integer> positions, Predicate<Integer> test) {
        return positions.stream().anyMatch(test)
                ? positions.stream().filter(test).toList()
                : positions;
    }

    private void speeds() {
        List<Integer> all = prefer(
                where(label -> label.field().isSpeed()),
                position -> !has(position, WordRole.ASIDE) || countsWhatTheSheetSpeaksOf(position));
        List<Integer> best = prefer(all, this::isOurOwn);
        List<Integer> net = all.stream()
                .filter(position ->
                        all.stream().anyMatch(other -> other != position.intValue() && corrects(position, other)))
                .toList();
        // What the planner has corrected for losses goes before what it was worked out from, but not before our own
        // label.
        if (!net.isEmpty() && all.stream().noneMatch(this::isOurOwn)) {
            int position = likeliest(net).get(0);
            chosen.put(
                    position,
                    label(position).isSure()
                            ? label(position)
                            : label(position).guessedAs(label(position).field()));
            return;
        }
        // A rate and a time that are both beyond doubt must agree, unless the rate is worked out for a whole team.
        best = prefer(
                best,
                position -> label(position).certainty() == Certainty.EXACT
                        || (label(position).isSure()
                                && where(label -> label.field() == Field.SERVERS).stream()
                                        .noneMatch(servers -> feeds(servers, position))));
        if (best.stream().noneMatch(position -> label(position).certainty() == Certainty.EXACT)) {
            best = prefer(
                    best,
                    position -> label(position).unit() == null
                            || requireNonNull(label(position).unit()).unit().isKnown());
            best = prefer(
                    best,
                    position -> !DISTANCE.matcher(Spelling.fold(label(position).text()))
                            .find());
            best = surest(prefer(
                    best,
                    position -> label(position).certainty() != Certainty.VAGUE
                            || label(position).unit() != null
                            || all.stream()
                                    .noneMatch(other -> label(other).unit() != null
                                            && label(other).isInferred())));
        }
        if (label(best.get(0)).isInferred() && best.size() > 1) {
            best = likeliest(best);
        }
        best.forEach(position -> chosen.put(position, label(position)));
        all.stream()
                .filter(position ->
                        !chosen.containsKey(position) && label(position).field() == Field.SERVICE_RATE)
                .forEach(this::demote);
    }

    /** Returns whether one speed is another after losses, opening hours or batch size. */
    private boolean corrects(int position, int other) {
        if (!feeds(other, position)) {
            return has(position, WordRole.NET)
                    && has(other, WordRole.NOMINAL)
                    && !label(other).isSure();
        }
        return has(position, WordRole.NET)
                || (label(position).unit() != null
                        && header.positions().stream()
                                .anyMatch(factor -> factor != other
                                        && isAFactor(factor)
                                        && (!labels.containsKey(factor)
                                                || label(factor)
                                                                .certainty()
                                                                .compareTo(label(other)
                                                                        .certainty())
                                                        > 0)
                                        && feeds(factor, position)
                                        && !feeds(factor, other)
                                        && !feeds(other, factor)));
    }

    private boolean isAFactor(int position) {
        LabelWords words = LabelWords.of(title(position));
        return (!labels.containsKey(position) || label(position).field() == Field.SERVICE_TIME)
                && (words.span() != null
                        || words.isPercent()
                        || !words.per().isEmpty()
                        || words.has(WordRole.OTHER)
                        || Spelling.key(title(position)).matches(".*(size|batch|load|cavities).*")
                        || first(position).filter(ColumnFit::isPercent).isPresent());
    }

    private boolean isOurOwn(int position) {
        return label(position).certainty() == Certainty.EXACT
                && Spelling.key(label(position).text()).matches(".*(service|μ|mu|svc).*");
    }

    /** What the planner worked out from the other speeds holds all their factors. Otherwise typed values go first. */
    private List<Integer> likeliest(List<Integer> speeds) {
        List<Integer> best = prefer(
                speeds,
                position -> (has(position, WordRole.CAPACITY) || label(position).field() == Field.SERVICE_TIME)
                        && speeds.stream()
                                .anyMatch(other -> feeds(other, position)
                                        && (has(position, WordRole.CAPACITY)
                                                || label(other).field() == Field.SERVICE_TIME)));
        best = prefer(
                best,
                position ->
                        speeds.stream().noneMatch(other -> feeds(position, other) && has(other, WordRole.CAPACITY)));
        best = prefer(
                best, position -> !first(position).map(CellValue::isFormula).orElse(true));
        best = prefer(best, position -> !has(position, WordRole.CURRENT));
        best = prefer(best, position -> !has(position, WordRole.NOMINAL));
        best = prefer(best, position -> !has(position, WordRole.MAX) || has(position, WordRole.CAPACITY));
        best = prefer(
                best, position -> !LabelWords.of(label(position).text()).per().isEmpty());
        best = prefer(best, this::countsWhatTheSheetSpeaksOf);
        best = prefer(
                best,
                position -> has(position, WordRole.NET)
                        || has(position, WordRole.SPEED)
                        || has(position, WordRole.CAPACITY)
                        || label(position).field() == Field.SERVICE_TIME);
        best = prefer(best, position -> label(position).field() == Field.SERVICE_RATE);
        List<Integer> rates = best;
        best = prefer(best, position -> rates.stream().noneMatch(other -> isIncidental(position, other)));
        List<Integer> left = best;
        if (best.size() > 1
                && left.stream()
                        .noneMatch(position ->
                                first(position).map(CellValue::isFormula).orElse(false))) {
            tiedSpeeds = best;
        }
        return best.subList(0, 1);
    }

    private boolean countsWhatTheSheetSpeaksOf(int position) {
        LabelWords words = LabelWords.of(label(position).text());
        List<String> nouns = (label(position).field() == Field.SERVICE_RATE ? words.head() : words.per())
                .stream()
                        .filter(word -> Arrays.stream(WordRole.values()).noneMatch(role -> role.includes(word)))
                        .toList();
        LabelledGrid grid = header.view().grid();
        return grid.all()
                .limit(MAX_SEARCHED)
                .filter(cell -> cell.type() == CellValue.Type.TEXT
                                && !cell.equals(header.view()
                                        .at(
                                                header.line(),
                                                header.view().turned().lineOf(cell)))
                        || (cell.type() == CellValue.Type.TEXT
                                && ColumnFit.numbersUnder(
                                                        header.view(),
                                                        header.line(),
                                                        header.view().turned().lineOf(cell))
                                                .size()
                                        == 1))
                .filter(cell -> Optional.ofNullable(grid.settingLabel(cell))
                        .filter(label -> label.field() == Field.TOTAL)
                        .isPresent())
                .anyMatch(cell -> LabelWords.of(cell.text()).namesOneOf(nouns));
    }

    /** Three checks a day are not the work of a station that does 200 jobs an hour. */
    private boolean isIncidental(int position, int other) {
        return !Objects.equals(label(position).unit(), label(other).unit()) && 30 * perHour(position) < perHour(other);
    }

    private double perHour(int position) {
        UnitOfTime.Written unit = label(position).unit();
        return unit == null || !unit.isRate()
                ? Double.NaN
                : first(position).map(CellValue::number).orElse(Double.NaN)
                        / WorkingTime.usual()
                                .route(unit.unit(), UnitOfTime.HOUR)
                                .ratio();
    }

    /** Beside the service rate, "Orders per day now" is today's load and "Max orders per day" a limit. */
    private void demote(int position) {
        LabelWords words = LabelWords.of(label(position).text());
        if (words.per().isEmpty()
                && !words.has(WordRole.SPEED)
                && !words.has(WordRole.CAPACITY)
                && words.has(WordRole.CURRENT) != words.has(WordRole.MAX)) {
            labels.put(
                    position,
                    label(position).guessedAs(words.has(WordRole.MAX) ? Field.MAX_ARRIVALS : Field.CURRENT_ARRIVALS));
        }
    }

    /** Where a rate is per Y, a column of Ys is Servers, whatever Y is. */
    private void servers(Set<Integer> excluded) {
        List<Integer> all = where(label -> label.field() == Field.SERVERS);
        List<String> nouns = chosen.values().stream()
                .flatMap(speed -> LabelWords.of(speed.text()).per().stream()
                        .filter(noun -> speed.field() == Field.SERVICE_RATE || WordRole.SERVER.includes(noun)))
                .toList();
        List<Integer> named = header.positions().stream()
                .filter(position -> !excluded.contains(position)
                        && (all.contains(position)
                                || !labels.containsKey(position)
                                || label(position).field() == Field.NAME
                                || (label(position).isGuess() && !chosen.containsKey(position)))
                        && countsOneOf(position, nouns))
                .toList();
        if (all.stream().anyMatch(position -> label(position).isSure())) {
            surest(all).forEach(position -> chosen.put(position, label(position)));
        } else if (named.size() == 1) {
            chosen.put(named.get(0), Label.of(Field.SERVERS, title(named.get(0)), Certainty.LIKELY));
        } else if (!all.isEmpty()) {
            // This stands until the units are known, and the columns can be tried against the load.
            int first = prefer(
                            prefer(all, named::contains),
                            position -> label(position).certainty() == Certainty.VAGUE)
                    .get(0);
            chosen.put(
                    first, label(first).isGuess() ? label(first) : label(first).guessedAs(Field.SERVERS));
        }
    }

    private boolean countsOneOf(int position, List<String> nouns) {
        LabelWords words = LabelWords.of(title(position));
        List<CellValue> numbers = ColumnFit.numbersUnder(header.view(), header.line(), position);
        return Spelling.allWords(Spelling.fold(title(position))).stream()
                        .anyMatch(word -> nouns.stream().anyMatch(noun -> Spelling.isSameNoun(word, noun)))
                && words.per().isEmpty()
                && words.span() == null
                && !title(position).contains("/")
                && (words.perTime() == null || !title(position).matches("(?i).* (per|pro|par|por) (?!shift).*"))
                && !words.isOdd()
                && !words.has(WordRole.OTHER)
                && !words.has(WordRole.NEED)
                && (labels.get(position) == null
                        || label(position).field() != Field.NAME
                        || position > header.positions().first())
                && !numbers.isEmpty()
                && numbers.stream().noneMatch(ColumnFit::isPercent);
    }

    private void others() {
        for (int position : where(
                label -> !label.field().isSpeed() && label.field() != Field.SERVERS && label.field() != Field.NAME)) {
            Field field = label(position).field();
            List<Integer> best = surest(
                    where(other -> other.field() == field || (other.field().isVariability() && field.isVariability())));
            if (label(position).isInferred() ? best.get(0) == position : best.contains(position)) {
                chosen.putIfAbsent(position, label(position));
            }
        }
    }

    private String title(int position) {
        return Optional.ofNullable(header.view().at(header.line(), position))
                .map(CellValue::words)
                .orElse("");
    }

    private boolean has(int position, WordRole role) {
        return LabelWords.of(label(position).text()).has(role);
    }

    private Optional<CellValue> first(int position) {
        return ColumnFit.numbersUnder(header.view(), header.line(), position).stream()
                .findFirst();
    }

    private boolean feeds(int source, int formula) {
        return FormulaSources.feeds(
                header.view().grid(), first(source).orElse(null), first(formula).orElse(null));
    }
}
