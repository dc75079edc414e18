package org.queuesplit.internal.xlsx.formula;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Details!C7*2 ~ 'Old one'!C7*2",
                "SUM('details'!$C$4:C$6,Plan!C7,C7) ~ SUM('Old one'!$C$4:C$6,Plan!C7,C7)",
                "\"Details!C7 \"\"Details!C7\"&Details!A:B ~ \"Details!C7 \"\"Details!C7\"&'Old one'!A:B",
                "_xlfn.LET(_xlpm.x,Details!3:3,_xlpm.x) ~ _xlfn.LET(_xlpm.x,'Old one'!3:3,_xlpm.x)",
                "Details!Mine+Details!#REF!+Details!A1:Details!B2 ~ 'Old one'!Mine+Details!#REF!+'Old one'!A1:'Old one'!B2",
                "[1]Details!C7+'[a b.xlsx]Details'!C7+Plan:Details!C7 ~ [1]Details!C7+'[a b.xlsx]Details'!C7+Plan:Details!C7",
                "MyDetails!C7+'My Details'!C7+T[Details!C7] ~ MyDetails!C7+'My Details'!C7+T[Details!C7]"
            })
    void changesOnlyTheReferencesToOneSheet(String formula, String changed) {
        assertThat(FormulaText.change(
                        formula, reference -> reference.isTo("Details", "Plan") ? reference.on("Old one") : reference))
                .isEqualTo(changed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "A1+$A1+A$1+$A$1 ~ C2+$A2+C$1+$A$1",
                "LOG10(Z9)*1E5+SUM(A:$B,3:3) ~ LOG10(AB10)*1E5+SUM(C:$B,4:4)",
                "[1]Other!A1&\"A1\"&Rate_A1&T[[#This Row],[A1]] ~ [1]Other!C2&\"A1\"&Rate_A1&T[[#This Row],[A1]]"
            })
    void fillsAFormulaDownAndRight(String formula, String filled) {
        assertThat(FormulaText.shift(formula, 1, 2)).isEqualTo(filled);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "SUM(Stations) ~ true",
                "SUM(Stations[]) ~ true",
                "COUNT(Stations[[#Data],[#Totals]]) ~ true",
                "SUM(Stations[k]) ~ false",
                "Stations[[#This Row],[k]] ~ false",
                "Stations!A1+Stations2 ~ false"
            })
    void tellsAWholeTableFromItsColumns(String formula, boolean isWhole) {
        assertThat(FormulaText.usesWholeTable(formula, "Stations")).isEqualTo(isWhole);
    }
}
