package org.queuesplit.internal.input.read;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.value.FieldReader;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.model.Station;

/** Settles a station's availability, from Availability, Downtime, or Time between failures with Repair time. */
final class Breakdowns {
    /** Two ways to give it may differ by so much, as rounded percentages do. */
    private static final double AGREEMENT = 0.00501;

    private record Way(Field field, CellValue cell, double availability) {}

    private Breakdowns() {}

    static void apply(Map<Field, FieldReader.Value> read, Station.Builder station, Messages messages) {
        FieldReader.Value repair = read.get(Field.REPAIR_TIME);
        FieldReader.Value between = read.get(Field.TIME_BETWEEN_FAILURES);
        List<Way> ways = new ArrayList<>();
        Optional.ofNullable(read.get(Field.AVAILABILITY))
                .ifPresent(up -> ways.add(new Way(Field.AVAILABILITY, up.cell(), up.number())));
        Optional.ofNullable(read.get(Field.DOWNTIME))
                .ifPresent(down -> ways.add(new Way(Field.DOWNTIME, down.cell(), 1 - down.number())));
        if (between != null && repair != null) {
            ways.add(new Way(
                    Field.TIME_BETWEEN_FAILURES,
                    between.cell(),
                    between.number() / (between.number() + repair.number())));
        }
        if (ways.isEmpty()) {
            if (between != null) {
                messages.add(Warning.FAILURES_WITHOUT_REPAIR, between.cell().address());
            } else if (repair != null && repair.number() > 0) {
                messages.add(Warning.REPAIR_WITHOUT_FAILURES, repair.cell().address());
            }
            return;
        }
        Way first = ways.get(0);
        ways.stream()
                .filter(way -> Math.abs(way.availability() - first.availability()) > AGREEMENT)
                .forEach(way -> messages.add(
                        Problem.AVAILABILITIES_DIFFER,
                        way.cell().address(),
                        way.field().label(),
                        way.cell().shown(),
                        way.field() == Field.DOWNTIME ? "" : "with the Repair time ",
                        percent(way.availability()),
                        first.field().label(),
                        first.cell().address(),
                        percent(first.availability())));
        double up = Math.max(InputRanges.SMALLEST, first.availability());
        station.availability(up)
                .repairTime(
                        repair != null
                                ? repair.number()
                                : between != null
                                        ? Math.min(InputRanges.LARGEST, between.number() * (1 - up) / up)
                                        : 0);
    }
}
