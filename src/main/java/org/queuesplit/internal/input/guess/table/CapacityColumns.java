package org.queuesplit.internal.input.guess.table;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.sheet.Candidates;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.value.CellKinds;
import org.queuesplit.internal.input.value.EmptyMarkers;

/**
 * Finds the columns that give for each station what a setting gives for all, such as Shrinkage or Wrap time. Some of
 * their labels read like a speed too: in a repair shop, "Repair time" is the work itself.
 */
final class CapacityColumns {
    private final TableHeader header;
    private final NavigableMap<Integer, Label> found = new TreeMap<>();

    CapacityColumns(TableHeader header, Set<Integer> excluded) {
        this.header = header;
        for (int position : header.positions()) {
            Label label = excluded.contains(position) ? null : label(position);
            Label other = header.labels().get(position);
            if (label != null && (other == null || !other.isSure()) && fits(label, position)) {
                found.put(position, label);
            }
        }
    }

    /** Under "Talk", "Hold" and "Wrap", a line above may give the unit of all three. */
    private @Nullable Label label(int position) {
        GridView view = header.view();
        Label label = view.grid().settingLabel(view.at(header.line(), position));
        if (label == null || !label.field().isSettingOrColumn()) {
            return null;
        }
        Label asSpeed = header.labels().get(position);
        UnitOfTime.Written unit = asSpeed == null ? null : asSpeed.unit();
        CellValue above =
                view.merged(header.line() - 1, position) == null ? null : view.seen(header.line() - 1, position);
        UnitOfTime span = above == null ? null : LabelWords.of(above.words()).span();
        return label.unit() != null || !label.field().kind().hasUnit()
                ? label
                : unit != null
                        ? label.withUnit(unit)
                        : span != null && span.isFixed() ? label.withUnit(new UnitOfTime.Written(span, false)) : label;
    }

    /** An "Availability" of "Mon-Fri" or of 37.5 hours is something else. A column that is still empty is not. */
    private boolean fits(Label label, int position) {
        List<CellValue> cells = header.cellsUnder(position).stream()
                .filter(cell -> !EmptyMarkers.isNone(cell.words()) && !EmptyMarkers.isNoLimit(cell.words()))
                .toList();
        return (cells.isEmpty() || cells.stream().anyMatch(cell -> CellKinds.fits(label, cell)))
                && (label.field().kind().hasUnit() || cells.stream().noneMatch(CellKinds::isATime));
    }

    boolean includes(int position) {
        return found.containsKey(position);
    }

    /** Returns those of them that are not the speed, since another column is more likely to be. */
    Set<Integer> noSpeeds() {
        List<Label> others = header.labels().entrySet().stream()
                .filter(column -> column.getValue().field().isSpeed() && !includes(column.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        boolean hasTalk = found.entrySet().stream()
                .anyMatch(column -> column.getValue().field() == Field.TALK_TIME
                        && header.labels().containsKey(column.getKey()));
        boolean breaksDown = found.values().stream()
                .map(Label::field)
                .anyMatch(field ->
                        field == Field.AVAILABILITY || field == Field.DOWNTIME || field == Field.TIME_BETWEEN_FAILURES);
        return found.keySet().stream()
                .filter(position -> {
                    Label label = requireNonNull(found.get(position));
                    return switch (label.field()) {
                        case TALK_TIME -> others.stream().anyMatch(other -> other.isSure());
                        case REPAIR_TIME ->
                            hasTalk
                                    || others.stream()
                                            .anyMatch(other -> !other.isGuess()
                                                    || breaksDown
                                                    || Spelling.key(label.text())
                                                            .contains("mttr"));
                        default -> hasTalk || !others.isEmpty();
                    };
                })
                .collect(Collectors.toSet());
    }

    /** Returns those that count beside the chosen speeds. A rate of a whole team has its concurrency in it already. */
    Map<Integer, Label> beside(Map<Integer, Label> speeds) {
        Map<Integer, Label> chosen = new TreeMap<>();
        for (Field field : found.values().stream().map(Label::field).distinct().toList()) {
            List<Integer> all = found.keySet().stream()
                    .filter(position ->
                            requireNonNull(found.get(position)).field() == field && !speeds.containsKey(position))
                    .toList();
            Function<Integer, Label> label = position -> requireNonNull(found.get(position));
            if (field != Field.CONCURRENCY || speeds.values().stream().anyMatch(Label::isOfOneJob)) {
                Candidates.surest(
                                Candidates.prefer(
                                        Candidates.prefer(
                                                all,
                                                position -> header.view()
                                                        .isPinned(header.line(), position, Pin.Kind.LABEL)),
                                        position -> label.apply(position).isOee()),
                                label)
                        .forEach(position -> chosen.put(position, label.apply(position)));
            }
        }
        chosen.replaceAll((position, label) -> label.field() == Field.SERVERS_EACH ? label.as(Field.SERVERS) : label);
        return chosen;
    }
}
