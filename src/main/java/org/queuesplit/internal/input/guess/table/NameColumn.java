package org.queuesplit.internal.input.guess.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.value.EmptyMarkers;

/** Finds the stations' names, under whatever label. */
final class NameColumn {
    private NameColumn() {}

    /** Takes the positions of the table's values and of other tables, and returns that of the names. */
    static OptionalInt find(TableHeader header, NavigableSet<Integer> values, Set<Integer> excluded, int firstLine) {
        List<Integer> labelled = header.labels().keySet().stream()
                .filter(position -> !values.contains(position)
                        && !excluded.contains(position)
                        && requireNonNull(header.labels().get(position)).field() == Field.NAME)
                .sorted(Comparator.comparing(
                        position -> rank(requireNonNull(header.labels().get(position)))))
                .toList();
        List<Integer> texts = new ArrayList<>();
        for (int position = values.first() - 1;
                position >= 0
                        && (header.view().own(firstLine, position) != null
                                || header.positions().contains(position));
                position--) {
            if (!excluded.contains(position) && holdsNames(header, position, firstLine)) {
                texts.add(position);
            }
        }
        boolean isExact = labelled.stream()
                .anyMatch(position ->
                        requireNonNull(header.labels().get(position)).isSure());
        if (isExact
                || (header.speedLabel().isSure()
                        && labelled.stream()
                                .anyMatch(position ->
                                        requireNonNull(header.labels().get(position))
                                                        .isGuess()
                                                && (texts.size() < 2 || differ(header, position))))) {
            return OptionalInt.of(labelled.get(0));
        }
        // In a planner's own table the names come first, unless a column that groups them does.
        Collections.reverse(texts);
        return Stream.of(
                        texts.stream().filter(position -> areNames(header, position)),
                        labelled.stream(),
                        texts.stream())
                .flatMap(each -> each)
                .mapToInt(position -> position)
                .findFirst();
    }

    private static int rank(Label label) {
        return label.isSure() ? 0 : label.isGuess() ? 1 : 2;
    }

    private static boolean holdsNames(TableHeader header, int position, int firstLine) {
        CellValue title = header.view().own(header.line(), position);
        CellValue first = header.view().own(firstLine, position);
        Label setting = header.view().grid().settingLabel(first);
        return first != null
                && first.type() == CellValue.Type.TEXT
                && (setting == null || !setting.isSure())
                && (title == null
                        || (!WordRole.NOTE.isIn(title.words())
                                && (position == header.positions().first() || !WordRole.PERSON.isIn(title.words()))));
    }

    /** Returns whether the texts all differ, and are no mere codes. */
    private static boolean areNames(TableHeader header, int position) {
        CellValue title = header.view().own(header.line(), position);
        List<CellValue> cells = header.cellsUnder(position);
        return (title == null || !Spelling.key(title.words()).matches("|id|ref|.*(code|number)"))
                && !cells.stream().allMatch(NameColumn::isPlainNumber)
                && differ(header, position);
    }

    /** A text file gives whole numbers as numbers, and the others as text. */
    private static boolean isPlainNumber(CellValue cell) {
        NumberParser.Numeral numeral = NumberParser.split(cell.words());
        return cell.type() == CellValue.Type.NUMBER
                || (numeral != null && numeral.rest().isEmpty());
    }

    private static boolean differ(TableHeader header, int position) {
        List<String> names = header.cellsUnder(position).stream()
                .filter(cell -> !EmptyMarkers.isBlank(cell.words()))
                .map(CellValue::shown)
                .toList();
        return Set.copyOf(names).size() == names.size();
    }
}
