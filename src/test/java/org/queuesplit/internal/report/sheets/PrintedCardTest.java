package org.queuesplit.internal.report.sheets;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.SolvedBook;

/** A dispatcher follows the card as the Dispatch sheet prints it, in a simulation that shares no code with ours. */
class PrintedCardTest {
    private static final int JOBS = 600_000;

    /** A station with exponential service and no patience, as the dispatcher sees it. */
    private static final class Desk {
        final String name;
        final double rate;
        final PriorityQueue<Double> serversFreeAt = new PriorityQueue<>();
        final PriorityQueue<Double> jobsDoneAt = new PriorityQueue<>();

        Desk(String name, double rate, int servers) {
            this.name = name;
            this.rate = rate;
            serversFreeAt.addAll(Collections.nCopies(servers, 0.0));
        }

        int jobs() {
            return jobsDoneAt.size();
        }
    }

    @TempDir
    Path folder;

    @Test
    void twoStationsGetThresholds() throws IOException {
        List<Desk> desks = List.of(new Desk("Slow", 60, 1), new Desk("Fast", 240, 1));
        SolvedBook book = solve(240, desks, "");
        Cell header = Books.find(book.sheet("Dispatch"), "If Slow has");
        assertThat(Books.near(header, 0, 1).getStringCellValue()).isEqualTo("use it once Fast has");
        assertThat(book.text("Summary!A3")).startsWith("Use Slow once Fast has 2 jobs");
        List<String[]> lines = rows(header, "\\d.*").stream()
                .map(row -> new String[] {
                    row.getStringCellValue(), Books.near(row, 0, 1).getStringCellValue()
                })
                .toList();
        int[] needed =
                IntStream.range(0, 500).map(atSlow -> threshold(lines, atSlow)).toArray();

        assertPromiseHolds(
                book,
                follow(
                        240,
                        desks,
                        draw -> desks.get(
                                desks.get(1).jobs() >= needed[desks.get(0).jobs()] ? 0 : 1)));
    }

    private static int threshold(List<String[]> lines, int atSlow) {
        String[] line = lines.stream()
                .filter(each -> number(each[0]) <= atSlow)
                .reduce((first, second) -> second)
                .orElseThrow();
        return line[1].endsWith("more than Slow") ? atSlow + number(line[1]) : number(line[1]);
    }

    private static int number(String text) {
        return Integer.parseInt(text.replaceFirst("\\D*(\\d+).*", "$1"));
    }

    @Test
    void moreStationsGetColumns() throws IOException {
        List<Desk> desks = List.of(
                new Desk("Bench", 4, 5), new Desk("Press", 40, 1), new Desk("Lathes", 12, 3), new Desk("Hand", 1.5, 1));
        SolvedBook book = solve(78, desks, "");
        Function<List<Desk>, Desk> card = grid(book, desks);

        assertPromiseHolds(book, follow(78, desks, draw -> card.apply(desks)));
    }

    @Test
    void aJobTypeChoosesAmongTheStationsThatCanDoIt() throws IOException {
        List<Desk> desks = List.of(new Desk("Press", 30, 1), new Desk("Lathes", 10, 3), new Desk("Bench", 6, 2));
        SolvedBook book = solve(
                55, desks, "## [Job types] Job type|Arrivals|Press|Lathes|Bench // Flat|33|x|x|x // Round|22||x|x");
        Function<List<Desk>, Desk> card = grid(book, desks);

        assertPromiseHolds(book, follow(55, desks, draw -> card.apply(draw < 0.6 ? desks : desks.subList(1, 3))));
    }

    @Test
    void aCardUnderWhichAQueueGrowsIsNotPrinted() throws IOException {
        SolvedBook book = solve(
                14,
                List.of(new Desk("A", 10, 1), new Desk("B", 10, 1)),
                "## [Job types] Job type|Arrivals|A|B // One|7|0.1|1 // Two|7|1|0.1");
        assertThat(Books.text(book.sheet("Dispatch")))
                .contains("There is no card to follow.")
                .doesNotContain("Station on the card");
    }

    private static Function<List<Desk>, Desk> grid(SolvedBook book, List<Desk> desks) {
        Cell header = Books.find(book.sheet("Dispatch"), "Station on the card");
        Map<Desk, int[]> numbers = new LinkedHashMap<>();
        for (Cell row : rows(header, "\\w+")) {
            numbers.put(
                    desks.stream()
                            .filter(desk -> desk.name.equals(row.getStringCellValue()))
                            .findFirst()
                            .orElseThrow(),
                    IntStream.range(1, row.getRow().getLastCellNum())
                            .map(column -> (int) Books.near(row, 0, column).getNumericCellValue())
                            .toArray());
        }
        int columns = numbers.values().iterator().next().length;
        assertThat(columns).isBetween(2, 8);
        return able -> {
            List<Desk> listed = numbers.keySet().stream().filter(able::contains).toList();
            for (int column = 0; column < columns; column++) {
                for (Desk desk : listed) {
                    if (desk.jobs() < numbers.get(desk)[column]) {
                        return desk;
                    }
                }
            }
            return Collections.min(
                    listed, Comparator.comparingInt(desk -> desk.jobs() - numbers.get(desk)[columns - 1]));
        };
    }

    private static List<Cell> rows(Cell header, String pattern) {
        return IntStream.iterate(1, down -> down + 1)
                .mapToObj(down -> Books.near(header, down, 0))
                .takeWhile(cell -> cell.getStringCellValue().matches(pattern))
                .toList();
    }

    private SolvedBook solve(double total, List<Desk> desks, String more) throws IOException {
        return SolvedBook.of(
                Books.sketch("Total arrival rate|" + total + " // New rule|by card // // Station|Service rate|Servers"
                        + desks.stream()
                                .map(desk -> " // " + desk.name + "|" + desk.rate + "|" + desk.serversFreeAt.size())
                                .collect(joining())
                        + more),
                folder.resolve("plan.xlsx"));
    }

    /** Returns the mean time in the system. The dispatcher gets a random number that stands for the job's type. */
    private static double follow(double total, List<Desk> desks, DoubleFunction<Desk> dispatcher) {
        SplittableRandom random = new SplittableRandom(7);
        double now = 0;
        double time = 0;
        for (int job = 0; job < JOBS; job++) {
            now += random.nextExponential() / total;
            for (Desk desk : desks) {
                while (desk.jobs() > 0 && desk.jobsDoneAt.element() <= now) {
                    desk.jobsDoneAt.remove();
                }
            }
            Desk desk = dispatcher.apply(random.nextDouble());
            double done = Math.max(now, desk.serversFreeAt.remove()) + random.nextExponential() / desk.rate;
            desk.serversFreeAt.add(done);
            desk.jobsDoneAt.add(done);
            time += done - now;
        }
        return time / JOBS;
    }

    /** The dispatcher's own simulation has an error of up to 2%. */
    private static void assertPromiseHolds(SolvedBook book, double hours) {
        Cell row = Books.find(book.sheet("Summary"), "By card");
        double promised = Books.near(row, 0, 1).getNumericCellValue();
        assertThat(60 * hours)
                .isCloseTo(promised, within(Books.near(row, 0, 2).getNumericCellValue() + 0.02 * promised));
        assertThat(promised)
                .isLessThan(0.8
                        * Books.near(Books.find(book.sheet("Summary"), "At random, best"), 0, 1)
                                .getNumericCellValue());
    }
}
