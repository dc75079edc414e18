package org.queuesplit.internal.input.label;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.internal.wording.TimeScale;

/**
 * A span of time that a label or a cell names.
 *
 * @param name a unit of the {@link Vocabulary}, or any other word, which cannot be converted
 * @param count how many, as in "per 15 minutes"
 */
public record UnitOfTime(String name, double count) {
    public static final UnitOfTime SECOND = new UnitOfTime("second", 1);
    public static final UnitOfTime MINUTE = new UnitOfTime("minute", 1);
    public static final UnitOfTime HOUR = new UnitOfTime("hour", 1);

    /** Splits a folded text at each "per", in any language. */
    static final Pattern PER = Pattern.compile(
            "\\s*(?:/|\\b(?:" + String.join("|", Vocabulary.words("per")).replace("'", "['’]")
                    + ")(?:\\b|(?<=['’]))|\\ban?\\b(?= (?:night|session|hour|day|minute|second|week|month|shift|year|h|hr|min|sec)\\b))\\s*");

    private static final Map<String, String> NAMES = Vocabulary.meanings("unit.");
    private static final Map<String, WordSet> RATE_WORDS = Stream.of(
                    "second", "minute", "hour", "shift", "day", "week", "month", "year")
            .collect(Collectors.toMap(name -> name, name -> new WordSet("perUnit." + name)));
    private static final WordSet OCCASIONS = new WordSet("occasion");
    private static final WordSet THINGS = new WordSet("thing");
    private static final WordSet QUALIFIERS = new WordSet("unitQualifier");
    private static final Pattern COUNT =
            Pattern.compile("(\\d{1,6}(?:\\.\\d{1,2})?|" + String.join("|", Vocabulary.words("half")) + ")[ -]?(.*)");
    private static final Pattern LENGTH =
            Pattern.compile("\\d{1,2}(?:[.,]\\d+)?[ -]?(?:h|hr|hour|day)[ -](?=shift|day|week)");
    /** A span as {@link #toString} writes it, such as "15-minute period". */
    private static final Pattern OUR_PERIOD = Pattern.compile("^([\\d.]+-\\p{L}+) period$");

    private static final Pattern INVERSE = Pattern.compile("(\\p{L}+) ?\\^?[-−]1");
    private static final Pattern SEVERAL = Pattern.compile(".*(\\d|dozen|hundred|thousand|million).*");

    /** A unit as written: a time such as "min" or "min per job", or a rate such as "jobs per hour". */
    public record Written(UnitOfTime unit, boolean isRate, boolean isPerJob) {
        public Written(UnitOfTime unit, boolean isRate) {
            this(unit, isRate, false);
        }
    }

    /** Returns null unless the folded text is a known span, such as "min", "8 hours" or "working day". */
    public static @Nullable UnitOfTime known(String text) {
        if (Vocabulary.words("quarterHour").contains(text.replace('-', ' ').replace('’', '\''))) {
            return new UnitOfTime("minute", 15);
        }
        String span = OUR_PERIOD.matcher(LENGTH.matcher(text).replaceFirst("")).replaceFirst("$1");
        Matcher counted = COUNT.matcher(span);
        boolean hasCount = counted.matches();
        String rest = hasCount ? counted.group(2) : span;
        List<String> words = Spelling.allWords(rest);
        words = words.size() == 1
                ? words
                : words.stream().filter(word -> !QUALIFIERS.contains(word)).toList();
        String name = words.size() == 1 && rest.matches("\\p{L}[\\p{L} '’-]*\\.?") ? nameOf(words.get(0)) : null;
        double count = !hasCount
                ? 1
                : Character.isDigit(counted.group(1).charAt(0)) ? Double.parseDouble(counted.group(1)) : 0.5;
        return name != null && count > 0 ? new UnitOfTime(name, count) : null;
    }

    private static @Nullable String nameOf(String word) {
        return NAMES.getOrDefault(
                word, NAMES.getOrDefault(Spelling.singular(word), NAMES.get(Spelling.withoutUmlauts(word))));
    }

    /** Returns the unit of a word that means "per" one, such as "daily" or "rps", or null. */
    static @Nullable UnitOfTime ofRateWord(String word) {
        if (word.matches("(?!mph|kph|kmph|rpm)([a-z]{1,2}ph|[a-z]pm)")) {
            // Every trade has its own: impressions per hour, bottles per minute.
            return word.endsWith("h") ? HOUR : MINUTE;
        }
        return RATE_WORDS.entrySet().stream()
                .filter(unit -> unit.getValue().contains(word))
                .findFirst()
                .map(unit -> new UnitOfTime(unit.getKey(), 1))
                .orElse(null);
    }

    /** Returns a span that may be any word. */
    public static UnitOfTime any(String text) {
        UnitOfTime known = known(text);
        return known != null ? known : new UnitOfTime(text.length() > 3 ? Spelling.singular(text) : text, 1);
    }

    /** Returns null unless the folded text is a unit. */
    public static @Nullable Written parse(String folded) {
        String text = folded.strip().replaceFirst("^(in|en) ", "");
        UnitOfTime rateWord = text.matches("\\p{L}+") ? ofRateWord(text) : null;
        if (rateWord != null) {
            return new Written(rateWord, true);
        }
        Matcher inverse = INVERSE.matcher(text);
        List<String> parts = List.of(PER.split(inverse.matches() ? "/" + inverse.group(1) : text, -1));
        List<String> divisors =
                parts.stream().skip(1).filter(part -> !isThing(part)).toList();
        List<String> times =
                divisors.stream().filter(part -> known(part) != null).toList();
        if (divisors.stream()
                .anyMatch(part -> !times.contains(part)
                        && SEVERAL.matcher(part).matches()
                        && divisors.size() + (known(parts.get(0)) == null ? 0 : 1) > 1)) {
            return null;
        }
        UnitOfTime first = known(parts.get(0));
        if (first != null) {
            return times.isEmpty() ? new Written(first, text.endsWith("ly"), parts.size() > 1) : null;
        }
        List<String> spans = times.isEmpty() ? divisors : times;
        boolean plain = spans.size() == 1
                && parts.get(0).matches("1|[\\p{L} .]*|m[23]")
                && spans.get(0).matches("[\\d. -]*\\p{L}[\\p{L}\\d .'’-]*");
        return plain ? new Written(any(spans.get(0)), true) : null;
    }

    /** Returns whether the folded text names what is counted, such as "jobs" or "per server", and so no time. */
    public static boolean isThing(String folded) {
        String word = folded.replaceAll("^(per |/ ?)|\\.$", "");
        return THINGS.contains(word) || (WordRole.SERVER.includes(word) && nameOf(word) == null && !word.contains(" "));
    }

    /** Returns whether it is as long as the plan's Interval says, as a session is. */
    public boolean isAnOccasion() {
        return isAnOccasion(name);
    }

    public static boolean isAnOccasion(String word) {
        return OCCASIONS.contains(word);
    }

    public boolean isKnown() {
        return NAMES.containsValue(name);
    }

    /** Returns its length, or NaN where that depends on the working time. */
    public double seconds() {
        return count * TimeScale.seconds(name, OptionalDouble.empty());
    }

    public double hours() {
        return seconds() / 3600;
    }

    /** Returns whether it has the same length everywhere, as an hour has and a working day has not. */
    public boolean isFixed() {
        return !Double.isNaN(hours());
    }

    /** Returns it as a label's brackets take it, as in "per 15 minutes". */
    public String perInLabel() {
        return "per "
                + (count == 1 || hours() == 0.5 ? spoken() : NumberText.typed(count) + " " + EnglishText.plural(name));
    }

    /** Returns its name as a planner would say it. */
    public String spoken() {
        return hours() == 0.5 ? "half hour" : hours() == 1 ? "hour" : toString();
    }

    @Override
    public String toString() {
        return count == 1 ? name : figure(count) + "-" + name + " period";
    }
}
