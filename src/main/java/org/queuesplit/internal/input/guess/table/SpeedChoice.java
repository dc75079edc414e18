package org.queuesplit.internal.input.guess.table;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.input.sheet.Candidates.prefer;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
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
import org.queuesplit.internal.input.sheet.Candidates;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.WorkingTime;

/** Chooses among the labels of a header that may be the stations' speed, by their words and their formulas. */
final class SpeedChoice {
    private static final Pattern DISTANCE = Pattern.compile("\\b(m|mm|km|ft|feet|metres?|meters?) ?(/|per )");

    private static final int MAX_SEARCHED = 5000;

    private final TableHeader header;
    private final NavigableMap<Integer, Label> labels;
    private final Map<Integer, Label> chosen = new TreeMap<>();
    private List<Integer> tiedSpeeds = List.of();

    SpeedChoice(TableHeader header, NavigableMap<Integer, Label> labels) {
        this.header = header;
        this.labels = labels;
        choose();
    }

    Map<Integer, Label> chosen() {
        return chosen;
    }

    /** Returns the speeds between which their labels cannot decide. The first of them is chosen for now. */
    List<Integer> tied() {
        return tiedSpeeds;
    }

    private Label label(int position) {
        return requireNonNull(labels.get(position));
    }

    private List<Integer> where(Predicate<Label> test) {
        return labels.keySet().stream()
                .filter(position -> test.test(label(position)))
                .toList();
    }

    private void choose() {
        List<Integer> all = prefer(
                where(label -> label.field().isSpeed()),
                position -> !has(position, WordRole.ASIDE) || countsWhatTheSheetSpeaksOf(position));
        List<Integer> best = prefer(all, this::isOurOwn);
        List<Integer> net = all.stream()
                .filter(position ->
                        all.stream().anyMatch(other -> other != position.intValue() && corrects(position, other)))
                .toList();
        // A speed that the planner has corrected goes before its source, unless that has our own label.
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
            best = Candidates.surest(
                    prefer(
                            best,
                            position -> label(position).certainty() != Certainty.VAGUE
                                    || label(position).unit() != null
                                    || all.stream()
                                            .noneMatch(other -> label(other).unit() != null
                                                    && label(other).isInferred())),
                    this::label);
        }
        if (label(best.get(0)).isInferred() && best.size() > 1) {
            best = likeliest(best);
        }
        best.forEach(position -> chosen.put(position, label(position)));
    }

    /** Returns whether one speed is another after losses, opening hours, batch size or further steps. */
    private boolean corrects(int position, int other) {
        if (!feeds(other, position)) {
            return has(position, WordRole.NET)
                    && has(other, WordRole.NOMINAL)
                    && !label(other).isSure();
        }
        boolean addsUpTimes = label(position).field() == Field.SERVICE_TIME
                && where(label -> label.field() == Field.SERVICE_TIME).stream()
                                .filter(part -> feeds(part, position))
                                .count()
                        > 1;
        return has(position, WordRole.NET)
                || addsUpTimes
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
        LabelWords words = LabelWords.of(header.title(position));
        return (!labels.containsKey(position) || label(position).field() == Field.SERVICE_TIME)
                && (words.span() != null
                        || words.isPercent()
                        || !words.per().isEmpty()
                        || words.has(WordRole.OTHER)
                        || (words.has(WordRole.PART) && !words.has(WordRole.SERVER))
                        || Spelling.key(header.title(position)).matches(".*(size|batch|load).*")
                        || first(position).filter(CellKinds::isPercent).isPresent());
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
        best = prefer(
                best,
                position -> !has(position, WordRole.MAX)
                        || has(position, WordRole.CAPACITY)
                        || speeds.stream()
                                .allMatch(other ->
                                        other.equals(position) || label(other).field() == Field.SERVICE_TIME));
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
                .filter(cell -> cell.type() == CellValue.Type.TEXT && !isATitle(cell))
                .filter(cell -> Optional.ofNullable(grid.settingLabel(cell))
                        .filter(label -> label.field() == Field.TOTAL)
                        .isPresent())
                .anyMatch(cell -> LabelWords.of(cell.text()).namesOneOf(nouns));
    }

    private boolean isATitle(CellValue cell) {
        GridView view = header.view();
        return view.lineOf(cell) == header.line()
                && ColumnFit.numbersUnder(view, header.line(), view.positionOf(cell))
                                .size()
                        != 1;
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

    private Optional<CellValue> first(int position) {
        return ColumnFit.numbersUnder(header.view(), header.line(), position).stream()
                .findFirst();
    }

    private boolean feeds(int source, int formula) {
        return FormulaSources.feeds(
                header.view().grid(), first(source).orElse(null), first(formula).orElse(null));
    }

    private boolean has(int position, WordRole role) {
        return LabelWords.of(label(position).text()).has(role);
    }
}
