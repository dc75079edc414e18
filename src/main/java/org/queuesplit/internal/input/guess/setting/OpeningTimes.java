package org.queuesplit.internal.input.guess.setting;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.ClockSpan;

/** Takes the working time from when a day or a shift starts and ends. */
final class OpeningTimes {

    private OpeningTimes() {}

    /** Reads "Open | 08:00 | 18:00", "Opens | 08:00" over "Closes | 18:00", and "Open 08:00-18:00". */
    static Optional<FoundSetting> find(GridView view, CellValue label) {
        boolean isSetting = Optional.ofNullable(view.grid().settingLabel(label))
                .filter(known -> known.field().kind() == ValueKind.HOURS)
                .isPresent();
        if (!isSetting && !WordRole.OPENS.isIn(label.text()) && !WordRole.OPENING.isIn(label.text())) {
            return Optional.empty();
        }
        List<CellValue> right = view.line(label.row()).tailMap(label.column(), false).values().stream()
                .limit(3)
                .toList();
        List<String> own = ClockSpan.in(label.text());
        if (!own.isEmpty()
                && (own.size() == 1
                        || Spelling.allWords(Spelling.fold(label.text())).stream()
                                .noneMatch(CellKinds::isDayOrMonth))
                && (right.isEmpty() || !right.get(0).looksNumeric())) {
            return Optional.of(setting(label, label.withText(String.join(", ", own))));
        }
        List<CellValue> spans = right.stream()
                .takeWhile(
                        cell -> ClockSpan.minutes(Spelling.fold(cell.words())).isPresent())
                .toList();
        if (spans.size() > (isSetting ? 1 : 0)) {
            return Optional.of(setting(
                    label,
                    spans.get(0).withText(spans.stream().map(CellValue::text).collect(joining(", "))),
                    spans.toArray(CellValue[]::new)));
        }
        if (right.isEmpty() || time(right.get(0)).isEmpty()) {
            return Optional.empty();
        }
        CellValue start = right.get(0);
        List<CellValue> closing = Stream.of(
                        view.own(label.row() + 1, label.column()), view.own(label.row() + 1, start.column()))
                .filter(Objects::nonNull)
                .toList();
        return Stream.of(right.subList(1, Math.min(2, right.size())), right.subList(1, right.size()), closing)
                .filter(cells -> !cells.isEmpty()
                        && !time(cells.get(cells.size() - 1)).isEmpty()
                        && (cells.size() == 1
                                ? cells.get(0).row() == label.row()
                                : WordRole.CLOSES.isIn(cells.get(0).words())
                                        || cells.get(0).words().matches("[-–—]")))
                .findFirst()
                .map(cells -> setting(
                        label,
                        start.withText(time(start) + "-" + time(cells.get(cells.size() - 1))),
                        cells.toArray(CellValue[]::new)));
    }

    /** Returns a time of day as text, or "" if the cell holds none. */
    static String time(CellValue cell) {
        long minutes = Math.round(cell.number() * 24 * 60);
        String text = Spelling.fold(cell.words());
        String half = minutes < 12 * 60 && cell.format().pattern().contains("AM/PM") ? " am" : "";
        return cell.format().isClock() && cell.number() <= 1
                ? minutes / 60 + (minutes % 60 < 10 ? ":0" : ":") + minutes % 60 + half
                : ClockSpan.isATime(text) ? text : "";
    }

    private static FoundSetting setting(CellValue label, CellValue span, CellValue... more) {
        boolean isShift = Spelling.allWords(Spelling.fold(label.text())).stream()
                .map(UnitOfTime::known)
                .anyMatch(unit -> unit != null && unit.name().equals("shift"));
        return FoundSetting.of(
                Label.of(isShift ? Field.HOURS_PER_SHIFT : Field.HOURS_PER_DAY, label.text(), Certainty.GUESSED),
                label,
                span,
                more);
    }
}
