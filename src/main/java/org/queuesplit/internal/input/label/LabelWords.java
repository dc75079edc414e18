package org.queuesplit.internal.input.label;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A label taken apart: "Claims per handler per day" has the head "claims", is per "handler", and is per day.
 *
 * @param head its words, but for those below
 * @param per the nouns after a "per" that are no time
 * @param span the unit of time in its head, as in "Minutes per claim" or "Wash cycle (min)"
 * @param perTime the unit of time after a "per", or of a word such as "daily"
 * @param isOdd whether it speaks of money, of several jobs at once as in "per 100", or of two rates
 */
public record LabelWords(
        List<String> head,
        List<String> per,
        @Nullable UnitOfTime span,
        @Nullable UnitOfTime perTime,
        boolean isPercent,
        boolean isOdd) {
    private static final Pattern CLAUSE = Pattern.compile("[()\\[\\]{}:;]|,(?!\\d)| [-–] ");
    private static final Pattern ODD =
            Pattern.compile("\\p{Sc}|\\b(thousands?|millions?|hundreds?|dozens?|1?[,.']?000s?|k|tsd|mio)\\b");
    private static final Pattern PEAK =
            Pattern.compile("(?:(?:/|\\b(?:in|at|during|per|en|par|por)\\b) ?(?:the |la |l['’])?)?\\b("
                    + String.join("|", Vocabulary.words("peakHour")) + ")\\b");
    private static final Pattern THIS = Pattern.compile(
            "\\b(?:" + String.join("|", Vocabulary.words("thisPeriod")) + ") (shift|day|week|month)\\b");
    /** "Arrivals in 90 minutes" and "30-min volume" are per that time, but "Output in 8-hour shift" is not. */
    private static final Pattern COVERED = Pattern.compile(
            "(?:^|\\(|\\b(?:" + String.join("|", Vocabulary.words("over"))
                    + ") (?:the |an? |each )?(?:\\p{L}+ )?)(\\d{1,3}(?:\\.\\d)?[ -]?\\p{L}+)\\b(?![ -](?:shift|day|week))");

    private static final int MAX_UNIT_WORDS = 4;

    public static LabelWords of(String text) {
        String folded = Spelling.fold(text)
                .replace('_', ' ')
                .replaceAll("\\b1[/⁄]2 ?", "half ")
                .replace("#", " number ")
                .replaceAll("\\bn[°o]\\.? ", "number ");
        folded = COVERED.matcher(folded)
                .replaceAll(found -> UnitOfTime.known(found.group(1)) == null
                        ? Matcher.quoteReplacement(found.group())
                        : ";/" + found.group(1) + ";");
        folded = folded.replaceAll(
                "\\b(days|hours|hrs|shifts|minutes|mins) in (?:the |an? |each )?(?=(?:\\p{L}+ )?(?:shift|day|week|month|year)\\b)",
                "$1 per ");
        // "m/c" is a machine and "a/c" an aircraft, while "t/h" is per hour.
        folded =
                folded.replaceAll("\\bm/c(s?)\\b", "machine$1").replaceAll("\\b(\\p{L})/([^\\P{L}hsdjm]s?)\\b", "$1$2");
        Parser parser = new Parser();
        for (String clause : CLAUSE.split(PEAK.matcher(folded).replaceAll("; peak hour;"), -1)) {
            parser.read(clause.strip());
        }
        Matcher period = THIS.matcher(folded);
        if (parser.perTime == null && parser.isPeakHour) {
            parser.perTime = UnitOfTime.HOUR;
        } else if (parser.perTime == null && period.find() && new UnitOfTime(period.group(1), 1).equals(parser.span)) {
            parser.perTime = parser.span;
            parser.span = null;
        }
        return new LabelWords(
                parser.head,
                parser.per,
                parser.span,
                parser.perTime,
                folded.contains("%"),
                parser.isOdd || ODD.matcher(folded).find());
    }

    public boolean has(WordRole role) {
        return head.stream().anyMatch(role::includes);
    }

    /** Returns whether it has no words but of the given roles. */
    boolean hasOnly(WordRole... roles) {
        return head.stream().allMatch(word -> Arrays.stream(roles).anyMatch(role -> role.includes(word)));
    }

    /** Returns whether it says that a rate or a count is that of a whole station. */
    public boolean isWhole() {
        return has(WordRole.WHOLE) || has(WordRole.CAPACITY);
    }

    /** Returns whether one of its nouns is in a list, in the singular or the plural. */
    public boolean namesOneOf(List<String> nouns) {
        return Spelling.shareANoun(head, nouns);
    }

    private static final class Parser {
        private final List<String> head = new ArrayList<>();
        private final List<String> per = new ArrayList<>();
        private @Nullable UnitOfTime span;
        private @Nullable UnitOfTime perTime;
        private boolean isPeakHour;
        private boolean isOdd;

        private void read(String clause) {
            if (clause.equals("peak hour")) {
                isPeakHour = true;
                return;
            }
            String[] parts = UnitOfTime.PER.split(clause, -1);
            readHead(parts[0]);
            for (int i = 1; i < parts.length; i++) {
                // "Par poste" is per shift, unless another unit follows.
                if (i + 1 < parts.length && WordRole.SERVER.includes(parts[i])) {
                    per.add(parts[i]);
                } else {
                    readDivisor(parts[i]);
                }
            }
        }

        private void readHead(String text) {
            String previous = "";
            for (String word : Spelling.words(text)) {
                UnitOfTime rate = UnitOfTime.ofRateWord(word);
                // A single letter is a unit only on its own or after "in", and "m" may be metres.
                // "Standard" is shortened to "std", which is also the German hour.
                boolean mayBeUnit = !word.equals("m")
                        && !(word.equals("std") && text.contains("standard"))
                        && (word.length() > 1 || word.equals("h") || text.equals(word) || previous.matches("in|en"));
                UnitOfTime unit = rate == null && mayBeUnit && !previous.matches("\\d+|last|first|final")
                        ? UnitOfTime.known(word)
                        : null;
                unit = unit != null && unit.isAnOccasion() ? null : unit;
                if (rate != null) {
                    perTime = perTime == null ? rate : perTime;
                }
                if (unit != null && (span == null || !span.isFixed() || unit.isFixed())) {
                    span = unit;
                } else if (unit == null
                        && (rate == null
                                || WordRole.ARRIVAL.includes(word)
                                || WordRole.SPEED.includes(word)
                                || WordRole.CAPACITY.includes(word)
                                || WordRole.DURATION.includes(word))) {
                    head.add(word);
                }
                previous = word;
            }
        }

        /** Takes the longest start that is a time, or else the nouns. */
        private void readDivisor(String text) {
            List<String> words = List.of(text.split(" ", -1));
            for (int end = Math.min(MAX_UNIT_WORDS, words.size()); end > 0; end--) {
                UnitOfTime unit = UnitOfTime.known(String.join(" ", words.subList(0, end)));
                if (unit != null) {
                    isOdd |= perTime != null && !perTime.equals(unit);
                    perTime = unit;
                    String rest = String.join(" ", words.subList(end, words.size()));
                    if (rest.matches("(and|und|et|y) \\p{L}+")) {
                        readDivisor(rest);
                    } else if (!UnitOfTime.isAnOccasion(rest)) {
                        readHead(rest);
                    }
                    return;
                }
            }
            for (String word : Spelling.words(text)) {
                UnitOfTime unit = word.length() > 1 || word.equals("h") ? UnitOfTime.known(word) : null;
                isOdd |= word.matches("\\d+");
                // "Pro Mitarbeiter und Stunde" is per hour, and "per claim in minutes" is in minutes.
                if (unit != null && text.matches(".*\\b(in|en) " + word + "s?\\b.*")) {
                    span = unit;
                } else if (unit != null && text.matches(".*\\b(and|und|et|y) .*|\\p{L}+[ -](hour|hr|day|shift|week)")) {
                    perTime = unit;
                } else if (unit != null) {
                    span = unit;
                } else if (!word.matches("and|und|et|y|in|en")) {
                    per.add(word);
                }
            }
        }
    }
}
