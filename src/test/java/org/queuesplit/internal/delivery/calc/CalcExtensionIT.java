package org.queuesplit.internal.delivery.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.queuesplit.internal.delivery.calc.InstalledCalc.as;

import com.sun.star.beans.XPropertySet;
import com.sun.star.frame.XModel;
import com.sun.star.lang.XComponent;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XTextRange;
import com.sun.star.util.XModifiable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.delivery.functions.CellFunction;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Thorough;
import org.queuesplit.internal.wording.NumberText;

class CalcExtensionIT {
    @TempDir
    static Path home;

    private static InstalledCalc calc;
    private XComponent plan;

    @BeforeAll
    static void install() throws Exception {
        calc = new InstalledCalc(home);
    }

    @AfterAll
    static void stop() {
        if (calc != null) {
            calc.close();
        }
    }

    @BeforeEach
    void openTheFactory() throws Exception {
        calc.closeAll();
        plan = calc.open(calc.copy(Path.of("examples/technocraft.xlsx")));
    }

    private static XCellRange range(XComponent workbook, String sheet, String address) throws Exception {
        return as(
                        XCellRange.class,
                        as(XSpreadsheetDocument.class, workbook).getSheets().getByName(sheet))
                .getCellRangeByName(address);
    }

    private static XCell cell(XComponent workbook, String address) throws Exception {
        return range(workbook, "Plan", address).getCellByPosition(0, 0);
    }

    private static String shown(XComponent workbook, String sheet, String address) throws Exception {
        return as(XTextRange.class, range(workbook, sheet, address)).getString();
    }

    private String type(String address, String formula) throws Exception {
        as(XPropertySet.class, cell(plan, address)).setPropertyValue("FormulaLocal", formula);
        return shown(plan, "Plan", address);
    }

    @Test
    void everyFunctionWorksAsItsExampleShows() throws Exception {
        List<String> results = new ArrayList<>();
        for (CellFunction function : CellFunction.values()) {
            type("H1", function.example().replace("B2:B3", "B9:B12").replace(',', ';'));
            results.add(NumberText.figure(cell(plan, "H1").getValue()));
        }
        assertThat(results).containsExactly("200", "200", "0.125", "0.02083", "0.8884", "14", "0.1375");
        assertThat(type("H1", "=QUEUESPLIT.ARRIVALS(2;\"240\";B9:B10;;;\"fair\")"))
                .startsWith("35.44");
        assertThat(type("H1", "=QUEUESPLIT.SPLIT(320;B9:B10)")).startsWith("Error: Overload");
        assertThat(type("H1", "=QUEUESPLIT.GAIN(240;B8:B10)")).contains("If it is a heading");
    }

    @ParameterizedTest
    @CsvSource({"saved.xlsx", "saved.ods"})
    void formulasLiveOnAfterSavingAndSolving(String name) throws Exception {
        type("M30", "=QUEUESPLIT.SPLIT(B4;B9:B10)");
        String stored = cell(plan, "M30").getFormula();
        assertThat(stored).as("what saved workbooks hold").isEqualTo("=ORG.QUEUESPLIT.CALC.ADDIN.GETSPLIT(B4;B9:B10)");
        as(XArrayFormulaRange.class, range(plan, "Plan", "M30:M31")).setArrayFormula(stored);
        XComponent reloaded = calc.open(calc.save(plan, name));
        calc.choose(reloaded, CalcMenu.SOLVE);
        for (XComponent workbook : List.of(reloaded, calc.awaitWorkbook("saved.result"))) {
            assertThat(shown(workbook, "Plan", "M31")).isEqualTo("40");
            cell(workbook, "B4").setValue(150);
            assertThat(shown(workbook, "Plan", "M30") + " " + shown(workbook, "Plan", "M31"))
                    .isEqualTo("140 10");
        }
    }

    /** Never write these files anew. */
    @ParameterizedTest
    @CsvSource({"functions.xlsx", "functions.ods"})
    void formulasThatWereSavedWithAnEarlierReleaseCalculate(String name) throws Exception {
        XComponent stored = calc.open(calc.copy(Path.of("src/test/resources/format-2", name)));

        cell(stored, "B3").setValue(240);
        as(XCalculatable.class, stored).calculateAll();

        List<String> results = new ArrayList<>();
        for (int row = 1; row <= 7; row++) {
            results.add(NumberText.figure(cell(stored, "D" + row).getValue()));
        }
        assertThat(results).containsExactly("120", "120", "0", "0.02083", "0.8884", "14", "0.1375");
    }

    @Test
    @Thorough
    void theMenuSolvesTheOpenWorkbookAndItsResultAgain() throws Exception {
        calc.choose(plan, CalcMenu.SOLVE);
        XComponent result = calc.awaitWorkbook("technocraft.result");
        assertThat(shown(result, "Summary", "A3"))
                .isEqualTo("Send 200 jobs per hour to Fully automated and 40 to Semi-automated.");
        assertThat(as(XSpreadsheetDocument.class, plan).getSheets().getElementNames())
                .containsExactly("Plan", "Help");

        Await.until("the result to count as unsaved", as(XModifiable.class, result)::isModified);

        XComponent kept = calc.open(calc.save(result, "kept.ods"));
        cell(kept, "B4").setValue(150);
        calc.choose(kept, CalcMenu.SOLVE);
        XComponent again = calc.awaitWorkbook("kept.result");
        assertThat(shown(again, "Summary", "A3"))
                .isEqualTo("Send 140 jobs per hour to Fully automated and 10 to Semi-automated.");
        assertThat(as(XSpreadsheetDocument.class, again).getSheets().getElementNames())
                .containsExactly(
                        as(XSpreadsheetDocument.class, result).getSheets().getElementNames());
    }

    @Test
    void aProblemsCellIsSelected() throws Exception {
        cell(plan, "B10").setFormula("fast");
        calc.choose(plan, CalcMenu.SOLVE);
        Await.until("B10 to be selected", () -> {
            CellRangeAddress selected = as(
                            XCellRangeAddressable.class, as(XModel.class, plan).getCurrentSelection())
                    .getRangeAddress();
            return selected.StartColumn == 1 && selected.StartRow == 9;
        });
        assertThat(calc.workbooks()).hasSize(1);
    }

    @Test
    void aTemplateFromTheMenuSolves() throws Exception {
        calc.choose(plan, CalcMenu.TEMPLATE + "factory");
        calc.choose(calc.awaitWorkbook("factory"), CalcMenu.SOLVE);
        assertThat(shown(calc.awaitWorkbook("factory.result"), "Summary", "A3"))
                .contains("parts per shift to New press");
    }
}
