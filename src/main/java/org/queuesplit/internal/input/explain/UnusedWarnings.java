package org.queuesplit.internal.input.explain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.label.WordSet;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.ChoiceParser;
import org.queuesplit.internal.input.value.EmptyMarkers;
import org.queuesplit.internal.input.value.Quantity;
import org.queuesplit.internal.wording.Note;
import org.queuesplit.internal.wording.Warning;

/**
 * Names all that a plan does not use in one note, and warns of those parts that may change the answer.
 *
 * @param settings those that are used, but for the ones that the planner has pointed at
 */
public record UnusedWarnings(StationTable table, List<FoundSetting> settings, Messages messages) {
    private static final int MAX_NAMED = 40;
    private static final int MAX_WARNED = 5;

    /** A loss of less than this share is within the error of any speed. */
    private static final double SMALL_LOSS = 0.05;

    private static final WordSet SCALES = new WordSet("scales");
    private static final WordSet MONEY = new WordSet("money");

    void report(List<LabelledValues.Entry> unused) {
        unused.stream()
                .flatMap(entry -> warning(entry).stream())
                .limit(MAX_WARNED)
                .forEach(messages::add);
        List<String> labels =
                unused.stream().map(LabelledValues.Entry::quoted).distinct().toList();
        if (!labels.isEmpty()) {
            messages.add(
                    Note.NOT_USED,
                    unused.get(0).cell(),
                    labels.stream().limit(MAX_NAMED).collect(joining(", "))
                            + (labels.size() > MAX_NAMED ? " and " + figure(labels.size() - MAX_NAMED) + " more" : ""));
        }
    }

    private Optional<Message> warning(LabelledValues.Entry entry) {
        if (entry.values().isEmpty() || messages.hasWarningAt(entry.cell())) {
            return Optional.empty();
        }
        CellValue first = entry.values().get(0);
        Label setting = LabelParser.SETTINGS.parse(entry.label());
        Optional<Message> second = secondValue(first);
        if (second.isPresent()) {
            return second;
        }
        if (entry.namesRecipients() && !entry.isColumn()) {
            return Optional.of(
                    Message.of(Warning.ADDRESS_NOT_USED, entry.cell(), entry.quoted(), quote(Field.EMAIL_TO.label()))
                            .suggesting(entry.cell(), Field.EMAIL_TO.label()));
        }
        if (ChoiceParser.rule(first.words()).isPresent()) {
            return ask(Warning.MAY_BE_A_RULE, entry, Field.TODAYS_RULE, Field.NEW_RULE);
        }
        if (first.words().startsWith("±")) {
            return ask(Warning.MAY_BE_AN_UNCERTAINTY, entry, Field.SPEED_UNCERTAINTY, Field.TOTAL_UNCERTAINTY);
        }
        if (!entry.isColumn()
                && setting != null
                && setting.field().kind() != ValueKind.TEXT
                && !CellKinds.fits(setting, first)
                && first.text().matches("(?s).{0,20}\\d.{0,25}")
                && !first.text().contains(entry.label())) {
            return Optional.of(Message.of(
                    Warning.SETTING_UNREADABLE,
                    entry.cell(),
                    first.shown(),
                    setting.field().noun()));
        }
        boolean isOfStations = entry.values().stream()
                        .allMatch(value -> value.address()
                                        .sheet()
                                        .equals(table.view().grid().name())
                                && table.isLevelWith(value))
                && (entry.isColumn() || !first.looksNumeric());
        Optional<CellValue> away = entry.values().stream()
                .filter(value -> isOfStations && saysAway(entry.label(), value))
                .findFirst();
        if (away.isPresent()) {
            CellAddress name = table.firstCell(table.view().lineOf(away.get()));
            return Optional.of(Message.of(
                            Warning.STATION_MAY_BE_OFF,
                            away.get().address(),
                            entry.isColumn() ? entry.quoted() : "This note",
                            away.get().shown(),
                            name)
                    .suggesting(name, Corrections.NOT_USED));
        }
        if (entry.isColumn() && !isOfStations) {
            return Optional.empty();
        }
        double[] typed = entry.values().stream()
                .filter(value -> value.looksNumeric() && !value.format().isDate())
                .mapToDouble(UnusedWarnings::number)
                .toArray();
        boolean isWorkedOut = entry.values().stream().anyMatch(CellValue::isFormula);
        if (isMoney(entry)) {
            return Optional.empty();
        }
        if (isOfStations
                && typed.length > 1
                && !isWorkedOut
                && Quantity.isASumOfShares(Arrays.stream(typed).sum())
                && table.columns().position(Field.CURRENT_ARRIVALS) < 0) {
            return ask(Warning.MAY_BE_TODAYS_SPLIT, entry, Field.CURRENT_ARRIVALS);
        }
        return mayScale(entry, setting, typed, isWorkedOut) ? ask(Warning.UNUSED_MAY_COUNT, entry) : Optional.empty();
    }

    /** Of "Last year" and "This year" beside one label, either may be meant. */
    private Optional<Message> secondValue(CellValue cell) {
        CellAddress left = new CellAddress(cell.address().sheet(), cell.row(), cell.column() - 1);
        return settings.stream()
                .filter(found -> found.place().equals(left)
                        && found.field().kind() != ValueKind.TEXT
                        && cell.looksNumeric()
                        && !cell.isFormula()
                        && !cell.shown().equals(requireNonNull(found.value()).shown()))
                .findFirst()
                .map(found -> Message.of(
                                Warning.SECOND_VALUE,
                                cell.address(),
                                found.field().noun(),
                                requireNonNull(found.value()).shown(),
                                cell.shown())
                        .suggesting(cell.address(), found.label().exact())
                        .suggesting(left, found.label().exact()));
    }

    private static Optional<Message> ask(Warning kind, LabelledValues.Entry entry, Field... likely) {
        return Optional.of(Message.of(kind, entry.cell(), entry.quoted())
                .suggesting(entry.cell(), Stream.of(likely).map(Field::label).toArray(String[]::new)));
    }

    /** Returns whether a text says that a station is out, or there only for a part of the time. */
    private static boolean saysAway(String label, CellValue cell) {
        String text = " " + String.join(" ", Spelling.allWords(Spelling.fold(cell.words()))) + " ";
        return Vocabulary.words("away").stream().anyMatch(phrase -> text.contains(" " + phrase + " "))
                || Vocabulary.words("switchedOff").contains(text.strip())
                || (WordRole.NOTE.isIn(label)
                        && (cell.words().contains("%") || text.matches(".*\\d (shifts?|h|hrs|hours|days) .*")))
                || (WordRole.STATUS.isIn(label)
                        && !cell.isFormula()
                        && !EmptyMarkers.isBlank(cell.words())
                        && !ChoiceParser.yesOrNo(cell).orElse(true));
    }

    /** A share, a loss or a working time may scale a speed or the total. What a formula works out is a result, and no input. */
    private static boolean mayScale(
            LabelledValues.Entry entry, @Nullable Label setting, double[] numbers, boolean isWorkedOut) {
        boolean isPercent =
                entry.label().contains("%") || entry.values().stream().anyMatch(CellKinds::isPercent);
        double[] shares = Arrays.stream(numbers)
                .map(number -> isPercent && number > 2 ? number / 100 : number)
                .toArray();
        boolean namesALoss =
                Spelling.allWords(Spelling.fold(entry.label())).stream().anyMatch(SCALES::contains);
        if (numbers.length == 0) {
            return !entry.isColumn()
                    && (entry.label().matches("(?is).*\\bin (thousands|millions|hundreds)\\b.*")
                            || (namesALoss && entry.values().get(0).text().matches(".*\\d.*")));
        }
        if (isPercent
                || ((entry.isColumn() || namesALoss)
                        && Arrays.stream(shares).allMatch(share -> share <= 1)
                        && Arrays.stream(shares).anyMatch(share -> share % 1 != 0))) {
            double loss = Arrays.stream(shares)
                    .map(share -> Math.min(Math.abs(share), Math.abs(1 - share)))
                    .average()
                    .orElse(0);
            return loss >= SMALL_LOSS
                    && (namesALoss
                            || !(isWorkedOut
                                    || WordRole.UTILIZATION.isIn(entry.label())
                                    || WordRole.NEED.isIn(entry.label())));
        }
        boolean isAnInput = setting != null
                && (setting.field().isSettingOrColumn()
                        || (setting.field().conversion().isPresent()
                                && Arrays.stream(numbers).distinct().count() > 1));
        return (namesALoss || isAnInput)
                && !isWorkedOut
                && Arrays.stream(numbers).anyMatch(number -> number != 0);
    }

    static boolean isMoney(LabelledValues.Entry entry) {
        return entry.label().matches(".*\\p{Sc}.*")
                || entry.values().stream().anyMatch(CellKinds::isMoney)
                || Spelling.allWords(Spelling.fold(entry.label())).stream().anyMatch(MONEY::contains);
    }

    private static double number(CellValue cell) {
        NumberParser.Numeral numeral = NumberParser.split(cell.words());
        return numeral == null
                ? cell.number()
                : Double.isNaN(numeral.withDot()) ? numeral.withComma() : numeral.withDot();
    }
}
