package org.queuesplit.internal.engine.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EventCalendarTest {
    @Test
    void eventsHappenOnceAndInOrderHoweverOftenTheyAreMoved() {
        SplittableRandom random = new SplittableRandom(1);
        EventCalendar calendar = new EventCalendar();
        List<Double> happened = new ArrayList<>();
        List<EventCalendar.Event> events = Stream.<EventCalendar.Event>generate(() -> new EventCalendar.Event() {
                    @Override
                    void happen(double now) {
                        happened.add(now);
                    }
                })
                .limit(200)
                .toList();
        Map<Integer, Double> times = new HashMap<>();
        for (int move = 0; move < 1000; move++) {
            int event = random.nextInt(events.size());
            times.put(event, random.nextDouble());
            calendar.schedule(events.get(event), times.get(event));
        }

        calendar.advanceTo(0.5);
        assertThat(happened)
                .isEqualTo(times.values().stream()
                        .filter(time -> time <= 0.5)
                        .sorted()
                        .toList());
        calendar.advanceTo(1);
        assertThat(happened).isEqualTo(times.values().stream().sorted().toList());
    }
}
