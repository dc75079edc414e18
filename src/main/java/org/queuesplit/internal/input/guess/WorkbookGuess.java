package org.queuesplit.internal.input.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesplit.internal.input.correction.Meanings;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.grid.NumberParser;
import org.queuesplit.internal.input.grid.Spreadsheet;
import org.queuesplit.internal.input.guess.jobtypes.JobTypeSearch;
import org.queuesplit.internal.input.guess.jobtypes.JobTypesFinder;
import org.queuesplit.internal.input.guess.setting.SettingChoice;
import org.queuesplit.internal.input.guess.setting.SettingFinder;
import org.queuesplit.internal.input.guess.table.PlanTables;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.internal.input.reading.JobTypesTable;
import org.queuesplit.internal.input.reading.Reading;
import org.queuesplit.internal.input.reading.SkillColumns;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.FormulaSources;
import org.queuesplit.internal.input.sheet.FoundSetting;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.sheet.SheetKind;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Warning;

/** Finds the plans of a workbook, and makes a reading of each. */
public final class WorkbookGuess {
    /**
     * The reading of one plan.
     *
     * @param sheets the plan's own, and then those that are no plan
     * @param messages what is in doubt about it
     * @param ifNoTotal what to say if the total is missing, where the workbook has a likely cause
     */
    public record Guess(Reading reading, List<LabelledGrid> sheets, Messages messages, Optional<Message> ifNoTotal) {}

    private record Source(StationTable table, List<FoundSetting> settings, Messages messages) {}

    private final Spreadsheet file;
    private final NumberParser numbers;
    private final Messages sharedMessages = new Messages();
    private final List<FoundSetting> shared = new ArrayList<>();
    private final List<LabelledGrid> grids;
    private final List<LabelledGrid> otherSheets;
    private final FormulaSources formulas;
    private final OptionalSheets sides;
    private final JobTypeSearch types;
    private final PlanTables tables;
    private final List<Source> sources;

    public WorkbookGuess(Spreadsheet file, List<LabelledGrid> sheets, List<FoundSetting> set) {
        this.file = file;
        numbers = new NumberParser(file.isCommaSeparated());
        set.forEach(setting -> shared.addAll(SettingFinder.withWait(setting)));
        List<LabelledGrid> whole = Dashboards.without(sheets, sharedMessages);
        formulas = new FormulaSources(whole);
        Optional<LabelledGrid> periods = OptionalSheets.pinnedPeriods(whole);
        List<LabelledGrid> rest = whole.stream()
                .map(sheet -> periods.filter(block -> block.name().equals(sheet.name()))
                        .map(block -> sheet.without(cell -> block.at(cell.address()) != null))
                        .orElse(sheet))
                .toList();
        types = JobTypeSearch.of(
                rest.stream().filter(grid -> !SheetKind.isOneList(grid)).toList());
        List<LabelledGrid> all = rest.stream()
                .map(sheet -> JobTypesFinder.without(sheet, types.tables()))
                .toList();
        grids = all.stream().filter(grid -> !SheetKind.isOneList(grid)).toList();
        sides = OptionalSheets.of(
                periods.or(() -> SheetKind.PERIODS.in(all)), SheetKind.OBSERVATIONS.in(all), sharedMessages);
        tables = new PlanTables(grids);
        sources = tables.planSheets().stream().map(this::source).toList();
        otherSheets = Stream.concat(
                        all.stream().filter(grid -> !tables.planSheets().contains(grid)), periods.stream())
                .toList();
        otherSheets.stream().filter(grids::contains).forEach(this::searchOtherSheet);
        learnDecimalMark();
        sides.observations()
                .ifPresent(table -> ObservationsTable.reportUnknown(
                        table, allNames().map(Spelling::nameKey).collect(Collectors.toSet()), sharedMessages));
    }

    private Source source(LabelledGrid grid) {
        Messages messages = new Messages();
        StationTable table = tables.table(
                grid, sides.observations().map(ObservationsTable::names).orElse(Set.of()), messages);
        List<FoundSetting> settings = SettingFinder.find(grid, table, messages);
        if (file.isCommaSeparated()) {
            SplitNumbers.report(table, settings, messages);
        }
        return new Source(table, settings, messages);
    }

    private void searchOtherSheet(LabelledGrid grid) {
        shared.addAll(SettingFinder.find(grid, null, sharedMessages));
        tables.reportPassedOver(grid, sharedMessages);
        if (SheetKind.JOB_TYPES.names(grid)
                && types.tables().stream().noneMatch(table -> table.sheet().equals(grid.name()))) {
            grid.all()
                    .findFirst()
                    .ifPresent(cell -> sharedMessages.add(Warning.JOB_TYPES_SHEET_NOT_READ, cell.address()));
        }
    }

    private void learnDecimalMark() {
        Stream<CellValue> ofSettings = Stream.concat(
                        shared.stream(), sources.stream().flatMap(source -> source.settings().stream()))
                .filter(found ->
                        found.field().kind() != ValueKind.TEXT && found.label().certainty() != Certainty.GUESSED)
                .flatMap(found -> Stream.ofNullable(found.value()));
        Stream.of(
                        ofSettings,
                        sources.stream().flatMap(source -> source.table().values()),
                        sides.values(),
                        types.tables().stream().flatMap(JobTypesTable::numbers))
                .flatMap(each -> each)
                .forEach(value -> numbers.learnFrom(value.words()));
    }

    /** Includes the stations that a correction has taken out. */
    private Stream<String> allNames() {
        return Stream.concat(
                sources.stream().flatMap(source -> source.table().names()),
                grids.stream()
                        .limit(1)
                        .flatMap(grid -> grid.pins().values().stream())
                        .filter(pin -> pin.kind() == Pin.Kind.NOT_USED)
                        .flatMap(pin -> Stream.of(pin.ownLabel(), Meanings.withoutUnit(pin.ownLabel()))));
    }

    /** Returns the names of the sheets that hold a plan. */
    public List<String> planSheets() {
        return tables.planSheets().stream().map(LabelledGrid::name).toList();
    }

    /** Returns the sheets that might hold a plan or its settings. */
    public List<LabelledGrid> grids() {
        return grids;
    }

    public FormulaSources formulas() {
        return formulas;
    }

    /** Returns whether something could give a plan its total, if there were a plan. */
    public boolean hasATotal() {
        return sides.periods().isPresent() || shared.stream().anyMatch(found -> found.field() == Field.TOTAL);
    }

    public boolean hasObservations() {
        return sides.observations().filter(sheet -> !sheet.lines().isEmpty()).isPresent();
    }

    /** Returns the reading of one of the {@link #planSheets}. */
    public Guess of(String sheet) {
        Source source = sources.get(planSheets().indexOf(sheet));
        StationTable table = source.table();
        Messages messages = new Messages();
        messages.addAll(sharedMessages);
        messages.addAll(source.messages());
        Optional<SkillColumns> skills = types.of(table, tables, grids, messages);
        FieldReader trial = new FieldReader(file, numbers, new Messages());
        SettingChoice settings = new SettingChoice(source.settings(), shared, table, formulas, trial);
        settings.reportResults(messages);
        List<LabelledGrid> sheets = Stream.concat(Stream.of(table.view().grid()), otherSheets.stream())
                .toList();
        List<String> names =
                sides.periods().isPresent() || skills.isPresent() ? allNames().toList() : List.of();
        return new Guess(
                new ReadingGuess(sides, skills, sheets, names, formulas, trial, messages).of(table, settings, numbers),
                sheets,
                messages,
                types.inPlaceOfTheTotal());
    }
}
