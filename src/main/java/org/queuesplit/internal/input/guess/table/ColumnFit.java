package org.queuesplit.internal.input.guess.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.EmptyMarkers;

/** Tests a label against the values under it. "DNA rate" over percentages is no service rate, whatever its form. */
public final class ColumnFit {
    private static final int MAX_HEAD_COUNT = 5000;
    private static final int SAMPLE = 12;

    private ColumnFit() {}

    /** Returns the label, or the one that its values show it to be, or null. */
    static @Nullable Label check(GridView view, int line, int position, @Nullable Label label) {
        if (label == null || label.field() == Field.UNIT) {
            if (label != null
                    && numbersUnder(view, line, position).size() > 1
                    && areHeadCounts(numbersUnder(view, line, position))) {
                return label.text().endsWith("s") ? Label.of(Field.SERVERS, label.text(), Certainty.GUESSED) : null;
            }
            return label != null && namesStations(view, line, position)
                    ? Label.of(Field.NAME, label.text(), Certainty.LIKELY)
                    : label;
        }
        List<CellValue> numbers = numbersUnder(view, line, position);
        if (label.field() == Field.NAME) {
            CellValue name = view.own(line + 1, position - 1);
            boolean countsStations = label.text().matches("(?i).*stations|postes?")
                    && numbers.size() > 1
                    && areHeadCounts(numbers)
                    && name != null
                    && !name.looksNumeric();
            return countsStations ? label.guessedAs(Field.SERVERS) : label;
        }
        boolean mayBeShare = label.field().kind() == ValueKind.SHARE
                || label.field().kind() == ValueKind.RATE_OR_SHARE
                || label.field().kind() == ValueKind.RATIO;
        boolean fits = numbers.size() >= (view.across() ? 2 : 1)
                && numbers.stream()
                        .noneMatch(cell ->
                                (cell.format().isDate() && !cell.format().isClock())
                                        || (CellKinds.isPercent(cell) && !mayBeShare)
                                        || CellKinds.isMoney(cell))
                && (label.field() != Field.SERVERS
                        || ((!areSerial(numbers) || label.certainty() == Certainty.LIKELY)
                                && numbers.stream().allMatch(cell -> cell.number() <= MAX_HEAD_COUNT)));
        boolean isLoneSetting = view.across()
                && label.certainty() != Certainty.EXACT
                && numbers.size() < 2
                && view.grid().settingLabel(view.own(line, position)) != null;
        boolean isPrice = !label.isSure() && numbers.stream().anyMatch(CellKinds::isMoney);
        return (fits || !label.isInferred()) && !isPrice && !isLoneSetting ? label : null;
    }

    /** A "Unit" may be a ward or a machine. */
    private static boolean namesStations(GridView view, int line, int position) {
        List<CellValue> cells = view.turned().line(position).subMap(line, false, line + 3, true).values().stream()
                .toList();
        return view.own(line, position - 1) == null
                && cells.size() > 1
                && cells.stream().map(CellValue::shown).distinct().count() == cells.size()
                && cells.stream()
                        .allMatch(cell ->
                                CellKinds.unit(cell) == null && !UnitOfTime.isThing(Spelling.fold(cell.words())));
    }

    /** Reads a label together with the unit of the first cell under it, as in "Swap" over "20 min". */
    static @Nullable Label withUnitUnder(GridView view, CellValue title, @Nullable Label own) {
        CellValue first = view.own(view.lineOf(title) + 1, view.positionOf(title));
        if (first == null
                || view.grid().isInALongList(title)
                || title.looksNumeric()
                || title.words().isEmpty()
                || (own != null && !(!own.isSure() && own.field().isSpeed() && own.unit() == null))) {
            return own;
        }
        NumberParser.Numeral numeral = NumberParser.split(first.words());
        String unit = first.format().isClock() && first.format().hasSeconds() && first.number() < 1.0 / 12
                ? "s"
                : numeral != null
                        ? numeral.rest()
                        : first.type() == CellValue.Type.NUMBER
                                ? first.format().words()
                                : CellKinds.unit(first) != null ? Spelling.withoutBrackets(first.text()) : "";
        CellValue beside = view.own(view.lineOf(first), view.positionOf(first) + 1);
        if (unit.isEmpty()
                && first.looksNumeric()
                && beside != null
                && CellKinds.unit(beside) != null
                && (own == null || own.isInferred())
                && numbersUnder(view, view.lineOf(title), view.positionOf(title))
                                .size()
                        > 1) {
            // The column of units gives each station its own.
            Label inUnit = LabelParser.COLUMNS.parse(title.text() + " (" + beside.text() + ")");
            return inUnit != null && inUnit.field().isSpeed()
                    ? Label.of(inUnit.field(), title.text(), inUnit.pieceOf("").certainty())
                    : own;
        }
        Label joined = unit.isEmpty()
                        || numbersUnder(view, view.lineOf(title), view.positionOf(title))
                                        .size()
                                < 2
                ? null
                : LabelParser.COLUMNS.parse(title.text() + " (" + unit + ")");
        return joined != null
                        && joined.field().isSpeed()
                        && joined.unit() != null
                        && joined.doubt().isEmpty()
                ? (own != null && own.certainty() == Certainty.VAGUE && own.field() == joined.field()
                        ? own.withUnit(requireNonNull(joined.unit()))
                        : joined.pieceOf(title.text()))
                : own;
    }

    /** Returns the first numbers under a label. A row of units may come before them, but other text ends them. */
    public static List<CellValue> numbersUnder(GridView view, int line, int position) {
        List<CellValue> numbers = new ArrayList<>();
        for (CellValue cell : view.turned()
                .line(position)
                .subMap(line, false, line + SAMPLE, true)
                .values()) {
            int distance = view.lineOf(cell) - line;
            boolean isPastTheEnd =
                    numbers.size() > 1 && view.line(view.lineOf(cell) - 1).isEmpty();
            if (isPastTheEnd || (numbers.isEmpty() && distance > SAMPLE / 2)) {
                break;
            }
            if (cell.looksNumeric() || cell.isBroken()) {
                numbers.add(cell);
            } else if (!EmptyMarkers.isNone(cell.words()) && distance > 1 && !isAmongNumbers(view, cell)) {
                break;
            }
        }
        return numbers;
    }

    /** Returns whether three or more numbers count up one by one. */
    static boolean areSerial(List<CellValue> cells) {
        return cells.size() > 2
                && cells.get(0).number() % 10 == 1
                && IntStream.range(1, cells.size())
                        .allMatch(i -> cells.get(i).number() == cells.get(i - 1).number() + 1);
    }

    public static boolean areHeadCounts(List<CellValue> cells) {
        return cells.stream()
                .allMatch(cell -> cell.type() == CellValue.Type.NUMBER
                        && cell.number() == Math.rint(cell.number())
                        && cell.number() >= 0
                        && cell.number() <= 200
                        && cell.format().words().isEmpty()
                        && !cell.format().isPercent()
                        && !CellKinds.isMoney(cell));
    }

    /** Returns the unused columns whose values could be head counts. */
    public static List<Integer> possibleHeadCounts(StationTable table) {
        return table.columns().unused().entrySet().stream()
                .filter(column -> {
                    LabelWords words = LabelWords.of(column.getValue().words());
                    List<CellValue> cells = table.cells(column.getKey());
                    return !words.head().isEmpty()
                            && words.head().size() <= 3
                            && words.per().isEmpty()
                            && words.span() == null
                            && (words.perTime() == null
                                    || requireNonNull(words.perTime()).name().equals("shift"))
                            && !words.isOdd()
                            && !words.isPercent()
                            && Stream.of(
                                            WordRole.OTHER,
                                            WordRole.NEED,
                                            WordRole.CURRENT,
                                            WordRole.ARRIVAL,
                                            WordRole.CAPACITY,
                                            WordRole.MAX)
                                    .noneMatch(words::has)
                            && words.head().stream()
                                    .noneMatch(word -> UnitOfTime.isThing(word)
                                            && !word.startsWith("line")
                                            && !WordRole.SERVER.includes(word))
                            && !words.has(WordRole.EACH)
                            && cells.size() == table.lines().size()
                            && ColumnFit.areHeadCounts(cells)
                            && !ColumnFit.areSerial(cells)
                            && cells.stream().noneMatch(CellValue::isFormula);
                })
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns whether a text stands in for one station's number, as "tbc" does. */
    private static boolean isAmongNumbers(GridView view, CellValue text) {
        return view.grid().columnLabel(text) == null
                && Stream.of(-1, 1)
                        .map(step -> view.own(view.lineOf(text) + step, view.positionOf(text)))
                        .allMatch(cell -> cell != null && cell.looksNumeric());
    }
}
