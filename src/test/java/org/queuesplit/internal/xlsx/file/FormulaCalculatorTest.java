package org.queuesplit.internal.xlsx.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Edits;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.internal.wording.MessageKind;
import org.queuesplit.internal.wording.Note;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.calculation.WorkbookCalculation.Obstacle;
import org.queuesplit.internal.xlsx.formula.DefinedNames;

class FormulaCalculatorTest {
    @TempDir
    Path folder;

    /** The data has a wildcard in E1, a circle in F1, an unlisted formula with no value in G1, and a hidden third row. */
    private static XSSFWorkbook plan(String total, String helper) {
        XSSFWorkbook workbook =
                Books.sketch("M|" + total + " // // Station|Service rate // A|40 // B|30 ## [Data] York|0.7|'0.5|"
                        + helper + "|Y*|=F1+1|=MYMACRO(1) // Leeds|0.9|'>80% // York|0.75");
        workbook.getSheet("Data").getRow(2).setZeroHeight(true);
        return workbook;
    }

    private static SolvedSketch read(XSSFWorkbook workbook) throws IOException {
        return SolvedSketch.of(Books.bytes(workbook));
    }

    private static void assertTotal(XSSFWorkbook workbook, double total, MessageKind... saidOfIt) throws IOException {
        PlanResult.Solved solved = read(workbook).solved();
        assertThat(solved.plan().totalArrivalRate()).isEqualTo(total);
        assertThat(saidOfTotal(solved.remarks())).containsExactly(saidOfIt);
    }

    private static void assertRefused(XSSFWorkbook workbook, Problem problem) throws IOException {
        assertThat(read(workbook).results())
                .singleElement()
                .isInstanceOfSatisfying(
                        PlanResult.Refused.class,
                        refused -> assertThat(saidOfTotal(refused.problems())).containsExactly(problem));
    }

    private static List<MessageKind> saidOfTotal(List<Message> messages) {
        return messages.stream()
                .filter(message -> new CellAddress("Plan", 0, 1).equals(message.address()))
                .map(Message::kind)
                .toList();
    }

    private static void calculateOnOpening(XSSFWorkbook workbook) {
        workbook.getCTWorkbook().addNewCalcPr().setFullCalcOnLoad(true);
    }

    static List<String> notAllowed() {
        return List.of("""
                _xlfn.XLOOKUP("York",Data!A1:A3,Data!B1:B3,,0,-1)
                _xlfn.XLOOKUP("York",Data!A1:A3,Data!B1:B3,,1)
                _xlfn.XLOOKUP("Y*",Data!A1:A3,Data!B1:B3,0)
                SUBTOTAL(109,Data!B1:B3)
                _xlfn.AGGREGATE(9,5,Data!B1:B3)
                IF(ISNUMBER(SEARCH("Y*k",Data!A1)),20,10)
                MATCH(Data!E1,Data!A1:A3,0)
                MATCH(0.8,Data!B1:B3)
                VLOOKUP("Y?rk",Data!A1:B3,2,0)
                VLOOKUP("York",Data!A1:B3,2)
                COUNTIF(Data!A1:A3,Data!E1)
                COUNTIF(Data!B1:B3,"<80%")
                COUNTIF(Data!B1:B3,Data!C2)
                COUNTIFS(Data!B1:B3,"<"&80&"%")
                COUNTIF(Data!B1:B3,"<19:00")
                COUNTIF(Data!C1:C2,0.5)
                SUMIF(Data!A1:A3,"York",Data!B1)
                LOOKUP(2,1/(Data!B1:B3>0.8),Data!B1:B3)
                SUM(Data!B1:B3*2)
                SUMPRODUCT(IF(Data!B1:B3>0.8,1,0))
                WEEKNUM(45351,21)
                IFERROR(Data!G1,5)
                IF(ISERROR(MYMACRO(1)),5,6)
                IF(TRUE,5,MYMACRO(1))
                Data!C1*2
                IFERROR("8:00"*24,5)
                INT(4.35*100)
                RAND()
                TODAY()
                INDIRECT("Data!B1")
                SUM(OFFSET(Data!B1,0,0,2,1))
                IFERROR(Undefined,5)
                IFERROR(SQRT(-1),5)
                SUMPRODUCT(--ISNUMBER(Data!B1:B3))
                SUM(COUNTIF(Data!A1:A3,{"York","Leeds"}))
                Data!B1:B3*2
                SUM(+Data!B1:B3)
                _xlfn.LET(_xlpm.x,2,_xlpm.x)
                """.split("\n"));
    }

    @ParameterizedTest
    @MethodSource("notAllowed")
    void aFormThatIsNotAllowedGivesItsSavedValueOrIsRefused(String formula) throws IOException {
        assertTotal(plan("=" + formula + "@21", ""), 21, Note.SAVED_VALUE_USED);
        assertTotal(plan("=10*Data!D1@21", "=" + formula + "@2"), 21, Note.SAVED_VALUE_USED);
        assertRefused(plan("=" + formula, ""), Problem.FORMULA_WITHOUT_VALUE);
        assertRefused(plan("=10*Data!D1", "=" + formula + "@2"), Problem.FORMULA_WITHOUT_VALUE);
    }

    @Test
    void theResultHoldsNoValueThatCannotBeVouchedFor() throws IOException {
        XSSFWorkbook workbook = plan("20", "=MYMACRO(1)@3");
        List<String> formulas = new ArrayList<>(notAllowed());
        formulas.addAll(List.of("Data!D1*2", "Data!F1", "IFERROR(Data!F1,5)"));
        for (int row = 1; row <= formulas.size(); row++) {
            Edits.type(workbook, "Mine!A" + row, "=" + formulas.get(row - 1))
                    .getCTCell()
                    .unsetV();
        }
        Edits.type(workbook, "Mine!B1", "=1/0").getCTCell().unsetV();
        Edits.type(workbook, "Mine!B2", "=Plan!B1*2").getCTCell().unsetV();
        XSSFWorkbook result =
                SolvedBook.of(workbook, folder.resolve("plan.xlsx")).workbook();
        for (int row = 1; row <= formulas.size(); row++) {
            assertThat(Books.cell(result, "Mine!A" + row).getRawValue())
                    .as(formulas.get(row - 1))
                    .isNull();
        }
        assertThat(Books.cell(result, "Mine!B1").getRawValue()).isEqualTo("#DIV/0!");
        assertThat(Books.cell(result, "Mine!B2").getNumericCellValue()).isEqualTo(40);
    }

    @Test
    void whatReadsTheResultsThroughAnUnlistedFormulaLosesItsOldValue() throws IOException {
        SolvedBook book = SolvedBook.of(plan("20", ""), folder.resolve("plan.xlsx"));
        Edits.type(book.workbook(), "Mine!A1", "=GEOMEAN(Plan!C4:C5)").setCellValue(7);
        Edits.type(book.workbook(), "Mine!A2", "=A1*2").setCellValue(14);
        XSSFWorkbook result = book.type("Plan!B1", 30).again().workbook();
        assertThat(Books.cell(result, "Mine!A1").getRawValue()).isNull();
        assertThat(Books.cell(result, "Mine!A2").getRawValue()).isNull();
    }

    @Test
    void anAllowedFormulaIsCalculatedWhateverWasSaved() throws IOException {
        String count = "=10*COUNTIF(Data!B1:B3,\"<0.8\")";
        assertTotal(plan(count, ""), 20);
        assertTotal(plan(count + "@20", ""), 20);
        assertTotal(plan("=Data!D1@5", count + "@5"), 20, Warning.SAVED_VALUE_STALE);
        assertRefused(plan("=MATCH(\"Hull\",Data!A1:A3,0)@5", ""), Problem.CELL_ERROR);
    }

    @Test
    void aSavedValueThatNeedsAnotherFileGetsAWarning() throws IOException {
        assertTotal(plan("=[1]Other!A1@21", ""), 21, Warning.SAVED_VALUE_OF_OTHER_FILE);
        assertTotal(plan("=10*Data!D1@21", "=[1]Other!A1@2"), 21, Warning.SAVED_VALUE_OF_OTHER_FILE);
        assertRefused(plan("=IFERROR([1]Other!A1,5)", ""), Problem.FORMULA_WITHOUT_VALUE);
    }

    @Test
    void aZeroThatAsksToBeCalculatedIsNoSavedValue() throws IOException {
        XSSFWorkbook workbook = plan("=MYMACRO(1)@0", "");
        Books.cell(workbook, "Plan!B1").getCTCell().setV("0");
        calculateOnOpening(workbook);
        assertRefused(workbook, Problem.FORMULA_WITHOUT_VALUE);
    }

    @Test
    void aTrueZeroIsStillASavedValueInTheResult() throws IOException {
        XSSFWorkbook workbook = plan("20", "=MYMACRO(1)@0");
        Books.cell(workbook, "Data!D1").getCTCell().setV("0");
        XSSFWorkbook result =
                SolvedBook.of(workbook, folder.resolve("plan.xlsx")).workbook();
        assertThat(result.getCTWorkbook().getCalcPr().getFullCalcOnLoad()).isTrue();
        assertThat(FormulaCalculator.hasTrustedValue(Books.cell(result, "Data!D1")))
                .isTrue();
    }

    @Test
    void aCircleIsNotHiddenByIferror() throws IOException {
        assertRefused(plan("=IFERROR(Data!F1,5)", ""), Problem.CELL_ERROR);
        assertTotal(plan("=IFERROR(Data!F1,5)@21", ""), 21, Note.SAVED_VALUE_USED);
        assertTotal(plan("=Data!D1+1@21", "=Plan!B1/2@3"), 21, Note.SAVED_VALUE_USED);
    }

    @Test
    void aFormulaMayAskForItsOwnRow() throws IOException {
        assertTotal(plan("=20*ROW(B1)*ROWS(B$1:B1)", ""), 20);
    }

    @Test
    void filledFormulasAreCalculatedEachInItsPlace() {
        XSSFWorkbook workbook = Books.sketch("1|2|3");
        Edits.fillRight(workbook, "Plan!A2", "SUM($A1:A1)", 3, 0);
        assertThat(new FormulaCalculator(workbook)
                        .calculate(Books.cell(workbook, "Plan!C2"))
                        .getNumberValue())
                .isEqualTo(6);
    }

    @Test
    void aSubtotalOfSubtotalsAndAFormulaThatFillsSeveralCellsAreNotCalculated() {
        XSSFWorkbook workbook = Books.sketch("1|=SUBTOTAL(9,A1)|=SUBTOTAL(9,A1:B1)|=E1");
        workbook.getSheet("Plan").setArrayFormula("A1*2", CellRangeAddress.valueOf("E1:F1"));
        FormulaCalculator calculator = new FormulaCalculator(workbook);
        assertThat(FormulaCalculator.of(workbook.getSheet("Plan")))
                .filteredOn(cell -> calculator.calculate(cell) != null)
                .extracting(XSSFCell::getReference)
                .containsExactly("B1");
    }

    @Test
    void theWorkbooksSettingsCount() {
        XSSFWorkbook workbook = Books.sketch("=YEAR(45351)|=1/3");
        workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
        assertThat(new FormulaCalculator(workbook).calculate(Books.cell(workbook, "Plan!A1")))
                .isNull();
        assertThat(new FormulaCalculator(workbook).calculate(Books.cell(workbook, "Plan!B1")))
                .isNotNull();
        workbook.getCTWorkbook().addNewCalcPr().setFullPrecision(false);
        assertThat(new FormulaCalculator(workbook).calculate(Books.cell(workbook, "Plan!B1")))
                .isNull();
    }

    @Test
    void aLongChainIsCalculatedAndALongCircleIsFound() {
        XSSFWorkbook workbook = Books.sketch("1"
                + IntStream.range(1, 5000)
                        .mapToObj(row -> " // =A" + row + "+1")
                        .collect(Collectors.joining()));
        XSSFCell last = Books.cell(workbook, "Plan!A5000");
        assertThat(new FormulaCalculator(workbook).calculate(last).getNumberValue())
                .isEqualTo(5000);
        Edits.type(workbook, "Plan!A1", "=A4000");
        assertThat(new FormulaCalculator(workbook).obstacle(last)).isEqualTo(Obstacle.CIRCLE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Moving",
                "Endless",
                "Shifted",
                "SUM(Sites[Gone])",
                "Sites[[#Totals],[Rate]]",
                "Sites[[#This Row],[Rate]]",
                "SUM(Sites[Odd])",
                "Gone!A1",
                "1+",
                "SUM(1"
            })
    void namesAndTablesAreHeldToTheSameRules(String formula) {
        XSSFWorkbook workbook = Books.sketch("=" + formula + " ## [Data] Rate|Odd // 4|=RAND()");
        Edits.table(workbook.getSheet("Data"), "Sites", "A1:B2");
        DefinedNames.define(workbook, "Moving", "Data!A2");
        DefinedNames.define(workbook, "Endless", "Endless+Endless");
        DefinedNames.define(workbook, "Shifted", "OFFSET(Data!$A$1,1,0)");
        assertThat(new FormulaCalculator(workbook).calculate(Books.cell(workbook, "Plan!A1")))
                .isNull();
    }

    @Test
    void tellsWhatNeedsAnotherFile() {
        XSSFWorkbook workbook = Books.sketch(
                "=[1]Other!A1|='[1]My data'!A1|=[1]!Rate|=Linked*2|=SUM(A1:B1)|=SUM(Sites[Odd])|=_xlfn.LET(_xlpm.x,Linked,_xlpm.x)|=_xlfn.LET(_xlpm.x,A1,_xlpm.x)"
                        + " // =\"[1]Other!A1\"|=SUM(Sites[Rate])|=RAND()|=D2 ## [Data] Rate|Odd // 4|=Plan!D1");
        Edits.table(workbook.getSheet("Data"), "Sites", "A1:B2");
        DefinedNames.define(workbook, "Linked", "[1]Other!$A$1");
        FormulaCalculator calculator = new FormulaCalculator(workbook);
        for (XSSFCell cell : FormulaCalculator.of(workbook.getSheet("Plan"))) {
            assertThat(calculator.obstacle(cell) == Obstacle.OTHER_FILE)
                    .as(cell.getReference())
                    .isEqualTo(cell.getRowIndex() == 0);
        }
    }

    @Test
    void anArrayFormulaThatAScriptSavedAsEmptyHasNoValue() throws IOException {
        XSSFWorkbook workbook = plan("=MYMACRO(1)", "");
        CTCell total = Books.cell(workbook, "Plan!B1").getCTCell();
        total.getF().setT(STCellFormulaType.ARRAY);
        total.getF().setRef("B1");
        total.setT(STCellType.STR);
        total.setV("");
        calculateOnOpening(workbook);
        assertRefused(workbook, Problem.FORMULA_WITHOUT_VALUE);
    }
}
