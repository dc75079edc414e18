package org.queuesplit.internal.xlsx.calculation;

import static org.queuesplit.internal.xlsx.calculation.OperandKind.BLANK;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.CONVERTIBLE;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.DIGITS;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.EMPTY_TEXT;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.ERROR;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.FLAG;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.FRACTION;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.LABEL;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.WHOLE;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.WORDS;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFRow;

/** Tells whether a function is allowed with the values that it is given. */
record CallCheck(String name, List<Argument> given, CheckedWorkbook book, boolean isDate1904) {
    /** The functions that give one of the values that they are given, which may be an empty cell. */
    static final Set<String> CHOOSING = Set.of(
            "IF", "IFS", "SWITCH", "CHOOSE", "IFERROR", "IFNA", "INDEX", "LOOKUP", "VLOOKUP", "HLOOKUP", "XLOOKUP");

    private static final Set<Double> SUBTOTALS = Set.of(1d, 2d, 3d, 4d, 5d, 9d);
    private static final Pattern WILDCARD = Pattern.compile("[*?~]");
    private static final Pattern CRITERION =
            Pattern.compile("(?s)(?<sign><>|[<>]?=?)(?:(?<number>-?\\d+(?:\\.\\d+)?)|(?<text>.*))");

    boolean passes() {
        AllowedFunctions.Signature signature = AllowedFunctions.ALL.get(name);
        return signature != null
                && signature.fits(given)
                && (CHOOSING.contains(name) || hasOneErrorAtMost())
                && fitTogether();
    }

    /** Programs differ on which of two errors they pass on. */
    private boolean hasOneErrorAtMost() {
        return given.stream()
                        .map(Argument::value)
                        .filter(ErrorEval.class::isInstance)
                        .distinct()
                        .count()
                <= 1;
    }

    private boolean fitTogether() {
        return switch (name) {
            case "=", "<>" -> areComparable(at(0), at(1));
            case "<", "<=", ">", ">=" -> areComparable(at(0), at(1)) && !(at(0).hasText() && at(1).hasText());
            case "+", "-", "*", "/" ->
                given.size() == 1 || !((at(0).hasText() && at(1).has(ERROR)) || (at(1).hasText() && at(0).has(ERROR)));
            case "SWITCH" ->
                IntStream.iterate(1, i -> i < given.size() - 1, i -> i + 2)
                        .allMatch(i -> !at(0).has(BLANK, ERROR) && at(i).kinds().equals(at(0).kinds()));
            case "^", "POWER" ->
                at(0).number() == 0 ? at(1).number() > 0 : Math.abs(Math.pow(at(0).number(), at(1).number())) > 1e-300;
            case "INT" -> !isAlmostWhole(at(0).number());
            case "TRUNC" -> !isAlmostWhole(at(0).number() * Math.pow(10, number(1, 0)));
            case "MOD", "CEILING", "FLOOR", "CEILING.MATH", "FLOOR.MATH" ->
                !isAlmostWhole(at(0).number() / number(1, 1));
            case "MROUND" -> !isAlmostWhole(at(0).number() / at(1).number() + 0.5);
            case "AND", "OR" -> given.stream().noneMatch(each -> each.has(BLANK));
            case "ISNUMBER" -> !at(0).has(FLAG);
            case "ROW", "COLUMN" -> given.isEmpty() || (at(0).rows() == 1 && at(0).columns() == 1);
            case "SMALL", "LARGE", "PERCENTILE" -> !at(1).has(ERROR);
            case "SUBTOTAL" ->
                at(0).number() < 200
                        && SUBTOTALS.contains(at(0).number() % 100)
                        && given.stream()
                                .skip(1)
                                .allMatch(range -> isPlainList(range.areas().get(0)));
            case "SUMPRODUCT" ->
                given.stream().allMatch(at(0)::hasShapeOf)
                        && given.stream().noneMatch(each -> each.isSingle() && each.hasText());
            case "COUNTIF", "COUNTIFS" -> areCriteria(0);
            case "SUMIFS", "AVERAGEIFS", "MINIFS", "MAXIFS" -> areCriteria(1);
            case "SUMIF", "AVERAGEIF" -> areCriteria(0) && (given.size() == 2 || at(2).hasShapeOf(at(0)));
            case "VLOOKUP" ->
                !at(2).has(ERROR)
                        && at(2).number() <= at(1).columns()
                        && isMode(3)
                        && isLookup(area(1).firstColumn(), number(3, 1) == 0);
            case "HLOOKUP" ->
                !at(2).has(ERROR)
                        && at(2).number() <= at(1).rows()
                        && isMode(3)
                        && isLookup(area(1).firstRow(), number(3, 1) == 0);
            case "MATCH" -> isMode(2) && at(1).isLine() && isLookup(area(1), number(2, 1) == 0);
            case "LOOKUP" -> at(1).isLine() && at(2).hasShapeOf(at(1)) && isLookup(area(1), false);
            case "XLOOKUP" ->
                at(1).isLine()
                        && at(2).hasShapeOf(at(1))
                        && isMode(4)
                        && number(4, 0) == 0
                        && number(5, 1) == 1
                        && isLookup(area(1), true);
            case "INDEX" -> given.size() == 3 || at(0).isLine();
            case "TIME" -> given.stream().noneMatch(each -> each.has(FRACTION));
            case "DATE" -> !isDate1904 && at(0).number() > 1900;
            case "YEAR", "MONTH", "DAY", "WEEKDAY" -> !isDate1904 && number(1, 1) <= 3;
            case "FIND", "SEARCH" ->
                !at(0).text().isEmpty() && !WILDCARD.matcher(at(0).text()).find();
            case "VALUE" -> at(0).hasOnly(DIGITS, WHOLE, FRACTION);
            case "TEXT" -> Set.of("0", "00", "h:mm", "hh:mm").contains(at(1).text());
            default -> true;
        };
    }

    private Argument at(int index) {
        return given.get(index);
    }

    private SheetArea area(int index) {
        return at(index).areas().get(0);
    }

    private double number(int index, double ifAbsent) {
        return index < given.size() ? at(index).number() : ifAbsent;
    }

    /** Returns whether the argument is 0, 1, FALSE, TRUE or left out. */
    private boolean isMode(int index) {
        return index >= given.size()
                || at(index).value() == MissingArgEval.instance
                || (at(index).hasOnly(WHOLE, FLAG)
                        && (at(index).number() == 0 || at(index).number() == 1));
    }

    /** TRUE equals 1 in LibreOffice, but not in POI. */
    private static boolean areComparable(Argument left, Argument right) {
        return !(left.has(FLAG) || right.has(FLAG)) || (left.hasOnly(FLAG, BLANK) && right.hasOnly(FLAG, BLANK));
    }

    /** Programs differ on whether numbers that differ only in their last binary digits are the same. */
    private static boolean areAlmostEqual(double a, double b) {
        return a != b && Math.abs(a - b) <= 1e-13 * Math.abs(a);
    }

    private static boolean isAlmostWhole(double number) {
        return areAlmostEqual(number, Math.rint(number));
    }

    private static boolean isPlainList(SheetArea area) {
        return area.rows().noneMatch(XSSFRow::getZeroHeight)
                && area.cells()
                        .noneMatch(cell -> cell.getCellType() == CellType.FORMULA
                                && cell.getCellFormula()
                                        .toUpperCase(Locale.ROOT)
                                        .contains("SUBTOTAL"));
    }

    private boolean areCriteria(int first) {
        return IntStream.iterate(first, i -> i < given.size() - 1, i -> i + 2)
                .allMatch(i -> at(i).hasShapeOf(at(0)) && isCriterion(at(i + 1), at(i)));
    }

    private boolean isCriterion(Argument criterion, Argument range) {
        Matcher parts = CRITERION.matcher(criterion.text());
        if (criterion.has(BLANK, FLAG, ERROR) || !parts.matches()) {
            return false;
        } else if (parts.group("number") != null) {
            double number = criterion.hasText() ? Double.parseDouble(parts.group("number")) : criterion.number();
            return !range.has(DIGITS, CONVERTIBLE)
                    && isClearlyInOrOut(number, range.areas().get(0));
        }
        OperandKind kind = OperandKind.of(parts.group("text"));
        return Set.of("", "=", "<>").contains(parts.group("sign"))
                && !WILDCARD.matcher(criterion.text()).find()
                && (kind == WORDS
                        || (kind == LABEL && !range.has(WHOLE, FRACTION))
                        || criterion.text().equals("<>"));
    }

    private boolean isLookup(SheetArea line, boolean isExact) {
        Argument wanted = at(0);
        Set<OperandKind> kinds = book.kinds(line);
        if (wanted.has(FLAG) || kinds.contains(FLAG) || kinds.contains(ERROR)) {
            return false;
        } else if (wanted.has(WHOLE, FRACTION)) {
            return isClearlyInOrOut(wanted.number(), line) && (isExact || rises(line));
        }
        boolean hasNumbers = kinds.contains(WHOLE) || kinds.contains(FRACTION);
        // An empty cell may match 0, "" or another empty cell, and a text such as "5" may match a number.
        return isExact
                && !WILDCARD.matcher(wanted.text()).find()
                && !(wanted.has(BLANK, EMPTY_TEXT) && (name.equals("XLOOKUP") || kinds.contains(EMPTY_TEXT)))
                && !(wanted.has(BLANK, DIGITS, CONVERTIBLE) && hasNumbers);
    }

    private boolean isClearlyInOrOut(double number, SheetArea area) {
        return (number == Math.rint(number) && !book.kinds(area).contains(FRACTION))
                || numbers(area).noneMatch(each -> areAlmostEqual(each, number));
    }

    /** Returns whether it holds only rising numbers. A heading may stand before them. */
    private boolean rises(SheetArea line) {
        double[] run = line.cells()
                .dropWhile(cell -> !(book.value(cell) instanceof NumberEval))
                .filter(cell -> OperandKind.of(book.value(cell)) != BLANK)
                .mapToDouble(cell -> book.value(cell) instanceof NumberEval each ? each.getNumberValue() : Double.NaN)
                .toArray();
        return run.length > 1 && IntStream.range(1, run.length).allMatch(i -> run[i] > run[i - 1]);
    }

    private DoubleStream numbers(SheetArea area) {
        return area.cells()
                .map(book::value)
                .filter(NumberEval.class::isInstance)
                .mapToDouble(value -> ((NumberEval) value).getNumberValue());
    }
}
