package org.queuesplit.internal.xlsx.formula;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;

/**
 * A place in a workbook that holds a formula or a reference: a cell, a name, a chart, a rule or a link.
 *
 * @param sheet the sheet that it belongs to; null for the workbook
 * @param cell null unless it is a cell
 * @param what how to call it after "your", such as "chart"
 */
public record FormulaSite(
        @Nullable String sheet,
        @Nullable CellAddress cell,
        String what,
        Supplier<String> reader,
        Consumer<String> writer) {
    static final String LINK = "link";

    /** Returns whether it only leads somewhere, and reads no value. */
    public boolean isLink() {
        return what.equals(LINK);
    }

    public String text() {
        return reader.get();
    }

    public void change(UnaryOperator<String> change) {
        String old = text();
        String changed = change.apply(old);
        if (!changed.equals(old)) {
            writer.accept(changed);
        }
    }

    public List<RangeReference> referencesTo(String name) {
        String text = text();
        boolean may = name.equalsIgnoreCase(sheet) || text.indexOf('!') >= 0;
        return may
                ? FormulaText.references(text).stream()
                        .filter(reference -> reference.isTo(name, sheet))
                        .toList()
                : List.of();
    }

    public List<CellRange> rangesOn(String name) {
        return referencesTo(name).stream()
                .map(RangeReference::range)
                .filter(Objects::nonNull)
                .toList();
    }
}
