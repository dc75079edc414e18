package org.queuesplit.internal.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Shortfall;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.WhyLeftOut;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class FindingTextTest {
    /** Java 17 cannot check that a chain of instanceof covers a sealed type. */
    @Test
    void everyKindOfFindingHasWords() throws ReflectiveOperationException {
        Map<Class<?>, Object> samples = Map.of(
                int.class,
                0,
                double.class,
                0.5,
                boolean.class,
                true,
                List.class,
                List.of(),
                Limit.class,
                Limit.MAX_WAIT,
                Split.class,
                Split.CURRENT,
                Objective.class,
                Objective.LATE_SHARE,
                DispatchRule.class,
                DispatchRule.BY_CARD,
                WhyLeftOut.class,
                WhyLeftOut.TOO_LARGE,
                Shortfall.class,
                new Shortfall(Shortfall.Kind.TOO_MUCH, List.of(), List.of(0), 3, 2, List.of()));
        FindingText text = new FindingText(
                Plan.builder(1, List.of(Station.of("A", 2))).targetWait(1).build(), "jobs");
        for (Class<?> kind : Finding.class.getPermittedSubclasses()) {
            Constructor<?> constructor = kind.getConstructors()[0];
            Object[] values = Arrays.stream(constructor.getParameterTypes())
                    .map(samples::get)
                    .toArray();
            assertThat(text.of((Finding) constructor.newInstance(values))).endsWith(".");
        }
    }
}
