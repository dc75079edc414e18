package org.queuesplit.internal.input.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Message;

/**
 * The columns that tie a table of job types to a table of stations.
 *
 * @param byStation in the types' table: each station's column, by the station's index
 * @param stationList in the types' table: the column that lists each type's stations
 * @param skillList in the station table: the column that lists each station's types, or those that it cannot do
 * @param listsMissing whether that column lists the types that a station cannot do
 * @param together in the types' table: the column that says whether a type may be divided among stations
 * @param doubts on what may be meant to tie them, but is not read so
 */
public record SkillColumns(
        JobTypesTable types,
        Map<Integer, Integer> byStation,
        Optional<Integer> stationList,
        Optional<SkillMatrix> matrix,
        Optional<Integer> skillList,
        boolean listsMissing,
        Optional<Integer> together,
        boolean yesKeepsTogether,
        List<Message> doubts) {

    /** Returns whether some column says who can do what. */
    public boolean restricts() {
        return !byStation.isEmpty() || stationList.isPresent() || matrix.isPresent() || skillList.isPresent();
    }

    /** Returns the station table without its columns of skills, so that they are not read, or guessed at, as anything else. */
    public StationTable setAsideIn(StationTable stations) {
        StationTable rest = skillList.map(stations::withSetAside).orElse(stations);
        for (int position : matrix.filter(found -> found.isIn(stations))
                .map(found -> found.positions().values())
                .orElse(List.of())) {
            rest = rest.withSetAside(position);
        }
        return rest;
    }

    /** Returns the labels of the columns of the types' table that are not read, by position. */
    public Map<Integer, CellValue> otherTitles() {
        Map<Integer, CellValue> others = new TreeMap<>(types.titles());
        others.keySet().removeAll(byStation.values());
        Stream.of(
                        Optional.of(types.table().namePosition()),
                        Optional.of(types.table().valuePosition()),
                        together,
                        stationList)
                .forEach(position -> position.ifPresent(others::remove));
        return others;
    }
}
