package org.queuesplit.internal.input.grid;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.poi.ss.util.CellReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellAddressTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Plan",
                "My plan",
                "Bob's",
                "Q1",
                "ab12",
                "Sheet1",
                "Plan2026",
                "2026",
                "TRUE",
                "R1C1",
                "C3po",
                "Rates",
                "Süd",
                "a.b_c",
                "a-b",
                "計画"
            })
    void aSheetIsQuotedWherePoiQuotesIt(String sheet) {
        assertThat(new CellAddress(sheet, 6, 27))
                .hasToString(new CellReference(sheet, 6, 27, false, false).formatAsString());
    }

    @Test
    void columnLettersAreExcels() {
        for (int column = 0; column <= CellAddress.LAST_COLUMN; column++) {
            assertThat(CellAddress.letters(column)).isEqualTo(CellReference.convertNumToColString(column));
            assertThat(CellAddress.columnOf(CellAddress.letters(column))).isEqualTo(column);
        }
    }
}
