package org.queuesplit.internal.xlsx.calculation;

import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The kinds of value that POI and the spreadsheets may treat differently. */
enum OperandKind {
    BLANK,
    WHOLE,
    FRACTION,
    FLAG,
    ERROR,
    EMPTY_TEXT,
    /** Text without a digit. */
    WORDS,
    /** Text such as "Team 1" or "08:00-09:00". */
    LABEL,
    /** Text such as "12", which is the same number in every language. */
    DIGITS,
    /** Text such as "0.5", "80%", "8:00" or "true", which a spreadsheet may convert by the rules of its language. */
    CONVERTIBLE;

    private static final Pattern WORDS_TEXT = Pattern.compile("(?i)(?!(true|false)$|#)\\D+");
    private static final Pattern LABEL_TEXT = Pattern.compile("\\p{L}.*\\d.*|\\d\\d?:\\d\\d ?[-–] ?\\d\\d?:\\d\\d");
    private static final Pattern DIGITS_TEXT = Pattern.compile("\\d{1,15}");

    static OperandKind of(ValueEval value) {
        if (value instanceof NumberEval number) {
            return number.getNumberValue() == Math.rint(number.getNumberValue()) ? WHOLE : FRACTION;
        } else if (value instanceof StringEval text) {
            return of(text.getStringValue());
        }
        return value instanceof BoolEval ? FLAG : value instanceof ErrorEval ? ERROR : BLANK;
    }

    static OperandKind of(String text) {
        if (text.isEmpty()) {
            return EMPTY_TEXT;
        } else if (WORDS_TEXT.matcher(text).matches()) {
            return WORDS;
        } else if (LABEL_TEXT.matcher(text).matches()) {
            return LABEL;
        }
        return DIGITS_TEXT.matcher(text).matches() ? DIGITS : CONVERTIBLE;
    }
}
