package org.queuesplit.internal.xlsx.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.input.Reading;

class DoubtfulFormulasTest {
    private static String plan(String total, String helper) {
        return "M|" + total + " // // Station|Service rate // A|40 // B|30 ## [Data] 0.7|0.9|0.75|" + helper;
    }

    /** Each formula gives 2 in LibreOffice. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "COUNTIF(Data!A1:C1,\"<80%\")",
                "COUNTIFS(Data!A1:C1,\"<\"&80&\"%\")",
                "COUNTIF(Data!A1:C1,\"<19:00\")",
                "LOOKUP(2,1/(Data!A1:C1>0.8),{1,2,3})"
            })
    void theSavedValueCountsWherePoiIsWrongAndNoneIsNamed(String formula) throws IOException {
        for (String saved : List.of(plan("=10*" + formula + "@20", ""), plan("=10*Data!D1@20", "=" + formula + "@2"))) {
            assertThat(Reading.of(saved).solved().plan().totalArrivalRate()).isEqualTo(20);
            assertThat(Reading.of(saved.replaceAll("@\\d+", "")).problems()).startsWith("Plan!B1");
        }
    }

    @Test
    void aPlainCriterionIsCalculated() throws IOException {
        assertThat(Reading.of(plan("=10*COUNTIF(Data!A1:C1,\"<0.8\")", ""))
                        .solved()
                        .plan()
                        .totalArrivalRate())
                .isEqualTo(20);
    }
}
