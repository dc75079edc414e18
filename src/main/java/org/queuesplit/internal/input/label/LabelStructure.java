package org.queuesplit.internal.input.label;

import static org.queuesplit.internal.input.label.WordRole.ARRIVAL;
import static org.queuesplit.internal.input.label.WordRole.CAPACITY;
import static org.queuesplit.internal.input.label.WordRole.COUNT;
import static org.queuesplit.internal.input.label.WordRole.CURRENT;
import static org.queuesplit.internal.input.label.WordRole.DURATION;
import static org.queuesplit.internal.input.label.WordRole.MAX;
import static org.queuesplit.internal.input.label.WordRole.MIN;
import static org.queuesplit.internal.input.label.WordRole.NEED;
import static org.queuesplit.internal.input.label.WordRole.OPENING;
import static org.queuesplit.internal.input.label.WordRole.OTHER;
import static org.queuesplit.internal.input.label.WordRole.SERVER;
import static org.queuesplit.internal.input.label.WordRole.SHARE;
import static org.queuesplit.internal.input.label.WordRole.SPEED;
import static org.queuesplit.internal.input.label.WordRole.THROUGHPUT;
import static org.queuesplit.internal.input.label.WordRole.TOTAL;
import static org.queuesplit.internal.input.label.WordRole.UTILIZATION;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells what a label means from its form, since no list of words is ever complete. "X per hour" is a rate, whatever X is. */
final class LabelStructure {
    private static final int MAX_WORDS = 9;

    private final String text;
    private final LabelWords words;
    private final @Nullable UnitOfTime span;
    private final @Nullable UnitOfTime perTime;

    private LabelStructure(String text) {
        this.text = Spelling.tidy(text);
        words = LabelWords.of(text);
        span = words.span();
        perTime = words.perTime();
    }

    static @Nullable Label asColumn(String text) {
        LabelStructure label = new LabelStructure(text);
        return label.isAboutSomethingElse() ? null : label.unlessAside(label.column());
    }

    static @Nullable Label asSetting(String text) {
        LabelStructure label = new LabelStructure(text);
        return label.isAboutSomethingElse() ? null : label.unlessAside(label.setting());
    }

    private boolean isAboutSomethingElse() {
        return words.isOdd()
                || words.head().stream().anyMatch(word -> OTHER.includes(word) && !WordRole.ASIDE.includes(word))
                || words.head().size() > MAX_WORDS;
    }

    /** Faults and complaints are mostly beside the point, but in some trades they are the work. */
    private @Nullable Label unlessAside(@Nullable Label label) {
        if (label == null || !words.has(WordRole.ASIDE)) {
            return label;
        }
        return label.unit() != null
                        && (label.field().isSpeed()
                                || label.field() == Field.TOTAL
                                || (label.field().conversion().isPresent()
                                        && !words.has(DURATION)
                                        && words.head().stream()
                                                .noneMatch(word ->
                                                        word.matches("lunch|training|meeting|maintenance|off"))))
                        && !Spelling.fold(text).matches(".*\\b(lead|queue|start|end|close|closing) time.*")
                ? label.guessedAs(label.field())
                : null;
    }

    private @Nullable Label column() {
        if (words.has(UTILIZATION) && span == null) {
            return words.has(MAX) ? label(Field.MAX_UTILIZATION, true, null) : null;
        }
        if (words.isPercent() || words.has(SHARE)) {
            return words.has(CURRENT) && (words.has(SHARE) || !isSpeed())
                    ? label(Field.CURRENT_ARRIVALS, words.has(SHARE), null)
                    : null;
        }
        if (perTime != null) {
            return span != null || words.has(DURATION) ? null : ratePerStation(perTime);
        }
        if (isTimePerJob()) {
            boolean isLikely = span != null
                    && (!words.per().isEmpty() || words.has(DURATION))
                    && !words.has(MAX)
                    && !words.has(NEED);
            return label(Field.SERVICE_TIME, isLikely, span == null ? null : new UnitOfTime.Written(span, false));
        }
        if (span == null
                && words.per().isEmpty()
                && (words.has(WordRole.PARALLEL)
                        || Vocabulary.words("atOnce").stream().anyMatch(Spelling.fold(text)::contains))) {
            return label(Field.SERVERS, false, null);
        }
        if (isHeadCount()) {
            return label(Field.SERVERS, words.has(SERVER) && words.hasOnly(SERVER, COUNT, OPENING), null);
        }
        // A rate on its own may be of anything: a pass rate, a day rate.
        return span == null && isSpeed() && !words.head().contains("rate")
                ? label(Field.SERVICE_RATE, false, null)
                : null;
    }

    private @Nullable Label ratePerStation(UnitOfTime unit) {
        UnitOfTime.Written rate = new UnitOfTime.Written(unit, true);
        if (unit.name().equals("shift")
                && words.has(SERVER)
                && words.hasOnly(SERVER, COUNT, OPENING)
                && words.per().isEmpty()) {
            return label(Field.SERVERS, true, null);
        }
        if (words.has(MIN) || words.head().equals(List.of("rate"))) {
            return words.has(MIN) ? label(Field.MIN_ARRIVALS, false, rate) : null;
        }
        if (words.has(ARRIVAL) && !isSpeed() && !words.has(MAX) && words.per().isEmpty()) {
            return label(Field.CURRENT_ARRIVALS, words.has(CURRENT), rate);
        }
        boolean isLikely = !words.per().isEmpty() || words.has(CAPACITY) || (isSpeed() && !words.has(CURRENT));
        return label(Field.SERVICE_RATE, isLikely, rate);
    }

    private boolean isSpeed() {
        return words.has(CAPACITY)
                || words.head().stream()
                        .anyMatch(word -> SPEED.includes(word) && !(word.equals("rate") && words.has(ARRIVAL)));
    }

    private boolean isTimePerJob() {
        if (span == null) {
            return words.has(DURATION)
                    && (!words.hasOnly(DURATION, OPENING, TOTAL) || !words.per().isEmpty());
        }
        if (!words.per().isEmpty()) {
            // "Hours per agent" is working time.
            return (span.isFixed() || span.name().equals("day"))
                    && !(span.hours() >= 1 && words.per().stream().allMatch(SERVER::includes));
        }
        boolean isWorkingTime = Spelling.allWords(Spelling.fold(text)).stream()
                        .filter(word -> word.length() > 1)
                        .map(UnitOfTime::known)
                        .anyMatch(unit -> unit != null && !unit.isFixed() && !unit.isAnOccasion())
                || (words.hasOnly(DURATION, OPENING, TOTAL, SERVER) && !words.hasOnly(DURATION) && span.hours() >= 1);
        return span.isFixed()
                && !isWorkingTime
                && (!words.has(CAPACITY) || span.hours() < 1)
                && (span.hours() < 1 || words.has(DURATION) || text.contains("("));
    }

    private boolean isHeadCount() {
        boolean countsSomething = (words.has(COUNT) || words.head().contains("many"))
                && (words.head().size() > 1
                        || Spelling.fold(text).matches("qty\\.?|quantity|count|how many\\??|anzahl|cantidad"))
                && words.head().stream().noneMatch(word -> UnitOfTime.isThing(word) || ARRIVAL.includes(word));
        // "Machine no." numbers the stations, and "No. of machines" counts servers.
        boolean isSerial = Spelling.fold(text).matches(".*\\S ?(no\\.?|nr\\.?|number|#)");
        // So does "Room".
        isSerial |= words.head().size() == 1
                && perTime == null
                && Vocabulary.words("role.server", "en").contains(words.head().get(0))
                && !words.head().get(0).endsWith("s")
                && !Vocabulary.words("collective").contains(words.head().get(0));
        return (span == null || span.name().equals("shift"))
                && words.per().stream().allMatch(word -> word.matches("team|site|line|station"))
                && !isSpeed()
                && !words.has(NEED)
                && !words.has(MAX)
                && !words.has(WordRole.EACH)
                && !isSerial
                && (words.has(SERVER) || countsSomething);
    }

    private @Nullable Label setting() {
        if (words.has(UTILIZATION)) {
            return words.has(MAX) ? label(Field.PLAN_MAX_UTILIZATION, true, null) : null;
        }
        if (words.isPercent()
                || words.has(SHARE)
                || (words.has(MAX) && !words.has(ARRIVAL))
                || words.has(MIN)
                || words.has(CAPACITY)) {
            return null;
        }
        if (perTime != null && (span != null || words.has(DURATION))) {
            return perTime.isAnOccasion() ? interval() : workingTime(perTime);
        }
        boolean isDemand = words.has(ARRIVAL) || (words.has(NEED) && (words.has(THROUGHPUT) || !words.has(SPEED)));
        if (perTime == null
                && words.per().isEmpty()
                && (span != null || words.has(DURATION))
                && words.head().stream()
                        .anyMatch(word -> UnitOfTime.isAnOccasion(word) && !word.matches("service|window"))) {
            return interval();
        }
        if (span != null && perTime == null && words.per().isEmpty()) {
            return lengthOfADay(span);
        }
        // Outside the table, "Event rate" and "Output" say no more than "Events".
        boolean isSpeed = words.has(WordRole.NOMINAL)
                || words.head().stream().anyMatch(word -> word.matches("speed|pace|can|able|productivity"))
                || words.head().equals(List.of("rate"))
                || (perTime == null && words.has(SPEED));
        if (span != null || words.has(DURATION) || !words.per().isEmpty() || (isSpeed && !isDemand)) {
            return null;
        }
        if (perTime != null) {
            boolean isStaffing = !isDemand
                    && perTime.name().equals("shift")
                    && words.has(SERVER)
                    && words.hasOnly(SERVER, COUNT, OPENING);
            return isStaffing
                            || (words.head().isEmpty()
                                    && text.contains(" ")
                                    && !Spelling.fold(text).matches(".*(required|expected|average|avg).*"))
                    ? null
                    : label(Field.TOTAL, words.has(ARRIVAL) && !words.has(MAX), new UnitOfTime.Written(perTime, true));
        }
        if (words.head().size() > 1
                && !words.has(SERVER)
                && words.head().stream().anyMatch(Vocabulary.words("today")::contains)) {
            return label(Field.TOTAL, false, new UnitOfTime.Written(new UnitOfTime("day", 1), true));
        }
        boolean isTotalOfThings =
                words.has(TOTAL) && !words.has(SERVER) && words.head().stream().anyMatch(UnitOfTime::isThing);
        return (words.has(ARRIVAL) && !words.has(SERVER)) || isTotalOfThings ? label(Field.TOTAL, false, null) : null;
    }

    /** Reads "Opening hours per day" and "Net time per shift (min)". */
    private @Nullable Label workingTime(UnitOfTime larger) {
        String smaller = span == null || span.isFixed() ? "hour" : span.name();
        return Arrays.stream(Field.values())
                .filter(field -> larger.count() == 1
                        && field.conversion().equals(Optional.of(new Field.Conversion(larger.name(), smaller))))
                .findFirst()
                .map(field -> label(
                        field,
                        words.per().isEmpty() && words.hasOnly(OPENING, DURATION, COUNT),
                        span != null && span.isFixed() ? new UnitOfTime.Written(span, false) : null))
                .orElse(null);
    }

    private Label interval() {
        return label(Field.INTERVAL, false, span == null ? null : new UnitOfTime.Written(span, false));
    }

    /** Reads "Scanning day (hours)" and "Sorting window (h)". */
    private @Nullable Label lengthOfADay(UnitOfTime unit) {
        List<String> all = Spelling.allWords(Spelling.fold(text));
        Optional<UnitOfTime> larger = all.stream()
                .filter(word -> word.length() > 2)
                .map(UnitOfTime::known)
                .filter(other -> other != null && !other.isFixed() && !other.isAnOccasion())
                .findFirst();
        boolean isOpenFor = unit.hours() == 1
                && (words.has(OPENING) || all.stream().anyMatch(word -> word.endsWith("ing")))
                && !words.has(DURATION)
                && !words.has(NEED)
                && (!words.has(SERVER) || all.contains("window"));
        Label label = unit.isFixed() && (larger.isPresent() || isOpenFor)
                ? workingTime(larger.orElse(new UnitOfTime("day", 1)))
                : null;
        return label == null ? null : label.guessedAs(label.field());
    }

    private Label label(Field field, boolean isLikely, UnitOfTime.@Nullable Written unit) {
        return new Label(
                field,
                text,
                isLikely ? Certainty.LIKELY : Certainty.GUESSED,
                unit,
                words.isPercent(),
                LabelParser.clockOrder(Spelling.fold(text)),
                "");
    }
}
