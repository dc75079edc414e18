package org.queuesplit.internal.xlsx.calculation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.ErrPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.ScalarConstantPtg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuesplit.internal.input.grid.CellRange;

/**
 * One formula, which POI calculates a call at a time, so that each call is checked with the values that it is given. Whatever is
 * not allowed ends in a RuntimeException, as does whatever POI cannot parse or calculate.
 */
final class ParsedFormula {
    private static final Set<String> READ_NO_VALUE = Set.of("ROW", "ROWS", "COLUMN", "COLUMNS");

    private final XSSFCell cell;
    private final XSSFWorkbook workbook;
    private final CheckedWorkbook book;

    /** Each function or operator follows its arguments. */
    private final List<Ptg> tokens = new ArrayList<>();

    ParsedFormula(String text, XSSFCell cell, CheckedWorkbook book) {
        this.cell = cell;
        this.book = book;
        workbook = cell.getSheet().getWorkbook();
        for (Ptg token : FormulaParser.parse(text, book, FormulaType.CELL, book.sheetIndex(cell), cell.getRowIndex())) {
            // POI makes an error of a part that a table lacks.
            require(!(token instanceof ErrPtg) || text.contains(token.toFormulaString()));
            if (token instanceof AttrPtg shortcut && shortcut.isSum()) {
                tokens.add(FuncVarPtg.create("SUM", 1));
            } else if (!(token instanceof AttrPtg || token instanceof ParenthesisPtg)) {
                tokens.add(token);
            }
        }
    }

    List<SheetArea> reads() {
        return IntStream.range(0, tokens.size())
                .filter(this::isRead)
                .boxed()
                .flatMap(i -> areas(tokens.get(i)).stream())
                .toList();
    }

    private boolean isRead(int index) {
        return !(index + 1 < tokens.size()
                && tokens.get(index + 1) instanceof AbstractFunctionPtg next
                && next.getNumberOfOperands() == 1
                && READ_NO_VALUE.contains(next.getName()));
    }

    /** Call it once the formulas that this one reads are calculated. */
    void calculate() {
        List<Argument> stack = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i) instanceof UnaryPlusPtg) {
                require(stack.get(stack.size() - 1).isSingle());
            } else if (tokens.get(i) instanceof OperationPtg operation) {
                List<Argument> operands = stack.subList(stack.size() - operation.getNumberOfOperands(), stack.size());
                Argument result = call(operation, operands);
                operands.clear();
                stack.add(result);
            } else {
                stack.add(operand(tokens.get(i), isRead(i)));
            }
        }
        require(stack.size() == 1 && stack.get(0).isSingle());
        book.accept(cell, constant(book.evaluate(stack.get(0).tokens(), cell)));
    }

    private Argument operand(Ptg token, boolean isRead) {
        List<Ptg> own = List.of(token);
        List<SheetArea> areas = areas(token);
        if (token instanceof MissingArgPtg) {
            return Argument.of(own, MissingArgEval.instance);
        } else if (token instanceof ScalarConstantPtg) {
            return Argument.of(own, book.evaluate(own, cell));
        } else if (areas.isEmpty()) {
            // The name of a newer function. It has no value or size, so nothing takes it as an argument.
            require(token instanceof NameXPxg);
            return new Argument(own, null, areas, 0, 0, Set.of());
        }
        CellRange range = areas.get(0).range();
        if (isRead && areas.size() == 1 && range.isCell()) {
            ValueEval value = areas.get(0).cells().findAny().map(book::value).orElse(BlankEval.instance);
            return new Argument(own, value, areas, 1, 1, Set.of(OperandKind.of(value)));
        }
        Set<OperandKind> kinds = EnumSet.noneOf(OperandKind.class);
        areas.stream().filter(area -> isRead).forEach(area -> kinds.addAll(book.kinds(area)));
        int rows = range.lastRow() - range.firstRow() + 1;
        return new Argument(own, null, areas, rows, range.lastColumn() - range.firstColumn() + 1, kinds);
    }

    private Argument call(OperationPtg operation, List<Argument> operands) {
        String name;
        List<Argument> given = operands;
        if (!(operation instanceof AbstractFunctionPtg function)) {
            name = operation.toFormulaString(new String[] {"", ""});
        } else if (function.isExternalFunction()) {
            name = operands.get(0)
                    .tokens()
                    .get(0)
                    .toFormulaString()
                    .toUpperCase(Locale.ROOT)
                    .replace("_XLFN.", "");
            given = operands.subList(1, operands.size());
        } else {
            name = function.getName();
        }
        require(AllowedFunctions.ALL.containsKey(name));
        if (name.equals("IF")) {
            // The branch that is not taken often has values that its function cannot use, as in IF(A1>0,LN(A1),0).
            int passedOver = given.get(0).number() == 0 ? 1 : 2;
            if (passedOver < given.size()) {
                given.set(passedOver, Argument.of(List.of(constant(NumberEval.ZERO)), NumberEval.ZERO));
            }
        }
        return new CallCheck(name, given, book, workbook.isDate1904()).passes()
                ? result(name, operation, operands)
                : Argument.UNKNOWN;
    }

    private Argument result(String name, OperationPtg operation, List<Argument> operands) {
        List<Ptg> own = new ArrayList<>();
        operands.forEach(operand -> own.addAll(operand.tokens()));
        own.add(operation);
        List<Argument> arrays =
                operands.stream().filter(each -> !each.isSingle()).toList();
        if (!(operation instanceof AbstractFunctionPtg) && !arrays.isEmpty()) {
            // POI works on whole ranges only inside SUMPRODUCT, so this is calculated along with that.
            Argument first = arrays.get(0);
            require(arrays.stream()
                    .allMatch(each -> each.hasShapeOf(first) && each.areas().size() <= 1));
            OperandKind kind = "+-*/".contains(name) ? OperandKind.FRACTION : OperandKind.FLAG;
            return new Argument(own, null, List.of(), first.rows(), first.columns(), Set.of(kind));
        }
        ValueEval value = book.evaluate(own, cell);
        boolean isZero = value instanceof NumberEval number && number.getNumberValue() == 0;
        if (isZero && CallCheck.CHOOSING.contains(name)) {
            // POI's IFERROR turns an empty cell into 0, so the value that it chose is asked instead.
            List<Ptg> source = name.equals("IFERROR") || name.equals("IFNA")
                    ? operands.get(operands.get(1).has(OperandKind.ERROR) ? 2 : 1)
                            .tokens()
                    : own;
            if (isBlank(source)) {
                return Argument.of(source, BlankEval.instance);
            }
        }
        // POI gives #NUM! for the variance of one value, and its MINIFS and MAXIFS take an empty cell for 0.
        return value == ErrorEval.NUM_ERROR || (isZero && (name.equals("MINIFS") || name.equals("MAXIFS")))
                ? Argument.UNKNOWN
                : Argument.of(List.of(constant(value)), value);
    }

    private boolean isBlank(List<Ptg> call) {
        List<Ptg> question = new ArrayList<>(call);
        question.add(FuncVarPtg.create("ISBLANK", 1));
        return book.evaluate(question, cell) == BoolEval.TRUE;
    }

    private static Ptg constant(ValueEval value) {
        if (value instanceof NumberEval number) {
            require(Double.isFinite(number.getNumberValue()));
            return new NumberPtg(number.getNumberValue());
        } else if (value instanceof StringEval text) {
            return new StringPtg(text.getStringValue());
        }
        return value instanceof BoolEval flag
                ? BoolPtg.valueOf(flag.getBooleanValue())
                : ErrPtg.valueOf(((ErrorEval) value).getErrorCode());
    }

    /** Returns one area for each sheet, and none if the token is no reference. */
    private List<SheetArea> areas(Ptg token) {
        CellRange range;
        if (token instanceof AreaPtgBase area) {
            range = new CellRange(area.getFirstRow(), area.getLastRow(), area.getFirstColumn(), area.getLastColumn());
        } else if (token instanceof RefPtgBase reference) {
            range = CellRange.cell(reference.getRow(), reference.getColumn());
        } else {
            return List.of();
        }
        if (!(token instanceof Pxg3D sheets)) {
            return List.of(new SheetArea(cell.getSheet(), range));
        }
        int first = workbook.getSheetIndex(sheets.getSheetName());
        int last = sheets.getLastSheetName() == null ? first : workbook.getSheetIndex(sheets.getLastSheetName());
        require(sheets.getExternalWorkbookNumber() < 0 && first >= 0 && last >= first);
        return IntStream.rangeClosed(first, last)
                .mapToObj(index -> new SheetArea(workbook.getSheetAt(index), range))
                .toList();
    }

    private static void require(boolean isAllowed) {
        if (!isAllowed) {
            throw new UnsupportedOperationException("This form is not calculated");
        }
    }
}
