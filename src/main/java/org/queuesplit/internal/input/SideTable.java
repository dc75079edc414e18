package org.queuesplit.internal.input;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.jspecify.annotations.Nullable;

/** A sheet with two columns, a name and a number, such as Periods and Observations. */
record SideTable(View view, int header, int namePosition, int valuePosition, Label label, List<Integer> lines) {
    /** Returns nothing, with a warning unless the sheet is all but empty, if the labels are not there. */
    static Optional<SideTable> find(
            Grid grid,
            Predicate<Entry> isName,
            Function<Entry, Optional<Label>> valueLabel,
            String wanted,
            Remarks remarks) {
        for (View view : List.of(new View(grid, false), new View(grid, true))) {
            for (Map.Entry<Integer, NavigableMap<Integer, Entry>> line :
                    view.lines().entrySet()) {
                Optional<Entry> name =
                        line.getValue().values().stream().filter(isName).findFirst();
                Optional<Entry> value = name.flatMap(found -> line.getValue().values().stream()
                        .filter(entry ->
                                !entry.equals(found) && valueLabel.apply(entry).isPresent())
                        .min(Comparator.comparing(
                                entry -> valueLabel.apply(entry).orElseThrow().isGuess())));
                if (value.isPresent()) {
                    return Optional.of(of(
                            view,
                            line.getKey(),
                            name.orElseThrow(),
                            value.get(),
                            valueLabel.apply(value.get()).orElseThrow(),
                            remarks));
                }
            }
        }
        grid.all()
                .filter(Entry::looksNumeric)
                .findFirst()
                .ifPresent(entry -> remarks.warn(
                        entry.place(), "This sheet is not used, since it lacks the labels " + wanted + "."));
        return Optional.empty();
    }

    private static SideTable of(View view, int header, Entry name, Entry value, Label label, Remarks remarks) {
        int names = view.turned().lineOf(name);
        int values = view.turned().lineOf(value);
        label.reportDoubt(value.place(), remarks);
        label.reportUnread(value.place(), remarks);
        List<Integer> lines = view.lines().tailMap(header, false).keySet().stream()
                .filter(line -> {
                    Entry title = view.at(line, names);
                    Entry number = view.at(line, values);
                    boolean isSummary = title != null
                            && (TotalLines.isTotalName(title.words())
                                    || (number == null && StationLines.isProse(title.words())));
                    boolean isFormula =
                            title == null && number != null && number.cell().getCellType() == CellType.FORMULA;
                    return (title != null || number != null) && !isSummary && !isFormula;
                })
                .toList();
        lines.stream()
                .filter(view::isHidden)
                .findFirst()
                .ifPresent(line ->
                        remarks.warn(view.place(line, names), "Hidden " + view.lineWord() + "s on this sheet count."));
        return new SideTable(view, header, names, values, label, lines);
    }

    /** Returns "" where there is none. */
    String name(int line) {
        Entry entry = view.at(line, namePosition);
        return entry == null ? "" : view.grid().entries().asName(entry);
    }

    @Nullable
    Entry value(int line) {
        return view.at(line, valuePosition);
    }

    Place place(int line) {
        return view.place(line, valuePosition);
    }

    Stream<Entry> values() {
        return lines.stream().map(this::value).filter(Objects::nonNull);
    }
}
