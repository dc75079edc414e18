package org.queuesplit.internal.delivery.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.delivery.functions.CellErrorException;
import org.queuesplit.internal.delivery.functions.CellFunction;
import org.queuesplit.internal.delivery.functions.Cells;
import org.queuesplit.internal.delivery.functions.Parameter;
import org.queuesplit.internal.delivery.web.BaseUrl;
import org.queuesplit.internal.testing.Jar;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Tools;

/** Runs the script that Excel loads under Node.js, beside the same functions on the JVM. */
class CompiledFunctionsTest {
    private static final String EXCEL = """
            const known = {};
            const Office = { onReady() {} };
            const CustomFunctions = { associate: (name, call) => known[name] = call, ErrorCode: {},
              Error: class { constructor(code, why) { this.why = why; } } };
            %s
            console.log(JSON.stringify(%s.map(([name, ...values]) => {
              try { return known[name](...values, {}); } catch (error) { return error.why ?? `crashed: ${error}`; }
            })));
            """;
    private static final List<Object> ODD = List.of(
            "",
            " 12.5 ",
            "80%",
            "1,5",
            "many",
            "é<b>",
            true,
            0.0,
            -1234567.5,
            1234567.5,
            99999.95,
            1e-13,
            -2.5e-7,
            9.96e20,
            0.5);

    private final Random random = new Random(16);

    private record Call(CellFunction function, List<Cells> arguments) {}

    private Call call(CellFunction function) {
        double unit = Math.pow(10, random.nextInt(-8, 9));
        int stations = function.parameters().contains(Parameter.RATES) ? random.nextInt(1, 12) : 1;
        double[] rates = random.doubles(stations, 0.1 * unit, 10 * unit).toArray();
        double[] servers = random.doubles(stations)
                .map(draw -> draw < 0.4 ? 1 : draw < 0.9 ? random.nextInt(2, 200) : 30 * draw)
                .toArray();
        double load = random.nextDouble(0.02, 1.1)
                * IntStream.range(0, stations)
                        .mapToDouble(i -> rates[i] * servers[i])
                        .sum();
        boolean across = random.nextBoolean();
        List<Cells> arguments = new ArrayList<>();
        for (Parameter parameter : function.parameters()) {
            List<Object> values = new ArrayList<>(
                    switch (parameter) {
                        case TOTAL, ARRIVALS -> List.of(load);
                        case RATES, RATE -> Arrays.stream(rates).boxed().toList();
                        case STATION_SERVERS, SERVERS ->
                            Arrays.stream(servers).boxed().toList();
                        case KS, K -> random.doubles(stations, 0, 3).boxed().toList();
                        case OBJECTIVE ->
                            List.of(List.of("system", "Queue", "fair", "").get(random.nextInt(4)));
                        case N -> List.of((double) random.nextInt(1, stations + 1));
                        case TARGET, PATIENCE -> List.of(random.nextDouble(0.01, 2) / unit);
                        case LEVEL -> List.of(random.nextDouble());
                        case ROOM -> List.<Object>of(random.nextBoolean() ? "" : (Object) (double) random.nextInt(20));
                    });
            if (random.nextInt(15) == 0) {
                values.set(random.nextInt(values.size()), ODD.get(random.nextInt(ODD.size())));
            }
            arguments.add(new Cells(across ? 1 : values.size(), across ? values.size() : 1, values));
        }
        return new Call(function, arguments);
    }

    /** Returns a call as Excel makes it: rows for a range, a value for the rest, and null for what is left out. */
    private static List<Object> asExcelCalls(Call call) {
        List<Object> values = new ArrayList<>(List.of(call.function().name()));
        for (int i = 0; i < call.arguments().size(); i++) {
            Cells cells = call.arguments().get(i);
            values.add(
                    cells.equals(Cells.OMITTED)
                            ? null
                            : call.function().parameters().get(i).isRange()
                                    ? IntStream.range(0, cells.rows())
                                            .mapToObj(row -> cells.values()
                                                    .subList(row * cells.columns(), (row + 1) * cells.columns()))
                                            .toList()
                                    : cells.values().get(0));
        }
        return values;
    }

    @Test
    void givesTheNumbersAndTheErrorsOfTheJvm(@TempDir Path folder) throws Exception {
        List<Call> calls = IntStream.range(0, 200)
                .boxed()
                .flatMap(round -> Arrays.stream(CellFunction.values()))
                .map(this::call)
                .toList();
        String script = ExcelAddIn.functionsOnly(BaseUrl.parse("https://example.org")).stream()
                .filter(file -> file.name().equals("functions.js"))
                .findFirst()
                .orElseThrow()
                .text();
        ObjectMapper json = new ObjectMapper();
        Path test = Files.writeString(
                folder.resolve("test.cjs"),
                EXCEL.formatted(
                        script,
                        json.writeValueAsString(calls.stream()
                                .map(CompiledFunctionsTest::asExcelCalls)
                                .toList())));
        Run run = Jar.run(new ProcessBuilder(Tools.program("node").toString(), test.toString()));
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode results = run.json();
        int errors = 0;
        for (int i = 0; i < calls.size(); i++) {
            Call call = calls.get(i);
            try {
                assertSame(call, call.function().call(call.arguments()), results.get(i));
            } catch (CellErrorException e) {
                assertThat(results.get(i).asText()).as(call.toString()).isEqualTo(e.getMessage());
                errors++;
            }
        }
        assertThat(errors).isBetween(100, 500);
    }

    private static void assertSame(Call call, double[][] expected, JsonNode result) {
        double[][] found = result.isNumber()
                ? new double[][] {{result.asDouble()}}
                : result.isArray() ? new ObjectMapper().convertValue(result, double[][].class) : new double[0][];
        double whole = call.function() == CellFunction.WAIT
                ? expected[0][0]
                : call.function() == CellFunction.SPLIT || call.function() == CellFunction.ARRIVALS
                        ? Arrays.stream(expected)
                                .flatMapToDouble(Arrays::stream)
                                .sum()
                        : 1;
        assertThat(found).as("%s gave %s", call, result).hasSameDimensionsAs(expected);
        for (int row = 0; row < expected.length; row++) {
            assertThat(found[row]).as(call.toString()).containsExactly(expected[row], within(1e-9 * whole));
        }
    }
}
