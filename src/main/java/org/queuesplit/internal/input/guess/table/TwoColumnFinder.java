package org.queuesplit.internal.input.guess.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.reading.TwoColumnTable;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.wording.Warning;

/** Finds a table of names and numbers by its two labels. */
public final class TwoColumnFinder {
    private TwoColumnFinder() {}

    /** Returns nothing, with a warning unless the sheet is all but empty, if the labels are not there. */
    public static Optional<TwoColumnTable> find(
            LabelledGrid grid,
            Predicate<CellValue> isName,
            Function<CellValue, Optional<Label>> valueLabel,
            String wanted,
            Messages messages) {
        Comparator<CellValue> pinnedFirst =
                Comparator.comparing(cell -> !grid.isPinned(cell.address(), Pin.Kind.LABEL));
        for (GridView view : GridView.bothWays(grid)) {
            for (Map.Entry<Integer, NavigableMap<Integer, CellValue>> line :
                    view.lines().entrySet()) {
                Optional<CellValue> name =
                        line.getValue().values().stream().filter(isName).min(pinnedFirst);
                Optional<CellValue> value = name.flatMap(found -> line.getValue().values().stream()
                        .filter(cell ->
                                !cell.equals(found) && valueLabel.apply(cell).isPresent())
                        .min(pinnedFirst.thenComparing(
                                cell -> valueLabel.apply(cell).orElseThrow().certainty())));
                if (value.isPresent()) {
                    return Optional.of(of(
                            view,
                            line.getKey(),
                            name.orElseThrow(),
                            value.get(),
                            valueLabel.apply(value.get()).orElseThrow(),
                            messages));
                }
            }
        }
        grid.all()
                .filter(CellValue::looksNumeric)
                .findFirst()
                .ifPresent(cell -> messages.add(Warning.SHEET_LACKS_LABELS, cell.address(), wanted));
        return Optional.empty();
    }

    private static TwoColumnTable of(
            GridView view, int header, CellValue name, CellValue value, Label label, Messages messages) {
        int names = view.positionOf(name);
        int values = view.positionOf(value);
        label.reportDoubt(value.address(), messages);
        label.reportUnread(value.address(), messages);
        List<Integer> lines = view.lines().tailMap(header, false).keySet().stream()
                .filter(line -> {
                    CellValue title = view.at(line, names);
                    CellValue number = view.at(line, values);
                    boolean isSummary = title != null
                            && (CellKinds.isTotalName(title.words())
                                    || (number == null && CellKinds.isProse(title.words())));
                    boolean isFormula = title == null && number != null && number.isFormula();
                    return (title != null || number != null)
                            && !isSummary
                            && !isFormula
                            && !view.isPinned(line, names, Pin.Kind.NOT_USED)
                            && !view.isPinned(line, values, Pin.Kind.NOT_USED);
                })
                .toList();
        lines.stream()
                .filter(view::isHidden)
                .findFirst()
                .ifPresent(line -> messages.add(Warning.HIDDEN_ROWS, view.place(line, names), view.lineWord()));
        IntStream.range(2, lines.size())
                .filter(i -> lines.get(i) > lines.get(i - 1) + 1
                        && view.line(lines.get(i) - 1).isEmpty())
                .findFirst()
                .stream()
                .filter(i -> i >= lines.size() - 2)
                .forEach(i -> messages.add(Warning.LAST_ROW_APART, view.place(lines.get(i), names), view.lineWord()));
        return new TwoColumnTable(view, header, names, values, label, lines);
    }
}
