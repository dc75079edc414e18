package org.queuesplit.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Edits;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.internal.testing.Thorough;

/**
 * Makes random edits to a result, changes the plan and solves again, several times over. Each value that the planner
 * types is unique, and sheet Mine has a formula that refers to it.
 */
class PlannerEditsTest {
    private static final int SEEDS = Rounds.of(3, 40);
    private static final int ROUNDS = 3;
    private static final List<String> SHEETS =
            List.of("Summary", "Dispatch", "What-if", "Details", "Sensitivity", "Invest");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingOfThePlannersIsLostOrChangesItsMeaning(int seed) throws IOException {
        Planner planner = new Planner(seed, folder.resolve("plan.xlsx"));
        for (int round = 0; round < ROUNDS; round++) {
            planner.edit();
            planner.solveAndCheck();
        }
    }

    @Test
    @Thorough
    void norWhenLibreOfficeSavesTheEdits() throws Exception {
        List<Planner> planners = new ArrayList<>();
        for (int seed = 0; seed < 8; seed++) {
            planners.add(new Planner(1000 + seed, folder.resolve("plan" + seed + ".xlsx")));
        }
        for (int round = 0; round < 2; round++) {
            for (Planner planner : planners) {
                planner.edit();
            }
            List<Path> saved =
                    Office.resave(planners.stream().map(planner -> planner.file).toList(), folder.resolve("saved"));
            for (int i = 0; i < planners.size(); i++) {
                Files.move(saved.get(i), planners.get(i).file, StandardCopyOption.REPLACE_EXISTING);
                planners.get(i).solveAndCheck();
            }
        }
    }

    private static final class Planner {
        private final Random random;
        private final Path file;
        private SolvedBook solved;
        private XSSFWorkbook workbook;
        private final List<String> log = new ArrayList<>();

        /** What each formula in Mine's first column must refer to. */
        private final List<Consumer<XSSFCell>> meanings = new ArrayList<>();

        private final List<String> texts = new ArrayList<>();
        private final Set<String> touched = new HashSet<>();
        private int stations = 3;
        private int charts;
        private int made;

        Planner(int seed, Path file) throws IOException {
            random = new Random(seed * 7919L);
            this.file = file;
            log.add("seed " + seed);
            XSSFWorkbook plan = Books.sketch(Books.CLEAN + "## [Mine]");
            if (random.nextBoolean()) {
                Edits.table(plan.getSheet("Plan"), "Stations", "A3:C6");
            }
            solved = SolvedBook.of(plan, file);
            workbook = solved.workbook();
        }

        void edit() throws IOException {
            // Rows move first, since POI cannot move all that comes later.
            if (made == 0 && random.nextInt(3) == 0) {
                XSSFSheet sheet = workbook.getSheet(random.nextBoolean() ? "Details" : "Summary");
                int row = 3 + random.nextInt(8);
                log.add("inserted a row at " + sheet.getSheetName() + " " + row);
                sheet.shiftRows(row, sheet.getLastRowNum(), 1 + random.nextInt(2));
            }
            for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
                editOnce();
            }
            changePlan();
            byte[] bytes = Books.bytes(workbook);
            Files.write(file, random.nextInt(4) == 0 ? Edits.withOneCellAnchors(bytes) : bytes);
        }

        private void editOnce() {
            XSSFSheet sheet = workbook.getSheet(SHEETS.get(random.nextInt(SHEETS.size())));
            XSSFCell cell = Books.cell(
                    workbook,
                    new CellReference(sheet.getSheetName(), random.nextInt(32), random.nextInt(14), false, false)
                            .formatAsString());
            int kind = random.nextInt(12);
            log.add("edit " + kind + " at " + name(cell));
            made++;
            if (kind < 8 && !isFree(cell)) {
                return;
            }
            switch (kind) {
                case 0, 1 -> watch(cell, random.nextBoolean() ? "note " + made : 7000.5 + made);
                case 2 -> fill(cell);
                case 3 -> spill(cell);
                case 4 -> dropDown(cell);
                case 5 -> {
                    watch(cell, "link " + made);
                    Edits.link(cell, HyperlinkType.URL, "https://example.com/" + text("page"));
                }
                case 6 -> Edits.comment(cell, text("remark"));
                case 7 -> hide(sheet, cell);
                case 8 -> referToFigure();
                case 9 -> referToMeasure();
                case 10 -> typeInResultColumn();
                default -> {
                    Edits.chart(
                            workbook.getSheet(random.nextBoolean() ? "Mine" : "Dispatch"),
                            workbook.getSheet("Mine"),
                            "X1:X2",
                            "Y1:Y2");
                    charts++;
                }
            }
        }

        /** Returns whether a planner could type into the cell and the next, without losing an earlier edit. */
        private boolean isFree(XSSFCell first) {
            return Stream.of(first, Books.near(first, 0, 1), Books.near(first, 0, 2), Books.near(first, 1, 0))
                    .allMatch(cell ->
                            cell.getSheet().getMergedRegions().stream().noneMatch(merge -> merge.isInRange(cell))
                                    && touched.add(name(cell)));
        }

        private String text(String word) {
            texts.add(word + made + "x");
            return word + made + "x";
        }

        private static String name(Cell cell) {
            return new CellReference(cell).formatAsString();
        }

        private void refer(Cell cell, Consumer<XSSFCell> meaning) {
            meanings.add(meaning);
            Edits.type(workbook, "Mine!A" + meanings.size(), "=" + name(cell));
        }

        private void watch(XSSFCell cell, Object value) {
            Edits.type(workbook, name(cell), value);
            refer(cell, found -> assertThat(found.toString()).isEqualTo(value.toString()));
        }

        private void fill(XSSFCell cell) {
            double value = 8000.5 + made;
            watch(cell, value);
            Edits.fillRight(workbook, name(Books.near(cell, 0, 1)), cell.getReference() + "+1", 2, 500 + made);
            refer(Books.near(cell, 0, 2), found -> assertThat(calculated(found)).isEqualTo(value + 2));
        }

        private void spill(XSSFCell cell) {
            double value = 9000.5 + made;
            Edits.spill(workbook, name(cell), value, -value);
            refer(Books.near(cell, 1, 0), found -> {
                assertThat(found.isPartOfArrayFormulaGroup()).isTrue();
                assertThat(found.getNumericCellValue()).isEqualTo(-value);
            });
        }

        /** A cell has one validation at most, so the planner's takes the place of ours. */
        private void dropDown(XSSFCell cell) {
            CTWorksheet xml = cell.getSheet().getCTWorksheet();
            if (xml.isSetDataValidations()) {
                xml.getDataValidations()
                        .getDataValidationList()
                        .removeIf(rule -> Arrays.stream(
                                        rule.xgetSqref().getStringValue().split(" ", -1))
                                .anyMatch(
                                        range -> CellRangeAddress.valueOf(range).isInRange(cell)));
            }
            Edits.dropDown(cell.getSheet(), cell.getRowIndex(), cell.getColumnIndex(), text("choice"), "open");
        }

        private void hide(XSSFSheet sheet, XSSFCell cell) {
            cell.getRow().setZeroHeight(true);
            sheet.setColumnHidden(cell.getColumnIndex(), true);
            workbook.getSheet("Plan").setColumnHidden(3 + random.nextInt(8), true);
        }

        private void typeInResultColumn() {
            XSSFCell cell =
                    Books.cell(workbook, "Plan!" + (char) ('F' + random.nextInt(5)) + (4 + random.nextInt(stations)));
            if (touched.add(name(cell))) {
                watch(cell, 6000.5 + made);
            }
        }

        /** Refers to a station's arrivals under some split, on Details. */
        private void referToFigure() {
            List<Cell> rows = Books.cells(workbook.getSheet("Details")).stream()
                    .filter(cell -> cell.getColumnIndex() == 1
                            && Books.NAMES.contains(cell.toString())
                            && Stream.of(-1, 0, 1)
                                    .noneMatch(right -> touched.contains(name(Books.near(cell, 0, right)))))
                    .toList();
            Cell station = rows.get(random.nextInt(rows.size()));
            Stream.of(-1, 0, 1).forEach(right -> touched.add(name(Books.near(station, 0, right))));
            String labels = Books.near(station, 0, -1) + "/" + station;
            refer(Books.near(station, 0, 1), found -> {
                assertThat(found.getColumnIndex()).isEqualTo(2);
                if (found.getSheet().getSheetName().equals("Details")) {
                    assertThat(Books.near(found, 0, -2) + "/" + Books.near(found, 0, -1))
                            .isEqualTo(labels);
                    Stream.of(-2, -1, 0).forEach(right -> touched.add(name(Books.near(found, 0, right))));
                } else {
                    assertThat(warned)
                            .as("a warning of old figures")
                            .anyMatch(warning -> warning.contains("now reads earlier figures"));
                }
            });
        }

        private final List<String> warned = new ArrayList<>();

        /** Refers to the recommended Wq on the Summary, which must keep its unit. */
        private void referToMeasure() {
            Books.cells(workbook.getSheet("Summary")).stream()
                    .filter(cell -> cell.toString().startsWith("Time in queue (Wq")
                            && Stream.of(0, 2).allMatch(right -> touched.add(name(Books.near(cell, 0, right)))))
                    .findFirst()
                    .ifPresent(label -> {
                        String text = label.toString();
                        refer(Books.near(label, 0, 2), found -> {
                            assertThat(Books.near(found, 0, -2)).hasToString(text);
                            assertThat(found.getSheet().getSheetName().equals("Summary")
                                            || warned.stream()
                                                    .anyMatch(warning -> warning.contains("now reads earlier figures")))
                                    .isTrue();
                            Stream.of(-2, 0).forEach(right -> touched.add(name(Books.near(found, 0, right))));
                        });
                    });
        }

        private void changePlan() {
            XSSFSheet plan = workbook.getSheet("Plan");
            Edits.type(workbook, "Plan!B1", 20 + random.nextInt(170));
            if (random.nextBoolean()) {
                stations++;
                Edits.type(workbook, "Plan!A" + (3 + stations), "Added " + stations);
                Edits.type(workbook, "Plan!B" + (3 + stations), 20 + random.nextInt(100));
            }
            if (random.nextInt(3) == 0 && touched.stream().noneMatch(cell -> cell.startsWith("Plan!"))) {
                log.add("sorted");
                Edits.swapRows(plan, 3, 2 + stations, 14);
            }
            if (random.nextInt(3) == 0) {
                Edits.type(workbook, "Plan!A2", "Target wait");
                Edits.type(workbook, "Plan!B2", "2 min");
            }
        }

        void solveAndCheck() throws IOException {
            try {
                solved = SolvedBook.of(file);
                workbook = solved.workbook();
                warned.addAll(solved.warnings());
                checkTheirs();
                checkOurs();
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(log + " " + solved.warnings() + ": " + e.getMessage(), e);
            }
        }

        private void checkTheirs() throws IOException {
            for (int i = 0; i < meanings.size(); i++) {
                meanings.get(i).accept(Books.cell(workbook, solved.formula("Mine!A" + (i + 1))));
            }
            String all = Books.parts(Files.readAllBytes(file)).values().stream()
                    .map(part -> new String(part, UTF_8))
                    .collect(joining());
            assertThat(texts).allMatch(all::contains);
        }

        /** Our sheets hold just what those of the same plan would in a new workbook, but for warnings and units. */
        private void checkOurs() throws IOException {
            XSSFSheet plan = solved.sheet("Plan");
            assertThat(Books.cells(plan))
                    .filteredOn(cell -> cell.toString().startsWith("Recommended arrivals"))
                    .singleElement()
                    .satisfies(header -> {
                        double[] arrivals = Run.arrivals(solved.json());
                        for (int i = 0; i < stations; i++) {
                            assertThat(Books.near(header, 1 + i, 0).getNumericCellValue())
                                    .isCloseTo(arrivals[i], within(1e-6));
                        }
                    });
            assertThat(IntStream.range(3, 11)).noneMatch(plan::isColumnHidden);
            StringBuilder sketch = new StringBuilder();
            for (int row = 0; row < 3 + stations; row++) {
                for (int column = 0; column < 3; column++) {
                    sketch.append(CellUtil.getCell(CellUtil.getRow(row, plan), column))
                            .append(column < 2 ? "|" : "//");
                }
            }
            SolvedBook fresh = SolvedBook.of(Books.sketch(sketch.toString()), file.resolveSibling("fresh.xlsx"));
            assertThat(Books.sheetNames(workbook))
                    .filteredOn(name -> !name.startsWith("Old ") && !name.matches("Mine|Reading"))
                    .isEqualTo(Books.sheetNames(fresh.workbook()));
            assertThat(solved.charts()).isEqualTo(fresh.charts() + charts);
            for (String name : SHEETS.subList(1, SHEETS.size())) {
                List<String> ours = Books.cells(fresh.sheet(name)).stream()
                        .map(Planner::name)
                        .toList();
                assertThat(Books.cells(solved.sheet(name)).stream()
                                .map(Planner::name)
                                .filter(cell -> ours.contains(cell) || !touched.contains(cell)))
                        .isEqualTo(ours);
                assertThat(Books.cells(fresh.sheet(name)))
                        .noneMatch(cell ->
                                solved.sheet(name).getRow(cell.getRowIndex()).getZeroHeight()
                                        || solved.sheet(name).isColumnHidden(cell.getColumnIndex()));
            }
            assertThat(Books.cells(solved.sheet("Summary")))
                    .filteredOn(cell -> cell.toString().startsWith("Send "))
                    .singleElement()
                    .hasToString(fresh.text("Summary!A3"));
            assertThat(solved.setAside())
                    .allMatch(name -> Books.text(solved.sheet(name)).contains("no longer current"));
        }

        private static double calculated(XSSFCell cell) {
            return cell.getSheet()
                    .getWorkbook()
                    .getCreationHelper()
                    .createFormulaEvaluator()
                    .evaluate(cell)
                    .getNumberValue();
        }
    }
}
