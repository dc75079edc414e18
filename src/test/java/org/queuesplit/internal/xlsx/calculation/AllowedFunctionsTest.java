package org.queuesplit.internal.xlsx.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Edits;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Rounds;

/** Compares every allowed function and form with LibreOffice, in one workbook. */
class AllowedFunctionsTest {
    /** Column E holds one value of each awkward kind, G numbers that do not rise, and I to L mixed lists. */
    private static final String DATA = """
            [Cases] ## [Data]
            Leeds|10|0.7|North|5|1|30|08:00-09:00|Rate|0||=1/0 //
            York|20|0.9|South|'5|2|10|09:00-10:00|1|=""||1 //
            Hull|30|0.75|north||3|20|Team 1|3|York||=NA() //
            York|40|-2.5||=""|4|10|S2||10||2 //
            Köln|55|2.675|East|=1=1|5|40|Leeds.|10|||3 //
            Bath|60|0|South|=1/0|6|0|a(b||0.7||York
            ## [One] 1|2 ## [Two] 3|x
            ## [Sites] Site|Rate|Per day // A|4|=Sites[[#This Row],[Rate]]*8 // B|6|=SUM(Sites[[#This Row],[Site]:[Rate]]) // Total|10|80
            """;

    /** Each must be calculated. Braces make an array formula, and {@code $} stands for the data sheet. */
    private static final String FORMS = """
            1+2*3-4/8 ; -2^2 ; -$B1^2 ; 2^3^2 ; 2^-1 ; 50%*$B1 ; +$B1 ; (1+2)*3 ; 1.5E+3 ; 1 + 2 ; 0.3-0.1-0.2 ; $E3 ; $E3+1 ; 1/0
            $E2*2 ; $A1+1 ; $E5+1 ; "a""b"&1+2 ; $C1&"" ; 1/3&"" ; 0.1+0.2=0.3 ; $A1="LEEDS" ; $A1<>"York" ; $E3="" ; $E3=0
            1<2 ; 2<=2 ; $A1>5 ; 1>=2 ; 1&2="12" ; TRUE() ; FALSE() ; true ; NA() ; #REF!*2 ; PI() ; sum($B1:B2)
            Rate*2 ; SUM(Rates) ; Twice ; Local ; Data!Local ; SUM(One:Two!A1:B1) ; SUM($B:B) ; SUM(One!1:1) ; 'Data'!B2
            SUM(Sites[Rate]) ; SUM(Sites[[Rate]:[Per day]]) ; Sites[[#Totals],[Rate]] ; Sites[[#Headers],[Rate]] ; SUM(Sites[[#All],[Rate]])
            SUM(Sites[[#Data],[Rate]]) ; VLOOKUP("B",Sites[],2,0) ; VLOOKUP("B",Sites,2,0) ; Sites!C2 ; Sites!C3 ; +$H3 ; {SUMPRODUCT($B1:B6*$C1:C6)} ; {IF($B1>5,$B2+1)}
            ABS(-2) ; SIGN(-2) ; SQRT(2) ; EXP(1) ; LN(2) ; LOG10(2) ; LOG(100) ; LOG(8,2) ; POWER(2,0.5) ; MOD(-7,3) ; MOD(2.75,1)
            ROUND(2.675,2) ; ROUND(1.005,2) ; ROUND(-2.5,0) ; ROUND(1250,-2) ; ROUNDUP(1.1*100,0) ; ROUNDUP(-2.01,1) ; ROUNDDOWN(4.35*100,0)
            INT(-2.5) ; TRUNC(-2.5) ; TRUNC(2.675,2) ; CEILING(110,1) ; CEILING(7,0.3) ; FLOOR(0.35,0.1) ; MROUND(7.5,5)
            _xlfn.CEILING.MATH(2.1) ; _xlfn.CEILING.MATH(21,5) ; _xlfn.FLOOR.MATH(2.9) ; _xlfn.FLOOR.MATH(29,5)
            SUM($A1:C6,1) ; AVERAGE($B1:B9) ; AVERAGE($A1:A2) ; MIN($C1:C6) ; MAX($B1:B6,70) ; PRODUCT($B1:B3) ; SUMSQ($B1:B3) ; MEDIAN($B1:B6)
            STDEV($B1:B6) ; _xlfn.STDEV.S($B1:B6) ; STDEVP($B1:B6) ; _xlfn.STDEV.P($B1:B6) ; VAR($B1:B6) ; _xlfn.VAR.S($B1:B6)
            VARP($B1:B6) ; _xlfn.VAR.P($B1:B6) ; COUNT($A1:C9) ; COUNTA($E1:E9) ; COUNTBLANK($E1:E9) ; SMALL($G1:G6,2) ; LARGE($G1:G6,2)
            PERCENTILE($G1:G6,0.9) ; PERCENTILE($G1:G6,1) ; SUM($A1,$E3,$B1)
            SUBTOTAL(1,$B1:B6) ; SUBTOTAL(2,$B1:B6) ; SUBTOTAL(3,$A1:B6) ; SUBTOTAL(4,$B1:B6) ; SUBTOTAL(5,$B1:B6) ; SUBTOTAL(9,$B1:B6)
            SUBTOTAL(101,$B1:B6) ; SUBTOTAL(102,$B1:B6) ; SUBTOTAL(103,$A1:B6) ; SUBTOTAL(104,$B1:B6) ; SUBTOTAL(105,$B1:B6) ; SUBTOTAL(109,Sites[Rate])
            SUMPRODUCT($B1:B6,$C1:C6) ; SUMPRODUCT($B:B,$C:C) ; SUMPRODUCT(($A1:A6="York")*$B1:B6) ; SUMPRODUCT(--($B1:B6>20),$C1:C6)
            SUMPRODUCT($B1:B6/SUM($B1:B6),$C1:C6) ; SUMPRODUCT($B1:B6,$C1:C6)/SUM($B1:B6) ; SUMPRODUCT(Sites[Rate],Sites[Per day])
            IF($E3>0,LN($E3),0) ; IF($E4="","",ROUND($E4,0)) ; IF($E3=0,NA(),1/$E3) ; IFERROR($E4*2,"") ; IFERROR(VLOOKUP($E3,$A:B,2,0),"")
            IFERROR(VLOOKUP("Hull",$A1:E6,5,0),1)&"x" ; VLOOKUP("Hull",$A1:E6,5,0)="" ; VLOOKUP("Hull",$A1:E6,5,0) ; _xlfn.IFNA($E3,1)&"x"
            IF($B1>5,"a","b") ; IF(0,1) ; IF(1,2,1/0) ; IF($E3,1,2) ; _xlfn.IFS($B1>20,1,TRUE,2) ; _xlfn.IFS(0,1)
            _xlfn.SWITCH($A2,"Leeds",1,"york",2) ; _xlfn.SWITCH(3,1,1,9) ; CHOOSE(2,5,6) ; IFERROR(1/0,3) ; IFERROR(2,3) ; _xlfn.IFNA(NA(),3)
            AND(1,$B1>5) ; OR($C6,FALSE) ; NOT(0) ;  ISNUMBER($E2) ; ISBLANK($E3) ; ISBLANK($E4) ; ISTEXT($E4) ; ISERROR($E6) ; ISNA($E6)
            COUNTIF($A1:A6,"york") ; COUNTIF($C1:C6,"<0.8") ; COUNTIF($C:C,">="&$C3) ; COUNTIF($G1:G6,10) ; COUNTIF($D1:D6,"<>South")
            COUNTIF($E1:E4,"<>") ; COUNTIF($H1:H6,$H1) ; COUNTIFS($A1:A6,"=York",$B1:B6,">20") ; SUMIF($B1:B6,"<=30") ; SUMIF($A:A,$A2,$B:B)
            SUMIFS($B1:B6,$D1:D6,"North",$C1:C6,"<>0.7") ; AVERAGEIF($B1:B6,">20") ; AVERAGEIF($A1:A6,"York",$B1:B6) ; AVERAGEIFS($B1:B6,$A1:A6,"No")
            _xlfn.MINIFS($B1:B6,$A1:A6,"York") ; _xlfn.MAXIFS($B1:B6,$A1:A6,"York")
            VLOOKUP("york",$A1:C6,2,FALSE) ; VLOOKUP("Hull",$A:C,3,) ; VLOOKUP("No",$A1:C6,2,0) ; VLOOKUP(35,$B1:C9,2) ; VLOOKUP(5,$B1:C6,2,TRUE)
            HLOOKUP(2,One!A1:B1,1,0) ; HLOOKUP(1.5,One!A1:B1,1) ; LOOKUP(35,$B1:B6,$A1:A6) ; MATCH(10,$G1:G6,0) ; MATCH(35,$B:B) ; MATCH(5,Sites!B1:B3,1)
            INDEX($B1:B6,2) ; INDEX(One!A1:B1,2) ; INDEX($A1:C6,MATCH("KÖLN",$A1:A6,0),2)
            ROWS($A1:C6) ; COLUMNS($A1:C6) ; ROW() ; ROW($B4) ; COLUMN() ; COLUMN($B4)
            TIME(8,30,15) ; TIME(25,90,0) ; HOUR(TIME(8,30,15)) ; MINUTE(TIME(8,30,15)) ; SECOND(TIME(8,30,15)) ; DATE(2024,14,31)
            YEAR(45351) ; MONTH(45351) ; DAY(45351.5) ; WEEKDAY(45351) ; WEEKDAY(45354,1) ; WEEKDAY(45354,2) ; WEEKDAY(45354,3)
            CONCATENATE($A1," ",2) ; _xlfn.CONCAT($A1,2) ; LEN($A5) ; LEFT($A1) ; LEFT($A1,9) ; RIGHT($A1) ; RIGHT($A1,2) ; MID($A1,2,2)
            TRIM("  a  b ") ; UPPER($A5) ; LOWER($A5) ; SUBSTITUTE($A1,"e","") ; FIND("e",$A1) ; FIND("E",$A1) ; SEARCH("E",$A1) ; VALUE("12")
            TEXT(2.5,"0") ; TEXT(7,"00") ; TEXT(TIME(8,5,0),"h:mm") ; TEXT(1+TIME(8,5,0),"hh:mm")
            """;

    /** Each must be calculated, and agree with the formula beside it. */
    private static final Map<String, String> XLOOKUPS = Map.of(
            "XLOOKUP(\"york\",$A1:A6,$B1:B6)",
            "INDEX($B1:B6,MATCH(\"york\",$A1:A6,0))",
            "XLOOKUP(\"No\",$A:A,$B:B)",
            "INDEX($B:B,MATCH(\"No\",$A:A,0))",
            "XLOOKUP(\"No\",$A1:A6,$B1:B6,7)",
            "_xlfn.IFNA(INDEX($B1:B6,MATCH(\"No\",$A1:A6,0)),7)",
            "XLOOKUP(2,One!A1:B1,Two!A1:B1,,0)",
            "INDEX(Two!A1:B1,MATCH(2,One!A1:B1,0))",
            "XLOOKUP(\"Hull\",$A1:A6,$E1:E6)&\"x\"",
            "INDEX($E1:E6,MATCH(\"Hull\",$A1:A6,0))&\"x\"",
            "XLOOKUP(10,$G1:G6,$B1:B6,7,0,1)",
            "INDEX($B1:B6,MATCH(10,$G1:G6,0))");

    /** Each function is tried with these too, and must either agree or not be calculated. */
    private static final List<String> VALUES = split("""
            0 ; 1 ; 2 ; 3 ; -1 ; 9 ; 10 ; 30 ; 2024 ; 2.5 ; -2.5 ; 0.1 ; 0.7 ; 1/3 ; 1.1*100 ; 4.35*100 ; 0.1*7 ; 45351.75 ; 1E-7 ; 1E+15 ; 1.005 ; 2.675 ; 0.999999 ; 17/24 ; TRUE ; NA()
            "" ; " " ; "5" ; "0.7" ; "york" ; "KÖLN" ; "Y*" ; "<>York" ; "=York" ; ">20" ; "<=0.75" ; "<>10" ; "<>0" ; "=0" ; ">80%" ; "<>" ; "="
            "hh:mm" ; "00" ; $A2 ; $B1 ; $H1 ; $H3 ; $H5 ; $H6 ; $E2 ; $E3 ; $E4 ; $E5 ; $E6 ; INDEX($E1:E6,3) ; IF(1,$E3) ; IFERROR($E3,1)
            """);

    private static final List<String> RANGES = split("""
            $A1:A6 ; $B1:B6 ; $C1:C6 ; $D1:D6 ; $E1:E6 ; $E1:E4 ; $G1:G6 ; $H1:H6 ; $I1:I6 ; $J1:J6 ; $K1:K6 ; $L1:L6 ; $A1:C6 ; $B1:C9 ; $B2:G2
            """);

    private static final List<String> ARRAY_OPERATORS = List.of("+", "-", "*", "/", "=", "<>", "<", ">=");
    private static final int TRIES = Rounds.of(40, 1500);
    private static final List<String> NEWER = List.of("IFS", "IFNA", "SWITCH", "CONCAT", "MINIFS", "MAXIFS", "XLOOKUP");

    private static List<String> split(String formulas) {
        return List.of(formulas.strip().split(" +; +|\n"));
    }

    @Test
    void eachFunctionHasACaseThatMustBeCalculated() {
        String cases = FORMS + XLOOKUPS.keySet();
        assertThat(functions())
                .allMatch(name -> Pattern.compile("(?<![A-Z.])(_xlfn\\.)?" + Pattern.quote(name + "("))
                        .matcher(cases)
                        .find());
    }

    private static List<String> functions() {
        return AllowedFunctions.ALL.keySet().stream()
                .filter(name -> Character.isLetter(name.charAt(0)))
                .toList();
    }

    @Test
    void theDocsListEachFunction() throws IOException {
        assertThat(Files.readString(Path.of("docs", "workbooks.md")))
                .contains(functions().stream().map(name -> "`" + name + "`").toList());
    }

    @Test
    void whatIsCalculatedAgreesWithLibreOffice(@TempDir Path folder) throws IOException, InterruptedException {
        List<String> forms = new ArrayList<>(split(FORMS));
        forms.addAll(XLOOKUPS.keySet());
        int required = forms.size();
        forms.addAll(awkwardForms());
        XSSFWorkbook ours = workbook(forms);
        WorkbookCalculation calculation = new WorkbookCalculation(ours);
        List<CellValue> values = IntStream.range(0, forms.size())
                .mapToObj(row -> calculation.value(caseIn(ours, row)))
                .toList();
        List<String> given = IntStream.range(0, forms.size())
                .mapToObj(row -> values.get(row) == null ? "" : forLibreOffice(forms.get(row)))
                .toList();
        XSSFWorkbook theirs = Books.open(Office.resave(
                        List.of(Books.save(workbook(given), folder.resolve("forms.xlsx"))), folder.resolve("saved"))
                .get(0));
        List<String> faults = new ArrayList<>();
        for (int row = 0; row < forms.size(); row++) {
            CellValue value = values.get(row);
            if (value == null
                    ? row < required
                    : !(agree(value, caseIn(theirs, row))
                            || (row >= required && bothFail(value, caseIn(theirs, row))))) {
                faults.add(forms.get(row) + " gives "
                        + (value == null
                                ? "nothing"
                                : value.formatAsString() + ", not "
                                        + caseIn(theirs, row).getRawValue()));
            }
        }
        assertThat(values.subList(required, values.size()))
                .filteredOn(Objects::nonNull)
                .hasSizeGreaterThan((values.size() - required) / 5);
        assertThat(faults).isEmpty();
    }

    private static Set<String> awkwardForms() {
        Set<String> forms = new TreeSet<>();
        AllowedFunctions.ALL.forEach((name, signature) -> {
            Random random = new Random(name.hashCode());
            for (int i = 0; i < TRIES; i++) {
                int count = signature.fewest() + random.nextInt(4);
                if (signature.takes(count)) {
                    forms.add(call(
                            name,
                            IntStream.range(0, count)
                                    .mapToObj(index -> awkward(signature.form(index), random))
                                    .toList()));
                }
            }
        });
        Random random = new Random(1);
        for (int i = 0; i < 3 * TRIES; i++) {
            String inner = call(
                    pick(ARRAY_OPERATORS, random), List.of(pick(RANGES, random), awkward(ArgumentForm.VALUE, random)));
            forms.add("SUMPRODUCT(--(" + inner + "),$B1:B6)");
            forms.add("SUMPRODUCT("
                    + call(pick(ARRAY_OPERATORS, random), List.of(inner, awkward(ArgumentForm.ARRAY, random))) + ")");
        }
        forms.removeIf(form -> form.contains("XLOOKUP"));
        for (String range : RANGES) {
            for (String wanted : VALUES) {
                if (random.nextInt(Rounds.of(12, 1)) == 0) {
                    forms.add(call("COUNTIF", List.of(range, wanted)));
                    String other = pick(RANGES, random);
                    for (String name : List.of("SUMIF", "AVERAGEIF")) {
                        forms.add(call(name, List.of(range, wanted, other)));
                    }
                    for (String name : List.of("SUMIFS", "AVERAGEIFS", "MINIFS", "MAXIFS")) {
                        forms.add(call(name, List.of(other, range, wanted)));
                    }
                    forms.add(call("COUNTIFS", List.of(range, wanted, other, "\"<>York\"")));
                    for (String mode : List.of("0", "1")) {
                        forms.add(call("MATCH", List.of(wanted, range, mode)));
                        forms.add(call("VLOOKUP", List.of(wanted, range, "1", mode)));
                        forms.add(call("HLOOKUP", List.of(wanted, range, "1", mode)));
                    }
                    forms.add(call("LOOKUP", List.of(wanted, range, other)));
                    forms.add(call("XLOOKUP", List.of(wanted, range, other)));
                }
            }
        }
        return forms;
    }

    /** Mostly picks a range where the form asks for one, and else a value. */
    private static String awkward(ArgumentForm form, Random random) {
        boolean wantsRange = List.of(
                        ArgumentForm.NUMBERS, ArgumentForm.RANGE, ArgumentForm.ANY_RANGE, ArgumentForm.ARRAY)
                .contains(form);
        if (List.of(ArgumentForm.POSITION, ArgumentForm.DECIMALS).contains(form) && random.nextBoolean()) {
            return String.valueOf(random.nextInt(4));
        }
        return pick(wantsRange == random.nextInt(6) > 0 ? RANGES : VALUES, random);
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** LibreOffice has XLOOKUP only from 24.8 on, so it is given a formula that means the same. */
    private static String forLibreOffice(String form) {
        return XLOOKUPS.getOrDefault(form, form.replaceAll("^_xlfn.XLOOKUP\\((.*),(.*)\\)$", "INDEX($2,MATCH($1,0))"));
    }

    private static String call(String name, List<String> arguments) {
        if (Character.isLetter(name.charAt(0))) {
            return (NEWER.contains(name) || name.contains(".") ? "_xlfn." : "") + name + "("
                    + String.join(",", arguments) + ")";
        }
        String first = "(" + arguments.get(0) + ")";
        return arguments.size() == 2
                ? first + name + "(" + arguments.get(1) + ")"
                : name.equals("%") ? first + name : name + first;
    }

    private static String spelledOut(String form) {
        return (form.startsWith("{") ? form.substring(1, form.length() - 1) : form).replace("$", "Data!");
    }

    private static XSSFCell caseIn(XSSFWorkbook workbook, int row) {
        return workbook.getSheet("Cases").getRow(row).getCell(0);
    }

    private static XSSFWorkbook workbook(List<String> forms) {
        XSSFWorkbook workbook = Books.sketch(DATA);
        Edits.table(workbook.getSheet("Sites"), "Sites", "A1:C4").getCTTable().setTotalsRowCount(1);
        define(workbook, "Rate", -1, "Data!$B$2");
        define(workbook, "Rates", -1, "Data!$B$1:$B$6");
        define(workbook, "Twice", -1, "Rate*2");
        define(workbook, "Local", -1, "1");
        define(workbook, "Local", 0, "2");
        define(workbook, "Local", 1, "3");
        for (int row = 0; row < forms.size(); row++) {
            if (!forms.get(row).isEmpty()) {
                XSSFCell cell = workbook.getSheet("Cases").createRow(row).createCell(0);
                cell.getCTCell().addNewF().setStringValue(spelledOut(forms.get(row)));
                if (forms.get(row).startsWith("{")) {
                    cell.getCTCell().getF().setT(STCellFormulaType.ARRAY);
                    cell.getCTCell().getF().setRef(cell.getReference());
                }
            }
        }
        return workbook;
    }

    private static void define(XSSFWorkbook workbook, String name, int sheet, String formula) {
        XSSFName defined = workbook.createName();
        defined.setSheetIndex(sheet);
        defined.setNameName(name);
        defined.setRefersToFormula(formula);
    }

    /** Of two faults in one call, LibreOffice may report either. Only #N/A must agree, since IFNA tells it apart. */
    private static boolean bothFail(CellValue ours, XSSFCell theirs) {
        return ours.getCellType() == CellType.ERROR
                && theirs.getCTCell().getT() == STCellType.E
                && !List.of(ours.formatAsString(), theirs.getRawValue()).contains("#N/A");
    }

    /** LibreOffice saves TRUE and FALSE as 1 and 0, whichever type it gives them. */
    private static boolean agree(CellValue ours, XSSFCell theirs) {
        String saved = theirs.getRawValue();
        STCellType.Enum type = theirs.getCTCell().getT();
        if (ours.getCellType() == CellType.ERROR) {
            return type == STCellType.E && ours.formatAsString().equals(saved);
        } else if (ours.getCellType() == CellType.STRING) {
            return type == STCellType.STR && ours.getStringValue().equals(saved);
        }
        double number = ours.getCellType() == CellType.NUMERIC ? ours.getNumberValue() : ours.getBooleanValue() ? 1 : 0;
        return (type == STCellType.N || type == STCellType.B)
                && Math.abs(number - Double.parseDouble(saved)) <= 1e-9 * Math.abs(number);
    }
}
