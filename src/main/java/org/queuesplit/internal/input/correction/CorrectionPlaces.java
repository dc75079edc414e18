package org.queuesplit.internal.input.correction;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Finds the cell that a correction is about, in a workbook that may have changed since it was made. */
record CorrectionPlaces(List<LabelledGrid> grids, Messages messages) {
    /**
     * Returns a correction with its cell as we write it. A stored one moves with its label. If the label is gone, the
     * planner is asked again, and nothing is returned.
     */
    Optional<Correction> follow(Correction correction) {
        Optional<LabelledGrid> sheet = correction.address().flatMap(this::sheetOf);
        Optional<CellAddress> place = sheet.flatMap(
                grid -> correction.address().map(cell -> new CellAddress(grid.name(), cell.row(), cell.column())));
        String label = correction.label();
        boolean mayBeValue = correction.means(Corrections.NOT_USED)
                || Meanings.ofValue(correction.meaning()).isPresent();
        if (label == null
                || place.filter(cell -> new PlannerLabels(sheet.orElseThrow()).has(cell, label, mayBeValue))
                        .isPresent()) {
            return Optional.of(new Correction(
                    place.map(CellAddress::toString).orElse(correction.cell()), correction.meaning(), null));
        }
        boolean isSetting =
                Meanings.setting(correction.meaning()) != null && Meanings.column(correction.meaning()) == null;
        List<CellAddress> moved = sheet.map(List::of).orElse(grids).stream()
                .filter(grid -> !label.isEmpty())
                .flatMap(grid -> {
                    PlannerLabels labels = new PlannerLabels(grid);
                    List<CellAddress> values = labels.find(label, isSetting);
                    return (values.size() == 1 ? values : labels.find(label, false)).stream();
                })
                .toList();
        if (moved.size() == 1) {
            return Optional.of(new Correction(moved.get(0).toString(), correction.meaning(), null));
        }
        Message question = Message.of(
                Warning.CORRECTED_LABEL_CHANGED, place.orElse(null), quote(label), quote(correction.meaning()));
        messages.add(place.map(cell -> question.suggesting(cell, correction.meaning()))
                .orElse(question));
        return Optional.empty();
    }

    /** Returns a correction's cell, or nothing after noting why the workbook has no such cell. */
    Optional<CellAddress> check(Correction correction) {
        Optional<CellAddress> place = correction.address();
        if (place.isEmpty()) {
            messages.add(Problem.CORRECTION_WITHOUT_CELL, null, quote(correction.cell()));
        } else if (sheetOf(place.get()).isEmpty()) {
            messages.add(
                    Problem.CORRECTION_WITHOUT_SHEET,
                    null,
                    quote(correction.cell()),
                    EnglishText.list(
                            grids.stream().map(grid -> quote(grid.name())).toList(), 10));
        }
        return place.filter(cell -> sheetOf(cell).isPresent());
    }

    /** In a workbook of one sheet, a cell need not name it. */
    private Optional<LabelledGrid> sheetOf(CellAddress cell) {
        return grids.stream()
                .filter(grid -> grid.name().equalsIgnoreCase(cell.sheet())
                        || (cell.sheet().isEmpty() && grids.size() == 1))
                .findFirst();
    }
}
