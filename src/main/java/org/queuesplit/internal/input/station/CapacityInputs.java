package org.queuesplit.internal.input.station;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.setting.SettingsReader;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.table.TableColumns;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.input.value.Quantity;
import org.queuesplit.internal.wording.Warning;

/** Settles which of Shrinkage, Availability and their kind count in a plan, and reads those that are settings. */
public final class CapacityInputs {
    private static final List<Field> FIELDS =
            Arrays.stream(Field.values()).filter(Field::isSettingOrColumn).toList();

    /** The ways to say how much of the time a server works. A station's own goes before all that are settings. */
    private static final List<Field> UPTIME = List.of(Field.AVAILABILITY, Field.DOWNTIME, Field.TIME_BETWEEN_FAILURES);

    private final StationTable table;
    private final TableColumns columns;
    private final FieldReader values;
    private final SettingsReader settings;
    private final Messages messages;
    private final Map<Field, FieldReader.Value> forAll = new EnumMap<>(Field.class);

    /** Takes a table whose speeds and servers are settled. */
    public CapacityInputs(
            StationTable table,
            FieldReader values,
            SettingsReader settings,
            List<LabelledGrid> sheets,
            Messages messages) {
        this.table = table;
        this.values = values;
        this.settings = settings;
        this.messages = messages;
        columns = table.columns();
        List<Field> given = FIELDS.stream()
                .filter(field ->
                        columns.position(field) >= 0 || settings.peek(field).isPresent())
                .toList();
        Set<CellAddress> workedIn = given.isEmpty() ? Set.of() : new FormulaSources(sheets).of(cellsThatSetTheLoad());
        for (Field field : given) {
            Map.copyOf(columns.used()).forEach((position, label) -> {
                if (label.field() == field
                        && (!suits(field, given)
                                || table.cells(position).stream()
                                        .anyMatch(cell -> workedIn.contains(cell.address())))) {
                    columns.giveUp(position);
                } else if (label.field() == field) {
                    table.cells(position).stream()
                            .filter(cell -> isDoubtful(label, cell))
                            .findFirst()
                            .ifPresent(cell -> reportShare(label, cell));
                }
            });
            settings.peek(field)
                    .filter(found -> suits(field, given) && !workedIn.contains(found.place()))
                    .ifPresent(this::readSetting);
            reportIfNet(field);
        }
        Optional.ofNullable(columns.header().sharedSpeed())
                .filter(speed -> settings.peek(Field.TALK_TIME)
                        .filter(talk -> talk.labelCell().equals(speed.labelCell()))
                        .isEmpty())
                .flatMap(settings::forAllStations)
                .ifPresent(value -> forAll.put(columns.speed().field(), value));
    }

    /** What the planner has worked into one of these by formula must not count a second time. */
    private Stream<CellValue> cellsThatSetTheLoad() {
        FieldReader trial = values.trial(values.units());
        Optional<FoundSetting> total = settings.peek(Field.TOTAL);
        total.ifPresent(found -> trial.read(found.value(), found.label()));
        table.cells(columns.speedPosition()).stream().limit(1).forEach(cell -> trial.read(cell, columns.speed()));
        return Stream.concat(
                Stream.of(Field.SERVICE_RATE, Field.SERVICE_TIME, Field.SERVERS)
                        .flatMap(field -> table.cells(columns.position(field)).stream()),
                Stream.concat(
                                total.stream(),
                                trial.conversions().stream().flatMap(field -> settings.peek(field).stream()))
                        .map(FoundSetting::value)
                        .filter(Objects::nonNull));
    }

    /** Returns whether an input has a place beside this table's speed. One that has none is named as not used. */
    private boolean suits(Field field, List<Field> given) {
        Label speed = columns.speed();
        if (field.isPartOfServiceTime()) {
            return speed.field() == Field.SERVICE_TIME
                    && (!ServiceTimeParts.isWhole(speed) || given.contains(Field.TALK_TIME));
        }
        return switch (field) {
            case CONCURRENCY -> speed.isOfOneJob();
            case SERVERS_EACH ->
                (speed.isOfOneJob() || !LabelWords.of(speed.text()).per().isEmpty())
                        && (columns.position(Field.SERVERS) < 0
                                || settings.peek(field)
                                        .filter(found -> !found.label().isGuess())
                                        .isPresent());
            default -> true;
        };
    }

    private void readSetting(FoundSetting found) {
        settings.value(found.field()).ifPresent(value -> {
            forAll.put(found.field() == Field.SERVERS_EACH ? Field.SERVERS : found.field(), value);
            if (isDoubtful(found.label(), value.cell())) {
                reportShare(found.label(), value.cell());
            }
        });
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
        if ((field == Field.SHRINKAGE || UPTIME.contains(field))
                && (forAll.containsKey(field)
                        || !table.cells(columns.position(field)).isEmpty())) {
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
    public void reportDoubts(List<Map<Field, FieldReader.Value>> stations) {
        for (Field field : List.of(Field.REPAIR_TIME, Field.TIME_BETWEEN_FAILURES)) {
            stations.stream()
                    .filter(own -> own.containsKey(field)
                            && requireNonNull(own.get(field)).unit() == null
                            && requireNonNull(own.get(field)).number() > 0
                            && (settings.peek(Field.TIME_UNIT).isEmpty()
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
                && stations.stream().anyMatch(own -> UPTIME.stream().anyMatch(own::containsKey))) {
            messages.add(
                    Warning.REPAIR_MAY_BE_WORK,
                    columns.place(columns.position(Field.REPAIR_TIME)),
                    quote(repair.text()));
        }
        if (!stations.isEmpty() && stations.stream().allMatch(CapacityInputs::saysOneLossTwice)) {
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

    /** Gives a station the settings for which it has no value of its own. */
    void fillIn(Map<Field, FieldReader.Value> own) {
        boolean hasUptime = UPTIME.stream().anyMatch(own::containsKey);
        forAll.forEach((field, value) -> {
            if (!(hasUptime && UPTIME.contains(field))) {
                own.putIfAbsent(field, value);
            }
        });
    }
}
