package org.queuesplit.internal.input.guess.jobtypes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.guess.table.PlanTables;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.reading.JobTypesTable;
import org.queuesplit.internal.input.reading.SkillColumns;
import org.queuesplit.internal.input.reading.StationTable;
import org.queuesplit.internal.input.sheet.LabelledGrid;
import org.queuesplit.internal.input.sheet.Pin;
import org.queuesplit.internal.input.sheet.SheetKind;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/**
 * Decides which tables of a workbook hold job types, and for which plan.
 *
 * @param others the tables that have the labels of job types, but that nothing ties to a plan's stations
 */
public record JobTypeSearch(List<JobTypesTable> tables, List<JobTypesTable> others) {
    /** Trying one takes a search for the station tables. */
    private static final int MAX_CANDIDATES = 100;

    /** Tries each candidate alone, since another may be the station table itself. */
    public static JobTypeSearch of(List<LabelledGrid> grids) {
        List<JobTypesTable> tables = new ArrayList<>();
        List<JobTypesTable> others = new ArrayList<>();
        for (JobTypesTable candidate :
                JobTypesFinder.candidates(grids).stream().limit(MAX_CANDIDATES).toList()) {
            List<LabelledGrid> rest = grids.stream()
                    .map(grid -> JobTypesFinder.without(grid, List.of(candidate)))
                    .toList();
            PlanTables plans = new PlanTables(rest);
            List<SkillColumns> ties = plans.planSheets().stream()
                    .flatMap(grid ->
                            tie(List.of(candidate), plans.table(grid, Set.of(), new Messages()), plans, rest).stream())
                    .toList();
            boolean isAnEmptySheet = candidate.table().lines().isEmpty()
                    && SheetKind.JOB_TYPES.names(candidate.view().grid());
            if (isAnEmptySheet ? !plans.planSheets().isEmpty() : ties.stream().anyMatch(JobTypeSearch::belongs)) {
                tables.add(candidate);
            } else if (!ties.isEmpty()
                    && candidate.table().lines().size() > 1
                    && Vocabulary.includes("jobType", candidate.nameTitle().words())) {
                others.add(candidate);
            }
        }
        return new JobTypeSearch(tables, others);
    }

    /** Returns a plan's job types: those on its own sheet, or else on the Job types sheet, or else on one that is no plan. */
    public Optional<SkillColumns> of(
            StationTable stations, PlanTables plans, List<LabelledGrid> grids, Messages messages) {
        List<SkillColumns> own = tie(tables, stations, plans, grids).stream()
                .filter(JobTypeSearch::belongs)
                .toList();
        own.stream()
                .skip(1)
                .forEach(other -> messages.add(
                        Warning.OTHER_JOB_TYPES,
                        other.types().nameTitle().address(),
                        own.get(0).types().nameTitle().address()));
        Stream.concat(own.stream().limit(1), tie(others, stations, plans, grids).stream())
                .flatMap(columns -> columns.doubts().stream())
                .forEach(messages::add);
        return own.stream().findFirst();
    }

    private static List<SkillColumns> tie(
            List<JobTypesTable> tables, StationTable stations, PlanTables plans, List<LabelledGrid> grids) {
        String own = stations.view().grid().name();
        Predicate<String> isInReach = sheet -> sheet.equals(own)
                || plans.planSheets().stream().noneMatch(plan -> plan.name().equals(sheet));
        return tables.stream()
                .filter(types -> !types.table().lines().isEmpty() && isInReach.test(types.sheet()))
                .sorted(Comparator.comparing(
                                (JobTypesTable types) -> !types.sheet().equals(own))
                        .thenComparing(
                                types -> !SheetKind.JOB_TYPES.names(types.view().grid())))
                .map(types -> SkillFinder.of(
                        types,
                        stations,
                        grids.stream()
                                .filter(grid -> isInReach.test(grid.name()))
                                .toList()))
                .toList();
    }

    /** Says that a total is missing, where one of the other tables may have been meant to give it. */
    public Optional<Message> inPlaceOfTheTotal() {
        return others.stream()
                .findFirst()
                .map(types -> Message.of(
                        Problem.TYPES_WITHOUT_SKILLS, types.nameTitle().address()));
    }

    /** Returns whether a table is one of job types for these stations, and not some other list. */
    private static boolean belongs(SkillColumns tie) {
        LabelledGrid grid = tie.types().view().grid();
        return tie.restricts()
                || tie.together().isPresent()
                || SheetKind.JOB_TYPES.names(grid)
                || grid.isPinned(tie.types().nameTitle().address(), Pin.Kind.LABEL);
    }
}
