package org.queuesplit.internal.input;

import static org.queuesplit.internal.text.Words.quote;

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
import org.queuesplit.internal.text.Words;
import org.queuesplit.internal.workbook.Book;
import org.queuesplit.internal.workbook.OwnSheets;

/** Finds and reads the plans of a workbook. */
public final class BookReader {
    private record Source(Table table, List<SettingFinder.Found> settings, Remarks remarks) {}

    private final Book book;
    private final Overrides overrides;
    private final Entries entries;
    private final Numerals numerals;
    private final Remarks sharedRemarks = new Remarks();
    private final List<SettingFinder.Found> shared = new ArrayList<>();

    private final List<Grid> grids;
    private final SideSheets sides;

    private BookReader(Book book, Overrides overrides) {
        this.book = book;
        this.overrides = overrides;
        entries = new Entries(book.workbook());
        numerals = new Numerals(book.isCommaSeparated());
        List<Grid> all = book.sheets().stream()
                .filter(sheet -> !OwnSheets.isStamped(sheet))
                .map(sheet -> new Grid(sheet, entries))
                .toList();
        grids = all.stream().filter(grid -> !SideSheets.includes(grid)).toList();
        sides = SideSheets.of(all, sharedRemarks);
    }

    /** Returns one outcome for each plan in the order of the sheets, or else one refusal of the file. */
    public static List<PlanSheet> read(Book book, Overrides overrides) {
        return new BookReader(book, overrides).read();
    }

    private List<PlanSheet> read() {
        book.warnings().forEach(warning -> sharedRemarks.warn(null, warning));

        Map<Grid, List<Header>> headers = new LinkedHashMap<>();
        grids.forEach(grid -> headers.put(grid, Header.candidates(grid)));
        boolean anySure = headers.values().stream().flatMap(List::stream).anyMatch(Header::isSure);
        List<Source> sources = new ArrayList<>();
        headers.forEach((grid, candidates) -> {
            List<Header> tables = candidates.stream()
                    .filter(anySure ? Header::isSure : Header::isPlausible)
                    .toList();
            if (tables.isEmpty()) {
                shared.addAll(SettingFinder.find(grid, null, sharedRemarks));
                UnusedColumns.reportElsewhere(grid, sharedRemarks);
                candidates.stream()
                        .filter(header -> header.hasNumbers()
                                && header.isPlausible()
                                && header.labels().values().stream().anyMatch(label -> !label.isGuess()))
                        .findFirst()
                        .ifPresent(
                                header -> sharedRemarks.warn(
                                        header.place(),
                                        "This may be a station table, but it is not solved. If it is a plan, label its columns Station and Service rate."));
            } else {
                sources.add(source(tables));
            }
        });
        if (sources.isEmpty()) {
            return List.of(PlanSheet.refused(noPlan(grids)));
        }
        Stream.concat(shared.stream(), sources.stream().flatMap(source -> source.settings().stream()))
                .filter(found -> found.label().field().kind() != Kind.TEXT)
                .map(SettingFinder.Found::value)
                .filter(Objects::nonNull)
                .forEach(value -> numerals.learnFrom(value.words()));
        sources.stream().flatMap(source -> source.table().values()).forEach(value -> numerals.learnFrom(value.words()));
        sides.values().forEach(value -> numerals.learnFrom(value.words()));
        sides.observations()
                .ifPresent(table -> Observations.reportUnknown(
                        table,
                        sources.stream()
                                .flatMap(source -> source.table().names())
                                .map(Observations::key)
                                .collect(Collectors.toSet()),
                        sharedRemarks));
        List<Source> wanted = sources.stream()
                .filter(source -> overrides.sheet() == null
                        || source.table().view().grid().name().equalsIgnoreCase(overrides.sheet()))
                .toList();
        if (wanted.isEmpty()) {
            return List.of(PlanSheet.refused(new Remark(
                    null,
                    "There is no plan on a sheet called " + quote(String.valueOf(overrides.sheet()))
                            + ". The workbook has a plan on "
                            + Words.list(sources.stream()
                                    .map(source ->
                                            quote(source.table().view().grid().name()))
                                    .toList())
                            + ".")));
        }
        return wanted.stream().map(source -> read(source, null)).toList();
    }

    private Source source(List<Header> headers) {
        Remarks remarks = new Remarks();
        Header best = headers.get(0);
        Header header = headers.stream()
                .filter(other -> other.view().equals(best.view())
                        && other.labels().keySet().equals(best.labels().keySet()))
                .min(Comparator.comparingInt(Header::line))
                .orElse(best);
        Table table =
                Table.of(header, sides.observations().map(Observations::names).orElse(Set.of()), remarks);
        for (Header other : headers) {
            boolean apart = other.labels().keySet().stream()
                    .map(position -> other.view().at(other.line(), position))
                    .noneMatch(entry -> entry != null && table.surrounds(entry));
            if (apart
                    && other.isSure()
                    && other.hasNumbers()
                    && remarks.problemCount() == 0
                    && Math.abs(other.line() - header.line()) + (other.view().equals(header.view()) ? 0 : 2) > 1) {
                remarks.problem(
                        other.place(),
                        "This is a second station table; the other is at " + header.place()
                                + ". Put each plan on a sheet of its own.");
            }
        }
        List<SettingFinder.Found> settings = SettingFinder.find(header.view().grid(), table, remarks);
        if (book.isCommaSeparated()) {
            TableChecks.splitNumbers(table, settings, remarks);
        }
        return new Source(table, settings, remarks);
    }

    /** With no Time unit given, a plan that is all in days or all in weeks takes that unit. */
    private PlanSheet read(Source source, @Nullable Unit adopted) {
        Remarks remarks = new Remarks();
        remarks.addAll(sharedRemarks);
        remarks.addAll(source.remarks());
        Values values = new Values(book, entries, numerals, remarks);
        PlanReader reader = new PlanReader(
                source.table(), values, new Settings(source.settings(), shared, values, remarks), overrides, remarks);
        Optional<Unit> given = reader.timeUnit();
        PlanSheet sheet = reader.read(given.orElse(adopted == null ? Unit.HOUR : adopted), sides);
        return adopted == null && given.isEmpty()
                ? values.sharedForeignUnit().map(unit -> read(source, unit)).orElse(sheet)
                : sheet;
    }

    private static Remark noPlan(List<Grid> grids) {
        for (Entry entry : grids.stream()
                .flatMap(Grid::all)
                .filter(entry -> entry.type() == Entry.Type.TEXT)
                .limit(5000)
                .toList()) {
            Field near = Labels.COLUMNS.near(entry.text());
            if (near != null && near.isSpeed()) {
                return new Remark(
                        entry.place(),
                        "No station table was found: " + entry.shown()
                                + " is not a label that queuesplit knows. Did you mean " + quote(near.label()) + "?");
            }
        }
        return new Remark(
                null,
                "No station table was found. A plan needs a table with the labels Station and Service rate (or Service time), and a row for each station. The command \"queuesplit template\" writes one.");
    }
}
