package org.queuesplit.internal.delivery.calc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CalcConfigurationTest {
    @Test
    void theJavaInterfaceIsThatOfTheTypeLibrary() {
        assertThat(Arrays.stream(XFunctions.class.getDeclaredMethods())
                        .map(method -> method.getReturnType().getSimpleName() + " " + method.getName()
                                + Arrays.stream(method.getParameterTypes())
                                        .map(Class::getSimpleName)
                                        .collect(joining(", ", "(", ");"))))
                .containsExactlyInAnyOrderElementsOf(CalcConfiguration.types()
                        .lines()
                        .filter(line -> line.endsWith(");"))
                        .map(line -> line.replace("sequence< sequence< any > >", "Object[][]")
                                .replace("any ", "Object ")
                                .replaceAll("\\[in] (\\S+) \\w+", "$1"))
                        .toList());
    }
}
