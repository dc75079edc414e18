package org.queuesplit.internal.report.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.queuesplit.internal.engine.operation.Uncertainty;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class LiveSupportTest {
    private final Plan plain = Plan.of(1, List.of(Station.of("", 1)));

    /** An input that is added later is in the same position as today's are when nothing is supported. */
    @Test
    void everyInputThatABuilderCanSetIsSeenUnlessItIsListedAsSupported() throws ReflectiveOperationException {
        int tried = 0;
        for (Class<?> builder : List.of(Station.Builder.class, Plan.Builder.class)) {
            for (Method setter : builder.getMethods()) {
                if (setter.getReturnType() == builder && setter.getParameterTypes()[0].isPrimitive()) {
                    Object value = setter.getParameterTypes()[0] == int.class
                            ? (Object) 0
                            : (Object) (setter.getName().equals("concurrency") ? 1.5 : 0.5);
                    Plan.Builder changed = plain.toBuilder().targetWait(1);
                    if (builder == Plan.Builder.class) {
                        setter.invoke(changed, value);
                    } else {
                        changed.stations(List.of(((Station.Builder) setter.invoke(
                                        Station.builder("", 1)
                                                .headcount(setter.getName().equals("concurrency") ? 0.5 : 1),
                                        value))
                                .build()));
                    }
                    Set<String> others = new HashSet<>(Set.of("stations", "targetWait"));
                    others.add(setter.getName().equals("concurrency") ? "headcount" : "name");
                    others.remove(setter.getName());
                    assertThat(LiveSupport.unsupportedInput(changed.build(), others))
                            .contains(setter.getName().replace("servers", "headcount"));
                    // Fails for a new input: list it in LiveSupport once the formulas use it, or else expect a reason
                    // here.
                    assertThat(LiveSupport.whyNotLive(changed.build()).isPresent())
                            .as(setter.getName())
                            .isEqualTo(changed.build().losesJobs() || Uncertainty.isIn(changed.build()));
                    tried++;
                }
            }
        }
        assertThat(tried).isGreaterThanOrEqualTo(24);
    }
}
