package org.queuesplit.internal.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.queuesplit.internal.workbook.Formulas;

/** Recognizes a planner's total line by its name or its formula. */
final class TotalLines {
    private static final Pattern TOTAL = Pattern.compile(
            "(grand|sub|overall)?(totals?|sum|summe|gesamt|totaal|totale)(all)?(stations|capacity|servicerate|rate|system|plant)?|all(stations)?|overall|combined|σ");
    private static final Pattern STATISTIC = Pattern.compile("(?i)(weighted )?(average|avg|mean|median)\\W*");
    private static final Pattern AGGREGATE = Pattern.compile(
            "(?i)\\+?(?:SUM|SUBTOTAL|AVERAGE|AGGREGATE|SUMPRODUCT)\\((?:\\d+,)*(?:\\$?([A-Z]+)\\$?(\\d+):\\$?([A-Z]+)\\$?(\\d+)|[^!@#]*\\[[^@#]*\\]\\)$).*");

    private final Columns columns;
    private final View view;
    private final int namePosition;
    private final LineCells cells;

    TotalLines(Columns columns, LineCells cells) {
        this.cells = cells;
        this.columns = columns;
        view = columns.header().view();
        namePosition = columns.position(Field.NAME);
    }

    boolean isTotal(int line) {
        for (Entry entry :
                view.line(line).headMap(columns.used().lastKey(), true).values()) {
            boolean naming = entry.equals(view.own(line, namePosition))
                    || cells.name(line).isEmpty();
            if (naming
                    && entry.type() == Entry.Type.TEXT
                    && (TOTAL.matcher(Spelling.key(entry.text())).matches()
                            || STATISTIC.matcher(entry.text()).matches())) {
                return true;
            }
        }
        Entry speed = cells.speed(line);
        return speed != null && speed.cell().getCellType() == CellType.FORMULA && sumsItsOwnColumn(speed.cell(), line);
    }

    /** A named station may take the average of the others, so only a sum makes a named line a total. */
    private boolean sumsItsOwnColumn(XSSFCell cell, int line) {
        String formula = Formulas.text(cell);
        Matcher sum = AGGREGATE.matcher(formula);
        if (!sum.matches()
                || (formula.toUpperCase(Locale.ROOT).startsWith("AVERAGE")
                        && !cells.name(line).isEmpty())) {
            return false;
        }
        if (sum.group(1) == null) {
            return formula.toUpperCase(Locale.ROOT).startsWith("SUBTOTAL");
        }
        String own = view.across()
                ? String.valueOf(cell.getRowIndex() + 1)
                : CellReference.convertNumToColString(cell.getColumnIndex());
        return own.equals(sum.group(view.across() ? 2 : 1)) && own.equals(sum.group(view.across() ? 4 : 3));
    }
}
