package org.queuesplit.internal.input.plan;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.grid.Spreadsheet;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.table.LabelledGrid;
import org.queuesplit.internal.input.table.SettingFinder;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.table.TableHeader;
import org.queuesplit.internal.input.table.UnusedColumns;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.EnglishText;

/** Finds and reads the plans of a workbook. */
public final class WorkbookReader {
    private record Source(StationTable table, List<SettingFinder.FoundSetting> settings, Messages messages) {}

    private final Overrides overrides;
    private final Spreadsheet file;
    private final NumberParser numbers;
    private final Messages sharedMessages = new Messages();
    private final List<SettingFinder.FoundSetting> shared = new ArrayList<>();

    private final List<LabelledGrid> grids;
    private final OptionalSheets sides;

    private WorkbookReader(Spreadsheet file, Overrides overrides) {
        this.file = file;
        this.overrides = overrides;

        numbers = new NumberParser(file.isCommaSeparated());
        List<LabelledGrid> all = file.grids().stream()
                .map(sheet -> new LabelledGrid(sheet, file))
                .toList();
        grids = all.stream().filter(grid -> !OptionalSheets.includes(grid)).toList();
        sides = OptionalSheets.of(all, sharedMessages);
    }

    /** Returns one outcome for each plan in the order of the sheets, or else one refusal of the file. */
    public static List<PlanReading> read(Spreadsheet file, Overrides overrides) {
        return new WorkbookReader(file, overrides).read();
    }

    private List<PlanReading> read() {
        file.warnings().forEach(warning -> sharedMessages.warn(null, warning));

        Map<LabelledGrid, List<TableHeader>> headers = new LinkedHashMap<>();
        grids.forEach(grid -> headers.put(grid, TableHeader.candidates(grid)));
        boolean anySure = headers.values().stream().flatMap(List::stream).anyMatch(TableHeader::isSure);
        List<Source> sources = new ArrayList<>();
        headers.forEach((grid, candidates) -> {
            List<TableHeader> tables = candidates.stream()
                    .filter(anySure ? TableHeader::isSure : TableHeader::isPlausible)
                    .toList();
            if (tables.isEmpty()) {
                shared.addAll(SettingFinder.find(grid, null, sharedMessages));
                UnusedColumns.reportElsewhere(grid, sharedMessages);
                candidates.stream()
                        .filter(header -> header.hasNumbers()
                                && header.isPlausible()
                                && header.labels().values().stream().anyMatch(label -> !label.isGuess()))
                        .findFirst()
                        .ifPresent(
                                header -> sharedMessages.warn(
                                        header.place(),
                                        "This may be a station table, but it is not solved. If it is a plan, label its columns Station and Service rate."));
            } else {
                sources.add(source(tables));
            }
        });
        if (sources.isEmpty()) {
            return List.of(PlanReading.refused(noPlan(grids)));
        }
        Stream.concat(shared.stream(), sources.stream().flatMap(source -> source.settings().stream()))
                .filter(found -> found.label().field().kind() != ValueKind.TEXT)
                .map(SettingFinder.FoundSetting::value)
                .filter(Objects::nonNull)
                .forEach(value -> numbers.learnFrom(value.words()));
        sources.stream().flatMap(source -> source.table().values()).forEach(value -> numbers.learnFrom(value.words()));
        sides.values().forEach(value -> numbers.learnFrom(value.words()));
        sides.observations()
                .ifPresent(table -> ObservationsReader.reportUnknown(
                        table,
                        sources.stream()
                                .flatMap(source -> source.table().names())
                                .map(Spelling::nameKey)
                                .collect(Collectors.toSet()),
                        sharedMessages));
        List<Source> wanted = sources.stream()
                .filter(source -> overrides.sheet() == null
                        || source.table().view().grid().name().equalsIgnoreCase(overrides.sheet()))
                .toList();
        if (wanted.isEmpty()) {
            return List.of(PlanReading.refused(new Message(
                    null,
                    "There is no plan on a sheet called " + quote(String.valueOf(overrides.sheet()))
                            + ". The workbook has a plan on "
                            + EnglishText.list(sources.stream()
                                    .map(source ->
                                            quote(source.table().view().grid().name()))
                                    .toList())
                            + ".")));
        }
        return wanted.stream().map(source -> read(source, null)).toList();
    }

    private Source source(List<TableHeader> headers) {
        Messages messages = new Messages();
        TableHeader best = headers.get(0);
        TableHeader header = headers.stream()
                .filter(other -> other.view().equals(best.view())
                        && other.labels().keySet().equals(best.labels().keySet()))
                .min(Comparator.comparingInt(TableHeader::line))
                .orElse(best);
        StationTable table = StationTable.of(
                header, sides.observations().map(ObservationsReader::names).orElse(Set.of()), messages);
        for (TableHeader other : headers) {
            boolean apart = other.labels().keySet().stream()
                    .map(position -> other.view().at(other.line(), position))
                    .noneMatch(cell -> cell != null && table.surrounds(cell));
            if (apart
                    && other.isSure()
                    && other.hasNumbers()
                    && messages.problemCount() == 0
                    && Math.abs(other.line() - header.line()) + (other.view().equals(header.view()) ? 0 : 2) > 1) {
                messages.problem(
                        other.place(),
                        "This is a second station table; the other is at " + header.place()
                                + ". Put each plan on a sheet of its own.");
            }
        }
        List<SettingFinder.FoundSetting> settings =
                SettingFinder.find(header.view().grid(), table, messages);
        if (file.isCommaSeparated()) {
            TableChecks.splitNumbers(table, settings, messages);
        }
        return new Source(table, settings, messages);
    }

    /** With no Time unit given, a plan that is all in days or all in weeks takes that unit. */
    private PlanReading read(Source source, @Nullable UnitOfTime adopted) {
        Messages messages = new Messages();
        messages.addAll(sharedMessages);
        messages.addAll(source.messages());
        FieldReader values = new FieldReader(file, numbers, messages);
        PlanReader reader = new PlanReader(
                source.table(),
                values,
                new SettingsReader(source.settings(), shared, values, messages),
                overrides,
                messages);
        Optional<UnitOfTime> given = reader.timeUnit();
        PlanReading sheet = reader.read(given.orElse(adopted == null ? UnitOfTime.HOUR : adopted), sides);
        return adopted == null && given.isEmpty()
                ? values.sharedForeignUnit().map(unit -> read(source, unit)).orElse(sheet)
                : sheet;
    }

    private static Message noPlan(List<LabelledGrid> grids) {
        for (CellValue cell : grids.stream()
                .flatMap(LabelledGrid::all)
                .filter(cell -> cell.type() == CellValue.Type.TEXT)
                .limit(5000)
                .toList()) {
            Field near = LabelParser.COLUMNS.near(cell.text());
            if (near != null && near.isSpeed()) {
                return new Message(
                        cell.address(),
                        "No station table was found: " + cell.shown()
                                + " is not a label that queuesplit knows. Did you mean " + quote(near.label()) + "?");
            }
        }
        return new Message(
                null,
                "No station table was found. A plan needs a table with the labels Station and Service rate (or Service time), and a row for each station. The command \"queuesplit template\" writes one.");
    }
}
