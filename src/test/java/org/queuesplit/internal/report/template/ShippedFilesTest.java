package org.queuesplit.internal.report.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.LabelsPage;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.ShippedFiles;
import org.queuesplit.internal.testing.Soundness;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class ShippedFilesTest {
    @TempDir
    static Path solved;

    private static final Map<Path, Path> RESULTS = new HashMap<>();

    @TempDir
    Path folder;

    static List<Path> files() throws IOException {
        try (Stream<Path> templates = Files.list(Path.of("templates"));
                Stream<Path> examples = Files.list(Path.of("examples"))) {
            return Stream.concat(templates, examples)
                    .filter(file -> file.getFileName().toString().matches("[\\w-]+\\.xlsx"))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> plans() throws IOException {
        return files().stream()
                .filter(file -> !file.endsWith("calculator.xlsx"))
                .toList();
    }

    /** The validator and LibreOffice take a second for each file. These few have every kind of sheet that the others have. */
    static List<Path> sample() throws IOException {
        Set<String> few = Set.of(
                "calculator.xlsx",
                "plan-full.xlsx",
                "half-hour-day.xlsx",
                "product-families.xlsx",
                "regional-offices.xlsx");
        return files().stream()
                .filter(file ->
                        Rounds.areThorough() || few.contains(file.getFileName().toString()))
                .toList();
    }

    private static Path resultOf(Path plan) {
        return RESULTS.computeIfAbsent(plan, each -> Run.result(each, "-o", solved));
    }

    private static Map<String, String> content(byte[] workbook) throws IOException {
        return Books.parts(workbook).entrySet().stream()
                .filter(part -> part.getKey().startsWith("xl/"))
                .collect(Collectors.toMap(
                        Map.Entry::getKey, part -> new String(part.getValue(), UTF_8).replace("\r", "")));
    }

    @Test
    void theCommittedFilesAreWhatTheCodeWrites() throws IOException {
        Map<String, byte[]> written = ShippedFiles.all();
        assertThat(files())
                .containsExactlyInAnyOrderElementsOf(
                        written.keySet().stream().map(Path::of).toList());
        for (Map.Entry<String, byte[]> file : written.entrySet()) {
            assertThat(content(Files.readAllBytes(Path.of(file.getKey()))).equals(content(file.getValue())))
                    .as("%s is current; see docs/architecture.md", file.getKey())
                    .isTrue();
        }
    }

    @Test
    void theExampleLogIsCurrent() throws IOException {
        assertThat(Files.readString(ShippedFiles.LOG).replace("\r", "").equals(ShippedFiles.serviceDeskLog()))
                .isTrue();
    }

    @Test
    void theListOfLabelsIsCurrent() throws IOException {
        assertThat(Files.readString(LabelsPage.PATH)).isEqualToNormalizingNewlines(LabelsPage.text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.xlsx", "plan-full.xlsx"})
    void aTemplateHoldsNothingThatWouldOutliveItsExample(String name) throws IOException {
        assertThat(SolvedSketch.of(Files.readAllBytes(Path.of("templates", name)))
                        .solved()
                        .plan())
                .usingRecursiveComparison()
                .isEqualTo(Plan.of(
                        150,
                        List.of(
                                Station.of("New press", 120),
                                Station.of("Old press", 60),
                                Station.of("Hand bench", 30))));
    }

    /** Works a cell's validation out, as a spreadsheet does on entry. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Total arrival rate (M) ~ 2/min ~ true",
                "Total arrival rate (M) ~ 0 ~ false",
                "Target wait ~ 20 s ~ true",
                "Service level ~ 80 ~ true",
                "Service level ~ 80/20 ~ true",
                "Service level ~ 120 ~ false",
                "Interval ~ 30 min ~ true",
                "Hours per day ~ 25 ~ false",
                "Days per week ~ 5 ~ true",
                "Service rate ~ 45 s ~ true",
                "Service rate ~ fast ~ false",
                "k ~ n/a ~ true",
                "Servers ~ 2.5 ~ true",
                "Concurrency ~ 0.5 ~ false",
                "Waiting room ~ 2.5 ~ false",
                "Patience ~ 90 s ~ true",
                "Max arrivals ~ No limit ~ true",
                "Max wait ~ ∞ ~ true"
            })
    void validationAcceptsWhatTheManualSays(String label, String typed, boolean passes) throws IOException {
        XSSFWorkbook workbook = Books.open(Path.of("templates/plan-full.xlsx"));
        XSSFSheet sheet = workbook.getSheet("Plan");
        DataValidation rule = sheet.getDataValidations().stream()
                .filter(each -> each.getErrorBoxTitle().equals(label))
                .findFirst()
                .orElseThrow();
        CellRangeAddress cells = rule.getRegions().getCellRangeAddress(0);
        Cell cell = sheet.getRow(cells.getFirstRow()).getCell(cells.getFirstColumn());
        if (Books.isNumber(typed)) {
            cell.setCellValue(Double.parseDouble(typed));
        } else {
            cell.setCellValue(typed);
        }
        Cell check = sheet.createRow(200).createCell(0);
        check.setCellFormula(rule.getValidationConstraint().getFormula1());
        assertThat(workbook.getCreationHelper()
                        .createFormulaEvaluator()
                        .evaluate(check)
                        .getBooleanValue())
                .isEqualTo(passes);
    }

    @Test
    void theCommandWritesTheCommittedTemplates() throws IOException {
        assertThat(Run.of("template", "-o", folder).status()
                        + Run.of("template", "--full", "-o", folder.resolve("plan-full.xlsx"))
                                .status())
                .isZero();
        for (String name : List.of("plan.xlsx", "plan-full.xlsx")) {
            assertThat(content(Files.readAllBytes(folder.resolve(name))))
                    .isEqualTo(content(Files.readAllBytes(Path.of("templates", name))));
            assertThat(Books.open(folder.resolve(name)).getSheet("Plan").getDataValidations())
                    .hasSizeGreaterThan(4);
        }
    }

    @ParameterizedTest
    @MethodSource("plans")
    void eachSolvesAndItsResultSolvesTheSame(Path file) throws IOException {
        Path result = resultOf(file);
        Soundness.assertSound(result);
        JsonNode first = Run.dry(file, "--formulas-only");
        List<String> warnings = Run.messages(first, "warnings");
        if (file.endsWith("half-hour-day.xlsx")) {
            assertThat(warnings)
                    .zipSatisfy(
                            List.of(
                                    "\"10:00\" cannot be met",
                                    "\"18:30\" cannot be met",
                                    "\"09:30\": The recommended split does worse",
                                    "\"10:00\": At Hillside and Home team the queue takes"),
                            (warning, expected) -> assertThat(warning).contains(expected));
        } else {
            assertThat(warnings).allMatch(warning -> warning.contains("\"Noon peak\" cannot be met"));
        }
        JsonNode again = Run.dry(result, "--formulas-only");
        assertThat(again.get("allocations")).isEqualTo(first.get("allocations"));
        assertThat(again.get("warnings")).isEqualTo(first.get("warnings"));
    }

    @ParameterizedTest
    @MethodSource("sample")
    void eachIsValidOpenXmlAndSoIsItsResult(Path file) throws Exception {
        Office.assertValid(file);
        if (plans().contains(file)) {
            Office.assertValid(resultOf(file));
        }
    }

    @Test
    void libreOfficeCalculatesTheValuesThatWeSaved() throws Exception {
        List<Path> ours = Stream.concat(
                        sample().stream(),
                        plans().stream().filter(sample()::contains).map(file -> resultOf(file)))
                .toList();
        List<Path> theirs = Office.resave(ours, folder.resolve("saved"));
        for (int i = 0; i < ours.size(); i++) {
            Soundness.assertSameValues(Books.open(ours.get(i)), Books.open(theirs.get(i)));
        }
    }
}
