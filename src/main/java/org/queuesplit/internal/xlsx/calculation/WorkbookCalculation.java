package org.queuesplit.internal.xlsx.calculation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.xlsx.formula.CellFormulas;
import org.queuesplit.internal.xlsx.formula.FormulaReferences;
import org.queuesplit.internal.xlsx.formula.FormulaText;

/** Calculates each formula after those that it reads, and only if all of those could be calculated. */
public final class WorkbookCalculation {
    /** Why a formula is not calculated. Of several obstacles, the last in this list is given. */
    public enum Obstacle {
        NONE,
        CIRCLE,
        NOT_ALLOWED,
        OTHER_FILE
    }

    /** A formula's cell or an area, which waits for what it reads. */
    private static final class Step {
        final Object subject;
        final Iterator<?> reads;
        final @Nullable ParsedFormula formula;
        Obstacle obstacle;

        Step(Object subject, List<?> reads, @Nullable ParsedFormula formula, Obstacle obstacle) {
            this.subject = subject;
            this.reads = reads.iterator();
            this.formula = formula;
            this.obstacle = obstacle;
        }

        void meet(Obstacle other) {
            obstacle = other.compareTo(obstacle) > 0 ? other : obstacle;
        }
    }

    private final XSSFWorkbook workbook;
    private final CheckedWorkbook book;
    private final FormulaReferences references;
    private final boolean roundsAsDisplayed;
    private final Map<XSSFSheet, CellFormulas> texts = new HashMap<>();
    private final Map<Object, Obstacle> obstacles = new HashMap<>();

    public WorkbookCalculation(XSSFWorkbook workbook) {
        this.workbook = workbook;
        book = new CheckedWorkbook(workbook);
        references = new FormulaReferences(workbook);
        CTCalcPr settings = workbook.getCTWorkbook().getCalcPr();
        roundsAsDisplayed = settings != null && !settings.getFullPrecision();
    }

    /** Returns null if the formula is not calculated. */
    public @Nullable CellValue value(XSSFCell formula) {
        if (obstacle(formula) != Obstacle.NONE) {
            return null;
        }
        ValueEval value = book.value(formula);
        if (value instanceof NumberEval number) {
            return new CellValue(number.getNumberValue());
        } else if (value instanceof StringEval text) {
            return new CellValue(text.getStringValue());
        }
        return value instanceof BoolEval flag
                ? CellValue.valueOf(flag.getBooleanValue())
                : CellValue.getError(((ErrorEval) value).getErrorCode());
    }

    /** Keeps a stack of its own, since a chain of formulas can be thousands long. */
    public Obstacle obstacle(XSSFCell formula) {
        Deque<Step> waiting = new ArrayDeque<>();
        visit(formula, waiting);
        while (!waiting.isEmpty()) {
            Step step = waiting.element();
            if (step.reads.hasNext()) {
                step.meet(visit(step.reads.next(), waiting));
                continue;
            }
            waiting.pop();
            if (step.formula != null && step.obstacle == Obstacle.NONE) {
                try {
                    step.formula.calculate();
                } catch (RuntimeException e) {
                    step.meet(Obstacle.NOT_ALLOWED);
                }
            }
            obstacles.put(step.subject, step.obstacle);
            if (!waiting.isEmpty()) {
                waiting.element().meet(step.obstacle);
            }
        }
        return requireNonNull(obstacles.get(formula));
    }

    /** Returns the obstacle that is known so far. Whatever is met again while it still waits lies on a circle. */
    private Obstacle visit(Object subject, Deque<Step> waiting) {
        Obstacle known = obstacles.putIfAbsent(subject, Obstacle.CIRCLE);
        if (known == null) {
            waiting.push(subject instanceof SheetArea area ? step(area) : step((XSSFCell) subject));
        }
        return known == null ? Obstacle.NONE : known;
    }

    private Step step(SheetArea area) {
        List<XSSFCell> formulas = area.cells().filter(book::isOpenFormula).toList();
        return new Step(area, formulas, null, Obstacle.NONE);
    }

    private Step step(XSSFCell cell) {
        XSSFSheet sheet = cell.getSheet();
        String text = texts.computeIfAbsent(sheet, CellFormulas::new).text(cell);
        boolean fillsSeveral =
                cell.isPartOfArrayFormulaGroup() && cell.getArrayFormulaRange().getNumberOfCells() > 1;
        String spelledOut = references.spelledOut(fillsSeveral ? cell.getCellFormula() : text, sheet.getSheetName());
        if (!fillsSeveral && !roundsAsDisplayed && !references.missesOwnRow(spelledOut, cell.getRowIndex())) {
            try {
                ParsedFormula formula = new ParsedFormula(spelledOut, cell, book);
                return new Step(cell, formula.reads(), formula, linkIn(spelledOut, Obstacle.NONE));
            } catch (RuntimeException | StackOverflowError e) {
                // POI cannot parse it. What it reads may still need another file.
            }
        }
        List<SheetArea> reads = references
                .of(spelledOut, new CellAddress(sheet.getSheetName(), cell.getRowIndex(), cell.getColumnIndex()))
                .stream()
                .filter(operand -> workbook.getSheet(operand.sheet()) != null)
                .map(operand -> new SheetArea(workbook.getSheet(operand.sheet()), operand.read()))
                .toList();
        return new Step(cell, reads, null, linkIn(spelledOut, Obstacle.NOT_ALLOWED));
    }

    private static Obstacle linkIn(String formula, Obstacle otherwise) {
        return FormulaText.linksToAnotherFile(formula) ? Obstacle.OTHER_FILE : otherwise;
    }
}
