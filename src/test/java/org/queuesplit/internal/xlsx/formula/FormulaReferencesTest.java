package org.queuesplit.internal.xlsx.formula;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.testing.Books;

class FormulaReferencesTest {
    private static FormulaReferences references() {
        XSSFWorkbook workbook = Books.sketch("// Team|Calls|Calls #|Rate // A|1|2|3 // B|1|2|3 // Total ## [My sheet]");
        XSSFTable table =
                workbook.getSheet("Plan").createTable(new AreaReference("A2:D5", SpreadsheetVersion.EXCEL2007));
        table.setDisplayName("Teams");
        table.getCTTable().setTotalsRowCount(1);
        DefinedNames.define(workbook, "Rates", "Plan!$D$3:$D$4");
        DefinedNames.define(workbook, "Best", "MAX(Rates)");
        DefinedNames.define(workbook, "Loop", "Loop+Plan!$A$1");
        XSSFName local = workbook.createName();
        local.setSheetIndex(1);
        local.setNameName("Rates");
        local.setRefersToFormula("'My sheet'!$A$1");
        return new FormulaReferences(workbook);
    }

    /** A question mark follows cells of which only some may be read. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "A1+'My sheet'!$B$2&\"C3\" ~ Plan!A1 My sheet!B2",
                "SUM(A1:B2,IF(C1,D1:D2)) ~ Plan!A1:B2 Plan!C1 Plan!D1:D2?",
                "VLOOKUP(\"a,(\",B1:F9,3,FALSE) ~ Plan!D1:D9?",
                "VLOOKUP(MAX({1,2}),B1:F9,3) ~ Plan!D1:D9?",
                "VLOOKUP(A1,B1:F9,A2) ~ Plan!A1 Plan!B1:F9? Plan!A2",
                "HLOOKUP(1,B2:F9,2) ~ Plan!B3:F3?",
                "INDEX(Teams,MATCH(1,A:A,0),4) ~ Plan!D3:D4? Plan!A1:A1048576?",
                "_xlfn.XLOOKUP(1,Teams[Team],Teams[Calls '#]) ~ Plan!A3:A4? Plan!C3:C4?",
                "SUM(teams[[Calls]:[Rate]]) ~ Plan!B3:D4",
                "Teams[[#This Row],[Rate]]*[@Calls] ~ Plan!D4 Plan!B4",
                "Teams[[#Totals],[Rate]]&Teams[[#Headers],[Team]] ~ Plan!D5 Plan!A2",
                "COUNT(Teams[#All]) ~ Plan!A2:D5",
                "Best+'My sheet'!Rates ~ Plan!D3:D4 My sheet!A1",
                "Loop ~ Plan!A1",
                "LOG10(2)+[1]Other!A1+Unknown ~ ``"
            })
    void findsWhatAFormulaReads(String formula, String expected) {
        assertThat(references().of(formula, new CellAddress("Plan", 3, 2)).stream()
                        .map(operand -> operand.sheet() + "!" + operand.read() + (operand.isAllRead() ? "" : "?"))
                        .collect(joining(" ")))
                .isEqualTo(expected);
    }
}
