package org.queuesplit.internal.input.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.model.Station;

class FieldTest {
    /** A column whose declaration forgot its effect would be read and then dropped. Jobs timed and Crew per job change no figure. */
    @Test
    void everyColumnReachesTheStation() {
        Station plain = station("", "");
        for (Field field : Field.values()) {
            if (field.isColumn()
                    && !field.isSpeed()
                    && field.kind() != ValueKind.TEXT
                    && !Set.of(Field.JOBS_TIMED, Field.CREW_PER_JOB, Field.STATION_RATE)
                            .contains(field)) {
                assertThat(station(field.label(), field.kind() == ValueKind.WHOLE ? "2" : "0.5"))
                        .as(field.label())
                        .usingRecursiveComparison()
                        .isNotEqualTo(plain);
            }
        }
    }

    private static Station station(String label, String value) {
        return SolvedSketch.ofGrids("M|1 // // Station|Service rate|" + label + " // A|10|" + value + " // B|10")
                .solved()
                .plan()
                .stations()
                .get(0);
    }
}
