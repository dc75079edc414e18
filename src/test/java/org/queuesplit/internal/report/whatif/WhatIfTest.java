package org.queuesplit.internal.report.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.Analysis;
import org.queuesplit.QueueSplit;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Soundness;
import org.queuesplit.internal.testing.Thorough;
import org.queuesplit.model.InfeasiblePlanException;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class WhatIfTest {
    @TempDir
    Path folder;

    private final List<Path> files = new ArrayList<>();

    private XSSFWorkbook result(String sketch) throws IOException {
        return Books.open(Run.result(Books.save(sketch, folder.resolve("plan.xlsx"))));
    }

    private void queue(XSSFWorkbook workbook) throws IOException {
        files.add(Office.saveWithoutCharts(workbook, folder.resolve(files.size() + ".xlsx")));
    }

    private List<XSSFWorkbook> recalculated() throws Exception {
        List<XSSFWorkbook> workbooks = new ArrayList<>();
        for (Path file : Office.resave(files, folder.resolve("saved"))) {
            XSSFWorkbook workbook = Books.open(file);
            assertThat(StreamSupport.stream(workbook.spliterator(), false)
                            .flatMap(sheet -> Books.cells(sheet).stream())
                            .filter(cell -> cell.getCellType() == CellType.FORMULA
                                    && cell.getCachedFormulaResultType() == CellType.ERROR)
                            .map(cell -> file.getFileName() + new CellReference(cell).formatAsString()))
                    .isEmpty();
            workbooks.add(workbook);
        }
        return workbooks;
    }

    private static List<XSSFCell> named(XSSFWorkbook workbook, String name) {
        return Arrays.stream(
                        new AreaReference(workbook.getName(name).getRefersToFormula(), SpreadsheetVersion.EXCEL2007)
                                .getAllReferencedCells())
                .map(cell -> Books.cell(workbook, cell.formatAsString()))
                .toList();
    }

    private static Cell under(XSSFWorkbook workbook, String header, int row) {
        return Books.near(Books.find(workbook.getSheet("What-if"), header), 1 + row, 0);
    }

    private static void typeOwn(XSSFWorkbook workbook, int station, double arrivals) {
        Cell cell = under(workbook, "Your arrivals (per", station);
        cell.setBlank();
        cell.setCellValue(arrivals);
    }

    private static String top(XSSFWorkbook workbook) {
        return Books.cell(workbook, "'What-if'!A3").getStringCellValue();
    }

    /** Types a plan over whatever the sheet holds. */
    private static void type(XSSFWorkbook workbook, Plan plan) {
        XSSFCell total = named(workbook, "WhatIf_Total").get(0);
        total.setCellValue(plan.totalArrivalRate());
        Books.near(total, 1, 0).setCellValue(plan.objective().label());
        Books.near(total, 2, 0).setCellValue(plan.maxUtilization());
        String unit = Books.find(workbook.getSheet("What-if"), "Max wait").getStringCellValue();
        double perHour = unit.contains("seconds") ? 3600 : unit.contains("minutes") ? 60 : 1;
        for (int i = 0; i < named(workbook, "WhatIf_Optimal").size(); i++) {
            Station station = plan.stations().get(Math.min(i, plan.stations().size() - 1));
            double[] values = {
                station.capacity(),
                station.k(),
                station.weight(),
                station.minArrivals(),
                station.maxArrivals(),
                station.maxUtilization(),
                perHour * station.maxWait()
            };
            for (int column = 0; column < values.length; column++) {
                Cell cell = Books.near(under(workbook, "Service rate", i), 0, column);
                cell.setBlank();
                if (i < plan.stations().size() && Double.isFinite(values[column])) {
                    cell.setCellValue(values[column]);
                }
            }
        }
    }

    @Test
    void theLiveOptimumMatchesTheSolverAfterAnyChange() throws Exception {
        List<Plan> plans = new ArrayList<>();
        for (int seed = 0; seed < Rounds.of(4, 30); seed++) {
            Plan plan = Plans.random(seed, seed % 2 == 0 ? Objective.TIME_IN_SYSTEM : Objective.TIME_IN_QUEUE, false);
            Station first = plan.stations().get(0);
            Optimizer waitLimited = new Optimizer(Plans.with(
                    plan,
                    0,
                    first.toBuilder().maxWait(0.8 / first.serviceRate()).build()));
            plans.add(waitLimited.bounds().admits(plan.totalArrivalRate()) ? waitLimited.plan() : plan);
        }
        Path seven = Run.result(Books.save("M|5 // Service rate" + "// 3".repeat(7), folder.resolve("seven.xlsx")));
        List<Station> pair = List.of(Station.of("", 240), Station.of("", 60));
        plans.addAll(List.of(
                Plan.of(0.001, pair),
                Plan.of(299.9999, pair),
                Plan.builder(240, pair).maxUtilization(0.8).build(),
                Plan.of(3e-7, List.of(Station.of("", 4e-7), Station.of("", 1e-7)))));
        for (Plan plan : plans) {
            XSSFWorkbook workbook = Books.open(files.size() % 3 == 0 ? Path.of("templates/calculator.xlsx") : seven);
            type(workbook, plan);
            queue(workbook);
        }
        List<XSSFWorkbook> workbooks = recalculated();
        for (int i = 0; i < plans.size(); i++) {
            assertMatches(workbooks.get(i), plans.get(i));
        }
    }

    private static void assertMatches(XSSFWorkbook workbook, Plan plan) throws InfeasiblePlanException {
        Analysis analysis = QueueSplit.analyze(plan);
        assertThat(top(workbook)).startsWith("At a total of");
        assertThat(named(workbook, "WhatIf_Optimal").stream()
                        .limit(plan.stations().size())
                        .mapToDouble(Cell::getNumericCellValue)
                        .toArray())
                .containsExactly(analysis.recommended().arrivals(), within(1e-8 * plan.totalArrivalRate()));
        Cell jobs = Books.find(workbook.getSheet("What-if"), "Jobs in system");
        assertThat(Books.near(jobs, 0, 2).getNumericCellValue())
                .isCloseTo(analysis.recommended().total().jobsInSystem(), withinPercentage(1e-4));
        double gain = analysis.improvementPercent(Measure.JOBS_IN_QUEUE);
        if (gain < -100) {
            assertThat(Books.near(jobs, 2, 3).getStringCellValue()).isEqualTo("–");
        } else {
            assertThat(100 * Books.near(jobs, 2, 3).getNumericCellValue()).isCloseTo(gain, within(1e-4));
        }
    }

    @Test
    @Thorough
    void aServiceLevelAndTheLargestPlanStayLive() throws Exception {
        List<Station> many = IntStream.rangeClosed(1, LiveSupport.MAX_STATIONS)
                .mapToObj(i -> Station.builder("S" + i, i).k(i % 4).build())
                .toList();
        List<Plan> plans = List.of(
                Plan.of(9000, many),
                Plan.builder(
                                198,
                                List.of(
                                        Station.of("A", 240),
                                        Station.builder("B", 60).k(2).build()))
                        .targetWait(0.05)
                        .serviceLevel(0.9)
                        .build());
        for (Plan plan : plans) {
            XSSFWorkbook workbook = result(Plans.sketch(plan));
            named(workbook, "WhatIf_Total").get(0).setCellValue(1.1 * plan.totalArrivalRate());
            queue(workbook);
        }
        List<XSSFWorkbook> workbooks = recalculated();
        for (int i = 0; i < plans.size(); i++) {
            assertMatches(
                    workbooks.get(i),
                    plans.get(i).toBuilder()
                            .totalArrivalRate(1.1 * plans.get(i).totalArrivalRate())
                            .build());
        }
    }

    @Test
    void aLimitInPercentFollowsTheTotal() throws Exception {
        XSSFWorkbook workbook = result("M|100 // Station|Service rate|Max arrivals // A|120|60% // B|60 // C|30");
        named(workbook, "WhatIf_Total").get(0).setCellValue(130);
        queue(workbook);
        assertThat(named(recalculated().get(0), "WhatIf_Optimal").get(0).getNumericCellValue())
                .isCloseTo(78, within(1e-7));
    }

    @Test
    void whatCannotBeSolvedShowsASentence() throws Exception {
        Map<String, Consumer<XSSFWorkbook>> changes = new LinkedHashMap<>();
        changes.put(
                "can finish at most 210",
                workbook -> named(workbook, "WhatIf_Total").get(0).setCellValue(210));
        changes.put(
                "Type a total",
                workbook -> named(workbook, "WhatIf_Total").get(0).setCellValue("lots"));
        changes.put(
                "allow at most 100",
                workbook -> under(workbook, "Max arrivals", 0).setCellValue(10));
        changes.put(
                "Min arrivals is more",
                workbook -> under(workbook, "Min arrivals", 2).setCellValue(30));
        changes.put(
                "add up to 155",
                workbook -> List.of(0, 1)
                        .forEach(i -> under(workbook, "Min arrivals", i).setCellValue(100 - 45 * i)));
        changes.put(
                "needs a number", workbook -> under(workbook, "Service rate", 1).setCellValue("fast"));
        changes.put(
                "Weights are above 0", workbook -> under(workbook, "Weight", 1).setCellValue(0));
        changes.put(
                "at most 0",
                workbook -> List.of(0, 1, 2)
                        .forEach(i -> under(workbook, "Service rate", i).setBlank()));
        Path solved = Run.result(Books.save(Books.CLEAN, folder.resolve("plan.xlsx")));
        for (Consumer<XSSFWorkbook> change : changes.values()) {
            XSSFWorkbook workbook = Books.open(solved);
            change.accept(workbook);
            queue(workbook);
        }
        assertThat(recalculated()).zipSatisfy(changes.keySet(), (workbook, sentence) -> {
            assertThat(top(workbook)).contains(sentence);
            assertThat(named(workbook, "WhatIf_Optimal"))
                    .allMatch(cell -> cell.getStringCellValue().isEmpty());
        });
    }

    @Test
    void anyPlanCanTryASplitAndSavesWhatLibreOfficeCalculates() throws Exception {
        List<Plan> plans = new ArrayList<>();
        IntStream.range(0, Rounds.of(5, 15))
                .forEach(seed ->
                        plans.add(Plans.random(seed, List.of(Objective.values()).get(seed % 5), seed > 1)));
        plans.add(Plan.of(
                21_900,
                List.of(
                        Station.builder("A", 1).servers(20_000).build(),
                        Station.builder("B", 2).servers(1000).k(0.5).build())));
        List<XSSFWorkbook> written = new ArrayList<>();
        for (Plan plan : plans) {
            written.add(result(Plans.sketch(plan)));
            queue(written.get(written.size() - 1));
            XSSFWorkbook tried = Books.open(files.get(files.size() - 1));
            double[] best = QueueSplit.analyze(plan).recommended().arrivals();
            IntStream.range(0, best.length).forEach(i -> typeOwn(tried, i, best[i]));
            queue(tried);
        }
        List<XSSFWorkbook> workbooks = recalculated();
        for (int i = 0; i < plans.size(); i++) {
            Soundness.assertSameValues(written.get(i), workbooks.get(2 * i));
            XSSFWorkbook tried = workbooks.get(2 * i + 1);
            assertThat(Books.text(tried.getSheet("What-if")))
                    .containsPattern("add up to the total\\.(\n| With your split, .* is 0% above)");
            assertThat(under(tried, "Your split", 2).getNumericCellValue())
                    .isCloseTo(
                            QueueSplit.analyze(plans.get(i))
                                    .recommended()
                                    .total()
                                    .jobsInQueue(),
                            withinPercentage(1e-4));
        }
    }

    @Test
    void aPlanOfTeamsSaysThatItsOptimumIsNotLiveAndHidesAStaleOne() throws Exception {
        XSSFWorkbook workbook = result("M|5 // Service rate|Servers // 2|3 // 1|2");
        assertThat(Books.text(workbook.getSheet("What-if"))).contains("not live", "several servers", "solve it again");
        named(workbook, "WhatIf_Total").get(0).setCellValue(6);
        queue(workbook);
        typeOwn(workbook, 1, 0.5);
        queue(workbook);
        typeOwn(workbook, 1, 2);
        queue(workbook);
        List<XSSFWorkbook> workbooks = recalculated();
        assertThat(top(workbooks.get(0))).contains("add up to the total", "solve the plan again");
        assertThat(top(workbooks.get(1))).isEqualTo("Your arrivals add up to 5, not to the total of 6.");
        assertThat(under(workbooks.get(1), "Your split", 0).getStringCellValue())
                .isEmpty();
        assertThat(named(workbooks.get(0), "WhatIf_Optimal"))
                .allMatch(cell -> cell.getStringCellValue().isEmpty());
        assertThat(top(workbooks.get(2))).contains("overloads a station");
    }

    @Test
    void usesOnlyFunctionsOfExcel2010() throws IOException {
        Stream<XSSFWorkbook> workbooks = Stream.of(
                Books.open(Path.of("templates/calculator.xlsx")), result("M|5 // Service rate|Servers // 2|3"));
        assertThat(workbooks
                        .flatMap(workbook -> StreamSupport.stream(workbook.spliterator(), false))
                        .flatMap(sheet -> Books.cells(sheet).stream())
                        .filter(cell -> cell.getCellType() == CellType.FORMULA)
                        .flatMap(cell -> Pattern.compile("([A-Z_.]+)\\(")
                                .matcher(cell.getCellFormula())
                                .results())
                        .map(found -> found.group(1))
                        .distinct())
                .isNotEmpty()
                .isSubsetOf(
                        "IF",
                        "OR",
                        "N",
                        "ISNUMBER",
                        "COUNT",
                        "COUNTA",
                        "MIN",
                        "MAX",
                        "SUM",
                        "SUMPRODUCT",
                        "ROUND",
                        "ABS",
                        "SQRT",
                        "POISSON",
                        "IFERROR",
                        "ROWS");
    }
}
