package org.queuesplit.internal.input.log;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.GridRow;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.input.value.EmptyMarkers;

/** Tells what each column of a log holds, by its label and by the first values under it. */
public final class LogHeader {
    private static final int SAMPLE = 50;

    /** A column, and how well it suits its role. Of several for one role, the lowest rank counts. */
    private record Candidate(LogColumn role, int rank, int position) {}

    /** The ranks of a start: one that says that service began, a plain one, and a mere time. */
    private static final int ANSWERED = 0;

    private static final int STARTED = 1;
    private static final int SOME_TIME = 2;

    private final GridRow titles;
    private final Map<Integer, String> corrected;
    private final Map<LogColumn, Integer> positions = new EnumMap<>(LogColumn.class);
    private final List<Candidate> candidates;
    private final int startRank;

    /**
     * Classifies the columns.
     *
     * @param station the label of the stations' column, if the planner has named it
     * @param corrected the labels that corrections give some columns, by position
     */
    public LogHeader(GridRow titles, List<GridRow> rows, Optional<String> station, Map<Integer, String> corrected) {
        this.titles = titles;
        this.corrected = corrected;
        List<Candidate> pinned = corrected.entrySet().stream()
                .flatMap(column ->
                        LogColumn.named(column.getValue())
                                .map(role -> new Candidate(role, ANSWERED, column.getKey()))
                                .stream())
                .toList();
        OptionalInt named = station.map(this::position).orElse(OptionalInt.empty());
        Stream<Candidate> guessed = IntStream.range(0, titles.width())
                .filter(position ->
                        !title(position).isEmpty() && !isCorrected(position) && !named.equals(OptionalInt.of(position)))
                .mapToObj(position -> classify(position, rows))
                .flatMap(Optional::stream)
                .filter(guess -> pinned.stream().noneMatch(pin -> pin.role == guess.role));
        candidates = Stream.concat(pinned.stream(), guessed)
                .sorted(Comparator.comparingInt(Candidate::rank))
                .toList();
        candidates.forEach(each -> positions.putIfAbsent(each.role, each.position));
        List<Candidate> starts =
                candidates.stream().filter(each -> each.role == LogColumn.START).toList();
        startRank = starts.isEmpty() ? ANSWERED : starts.get(0).rank;
        // Beside "Answered", "Started" is when the call came in.
        starts.stream()
                .filter(other -> startRank == ANSWERED && other.rank > ANSWERED)
                .findFirst()
                .ifPresent(other -> positions.putIfAbsent(LogColumn.ARRIVAL, other.position));
        if (station.isPresent()) {
            positions.remove(LogColumn.STATION);
            named.ifPresent(position -> positions.put(LogColumn.STATION, position));
        }
    }

    /** Returns a label's words. "Starttime" is two, and "after-call work" is wrap. */
    static List<String> words(String label) {
        return Spelling.allWords(Spelling.fold(label)
                .replaceAll("(after|post)[ _-]?call([ _-]?work)?", "wrap")
                .replaceAll("set[ _-]up", "setup")
                .replaceAll("(?<=\\p{L}{3})(time|date|name|secs?|duration)(?!\\p{L})", " $1")
                .replaceAll("(?<=agent|user|machine|resource)id(?!\\p{L})", " id"));
    }

    private Optional<Candidate> classify(int position, List<GridRow> rows) {
        String label = title(position);
        List<String> words = words(label);
        Predicate<String> says = key -> !Collections.disjoint(words, Vocabulary.words("log." + key));
        List<CellValue> cells = rows.stream()
                .map(row -> row.cell(position))
                .filter(cell -> cell != null && !EmptyMarkers.isBlank(cell.words()))
                .limit(SAMPLE)
                .toList();
        BiFunction<LogColumn, Integer, Optional<Candidate>> as =
                (role, rank) -> Optional.of(new Candidate(role, rank, position));
        List<String> stationWords = Stream.of("log.station", "log.group")
                .flatMap(key -> Vocabulary.words(key).stream())
                .toList();
        List<String> own = words.stream()
                .filter(word -> !Vocabulary.words("log.name").contains(word))
                .toList();
        if (own.size() == 1 && stationWords.contains(own.get(0))) {
            return as.apply(LogColumn.STATION, 2 * stationWords.indexOf(own.get(0)) + (words.contains("id") ? 1 : 0));
        }
        boolean areAnswers = most(cells, cell -> ChoiceParser.yesOrNo(cell).isPresent());
        if (says.test("other") || cells.isEmpty()) {
            return Optional.empty();
        }
        if ((says.test("outcome") && !most(cells, CellValue::looksNumeric))
                || (areAnswers
                        && (says.test("left") || says.test("answered"))
                        && !says.test("time")
                        && !says.test("wait"))) {
            return as.apply(
                    LogColumn.OUTCOME,
                    areAnswers ? (says.test("left") ? 0 : 1) : cells.stream().anyMatch(Outcomes::mayMeanLeft) ? 2 : 3);
        }
        List<Timestamp> moments = cells.stream()
                .map(TimestampParser::inAnyOrder)
                .filter(Objects::nonNull)
                .toList();
        boolean areMoments = 2 * moments.size() > cells.size();
        boolean haveDays = areMoments && moments.stream().anyMatch(Timestamp::hasDay);
        boolean isAnEvent = Stream.of("start", "end", "arrival").anyMatch(says);
        boolean isALength = says.test("length")
                || (!isAnEvent
                        && Stream.of("wait", "setup", "hold", "wrap", "talk", "service")
                                .anyMatch(says));
        if (areMoments && moments.stream().allMatch(moment -> !moment.hasTime()) && !isALength) {
            return says.test("date")
                            || cells.get(0).type() == CellValue.Type.TEXT
                            || cells.get(0).format().isDate()
                    ? as.apply(says.test("end") ? LogColumn.END_DATE : LogColumn.DATE, 0)
                    : Optional.empty();
        }
        if (areMoments && (haveDays || !isALength) && !words.contains("to")) {
            return moment(says, words).flatMap(found -> as.apply(found.role, found.rank));
        }
        return most(cells, CellValue::looksNumeric) && (!isAnEvent || says.test("length"))
                ? length(says, label).flatMap(found -> as.apply(found.role, found.rank))
                : Optional.empty();
    }

    private static Optional<Candidate> moment(Predicate<String> says, List<String> words) {
        if (Stream.of("setup", "hold", "wrap").anyMatch(says)
                || (says.test("wait") && says.test("end"))
                || (says.test("left") && !says.test("end"))) {
            return Optional.empty();
        }
        if (says.test("end")) {
            return candidate(LogColumn.END, says.test("service") ? 0 : 1);
        }
        if (says.test("arrival") || says.test("wait")) {
            return candidate(LogColumn.ARRIVAL, says.test("wait") ? 0 : 1);
        }
        if (says.test("answered") || says.test("start")) {
            return candidate(
                    LogColumn.START,
                    says.test("answered") || says.test("service") || says.test("talk") ? ANSWERED : STARTED);
        }
        return words.stream().anyMatch(Vocabulary.words("log.time")::contains) || says.test("date")
                ? candidate(LogColumn.START, SOME_TIME)
                : Optional.empty();
    }

    private static Optional<Candidate> length(Predicate<String> says, String label) {
        if (says.test("wait")
                || (says.test("answered") && (says.test("length") || label.matches("(?i).*(\\bto\\b|speed).*")))) {
            return candidate(LogColumn.WAIT, Spelling.fold(label).contains("ring") ? 1 : 0);
        }
        if (says.test("hold") || says.test("wrap")) {
            return candidate(says.test("hold") ? LogColumn.HOLD : LogColumn.WRAP, 0);
        }
        if (says.test("setup")) {
            return candidate(LogColumn.SETUP, 0);
        }
        Label known = LabelParser.COLUMNS.parse(label);
        boolean isATime =
                says.test("length") || says.test("time") || (known != null && known.field() == Field.SERVICE_TIME);
        if (isATime && (says.test("service") || says.test("talk"))) {
            return candidate(LogColumn.DURATION, says.test("service") ? 0 : 1);
        }
        return says.test("length")
                        || says.test("talk")
                        || (known != null && known.field() == Field.SERVICE_TIME)
                        || (says.test("time") && DurationParser.unitOf(label).isPresent())
                ? candidate(LogColumn.DURATION, Spelling.fold(label).contains("total") ? 3 : 2)
                : Optional.empty();
    }

    private static Optional<Candidate> candidate(LogColumn role, int rank) {
        return Optional.of(new Candidate(role, rank, -1));
    }

    private static boolean most(List<CellValue> cells, Predicate<CellValue> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    /** Returns the label at a position, or "". That of a correction follows it, so that the correction's unit counts. */
    public String title(int position) {
        CellValue cell = titles.cell(position);
        return (cell == null ? "" : cell.words()) + (isCorrected(position) ? " " + corrected.get(position) : "");
    }

    boolean isCorrected(int position) {
        return corrected.containsKey(position);
    }

    GridRow titles() {
        return titles;
    }

    /** Returns the position of a label that a planner has typed. */
    OptionalInt position(String label) {
        return IntStream.range(0, titles.width())
                .filter(position -> title(position).equalsIgnoreCase(Spelling.tidy(label)))
                .findFirst();
    }

    /** Returns -1 if the log has no such column. */
    public int position(LogColumn role) {
        return positions.getOrDefault(role, -1);
    }

    public boolean has(LogColumn role) {
        return positions.containsKey(role);
    }

    public Map<LogColumn, Integer> positions() {
        return Collections.unmodifiableMap(positions);
    }

    public CellValue titleCell(LogColumn role) {
        return requireNonNull(titles.cell(position(role)));
    }

    /** Returns whether it tells how long each job took. */
    public boolean hasLengths() {
        return has(LogColumn.DURATION) || hasStartAndEnd();
    }

    public boolean hasStartAndEnd() {
        return has(LogColumn.END) && (has(LogColumn.START) || (has(LogColumn.ARRIVAL) && has(LogColumn.WAIT)));
    }

    /** Returns whether its start may as well be when the job came in, before its wait. */
    boolean startMayBeArrival() {
        return has(LogColumn.START) && startRank != ANSWERED && has(LogColumn.WAIT) && !has(LogColumn.ARRIVAL);
    }

    boolean startIsAMereTime() {
        return startRank == SOME_TIME;
    }

    void takeStartAsArrival() {
        positions.put(LogColumn.ARRIVAL, requireNonNull(positions.remove(LogColumn.START)));
    }

    public void drop(LogColumn role) {
        positions.remove(role);
    }

    /** Returns the labels that look like a role's too, but are not used. */
    List<CellValue> rivals(LogColumn role) {
        return candidates.stream()
                .filter(each -> each.role == role && !positions.containsValue(each.position))
                .map(each -> requireNonNull(titles.cell(each.position)))
                .toList();
    }

    /** Returns whether a part comes on top of a job's length, and is not in it already. */
    public boolean addsUp(LogColumn part) {
        List<String> duration = words(title(position(LogColumn.DURATION)));
        return has(part)
                && (isCorrected(position(part))
                        ? has(LogColumn.DURATION) || part == LogColumn.WRAP
                        : !has(LogColumn.DURATION)
                                ? part == LogColumn.WRAP
                                : part == LogColumn.SETUP
                                        ? !Collections.disjoint(duration, Vocabulary.words("log.service"))
                                        : !Collections.disjoint(duration, Vocabulary.words("log.talk")));
    }
}
