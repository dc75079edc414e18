package org.queuesplit.internal.delivery.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;

class CellFunctionTest {
    /** Reads "SPLIT 240 ; 240 / 60": ; parts arguments, / rows and | columns. _ is an empty cell, and 'x the text x. */
    private static double[][] call(String formula) throws CellErrorException {
        String[] parts = formula.split(" ", 2);
        return CellFunction.valueOf(parts[0])
                .call(Arrays.stream(parts[1].split(";", -1))
                        .map(CellFunctionTest::cells)
                        .toList());
    }

    private static Cells cells(String range) {
        int rows = range.split("/", -1).length;
        List<Object> values = Arrays.stream(range.split("[/|]", -1))
                .map(String::strip)
                .<Object>map(cell -> cell.equals("_")
                        ? ""
                        : cell.equals("TRUE")
                                ? true
                                : cell.startsWith("'") ? cell.substring(1) : (Object) Double.valueOf(cell))
                .toList();
        return new Cells(rows, values.size() / rows, values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            SPLIT 240; 240/60                    ~ [[200.0], [40.0]]
            SPLIT 240; 240|60                    ~ [[200.0, 40.0]]
            SPLIT 240; _/240/0/60/_              ~ [[0.0], [200.0], [0.0], [40.0], [0.0]]
            SPLIT '240; '240/' 6e1               ~ [[200.0], [40.0]]
            SPLIT 240; 240/60; _|1; 1; 'SYSTEM   ~ [[200.0], [40.0]]
            SPLIT 240; 240/99/60; _; 1/0/_; 0    ~ [[200.0], [0.0], [40.0]]
            SPLIT 0; 240/60                      ~ [[0.0], [0.0]]
            SPLIT 100; 240/60                    ~ [[100.0], [0.0]]
            ARRIVALS 3; 240; 240/_/60            ~ [[40.0]]
            GAIN 240; 240/60                     ~ [[0.125]]
            GAIN 100; 80/80                      ~ [[0.0]]
            WAIT 0; 240; 0                       ~ [[0.0]]
            SERVICELEVEL 300; 20; 14; 1          ~ [[0.0]]
            SERVERS 200; 20; '80%; 0.00555556    ~ [[14.0]]
            SERVERS 200; 20; 0.01; 0             ~ [[11.0]]
            SERVERS 0; 20; 0.8; 1                ~ [[0.0]]
            LOST 100; 20; 10                     ~ [[0.0]]
            LOST 100; 20; 0; 1                   ~ [[1.0]]
            """)
    void givesExactly(String formula, String result) throws Exception {
        assertThat(Arrays.deepToString(call(formula))).isEqualTo(result);
    }

    @Test
    void aSplitIsRememberedOnlyForTheSameArguments() throws Exception {
        call("SPLIT 240; 240/60")[0][0] = -1;
        for (String other : List.of(
                "241; 240/60", "240; 240/61", "240; 240/60; 1/0", "240; 240/60; _; 1/2", "240; 240/60; _; _; 'queue")) {
            assertThat(call("ARRIVALS 1; 240; 240/60")[0][0]).isEqualTo(200);
            assertThat(call("ARRIVALS 1; " + other)[0][0]).as(other).isNotEqualTo(200);
        }
    }

    /** The values are from Pollaczek-Khinchine by hand, and from Erlang's recursion, birth-death chains and SciPy. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            WAIT 200; 240                               ~ 0.020833333333
            WAIT 200; 240; _; 0                         ~ 0.010416666667
            WAIT 200; 20; 14                            ~ 0.00217664917
            SERVICELEVEL 200; 20; 14; 0.005555555556    ~ 0.888350019
            LOST 200; 20; 10; _; 0                      ~ 0.214582343
            LOST 200; 20; 10; 0.033333333333            ~ 0.137463826
            LOST 200; 20; 10; 0.033333333333; 3         ~ 0.150150488
            LOST 300; 20; 10; _; 5                      ~ 0.341779839
            ARRIVALS 1; 240; 240/60; _; _; 'queue       ~ 199.456156
            ARRIVALS 1; 240; 240/60; _; _; 'fair        ~ 204.559963
            """)
    void agreesWithOutsideValues(String formula, double value) throws Exception {
        assertThat(call(formula)[0][0]).isCloseTo(value, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            SPLIT 320; 240/60               ~ the total is 320, but the stations can finish at most 300
            SPLIT 300; 240/60               ~ Overload
            SPLIT _; 240/60                 ~ "total" is empty
            SPLIT 1/2; 240/60               ~ "total" takes one cell
            SPLIT 240; 'Rate/240/60         ~ Cell 1 of "rates" is the text "Rate", not a number. If it is a heading
            SPLIT 240; 240/TRUE             ~ Cell 2 of "rates" is TRUE
            SPLIT 240; 240/-60              ~ Cell 2 of "rates" is -60
            SPLIT 240; 240/'1,200           ~ different countries
            SPLIT 240; 240/'1.200           ~ different countries
            SPLIT 240; 240/'NaN             ~ not a number
            SPLIT 240; 240/'1e999           ~ too large
            SPLIT 240; 240|1/60|1           ~ has 2 rows and 2 columns
            SPLIT 240; 240/60; 1/1/1        ~ "ks" has 3 cells, but "rates" has 2
            SPLIT 240; 240/60; 'queue       ~ The objective comes after
            SPLIT 240; 240/60; _; _; 'fast  ~ "objective" is "fast"
            SPLIT 240; _/_                  ~ No station can take work
            ARRIVALS 3; 240; 240/60         ~ has only 2 cells
            ARRIVALS 1.5; 240; 240/60       ~ whole number
            WAIT 240; 240                   ~ 240 arrive, but 1 server can finish at most 240
            WAIT 1; 240; 0                  ~ 0 servers
            WAIT 1; 0                       ~ "rate" is 0
            SERVERS 200; 20; 80; 1          ~ such as 80% or 0.8
            SERVERS 200; 20; 0; 1           ~ "level" is 0
            SERVERS 1e9; 1; 0.8; 1          ~ more than 100,000 servers
            LOST 300; 20; 10                ~ give a patience or a room
            LOST 300; 20; 10; 0             ~ "patience" is 0
            LOST 300; 20; 10; 1e9           ~ Check its unit
            LOST 300; 20; 10; _; 1.5        ~ "room" is 1.5
            """)
    void anErrorSaysWhy(String formula, String reason) {
        assertThatThrownBy(() -> call(formula))
                .isInstanceOf(CellErrorException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void theServersReachTheLevelAndOneFewerDoesNot() throws Exception {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            double arrivals = Math.pow(10, random.nextDouble(-1, 4));
            double level = random.nextDouble(0.05, 0.999);
            String rest = "; " + random.nextDouble(0, 2) + "; " + random.nextDouble(0, 3);
            double servers = call("SERVERS " + arrivals + "; 1.5; " + level + rest)[0][0];
            assertThat(call("SERVICELEVEL " + arrivals + "; 1.5; " + servers + rest)[0][0])
                    .isGreaterThanOrEqualTo(level);
            assertThat(call("SERVICELEVEL " + arrivals + "; 1.5; " + (servers - 1) + rest)[0][0])
                    .isLessThan(level);
        }
    }

    @Test
    void aSplitIsThatOfTheSameWorkbook(@TempDir Path folder) throws Exception {
        Path plan = Books.save(
                "Total arrival rate|400 // Objective|Worst wait // // Station|Service rate|k|Servers // A|120|0.25|2.5 // B|60|2|3 // C|30|1|1",
                folder.resolve("plan.xlsx"));
        assertThat(call("SPLIT 400; 120|60|30; 0.25|2|1; 2.5|3|1; 'fair")[0])
                .containsExactly(Run.arrivals(Run.dry(plan)), within(1e-8));
    }
}
