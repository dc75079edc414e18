package org.queuesplit.internal.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.internal.testing.Run;

class WhatWasReadTest {
    private static final List<String> LABELS = List.of(
            "Attrition",
            "Scrap allowance",
            "Zq",
            "Working pattern",
            "Ausschuss",
            "Cost per job",
            "Skill mix",
            "Breaks (min)",
            "Näher",
            "Site manager");
    private static final List<String> VALUES = List.of("7", "0.3@0%", "Mornings only", "12 kg", "=1+2@3", "yes");

    @TempDir
    Path folder;

    private static <T> T any(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }

    private static void put(List<List<String>> rows, int row, int column, String text) {
        while (rows.size() <= row) {
            rows.add(new ArrayList<>());
        }
        while (rows.get(row).size() <= column) {
            rows.get(row).add("");
        }
        rows.get(row).set(column, text);
    }

    private static String sketch(List<List<String>> rows) {
        return rows.stream().map(row -> String.join("|", row)).collect(joining(" // "));
    }

    @Test
    void anUnknownSettingOrColumnIsAlwaysNamed() {
        Random random = new Random(12);
        List<String> missed = new ArrayList<>();
        for (int round = 0; round < Rounds.of(200, 1500); round++) {
            boolean across = random.nextBoolean();
            String label = any(LABELS, random);
            String value = any(VALUES, random);
            List<List<String>> fields = new ArrayList<>(List.of(
                    List.of(any(List.of("Station", "Machine"), random), "Press A", "Press B", "Bench"),
                    List.of(any(List.of("Service rate", "Jobs per hour", "Parts/h"), random), "120", "60", "30"),
                    List.of("k", "0.25", "2.25", "1")));
            int kind = random.nextInt(7);
            if (kind == 0) {
                fields.add(1 + random.nextInt(3), List.of(label, value, any(List.of(value, ""), random), value));
            } else if (kind == 1) {
                fields.addAll(List.of(List.of("", "", "", ""), List.of(label, value, value, value)));
            }
            List<List<String>> rows = new ArrayList<>();
            put(rows, 0, 0, "Weekly plan");
            put(rows, 2, 0, "Total arrival rate");
            put(rows, 2, 1, "150");
            for (int field = 0; field < fields.size(); field++) {
                for (int station = 0; station < 4; station++) {
                    put(
                            rows,
                            5 + (across ? field : station),
                            across ? station : field,
                            fields.get(field).get(station));
                }
            }
            int row = kind == 2 ? any(List.of(1, 3), random) : kind == 3 ? 10 + random.nextInt(3) : random.nextInt(12);
            int column = kind == 4 ? 5 + random.nextInt(3) : 0;
            if (kind >= 2 && kind <= 4) {
                put(rows, row, column, label);
                put(rows, row, column + 1, value);
            } else if (kind == 5) {
                put(
                        rows,
                        any(List.of(1, 3, 11), random),
                        0,
                        label + ": " + any(List.of("7", "30%", "Mornings only"), random));
            }
            String sketch = sketch(rows)
                    + (kind == 6
                            ? "## [Settings] " + any(List.of("", "Time unit|hour //", "Parameter|Value //"), random)
                                    + label + "|" + value
                            : "");
            SolvedSketch reading = SolvedSketch.ofGrids(sketch);
            if (!(reading.results().get(0) instanceof PlanResult.Solved solved)
                    || !reading.names().equals(Books.NAMES)
                    || Math.abs(reading.arrivals()[0] - Books.optimum()[0]) > 1e-7
                    || !solved.read().unused().stream()
                            .map(WhatWasRead.Unused::label)
                            .toList()
                            .equals(List.of(label))
                    || !reading.notes().contains("Not used: \"" + label + "\"")) {
                missed.add(sketch + "\n");
            }
        }
        assertThat(missed).isEmpty();
    }

    @Test
    void whatOnlyFeedsAUsedFormulaCountsAsUsed() throws IOException {
        WhatWasRead read = SolvedSketch.of(
                        "Total arrival rate|=Inputs!B1*2 // // Station|Gross|Yield|Service rate|Cost // A|200|0.6|=B4*C4|=B4*9 // B|100|0.6|=B5*C5|=B5*9 ## [Inputs] Base|75 // Growth|0.1")
                .solved()
                .read();
        assertThat(read.used())
                .filteredOn(input -> input.meaning().equals("Feeds a formula"))
                .extracting(WhatWasRead.Used::label)
                .containsExactly("Gross", "Yield", "Base");
        assertThat(read.unused()).extracting(WhatWasRead.Unused::label).containsExactly("Cost", "Growth");
    }

    @Test
    void theSummaryAndTheJsonNameEachInputWithItsCellAndUnit() throws IOException {
        Path plan = Files.write(
                folder.resolve("plan.xlsx"),
                Books.bytes(Books.sketch(
                        "Calls offered per half hour|75 // '=Scrap|0.07 // // Site|AHT (sec) // A|30 // B|60")));
        assertThat(Run.dry(plan).get("reading").toString()).isEqualTo("""
            {"check":"2 sites; 75 calls per half hour arrive, 90 can be done: 83% busy.",\
            "used":[{"cell":"Plan!B1","label":"Calls offered per half hour","as":"Total arrival rate","unit":"per half hour","note":"75","by":"label"},\
            {"cell":"Plan!A4","label":"Site","as":"Station","unit":null,"note":"2 stations","by":"label"},\
            {"cell":"Plan!B4","label":"AHT (sec)","as":"Service time","unit":"seconds","note":null,"by":"label"}],\
            "unused":[{"cell":"Plan!B2","label":"=Scrap"}]}""");
        List<String> rows = new ArrayList<>();
        Books.open(Run.result(plan, "-o", folder))
                .getSheet("Summary")
                .forEach(row -> rows.add(IntStream.range(0, 4)
                        .mapToObj(row::getCell)
                        .map(String::valueOf)
                        .collect(joining("|"))));
        assertThat(rows)
                .containsSubsequence(
                        "What I read|||", "AHT (sec)|Plan!B4|Service time|seconds", "=Scrap|Plan!B2|Not used|");
    }

    /** The sheets answer per half hour or per day, while scripts still get hours. */
    @ParameterizedTest
    @CsvSource({"(per 30 min)|75, half hour", "(per day)|1200 // Hours per day|8, day", "(per min)|2.5, minute"})
    void jsonStaysInHoursWithoutATimeUnit(String total, String unit) throws IOException {
        String rest =
                "// Target wait|60 s // Simulate|yes // Run length|20 h // Replications|2 // // Station|Service time (s) // A|30 // B|60 // C|120";
        Path own = Files.write(
                folder.resolve("own.xlsx"), Books.bytes(Books.sketch("Total arrival rate " + total + rest)));
        Path hourly =
                Files.write(folder.resolve("hourly.xlsx"), Books.bytes(Books.sketch("Total arrival rate|150" + rest)));
        assertThat(SolvedSketch.of(Files.readAllBytes(own)).solved().plan().timeUnit())
                .isEqualTo(unit);
        assertSameFigures(Run.dry(own), Run.dry(hourly), "");
    }

    private static void assertSameFigures(JsonNode actual, JsonNode expected, String path) {
        if (expected.isNumber()) {
            assertThat(actual.asDouble())
                    .as(path)
                    .isCloseTo(expected.asDouble(), within(1e-9 + 1e-6 * Math.abs(expected.asDouble())));
        } else if (expected.isArray()) {
            IntStream.range(0, expected.size())
                    .forEach(i -> assertSameFigures(actual.get(i), expected.get(i), path + "/" + i));
        } else if (expected.isObject()) {
            expected.properties().stream()
                    .filter(key -> !key.getKey().matches("file|reading|warnings|notes"))
                    .forEach(key ->
                            assertSameFigures(actual.get(key.getKey()), key.getValue(), path + "/" + key.getKey()));
        } else {
            assertThat(actual).as(path).isEqualTo(expected);
        }
    }

    @Test
    void aForeignWordUnderTimeUnitStaysInJson() throws IOException {
        Path plan =
                Files.write(folder.resolve("plan.xlsx"), Books.bytes(Books.sketch("Time unit|Tag //" + Books.CLEAN)));
        assertThat(Run.dry(plan).get("timeUnit").asText()).isEqualTo("tag");
    }

    @Test
    void aCrewIsSaidToChangeNoFigure() {
        assertThat(SolvedSketch.ofGrids("M|10 // // Station|Service rate|Crew per job // A|20|3")
                        .solved()
                        .read()
                        .used())
                .filteredOn(input -> input.meaning().equals("Crew per job"))
                .singleElement()
                .extracting(WhatWasRead.Used::note)
                .asString()
                .startsWith("changes no figure");
    }
}
