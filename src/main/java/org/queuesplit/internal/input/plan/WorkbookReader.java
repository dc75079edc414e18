package org.queuesplit.internal.input.plan;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.grid.Spreadsheet;
import org.queuesplit.internal.input.jobtypes.JobTypeSearch;
import org.queuesplit.internal.input.jobtypes.JobTypesTable;
import org.queuesplit.internal.input.jobtypes.SkillColumns;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.observations.ObservationsTable;
import org.queuesplit.internal.input.setting.SettingChoice;
import org.queuesplit.internal.input.setting.SettingFinder;
import org.queuesplit.internal.input.setting.SettingsReader;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.SheetKind;
import org.queuesplit.internal.input.station.TableChecks;
import org.queuesplit.internal.input.table.LikeliestTable;
import org.queuesplit.internal.input.table.PlanTables;
import org.queuesplit.internal.input.table.StationTable;
import org.queuesplit.internal.input.usage.InputTracker;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Finds and reads the plans of a workbook. */
public final class WorkbookReader {

    private record Source(StationTable table, List<FoundSetting> settings, Messages messages) {}

    private final Overrides overrides;
    private final Spreadsheet file;
    private final NumberParser numbers;
    private final Messages sharedMessages = new Messages();
    private final List<FoundSetting> shared = new ArrayList<>();

    private final List<LabelledGrid> all;
    private final List<LabelledGrid> grids;
    private final OptionalSheets sides;

    private final JobTypeSearch types;
    private final PlanTables tables;

    private WorkbookReader(Spreadsheet file, Overrides overrides) {
        this.file = file;
        this.overrides = overrides;
        numbers = new NumberParser(file.isCommaSeparated());
        List<LabelledGrid> whole = Dashboards.without(
                file.grids().stream()
                        .map(sheet -> new LabelledGrid(sheet, file))
                        .toList(),
                sharedMessages);
        types = JobTypeSearch.of(
                whole.stream().filter(grid -> !SheetKind.isOneList(grid)).toList());
        all = whole.stream()
                .map(sheet -> JobTypesTable.without(sheet, types.tables()))
                .toList();
        grids = all.stream().filter(grid -> !SheetKind.isOneList(grid)).toList();
        sides = OptionalSheets.of(all, sharedMessages);
        tables = new PlanTables(grids);
    }

    /** Returns one outcome for each plan in the order of the sheets, or else one refusal of the file. */
    public static List<PlanReading> read(Spreadsheet file, Overrides overrides) {
        return new WorkbookReader(file, overrides).read();
    }

    private List<PlanReading> read() {
        file.warnings().forEach(warning -> sharedMessages.add(Warning.FILE_OPENED_WITH_ASSUMPTION, null, warning));

        if (tables.planSheets().isEmpty()) {
            Message why = LikeliestTable.explain(grids);
            return List.of(PlanReading.refused((why.followedBy(
                    sides.observations()
                                    .filter(sheet -> !sheet.lines().isEmpty())
                                    .isPresent()
                            ? " With Observations, the speeds may be left empty."
                            : ""))));
        }

        List<Source> sources = tables.planSheets().stream().map(this::source).toList();
        List<LabelledGrid> otherSheets =
                all.stream().filter(grid -> !tables.planSheets().contains(grid)).toList();
        for (LabelledGrid grid : otherSheets.stream().filter(grids::contains).toList()) {
            shared.addAll(SettingFinder.find(grid, null, sharedMessages));
            tables.reportPassedOver(grid, sharedMessages);
            if (SheetKind.JOB_TYPES.names(grid)
                    && types.tables().stream().noneMatch(table -> table.sheet().equals(grid.name()))) {
                grid.all()
                        .findFirst()
                        .ifPresent(cell -> sharedMessages.add(Warning.JOB_TYPES_SHEET_NOT_READ, cell.address()));
            }
        }
        Stream.concat(shared.stream(), sources.stream().flatMap(source -> source.settings().stream()))
                .filter(found ->
                        found.field().kind() != ValueKind.TEXT && found.label().certainty() != Certainty.GUESSED)
                .map(FoundSetting::value)
                .filter(Objects::nonNull)
                .forEach(value -> numbers.learnFrom(value.words()));
        sources.stream().flatMap(source -> source.table().values()).forEach(value -> numbers.learnFrom(value.words()));
        Stream.concat(sides.values(), types.tables().stream().flatMap(JobTypesTable::numbers))
                .forEach(value -> numbers.learnFrom(value.words()));
        sides.observations()
                .ifPresent(table -> ObservationsTable.reportUnknown(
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
            return List.of(PlanReading.refused(Message.of(
                    Problem.NO_PLAN_ON_SHEET,
                    null,
                    quote(String.valueOf(overrides.sheet())),
                    EnglishText.list(sources.stream()
                            .map(source -> quote(source.table().view().grid().name()))
                            .toList()))));
        }
        return wanted.stream().map(source -> read(source, otherSheets, sources)).toList();
    }

    private Source source(LabelledGrid grid) {
        Messages messages = new Messages();
        StationTable table = tables.table(
                grid, sides.observations().map(ObservationsTable::names).orElse(Set.of()), messages);
        List<FoundSetting> settings = SettingFinder.find(grid, table, messages);
        if (file.isCommaSeparated()) {
            TableChecks.splitNumbers(table, settings, messages);
        }
        return new Source(table, settings, messages);
    }

    private PlanReading read(Source source, List<LabelledGrid> otherSheets, List<Source> sources) {
        Messages messages = new Messages();
        messages.addAll(sharedMessages);
        messages.addAll(source.messages());
        Optional<SkillColumns> skills = types.of(source.table(), tables, grids, messages);
        FieldReader values = new FieldReader(file, numbers, messages);
        InputTracker tracker = new InputTracker(all, otherSheets, source.table());
        SettingChoice choice = new SettingChoice(source.settings(), shared, source.table(), all);
        choice.reportResults(messages);
        SettingsReader settings = new SettingsReader(source.table(), choice, values, tracker, messages);
        return new PlanReader(source.table(), values, settings, tracker, overrides, messages)
                .read(
                        sides,
                        skills,
                        types.inPlaceOfTheTotal(),
                        sides.periods().isPresent() || skills.isPresent()
                                ? sources.stream()
                                        .flatMap(each -> each.table().names())
                                        .toList()
                                : List.of());
    }
}
