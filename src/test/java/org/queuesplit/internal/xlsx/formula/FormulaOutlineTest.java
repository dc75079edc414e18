package org.queuesplit.internal.xlsx.formula;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;

class FormulaOutlineTest {
    @Test
    void anOutlineOutlastsSavingButNoChangeOfMeaning() {
        assertThat(FormulaOutline.of("IF(('What-if'!$B$6)<1.0E-9,0.30000000000000004,C3)"))
                .isEqualTo(FormulaOutline.of("IF(Mine!$B$7 < 0.000000001, 0.3, D4)"))
                .isNotEqualTo(FormulaOutline.of("IF(Mine!$B$7<0.000000001,0.4,D4)"));
    }

    @Test
    void keepsFunctionsOperatorsAndConstants() {
        assertThat(FormulaOutline.of(
                        "_xlfn.IFS(LOG10($B$12)>=1E-5, 12*SUM(A1:B2), Plan!C3&\"A1 (x)\", ABCD1+12345678)"))
                .isEqualTo("IFSLOG10@>=1.0E-5,12.0*SUM@,!@&\"A1X\",ABCD1+1.2345678E7");
    }

    @Test
    void theShortCutsAgreeWithThePatternThatSavedWorkbooksRestOn() {
        String[] pieces =
                "A|B7|C3:D4|'a b'!|$|XFD|E|e|1|007|1234567|.|(|)|,|+|-| |:|!|'|\"|[|]|#|_|SUM|%|ß|\n".split("\\|", -1);
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String formula = random.ints(1 + random.nextInt(9), 0, pieces.length)
                    .mapToObj(at -> pieces[at])
                    .collect(joining());

            assertThat(FormulaOutline.of(formula)).as(formula).isEqualTo(byPattern(formula));
        }
    }

    private static String byPattern(String formula) {
        Matcher token = FormulaText.TOKEN.matcher(formula);
        return token.replaceAll(found -> {
                    if (token.group("number") != null) {
                        return String.valueOf(Float.parseFloat(token.group()));
                    }
                    String reference = token.group("sheet") != null ? "!@" : Matcher.quoteReplacement(token.group());
                    return token.group("area") != null ? "@" : reference;
                })
                .toUpperCase(Locale.ROOT)
                .replaceAll("[\\s()]", "");
    }
}
