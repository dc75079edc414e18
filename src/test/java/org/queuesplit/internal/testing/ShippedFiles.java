package org.queuesplit.internal.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.report.template.OptionalSheet;
import org.queuesplit.internal.report.template.Template;
import org.queuesplit.internal.report.template.Trade;
import org.queuesplit.model.Objective;

/** The workbooks under templates/ and examples/. Run it to write them and the list of labels anew; a test checks that they are current. */
public final class ShippedFiles {
    public static final Path LOG = Path.of("examples/service-desk-log.csv");

    private static final List<Field> BASICS = List.of(Field.TOTAL, Field.TIME_UNIT, Field.OBJECTIVE);

    private ShippedFiles() {}

    public static Map<String, byte[]> all() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        files.put("templates/plan.xlsx", Template.brief().bytes());
        files.put("templates/plan-full.xlsx", Template.full().bytes());
        for (Trade trade : Trade.values()) {
            files.put("templates/" + trade.id() + ".xlsx", trade.template().bytes());
        }
        files.put("templates/calculator.xlsx", Template.calculator());
        files.put("examples/technocraft.xlsx", technocraft().bytes());
        files.put("examples/variable-service.xlsx", variableService().bytes());
        files.put("examples/packing-hall.xlsx", packingHall().bytes());
        files.put("examples/regional-offices.xlsx", regionalOffices().bytes());
        files.put("examples/contact-centre.xlsx", contactCentre().bytes());
        files.put("examples/half-hour-day.xlsx", halfHourDay().bytes());
        files.put("examples/product-families.xlsx", productFamilies().bytes());
        files.put("examples/tax-regions.xlsx", taxRegions().bytes());
        return files;
    }

    public static void main(String[] arguments) throws IOException {
        for (Map.Entry<String, byte[]> file : all().entrySet()) {
            Files.createDirectories(Path.of(file.getKey()).getParent());
            Files.write(Path.of(file.getKey()), file.getValue());
        }
        Files.writeString(LabelsPage.PATH, LabelsPage.text());
        Files.writeString(LOG, serviceDeskLog());
    }

    private static Map<Field, Object> basics(double total, Objective objective, Map<Field, Object> more) {
        Map<Field, Object> values =
                new EnumMap<>(Map.of(Field.TOTAL, total, Field.TIME_UNIT, "hour", Field.OBJECTIVE, objective.label()));
        values.putAll(more);
        return values;
    }

    private static List<Field> basicsAnd(Field... more) {
        return Stream.concat(BASICS.stream(), Stream.of(more)).toList();
    }

    /** The casting plant of Tavana and Rappaport (1997). */
    private static Template technocraft() {
        return new Template(
                BASICS,
                basics(240, Objective.TIME_IN_SYSTEM, Map.of()),
                List.of(Field.NAME, Field.SERVICE_RATE, Field.K),
                List.of(List.of("Fully automated", 240, 1), List.of("Semi-automated", 60, 1)));
    }

    /** The case of their Table VI that gains the most. */
    private static Template variableService() {
        return new Template(
                BASICS,
                basics(2.7, Objective.TIME_IN_QUEUE, Map.of()),
                List.of(Field.NAME, Field.SERVICE_RATE, Field.K),
                List.of(List.of("Fast and steady", 2, 0.1), List.of("Slow and erratic", 1, 10)));
    }

    /** Invented figures. */
    private static Template packingHall() {
        return new Template(
                basicsAnd(Field.PLAN_MAX_UTILIZATION),
                basics(1250, Objective.TIME_IN_SYSTEM, Map.of(Field.PLAN_MAX_UTILIZATION, 0.85)),
                List.of(
                        Field.NAME,
                        Field.SERVICE_RATE,
                        Field.K,
                        Field.CURRENT_ARRIVALS,
                        Field.MIN_ARRIVALS,
                        Field.MAX_ARRIVALS),
                List.of(
                        List.of("Auto-bagger 1", 320, 0.1, 225),
                        List.of("Auto-bagger 2", 300, 0.1, 225),
                        List.of("Carton line", 240, 0.3, 170, "", 185),
                        List.of("Semi-auto A", 150, 0.5, 110),
                        List.of("Semi-auto B", 150, 0.8, 110),
                        List.of("Semi-auto C", 120, 1.5, 95),
                        List.of("Bench 1", 70, 0.6, 50),
                        List.of("Bench 2", 65, 0.6, 50),
                        List.of("Bench 3", 60, 0.9, 45),
                        List.of("Bench 4", 60, 1, 45),
                        List.of("Bench 5", 55, 1.2, 45),
                        List.of("Bench 6", 50, 1, 40),
                        List.of("Training bench", 35, 2, 25, 15),
                        List.of("Returns desk", 20, 3, 15)));
    }

    /** Invented figures. The logged times are drawn from gamma distributions. */
    private static Template regionalOffices() {
        List<List<?>> times = new ArrayList<>();
        Random random = new Random(4);
        Map.of("Coast", new GammaDistribution(2, 13), "Hills", new GammaDistribution(0.9, 36)).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(office -> IntStream.range(0, 60)
                        .forEach(i -> times.add(List.of(
                                office.getKey(),
                                Math.ceil(10 * office.getValue().inverseCumulativeProbability(random.nextDouble()))
                                        / 10))));
        return new Template(
                        BASICS,
                        basics(62, Objective.WORST_WAIT, Map.of()),
                        List.of(Field.NAME, Field.SERVICE_RATE, Field.K, Field.SERVERS, Field.CURRENT_ARRIVALS),
                        List.of(
                                List.of("Capital", 2.6, 0.8, 14, 25),
                                List.of("North", 2.4, 1, 7, 15),
                                List.of("South", 2.5, 0.6, 5, 11),
                                List.of("Coast", "", "", 4, 8),
                                List.of("Hills", "", "", 2, 3)))
                .with(OptionalSheet.observations("Service time (min)", times));
    }

    /** Invented figures. */
    private static Template contactCentre() {
        return new Template(
                        basicsAnd(Field.TARGET_WAIT, Field.SERVICE_LEVEL),
                        basics(
                                780,
                                Objective.TIME_IN_QUEUE,
                                Map.of(Field.TARGET_WAIT, "20 s", Field.SERVICE_LEVEL, 0.8)),
                        List.of(Field.NAME, Field.SERVICE_TIME, Field.SERVERS),
                        List.of(
                                List.of("Main floor", "240 s", 42),
                                List.of("Branch", "270 s", 16),
                                List.of("Home workers", "300 s", 8),
                                List.of("Back office", "360 s", 4)))
                .with(OptionalSheet.periods(List.of(
                        List.of("Night", 0),
                        List.of("Early", 380),
                        List.of("Morning", 780),
                        List.of("Noon peak", 900),
                        List.of("Afternoon", 740),
                        List.of("Evening", 520))));
    }

    /** Invented figures, with a morning peak, a dip over lunch and shifts that do not quite follow them. */
    private static Template halfHourDay() {
        int[] calls = {
            38, 64, 118, 176, 247, 281, 296, 288, 271, 252, 228, 214, 221, 239, 251, 243, 229, 211, 196, 178, 151, 122,
            97, 74, 55, 39
        };
        int[] harbour = {
            11, 16, 20, 28, 36, 38, 40, 40, 40, 38, 32, 30, 32, 36, 38, 38, 34, 30, 26, 22, 16, 12, 8, 0, 0, 0
        };
        int[] hillside = {
            0, 0, 10, 14, 18, 20, 20, 20, 20, 20, 18, 16, 18, 20, 20, 20, 20, 20, 20, 18, 16, 14, 12, 12, 8, 6
        };
        int[] home = {0, 0, 0, 0, 6, 8, 8, 8, 8, 8, 6, 6, 6, 4, 4, 4, 6, 8, 8, 10, 10, 10, 10, 10, 10, 8};
        return new Template(
                        List.of(Field.TARGET_WAIT, Field.SERVICE_LEVEL, Field.SHRINKAGE, Field.OBJECTIVE),
                        Map.of(
                                Field.TARGET_WAIT,
                                20,
                                Field.SERVICE_LEVEL,
                                0.8,
                                Field.SHRINKAGE,
                                0.15,
                                Field.OBJECTIVE,
                                Objective.LATE_SHARE.label()),
                        List.of(Field.NAME, Field.SERVICE_TIME),
                        List.of(List.of("Harbour", 275), List.of("Hillside", 305), List.of("Home team", 340)))
                .in(Trade.callCentreWords())
                .with(OptionalSheet.intervals(
                        "Calls offered",
                        List.of("Harbour", "Hillside", "Home team"),
                        IntStream.range(0, calls.length)
                                .<List<?>>mapToObj(
                                        i -> List.of((14 + i) / 48.0, calls[i], harbour[i], hillside[i], home[i]))
                                .toList()));
    }

    /** Invented figures. Only two machines can make housings, and a split by speed would overload one. */
    private static Template productFamilies() {
        return new Template(
                        List.of(Field.TOTAL, Field.HOURS_PER_SHIFT, Field.PLAN_MAX_UTILIZATION, Field.OBJECTIVE),
                        Map.of(
                                Field.TOTAL,
                                1500,
                                Field.HOURS_PER_SHIFT,
                                8,
                                Field.OBJECTIVE,
                                Objective.TIME_IN_SYSTEM.label()),
                        List.of(Field.NAME, Field.SERVICE_TIME, Field.AVAILABILITY, Field.K),
                        List.of(
                                List.of("Transfer press", 30, 0.9, 0.1),
                                List.of("Servo press", 45, 0.92, 0.1),
                                List.of("Old press", 60, 0.8, 0.25),
                                List.of("Hand bench", 120, "", 0.5)))
                .in(Trade.factoryWords())
                .with(OptionalSheet.jobTypes(
                        "Product family",
                        "Parts per shift",
                        List.of("Transfer press", "Servo press", "Old press", "Hand bench"),
                        List.of(
                                List.of("Brackets", 720, "no", "x", "x", "x", "x"),
                                List.of("Covers", 430, "no", "36 s", "50 s", "", ""),
                                List.of("Housings", 260, "no", "", "70 s", "85 s", ""),
                                List.of("Prototypes", 90, "yes", "", "", "100 s", "150 s"))));
    }

    /** The closing example of Tavana and Rappaport (1997), whole regions sent to offices, with invented figures. */
    private static Template taxRegions() {
        List<String> offices = List.of("Capital", "North", "South", "Coast");
        return new Template(
                        basicsAnd(Field.HOURS_PER_DAY),
                        Map.of(
                                Field.TOTAL,
                                2060,
                                Field.TIME_UNIT,
                                "day",
                                Field.OBJECTIVE,
                                Objective.TIME_IN_QUEUE.label(),
                                Field.HOURS_PER_DAY,
                                8),
                        List.of(Field.NAME, Field.SERVICE_RATE, Field.K, Field.SERVERS),
                        List.of(
                                List.of("Capital", 42, 0.8, 22),
                                List.of("North", 38, 1, 15),
                                List.of("South", 40, 0.6, 13),
                                List.of("Coast", 33, 1, 9)))
                .with(OptionalSheet.jobTypes(
                        "Region",
                        "Returns per day",
                        offices,
                        List.of(
                                List.of("Metro East", 385, "yes", "x", "x", "x", ""),
                                List.of("Metro West", 340, "yes", "x", "x", "x", ""),
                                List.of("Highlands", 120, "yes", "x", "x", "", ""),
                                List.of("Lakes", 165, "yes", "x", "x", "x", "x"),
                                List.of("Border", 95, "yes", "", "x", "x", "x"),
                                List.of("Plains", 210, "yes", "x", "x", "x", "x"),
                                List.of("River Valley", 245, "yes", "x", "x", "x", "x"),
                                List.of("Delta", 180, "yes", "x", "", "x", "x"),
                                List.of("Islands", 60, "yes", "", "", "x", "x"),
                                List.of("Harbour", 150, "yes", "x", "x", "x", "x"),
                                List.of("Uplands", 110, "yes", "x", "x", "x", "x"))));
    }

    /** An invented log of two weeks, in which the trainee is sent too much. */
    public static String serviceDeskLog() {
        return SimulatedLog.csv(SimulatedLog.jobs(
                1, 12, hour -> hour >= 10 && hour < 14 ? 50 : 42, Double.POSITIVE_INFINITY, SimulatedLog.DESKS));
    }
}
