package org.queuesplit.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

class ReaderPropertiesTest {
    private static final List<String> JUNK = List.of(
            "",
            "0",
            "-1",
            "1E308",
            "1E-300",
            "0.5@0%",
            "45000@yyyy-mm-dd",
            "0.01@h:mm",
            "'1,200",
            "'1:30",
            "none",
            "Total",
            "M",
            "Station",
            "Service rate",
            "k",
            "#DIV/0!",
            "=A1",
            "=B4*",
            "=SUM(A:A)",
            "∞",
            "30 s",
            "per week",
            "(",
            "'=1+1",
            "\u0001",
            "\uD83D\uDE00",
            "Time unit",
            "Max wait",
            "Servers",
            "Worst wait",
            "99999",
            "x".repeat(300));

    private static String any(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String respell(Random random, String... labels) {
        String label = any(random, labels);
        return any(
                random,
                label,
                label.toUpperCase(Locale.ROOT).replace('Μ', 'μ'),
                "' " + label + " ",
                label + ":",
                label.replace(" ", "\u00A0"),
                label.replace(" ", "\n"));
    }

    private static String number(Random random, double value, boolean comma) {
        return any(
                random,
                String.valueOf(value),
                "=" + 2 * value + "/2",
                "'" + String.valueOf(value).replace('.', comma ? ',' : '.'),
                value + "@0");
    }

    private static List<String> column(Random random, boolean comma, String label, double... values) {
        return Stream.concat(Stream.of(label), Arrays.stream(values).mapToObj(value -> number(random, value, comma)))
                .toList();
    }

    private static String rearranged(Random random) {
        boolean comma = random.nextBoolean();
        List<List<String>> columns = new ArrayList<>();
        columns.add(
                List.of(respell(random, "Station", "Workstation", "Machine", "Name"), "Press A", "Press B", "Bench"));
        columns.add(
                switch (random.nextInt(4)) {
                    case 0 ->
                        column(
                                random,
                                comma,
                                respell(random, "Service rate", "μ", "Service rate (jobs/h)"),
                                120,
                                60,
                                30);
                    case 1 ->
                        column(
                                random,
                                comma,
                                respell(random, "Service rate (per minute)", "Processing rate /min"),
                                2,
                                1,
                                0.5);
                    case 2 ->
                        column(
                                random,
                                comma,
                                respell(random, "Service time (s)", "Mean service time in seconds"),
                                30,
                                60,
                                120);
                    default -> List.of(respell(random, "Service time"), "30 s", "'0:01:00", "2 minutes");
                });
        columns.add(
                switch (random.nextInt(3)) {
                    case 0 -> column(random, comma, respell(random, "k", "SCV"), 0.25, 2.25, 1);
                    case 1 -> column(random, comma, respell(random, "CV", "Coefficient of variation"), 0.5, 1.5, 1);
                    default ->
                        column(random, comma, respell(random, "Std dev (s)", "Standard deviation [sec]"), 15, 90, 120);
                });
        columns.addAll(List.of(
                        List.of("Notes", "new", "", "old"),
                        List.of(respell(random, "Max utilisation"), "99", "none", "99%"))
                .subList(0, random.nextInt(3)));
        Collections.shuffle(columns, random);
        String indent = "|".repeat(random.nextInt(3));
        Stream<String> lines = random.nextInt(3) == 0
                ? columns.stream().map(column -> String.join("|", column))
                : IntStream.range(0, 4)
                        .mapToObj(row ->
                                columns.stream().map(column -> column.get(row)).collect(joining("|")));
        String table = lines.map(line -> indent + line).collect(joining("//"));
        String total = indent
                + respell(random, "Total arrival rate (M)", "Total arrivals", "M")
                + "|".repeat(1 + random.nextInt(2))
                + number(random, 150, comma);
        return any(random, "", "[Cover] Weekly plan ##")
                + any(
                        random,
                        "Title // //" + total + "// //" + table,
                        table + "// //" + total,
                        "[Settings]" + total + "##" + table);
    }

    @Test
    void aRearrangedAndRespeltPlanGetsTheSameAnswer() {
        Random random = new Random(0);
        for (int round = 0; round < Rounds.of(80, 400); round++) {
            String sketch = rearranged(random);
            Assertions.assertDoesNotThrow(() -> SolvedSketch.of(sketch).isClean(), sketch.replace('\n', '¶'));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LOST_SHARE")
    void aPlanWithEverySettingAndLimitIsReadAsItWasWritten(Objective objective) throws Exception {
        for (int seed = 0; seed < Rounds.of(6, 20); seed++) {
            Plan plan = Plans.random(seed, objective, true);
            SolvedSketch reading = SolvedSketch.of(Plans.sketch(plan));
            assertThat(reading.solved().plan()).usingRecursiveComparison().isEqualTo(plan);
        }
    }

    @Test
    void mutatedCellsGetAResultOrARefusal(@TempDir Path folder) throws IOException {
        Set<String> statuses = new HashSet<>();
        Random random = new Random(1);
        for (int round = 0; round < Rounds.of(80, 300); round++) {
            String[] cells = rearranged(random).split("(?<=\\||//)|(?=\\||//|##)", -1);
            for (int change = random.nextInt(3); change >= 0; change--) {
                int at = random.nextInt(cells.length);
                cells[at] = cells[at].matches("(?s).*(\\||//|##|\\[[A-Z]).*")
                        ? cells[at]
                        : JUNK.get(random.nextInt(JUNK.size()));
            }
            statuses.add(status(
                    Books.bytes(Books.sketch(String.join("", cells))), folder, round % 5 == 0, String.join("", cells)));
        }
        assertThat(statuses).containsExactlyInAnyOrder("ok", "refused");
    }

    @Test
    void mutatedBytesGetAResultOrARefusal(@TempDir Path folder) throws IOException {
        byte[] modern = Books.bytes(
                Books.sketch(Books.CLEAN.replace("|60|", "|=B4/2@60|").replace("|30|", "|30@0.0|")));
        List<byte[]> files = List.of(
                modern,
                Books.bytes(Books.fill(new HSSFWorkbook(), Books.CLEAN)),
                Books.CLEAN.replace("|", ";").replace("//", "\n").getBytes(UTF_8));
        Set<String> statuses = new HashSet<>();
        Random random = new Random(2);
        for (int round = 0; round < Rounds.of(90, 600); round++) {
            byte[] bytes = files.get(round % 3).clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            if (round % 2 == 0) {
                // A changed byte of the zip only fails its checksum, so also change digits inside the XML.
                bytes = Books.edit(
                        modern,
                        any(
                                random,
                                "xl/worksheets/sheet1.xml",
                                "xl/styles.xml",
                                "xl/workbook.xml",
                                "xl/sharedStrings.xml"),
                        xml -> {
                            List<MatchResult> values = Pattern.compile("(?<=[\">])\\w{1,5}(?=[\"<])")
                                    .matcher(xml)
                                    .results()
                                    .toList();
                            MatchResult value = values.get(random.nextInt(values.size()));
                            return xml.substring(0, value.start())
                                    + any(random, "", "0", "77", "-1", "x", "s", "A1", "99999999999")
                                    + xml.substring(value.end());
                        });
            }
            statuses.add(status(bytes, folder, round % 4 == 0, "round " + round));
        }
        assertThat(statuses).containsExactlyInAnyOrder("ok", "refused");
    }

    private static String status(byte[] bytes, Path folder, boolean write, String what) throws IOException {
        Path file = Files.write(folder.resolve("plan.xlsx"), bytes);
        Run run = write
                ? Run.of("solve", "--json", file)
                : Run.of("solve", "--json", "--dry-run", "--formulas-only", file);
        assertThat(run.status()).as("%s%n%s", what, run.err()).isIn(0, 1);
        return run.json().get("status").asText();
    }
}
