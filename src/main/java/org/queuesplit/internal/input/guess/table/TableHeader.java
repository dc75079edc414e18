package org.queuesplit.internal.input.guess.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.Pin;

/**
 * The labels of a station table.
 *
 * @param line the header's last line
 * @param labels the known labels, by position
 * @param others the other labels that adjoin those, by position
 * @param sharedSpeed the setting that gives all stations their speed, where no column does
 */
public record TableHeader(
        GridView view,
        int line,
        NavigableMap<Integer, Label> labels,
        NavigableMap<Integer, CellValue> others,
        @Nullable FoundSetting sharedSpeed) {
    private static final int SAMPLE = 60;

    TableHeader with(FoundSetting speed) {
        return new TableHeader(view, line, labels, others, speed);
    }

    public int score() {
        long fields = labels.values().stream()
                .filter(label -> !label.isGuess() && !isMereSymbol(label))
                .map(Label::field)
                .distinct()
                .count();
        return (int) (4 * fields
                + Math.min(3, labels.size() - fields)
                + (hasNumbers() ? 6 : 0)
                + (hasSeveralSpeeds() ? 6 : 0));
    }

    /** Returns whether a number follows some label, which a glossary of our terms would not have. */
    public boolean hasNumbers() {
        return labels.entrySet().stream()
                .filter(label -> label.getValue().field().kind() != ValueKind.TEXT)
                .flatMap(label -> view.turned().line(label.getKey()).tailMap(line, false).values().stream()
                        .limit(50))
                .anyMatch(cell -> cell.type() != CellValue.Type.TEXT
                        || (cell.looksNumeric() && cell.text().length() < 25));
    }

    /** Returns whether this is a station table beyond doubt. */
    public boolean isSure() {

        return (isPinned(Field::isSpeed) && hasSeveralSpeeds())
                || (labels.size() >= 2
                        && labels.values().stream()
                                .anyMatch(label -> label.field().isSpeed() && label.isSure() && !isMereSymbol(label))
                        && (hasNumbers() || (!view.across() && hasNames())));
    }

    /** "ET" is a time zone too, unless other labels of ours stand with it. */
    private boolean isMereSymbol(Label label) {
        return label.isTerse()
                && label.text().matches("[A-Za-z]+")
                && labels.values().stream().noneMatch(other -> !other.isInferred() && other.field() != label.field());
    }

    /** Returns whether it will do where a workbook has no sure table. */
    public boolean isPlausible() {
        return labels.values().stream().anyMatch(label -> !label.isGuess() && label.field() != Field.UNIT)
                || (labels.size() >= 2 && hasNumbers())
                || (hasSeveralSpeeds() && (!others.isEmpty() || hasUnlabelledNames()));
    }

    private boolean hasUnlabelledNames() {
        CellValue first = view.own(line + 1, labels.firstKey() - 1);
        return first != null && !first.looksNumeric();
    }

    public boolean hasSeveralSpeeds() {
        return labels.entrySet().stream()
                .anyMatch(label -> label.getValue().field().isSpeed()
                        && ColumnFit.numbersUnder(view, line, label.getKey()).size() > 1);
    }

    /** Returns its surest label for a rate or a time. */
    public Label speedLabel() {
        return sharedSpeed != null
                ? sharedSpeed.label()
                : labels.values().stream()
                        .filter(label -> label.field().isSpeed())
                        .min(Comparator.comparing(Label::certainty))
                        .orElseThrow();
    }

    /** Returns the cells of a position, from the header down to the first wholly empty line after them, and at most a sample. */
    public List<CellValue> cellsUnder(int position) {
        List<CellValue> cells = new ArrayList<>();
        for (int next = line + 1;
                next <= line + SAMPLE && (cells.isEmpty() || !view.line(next).isEmpty());
                next++) {
            Optional.ofNullable(view.own(next, position)).ifPresent(cells::add);
        }
        return cells;
    }

    /** Returns the positions of all its labels, known or not. */
    public NavigableSet<Integer> positions() {
        NavigableSet<Integer> all = new TreeSet<>(labels.keySet());
        all.addAll(others.keySet());
        return all;
    }

    private boolean hasNames() {
        return labels.entrySet().stream()
                .anyMatch(
                        label -> label.getValue().field() == Field.NAME && view.own(line + 1, label.getKey()) != null);
    }

    public CellAddress place() {
        return view.place(line, labels.firstKey());
    }

    /** Returns the text at a position, be it a label or not. */
    public String title(int position) {
        return view.words(line, position);
    }

    /** Returns whether the planner has said what a column is, of those whose field passes a test. */
    boolean isPinned(Predicate<Field> test) {
        return labels.entrySet().stream()
                .anyMatch(label ->
                        test.test(label.getValue().field()) && view.isPinned(line, label.getKey(), Pin.Kind.LABEL));
    }
}
