package org.queuesplit.internal.input.explain;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.List;
import java.util.Map;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.read.StationDraft;
import org.queuesplit.internal.input.reading.Settings;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.Quantity;
import org.queuesplit.internal.wording.Warning;

/** Warns where Shrinkage, Availability and their kind may mean something other than how they are read. */
record CapacityDoubts(
        StationTable table, TableColumns columns, Settings settings, FieldReader values, Messages messages) {
    void report(List<StationDraft> drafts) {
        for (Field field : Field.UPTIME) {
            Label label = columns.label(field);
            if (label != null) {
                table.cells(columns.position(field)).stream()
                        .filter(cell -> isDoubtful(label, cell))
                        .findFirst()
                        .ifPresent(cell -> reportShare(label, cell));
            }
            settings.first(field)
                    .filter(found -> isDoubtful(found.label(), requireNonNull(found.value())))
                    .ifPresent(found -> reportShare(found.label(), requireNonNull(found.value())));
            reportIfNet(field);
        }
        reportIfNet(Field.SHRINKAGE);
        reportDoubts(drafts.stream().map(StationDraft::values).toList());
    }

    /** A Downtime of 45 may be minutes, and one of 0.5 under "%" half a percent. */
    private boolean isDoubtful(Label label, CellValue cell) {
        Quantity typed = label.field() == Field.DOWNTIME || label.field() == Field.AVAILABILITY
                ? values.quantity(cell, label)
                : null;
        return typed != null
                && !typed.isPercent()
                && typed.value() > 0
                && (label.isPercent()
                        ? label.field() == Field.DOWNTIME && typed.value() < 1
                        : typed.value() > 1 && Spelling.key(label.text()).matches("availability|.*downtime"));
    }

    private void reportShare(Label label, CellValue cell) {
        FieldReader.Value share = values.read(cell, label);
        if (share != null) {
            messages.add(
                    Warning.SHARE_WITHOUT_PERCENT,
                    cell.address(),
                    quote(label.text()),
                    cell.shown(),
                    percent(share.number()));
        }
    }

    private void reportIfNet(Field field) {
        if (settings.first(field).isPresent()
                || !table.cells(columns.position(field)).isEmpty()) {
            columns.used().forEach((position, label) -> {
                if ((label.field().isSpeed() || label.field() == Field.SERVERS)
                        && Spelling.allWords(Spelling.fold(label.text())).stream()
                                .anyMatch(Vocabulary.words("afterLosses")::contains)) {
                    messages.add(
                            Warning.MAY_BE_NET_ALREADY,
                            columns.place(position),
                            field.label(),
                            quote(label.text()),
                            field.label());
                }
            });
        }
    }

    /** Warns of values that may well mean something other than how they are read. */
    private void reportDoubts(List<Map<Field, FieldReader.Value>> stations) {
        for (Field field : List.of(Field.REPAIR_TIME, Field.TIME_BETWEEN_FAILURES)) {
            stations.stream()
                    .filter(own -> own.containsKey(field)
                            && requireNonNull(own.get(field)).unit() == null
                            && requireNonNull(own.get(field)).number() > 0
                            && (settings.first(Field.TIME_UNIT).isEmpty()
                                    || own.values().stream()
                                            .anyMatch(other -> other.unit() != null
                                                    && !other.unit()
                                                            .equals(values.units()
                                                                    .unit()))))
                    .findFirst()
                    .ifPresent(own -> messages.add(
                            Warning.BREAKDOWN_WITHOUT_UNIT,
                            requireNonNull(own.get(field)).cell().address(),
                            field.label(),
                            values.bareUnit(field)));
        }
        Label repair = columns.label(Field.REPAIR_TIME);
        Label servers = columns.label(Field.SERVERS);
        if (repair != null
                && Spelling.key(repair.text()).startsWith("mttr")
                && servers != null
                && WordRole.SERVER.isIn(servers.text())
                && !WordRole.EQUIPMENT.isIn(servers.text())
                && !Spelling.key(servers.text()).equals("servers")
                && stations.stream().noneMatch(own -> own.containsKey(Field.TIME_BETWEEN_FAILURES))
                && stations.stream().anyMatch(own -> Field.UPTIME.stream().anyMatch(own::containsKey))) {
            messages.add(
                    Warning.REPAIR_MAY_BE_WORK,
                    columns.place(columns.position(Field.REPAIR_TIME)),
                    quote(repair.text()));
        }
        if (!stations.isEmpty() && stations.stream().allMatch(CapacityDoubts::saysOneLossTwice)) {
            messages.add(
                    Warning.LOSS_MAY_COUNT_TWICE,
                    requireNonNull(stations.get(0).get(Field.AVAILABILITY))
                            .cell()
                            .address());
        }
    }

    private static boolean saysOneLossTwice(Map<Field, FieldReader.Value> station) {
        FieldReader.Value away = station.get(Field.SHRINKAGE);
        FieldReader.Value available = station.get(Field.AVAILABILITY);
        return away != null
                && available != null
                && away.number() > 0
                && Math.abs(away.number() + available.number() - 1) < 0.005;
    }
}
