package org.queuesplit.internal.input.label;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.wording.TimeScale;

/**
 * A span of time that a label or a cell names.
 *
 * @param name second, minute, hour, day or millisecond, or any other word, which cannot be converted
 * @param count how many, as in "per 15 minutes"
 */
public record UnitOfTime(String name, double count) {
    public static final UnitOfTime SECOND = new UnitOfTime("second", 1);
    public static final UnitOfTime HOUR = new UnitOfTime("hour", 1);

    private static final Map<String, String> NAMES = Vocabulary.meanings("unit.");
    private static final Pattern SPAN =
            Pattern.compile("(?:(\\d{1,6}(?:\\.\\d{1,2})?|half)[ -]?)?(?:an? |working |work |business )?(\\p{L}+)\\.?");
    private static final Pattern PER =
            Pattern.compile("\\s*(?:/|\\bper\\b|\\bpro\\b|\\bevery\\b|\\beach\\b|\\ban?\\b(?= [hdmsw]))\\s*");
    private static final Pattern INVERSE = Pattern.compile("(\\p{L}+) ?\\^?[-−]1");
    private static final Set<String> THINGS = Set.copyOf(Vocabulary.words("thing"));

    /** A unit as written: a time such as "min" or "min per job", or a rate such as "jobs per hour". */
    public record Written(UnitOfTime unit, boolean isRate, boolean isPerJob) {
        public Written(UnitOfTime unit, boolean isRate) {
            this(unit, isRate, false);
        }
    }

    /** Returns a word as a list has it: as it is, or without its plural s. */
    private static String singular(String word, Set<String> known) {
        return known.contains(word) || word.length() < 3 || !word.endsWith("s")
                ? word
                : word.substring(0, word.length() - 1);
    }

    /** Returns null unless the folded text is a known span, such as "min" or "8 hours". */
    public static @Nullable UnitOfTime known(String text) {
        Matcher span = SPAN.matcher(text);
        String name = span.matches() ? NAMES.get(singular(span.group(2), NAMES.keySet())) : null;
        if (name == null) {
            return null;
        }
        double count =
                span.group(1) == null ? 1 : span.group(1).equals("half") ? 0.5 : Double.parseDouble(span.group(1));
        return count > 0 ? new UnitOfTime(name, count) : null;
    }

    /** Returns a span that may be any word. */
    public static UnitOfTime any(String text) {
        UnitOfTime known = known(text);
        return known != null
                ? known
                : new UnitOfTime(
                        text.length() > 3 && text.endsWith("s") && !text.endsWith("ss")
                                ? text.substring(0, text.length() - 1)
                                : text,
                        1);
    }

    /** Returns null unless the folded text is a unit. */
    public static @Nullable Written parse(String folded) {
        String text = folded.strip().replaceFirst("^in ", "");
        Matcher inverse = INVERSE.matcher(text);
        if (text.matches("[jupc]ph")) {
            return new Written(HOUR, true);
        }
        List<String> parts = List.of(PER.split(inverse.matches() ? "/" + inverse.group(1) : text, -1));
        List<String> divisors =
                parts.stream().skip(1).filter(part -> !isThing(part)).toList();
        UnitOfTime first = known(parts.get(0));
        if (divisors.isEmpty()) {
            return first == null ? null : new Written(first, text.endsWith("ly"), parts.size() > 1);
        }
        boolean plain = first == null
                && divisors.size() == 1
                && parts.get(0).matches("1|[\\p{L} .]*")
                && divisors.get(0).matches("[\\d. -]*\\p{L}[\\p{L} .-]*");
        return plain ? new Written(any(divisors.get(0)), true) : null;
    }

    /** Returns whether the folded text names what is counted, such as "jobs" or "per server", and so no time. */
    public static boolean isThing(String folded) {
        return THINGS.contains(singular(folded.replaceAll("^(per |/ ?)|\\.$", ""), THINGS));
    }

    /** Returns how many of the other unit this is, or NaN if that cannot be told. */
    public double in(UnitOfTime other, OptionalDouble hoursPerDay) {
        double ratio = name.equals(other.name)
                ? 1
                : TimeScale.seconds(name, hoursPerDay) / TimeScale.seconds(other.name, hoursPerDay);
        return ratio * count / other.count;
    }

    @Override
    public String toString() {
        return count == 1 ? name : figure(count) + "-" + name + " period";
    }
}
