package org.queuesplit.internal.input.value;

import static org.queuesplit.internal.delivery.functions.Parameter.OBJECTIVE;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.label.WordSet;

/** Tells what kind of value a cell holds, before it is known whether the cell is read. */
public final class CellKinds {
    public static final int MAX_UNIT_LENGTH = 30;

    private static final Pattern PROSE = Pattern.compile(
            "(?i)[*†‡¹#(].*|(notes?|source|nb|comment|remarks?)\\b.*|.*[:!?]|.*\\w{4}\\.|.*: .*|[^\\p{L}\\d]+|(\\S+ ){4}.*");

    private static final WordSet WEEKDAYS = new WordSet("weekday");

    private static final WordSet MONTHS = new WordSet("month");

    private static final String TIME = "\\d\\d?(?:[:h.][0-5]\\d(?::\\d\\d)?|h|(?= ?[ap]m))(?: ?(?:[ap]m|uhr|h))?";

    private static final Pattern WHEN = Pattern.compile(
            "(?:(?:" + TIME + "|\\d\\d?) ?(?:[-–]|to|bis|a) ?)?(?!\\d\\d?\\.\\d\\d$)" + TIME
                    + "|(?:[01]?\\d|2[0-3]) ?[-–] ?(?:[01]?\\d|2[0-4])(?: uhr)|\\d{1,4}[-./]\\d\\d?[-./]\\d{1,4}(?:[ t].*)?|(?:week|wk|kw|semaine|semana) ?\\d\\d?");

    private static final Pattern TOTAL = Pattern.compile(
            "(grand|sub|overall)?(totals?|sum|summe|gesamt|totaal|totale)(all)?(stations|capacity|servicerate|rate|system|plant)?|all(stations)?|overall|combined|σ");

    private static final Pattern STATISTIC = Pattern.compile("(?i)(weighted )?(average|avg|mean|median)\\W*");

    private CellKinds() {}

    /** Returns whether the entry is the kind of thing that the setting takes. */
    public static boolean fits(Label label, CellValue value) {
        return switch (label.field()) {
            case TIME_UNIT ->
                UnitOfTime.parse(Spelling.fold(value.words())) != null && !EmptyMarkers.isNone(value.words());
            case OBJECTIVE -> ChoiceParser.objective(value.words()).isPresent();
            case TODAYS_RULE, NEW_RULE -> ChoiceParser.rule(value.words()).isPresent();
            case TOTAL_UNCERTAINTY, SPEED_UNCERTAINTY ->
                value.looksNumeric()
                        || value.isBroken()
                        || NumberParser.split(QuantityParser.withoutPlusMinus(value.words())) != null;
            case SIMULATE -> ChoiceParser.yesOrNo(value).isPresent();
            case EMAIL_TO -> value.words().contains("@");
            case INTERVAL -> value.looksNumeric() || unit(value) != null;
            default -> value.looksNumeric() || value.isBroken();
        };
    }

    /** Returns the known unit that a cell holds with nothing else, or null. */
    public static UnitOfTime.@Nullable Written unit(CellValue cell) {
        String text = Spelling.withoutBrackets(Spelling.fold(cell.words()));
        UnitOfTime.Written unit =
                cell.looksNumeric() || EmptyMarkers.isNone(text) || text.equals("m") || text.length() > MAX_UNIT_LENGTH
                        ? null
                        : UnitOfTime.parse(text);
        // "Running hours per week" is a label.
        return unit != null
                        && unit.unit().isKnown()
                        && !(unit.isRate() && LabelWords.of(text).span() != null)
                ? unit
                : null;
    }

    public static boolean isATime(CellValue cell) {
        NumberParser.Numeral numeral = NumberParser.split(cell.words());
        String unit = numeral != null ? numeral.rest() : cell.format().words() + cell.words();
        return cell.format().isClock()
                || cell.words().matches(".*\\d ?[-–:] ?\\d.*")
                || UnitOfTime.parse(Spelling.fold(Spelling.withoutBrackets(unit))) != null;
    }

    public static boolean isPercent(CellValue cell) {
        return cell.format().isPercent() || cell.words().endsWith("%");
    }

    public static boolean isMoney(CellValue cell) {
        return (cell.words() + cell.format().pattern().replace("[$-", ""))
                .codePoints()
                .anyMatch(next -> Character.getType(next) == Character.CURRENCY_SYMBOL);
    }

    /** Returns whether a text reads as a note or a sentence, and not as a name. */
    public static boolean isProse(String text) {
        return PROSE.matcher(text).matches();
    }

    /** Returns whether a cell names a time of day, a date, a week, a day or a month. */
    public static boolean isAPeriod(CellValue cell) {
        String text = Spelling.fold(cell.words());
        List<String> words = Spelling.allWords(text);
        return cell.format().isClock()
                || cell.format().isDate()
                || WHEN.matcher(text).matches()
                || (words.stream().anyMatch(CellKinds::isDayOrMonth)
                        && words.stream().allMatch(word -> isDayOrMonth(word) || word.matches("\\d+|am|pm|to")));
    }

    public static boolean isDayOrMonth(String word) {
        return WEEKDAYS.contains(word) || MONTHS.contains(word);
    }

    public static boolean isTotalName(String text) {
        boolean isNumbered = !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
        return !isNumbered
                && (TOTAL.matcher(Spelling.key(text)).matches()
                        || STATISTIC.matcher(text).matches()
                        || isSummaryWords(Spelling.allWords(Spelling.fold(text))));
    }

    private static boolean isSummaryWords(List<String> words) {
        // Alone, "Ensemble" and "Media" may be the names of teams.
        return !words.isEmpty()
                && !words.equals(List.of("media"))
                && !words.equals(List.of("ensemble"))
                && isSummaryWord(words.get(0))
                && words.stream().allMatch(word -> isSummaryWord(word) || word.matches("general|global"));
    }

    public static boolean isSummaryWord(String word) {
        return WordRole.TOTAL.includes(word) || WordRole.AVERAGE.includes(word);
    }
}
