package org.queuesplit.internal.input.guess.table;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.label.WordSet;
import org.queuesplit.internal.input.reading.TableColumns;
import org.queuesplit.internal.input.sheet.GridView;
import org.queuesplit.internal.wording.Warning;

/** Recognizes a total line that has neither a formula nor a known name, by its numbers. */
final class TypedTotals {
    private static final Pattern MENTIONS_TOTAL =
            Pattern.compile("(?i)\\b((sub)?total(s|es|e)?|totaux|summe|(ins)?gesamt\\p{L}*)\\b");
    private static final Pattern SOUNDS_LIKE_ALL = Pattern.compile(
            "(?i).*\\b(all|whole|entire|overall|together|combined|blended|alle|tous|toutes|todos|todas|ensemble)\\b.*|plant|factory|site|system");
    private static final WordSet PAST = new WordSet("past");

    /** So few servers are often the sum of the others by chance. */
    private static final int FEW_SERVERS = 4;

    private final TableColumns columns;
    private final GridView view;
    private final LineCells cells;
    private final TotalLines totals;
    private final Messages messages;
    private int count;
    private int last;
    private double speeds;
    private double servers;
    private double speedsOfGroup;
    private double serversOfGroup;
    private int sizeOfGroup;
    private double slowest = Double.POSITIVE_INFINITY;
    private double fastest;

    TypedTotals(TableColumns columns, LineCells cells, TotalLines totals, Messages messages) {
        this.columns = columns;
        this.cells = cells;
        this.totals = totals;
        this.messages = messages;
        view = columns.view();
    }

    void addStation(int line) {
        count++;
        sizeOfGroup++;
        last = line;
        speeds += speed(line);
        servers += servers(line);
        serversOfGroup += servers(line);
        speedsOfGroup += speed(line);
        slowest = Math.min(slowest, speed(line));
        fastest = Math.max(fastest, speed(line));
    }

    private double speed(int line) {
        return Optional.ofNullable(cells.speed(line)).map(CellValue::number).orElse(0.0);
    }

    private double servers(int line) {
        return Optional.ofNullable(view.own(line, columns.position(Field.SERVERS)))
                .map(CellValue::number)
                .orElse(0.0);
    }

    private static boolean isSame(double value, double sum) {
        return sum > 0 && Math.abs(value - sum) <= 1e-9 * sum;
    }

    /** Warns where the numbers say that it is a total, and nothing else does. Under exact labels, numbers alone never make one. */
    boolean isTotal(int line, boolean isLast) {
        String name = cells.name(line);
        boolean sumsSpeeds = count > 1 && isSame(speed(line), speeds);
        boolean sumsServers = (count > 1 && isSame(servers(line), servers))
                || (sizeOfGroup > 1 && isSame(servers(line), serversOfGroup));
        if (MENTIONS_TOTAL.matcher(name).find()) {
            return sumsSpeeds
                    || sumsServers
                    || cells.speed(line) == null
                    || Spelling.fold(name).matches("sub-? ?total\\b.*|.* subtotal");
        }
        boolean isUnnamed = columns.position(Field.NAME) >= 0
                && name.isEmpty()
                && (isLast || cells.values(line + 1).isEmpty());
        // "North" under "North 1" and "North 2"
        boolean namesItsGroup = sizeOfGroup > 1
                && (isSame(speed(line), speedsOfGroup) || sumsServers)
                && !name.isEmpty()
                && cells.name(last).startsWith(name + " ");
        boolean isAverage = isLast
                && count > 2
                && fastest > slowest
                && Math.abs(speed(line) * count / speeds - 1) < (sumsServers ? 0.1 : 1e-9);
        boolean looksLikeOne = (sumsServers && isAverage)
                || (!name.isEmpty()
                        && (sumsSpeeds
                                || (sumsServers
                                        && (servers(line) > FEW_SERVERS
                                                || cells.speed(line) == null
                                                || cells.isBold(line))))
                        && totals.isSetOff(line, last));
        if (namesItsGroup
                || (looksLikeOne && !columns.isExact())
                || ((sumsSpeeds || sumsServers)
                        && (isUnnamed || SOUNDS_LIKE_ALL.matcher(name).matches()))) {
            messages.add(Warning.SUM_READ_AS_TOTAL, place(line), isUnnamed ? "This " + view.lineWord() : quote(name));
            return true;
        }
        boolean isSum = looksLikeOne
                || (sumsSpeeds && isLast && count > 2)
                || (sumsServers
                        && servers(line) > FEW_SERVERS
                        && speed(line) >= slowest
                        && speed(line) <= fastest
                        && fastest > slowest);
        if ((isSum || isAverage) && !cells.isNamedLike(line, last)) {
            messages.add(Warning.SUM_READ_AS_STATION, place(line), quote(name), isSum ? "sum" : "average");
        }
        return false;
    }

    void endGroup() {
        serversOfGroup = 0;
        speedsOfGroup = 0;
        sizeOfGroup = 0;
    }

    /** Warns of a station whose name sounds like a total, a target or last year's figure. */
    void checkName(int line) {
        String name = cells.name(line);
        List<String> words = Spelling.allWords(Spelling.fold(name));
        boolean isATarget = words.size() == 1
                && (WordRole.NEED.includes(words.get(0)) || words.get(0).matches("budget|benchmark"));
        boolean isPast = words.size() == 2 && PAST.contains(words.get(0)) && UnitOfTime.known(words.get(1)) != null;
        if (MENTIONS_TOTAL.matcher(name).find() || (count > 1 && (isATarget || isPast))) {
            messages.add(Warning.MAY_BE_A_TOTAL, place(line), quote(name));
        }
    }

    private CellAddress place(int line) {
        return Optional.ofNullable(cells.speed(line))
                .orElse(cells.filled(line).get(0))
                .address();
    }
}
