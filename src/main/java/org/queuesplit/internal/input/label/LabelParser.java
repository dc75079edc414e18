package org.queuesplit.internal.input.label;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.NumberParser;

/** Recognizes the labels of settings, or those of the station table. */
public final class LabelParser {
    public static final LabelParser SETTINGS = new LabelParser(true);
    public static final LabelParser COLUMNS = new LabelParser(false);

    private static final int LONGEST = 90;
    /** Most of a large sheet is names such as "Line 12", and no label looks like that. */
    private static final Pattern NUMBERED = Pattern.compile("[\\p{L} -]*\\d\\d+");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*)[)\\]}]");
    private static final Pattern SCALE = Pattern.compile(
            "(?<![\\p{L}\\d])(thousands?|millions?|hundreds?|dozens?|1?[ ,.']?000s?|x ?10+|variance)(?![\\p{L}\\d])");
    private static final Pattern MONEY = Pattern.compile("\\p{Sc}|\\b(EUR|USD|GBP|CHF)\\b");
    private static final Pattern CLOCK = Pattern.compile("(h+:mm?:ss?)|(h+:mm?|h:min)|(m+:ss?|min:s(?:ec)?)");
    private static final Pattern UNIT_START = Pattern.compile("[ ,_:-]+|(?=/)");
    private static final Pattern PERCENT = Pattern.compile("(in )?(%|\\bpercent\\b|\\bpct\\b|\\bper cent\\b)");

    private record Meaning(Field field, Certainty certainty) {
        boolean isGuess() {
            return certainty == Certainty.VAGUE;
        }
    }

    private final Map<String, Meaning> meanings = new LinkedHashMap<>();
    private final Set<String> firstWords = new HashSet<>();
    private final Misspellings misspellings = new Misspellings();

    private LabelParser(boolean settings) {
        List<Field> fields = Arrays.stream(Field.values())
                .filter(settings ? Field::isSetting : Field::isColumn)
                .toList();
        // A word that is both vague and likely, in one language or in two, stays vague.
        for (Certainty certainty : List.of(Certainty.EXACT, Certainty.VAGUE, Certainty.LIKELY)) {
            fields.forEach(field ->
                    field.spellings(certainty).forEach(spelling -> add(spelling, new Meaning(field, certainty))));
        }
        meanings.forEach((key, meaning) -> {
            if (meaning.certainty() == Certainty.EXACT) {
                misspellings.add(key, meaning.field());
            }
        });
    }

    private void add(String spelling, Meaning meaning) {
        List<String> words = Spelling.words(Spelling.fold(spelling));
        meanings.putIfAbsent(String.join("", words), meaning);
        meanings.putIfAbsent(inAnyOrder(words), meaning);
        words.forEach(word -> firstWords.add(word.substring(0, Math.min(2, word.length()))));
    }

    private static String inAnyOrder(List<String> words) {
        return words.stream().sorted().collect(joining(" "));
    }

    private @Nullable Meaning lookUp(String folded) {
        List<String> words = Spelling.words(folded);
        Meaning meaning = meanings.get(String.join("", words));
        return meaning != null
                ? meaning
                : meanings.getOrDefault(
                        inAnyOrder(words), meanings.get(Spelling.withoutUmlauts(String.join("", words))));
    }

    /** Returns null unless the text is a label beyond doubt. This is far quicker than {@link #parse}. */
    public @Nullable Label parseSure(String text) {
        Label label = isNoLabel(text) ? null : listed(text);
        return label != null && label.isSure() ? label : null;
    }

    private static boolean isNoLabel(String text) {
        return text.isEmpty()
                || text.length() > LONGEST
                || NUMBERED.matcher(text).matches();
    }

    /** Returns null if the text is no label. */
    public @Nullable Label parse(String text) {
        if (isNoLabel(text)) {
            return null;
        }
        Label listed = listed(text);
        if (listed != null
                && listed.certainty() != Certainty.EXACT
                && listed.field().kind().hasUnit()
                && MONEY.matcher(text).find()) {
            return null;
        }
        if (listed != null
                && listed.field() == Field.STD_DEV
                && Spelling.fold(text).matches("(std\\.?|standard) (h|min|sec).*(/|per ).*")) {
            // Standard minutes per job
            listed = null;
        }
        if (listed != null
                && (listed.certainty() == Certainty.EXACT
                        || listed.field() == Field.NAME
                        || listed.field() == Field.SERVERS
                        || listed.field().isRule())) {
            return listed;
        }
        NumberParser.Numeral numeral = NumberParser.split(text);
        if (numeral != null && !numeral.rest().matches("(?i)-?(h|hr|hour|min|minute)[ -].*")) {
            // "120 per hour" is a value, and "30-min volume" a label.
            return listed;
        }
        Label byForm = this == COLUMNS ? LabelStructure.asColumn(text) : LabelStructure.asSetting(text);
        if (byForm != null
                && byForm.field() == Field.SERVICE_TIME
                && Optional.ofNullable(SETTINGS.listed(text))
                        .filter(setting -> setting.field().kind() == ValueKind.HOURS && !setting.isGuess())
                        .isPresent()) {
            return listed;
        }
        if (listed == null || byForm == null) {
            return listed == null ? byForm : listed;
        }
        boolean isUnitUnclear = !listed.doubt().isEmpty()
                || (byForm.unit() != null
                        && (listed.unit() == null
                                || !requireNonNull(listed.unit()).unit().isKnown()));
        boolean namesAnotherSpan = listed.field() != byForm.field()
                && listed.field().conversion().isPresent()
                && byForm.field().conversion().isPresent();
        return byForm.certainty().compareTo(listed.certainty()) < 0
                        || namesAnotherSpan
                        || (isUnitUnclear && !listed.isSure())
                ? byForm
                : listed;
    }

    /** Returns "h:m" or "m:s" where a text says how to read 1:30, and else "". */
    static String clockOrder(String folded) {
        Matcher clock = CLOCK.matcher(folded);
        return !clock.find() || clock.group(1) != null ? "" : clock.group(2) != null ? "h:m" : "m:s";
    }

    private @Nullable Label listed(String text) {
        String folded = Spelling.fold(text).replaceFirst("[ :=*?¹†]+$", "");
        boolean percent = PERCENT.matcher(folded).find();
        folded = percent ? PERCENT.matcher(folded).replaceAll("") : folded;
        List<String> asides = BRACKETS.matcher(folded)
                .results()
                .map(found -> found.group(1).strip())
                .toList();
        String main = BRACKETS.matcher(folded).replaceAll(" ").strip();
        List<String> words = Spelling.words(main);

        if (!asides.contains("μ") && (words.isEmpty() || !startsLikeALabel(words.get(0)))) {
            return null;
        }
        UnitOfTime.Written unit = null;
        Meaning meaning = lookUp(main);
        // "Service time in s", "Jobs/hour": the longest start that is a label, followed by a unit.
        for (int end : unitStarts(main)) {
            String rest = main.substring(end).replaceFirst("^[ ,_:-]+", "").replace('_', ' ');
            Meaning start = lookUp(main.substring(0, end));
            if (start != null
                    && !rest.matches("\\d.*")
                    && (isUnitOf(start, rest, meaning)
                            || (meaning == null && start.field().kind().hasUnit() && UnitOfTime.isThing(rest)))) {
                meaning = start;
                unit = UnitOfTime.parse(rest);
                main = main.substring(0, end);
                break;
            }
        }
        return withAsides(text, main, meaning, unit, percent, asides);
    }

    /** A unit goes before any other reading: "Service time (s)" is not "Service times". But "(M)" is the total's symbol, and "Arrivals (min)" a minimum. */
    private static boolean isUnitOf(Meaning start, String rest, @Nullable Meaning together) {
        boolean isSymbol = rest.equals("m") && start.field().kind() != ValueKind.TIME;
        boolean isMinimum = rest.equals("min") && together != null && together.field() == Field.MIN_ARRIVALS;
        UnitOfTime.Written unit = UnitOfTime.parse(rest);
        ValueKind kind = start.field().kind();
        return unit != null
                && (kind.hasUnit()
                        || (kind == ValueKind.HOURS
                                && !unit.isRate()
                                && unit.unit().isFixed()))
                && !isSymbol
                && !isMinimum;
    }

    /** Returns whether words that are no unit still speak of one, as "min per 100" does. */
    private static boolean mentionsAUnit(String aside) {
        List<String> words = Spelling.words(aside);
        return words.stream().anyMatch(word -> !word.matches("m|d|mo") && UnitOfTime.known(word) != null)
                && (aside.matches(".*(/|\\bper\\b).*")
                        || !aside.matches(".*(last|this|next|night|morning|late|early|\\p{L} \\d).*"));
    }

    private boolean startsLikeALabel(String word) {
        return firstWords.contains(word.substring(0, Math.min(2, word.length())))
                || firstWords.contains(word.substring(0, 1));
    }

    private static List<Integer> unitStarts(String main) {
        return UNIT_START
                .matcher(main)
                .results()
                .map(MatchResult::start)
                .filter(start -> start > 0)
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    private @Nullable Label withAsides(
            String text,
            String main,
            @Nullable Meaning plain,
            UnitOfTime.@Nullable Written named,
            boolean percent,
            List<String> asides) {
        Meaning meaning = plain;
        UnitOfTime.Written unit = named;
        String clock = "";
        String doubt = "";
        for (String aside : asides.stream()
                .flatMap(each -> Arrays.stream(each.split(" ?[,;] (?=\\D)", -1)))
                .filter(each -> !each.isEmpty())
                .toList()) {
            Meaning together = Spelling.words(aside).isEmpty() ? null : lookUp(main + " " + aside);
            Meaning alone = lookUp(aside);

            boolean restates = meaning != null && alone != null && alone.field() == meaning.field() && !alone.isGuess();
            if (together == null && (restates || (meaning == null && !aside.equals("μ")))) {
                continue;
            }
            if (meaning != null && isUnitOf(meaning, aside, together)) {
                unit = UnitOfTime.parse(aside);
            } else if (together != null || meaning == null) {
                meaning = together != null ? together : alone;

            } else if (meaning.field() == Field.WEIGHT && aside.matches("k?g|t|lbs?|tons?|tonnes?|oz")) {
                return null;
            } else if (meaning.field().isSettingOrColumn()
                    && !meaning.field().kind().hasUnit()
                    && (mentionsAUnit(aside) || CLOCK.matcher(aside).matches())) {
                // "Downtime (min)" is no share.
                return null;
            } else if (CLOCK.matcher(aside).matches()) {
                clock = clockOrder(aside);
            } else if (SCALE.matcher(aside).find()
                    || (aside.equals("k") && meaning.field().kind().hasUnit())) {
                doubt = "says that its numbers are scaled. Type plain values and take that out of the label";
            } else if (meaning.field().isVariability()
                    && alone != null
                    && alone.field().isVariability()) {
                doubt = meaning.isGuess()
                        ? doubt
                        : "names both " + meaning.field().label() + " and "
                                + alone.field().label() + ", which differ. Keep the one that is meant";
                meaning = alone;

            } else if (meaning.field().kind().hasUnit() && mentionsAUnit(aside)) {
                doubt = "has a unit that cannot be read. Write it as in (per hour) or (min)";
            }
        }
        if (meaning == null) {
            return null;
        }
        if (unit != null
                && unit.isPerJob()
                && meaning.field().kind() != ValueKind.TIME
                && meaning.field().kind() != ValueKind.HOURS) {
            doubt = "names a rate, but its unit is the time for one job. Call it Service time, or give jobs per "
                    + unit.unit();
        }
        if (unit != null
                && meaning.field().kind() == ValueKind.TIME
                && unit.isRate()
                && !unit.unit().isKnown()) {
            // "Service time per sample" names the job, and no unit.
            unit = null;
        }
        boolean isSettled = meaning.isGuess()
                && unit != null
                && unit.isRate()
                && unit.unit().isKnown()
                && meaning.field() == Field.SERVICE_RATE
                && !main.contains("capacity");
        return new Label(
                meaning.field() == Field.STATION_RATE ? Field.SERVICE_RATE : meaning.field(),
                Spelling.tidy(text),
                isSettled ? Certainty.SETTLED : meaning.certainty(),
                unit,
                percent,
                clock,
                doubt);
    }

    /** Returns the field whose label the text misses by a letter or two, or holds among other words. */
    public @Nullable Field near(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        return misspellings.nearest(
                Spelling.words(BRACKETS.matcher(Spelling.fold(text)).replaceAll(" ")));
    }
}
