package org.queuesplit.internal.delivery.functions;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** The cell functions that split a total over a range of stations. */
final class SplitFunctions {
    /**
     * The best split of one call.
     *
     * @param arrivals one for each cell of rates
     */
    private record Best(double[] arrivals, double gain) {}

    /** All that a split depends on. */
    private record Question(double total, double[] rates, double[] ks, double[] servers, Objective objective) {
        boolean isSame(Question other) {
            return total == other.total
                    && objective == other.objective
                    && Arrays.equals(rates, other.rates)
                    && Arrays.equals(ks, other.ks)
                    && Arrays.equals(servers, other.servers);
        }
    }

    private record Answered(Question question, Best best) {}

    private static final int REMEMBERED = 8;

    /** ARRIVALS, filled down, asks the same question in every cell. */
    private static volatile List<Answered> recent = List.of();

    private SplitFunctions() {}

    static double[][] split(Arguments arguments) throws CellErrorException {
        double[] arrivals = solve(arguments).arrivals();
        int columns = arguments.cells(Parameter.RATES).columns();
        double[][] rows = new double[arrivals.length / columns][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = Arrays.copyOfRange(arrivals, row * columns, (row + 1) * columns);
        }
        return rows;
    }

    static double arrivals(Arguments arguments) throws CellErrorException {
        double n = arguments.number(Parameter.N);
        int cells = arguments.cells(Parameter.RATES).values().size();
        if (n > cells) {
            throw new CellErrorException(
                    "\"n\" is " + figure(n) + ", but \"rates\" has only " + EnglishText.count(cells, "cell") + ".");
        }
        return solve(arguments).arrivals()[(int) n - 1];
    }

    static double gain(Arguments arguments) throws CellErrorException {
        return solve(arguments).gain();
    }

    private static Best solve(Arguments arguments) throws CellErrorException {
        Question question = new Question(
                arguments.number(Parameter.TOTAL),
                arguments.perStation(Parameter.RATES, 0),
                arguments.perStation(Parameter.KS, 1),
                arguments.perStation(Parameter.STATION_SERVERS, 1),
                arguments.objective());
        List<Answered> known = recent;
        for (Answered each : known) {
            if (each.question().isSame(question)) {
                return each.best();
            }
        }
        Best best = solve(question);
        recent = Stream.concat(Stream.of(new Answered(question, best)), known.stream())
                .limit(REMEMBERED)
                .toList();
        return best;
    }

    private static Best solve(Question question) throws CellErrorException {
        double total = question.total();
        double[] rates = question.rates();
        double[] servers = question.servers();
        Objective objective = question.objective();
        int[] open = IntStream.range(0, rates.length)
                .filter(i -> rates[i] > 0 && servers[i] > 0)
                .toArray();
        double[] arrivals = new double[rates.length];
        if (total == 0) {
            return new Best(arrivals, 0);
        }
        if (open.length == 0) {
            throw new CellErrorException(
                    "No station can take work: each has an empty cell or 0 in \"rates\", or 0 in \"servers\".");
        }
        if (open.length > InputRanges.MAX_STATIONS) {
            throw new CellErrorException("\"rates\" has " + EnglishText.count(open.length, "station") + ". The most is "
                    + figure(InputRanges.MAX_STATIONS) + ".");
        }
        List<Station> stations = Arrays.stream(open)
                .mapToObj(i -> Station.builder("", rates[i])
                        .k(question.ks()[i])
                        .headcount(servers[i])
                        .build())
                .toList();
        Optimizer optimizer =
                new Optimizer(Plan.builder(total, stations).objective(objective).build());
        if (!optimizer.bounds().admits(total)) {
            throw new CellErrorException(
                    "Overload: the total is " + figure(total, 9) + ", but the stations can finish at most "
                            + NumberText.atMost(optimizer.stationModels().capacity())
                            + ". Lower the total below that or add capacity. Check that rates are jobs per unit of time, not times per job.");
        }
        double[] best = optimizer.solve(objective, total).rates();
        for (int i = 0; i < open.length; i++) {
            arrivals[open[i]] = CellRounding.of(best[i], total);
        }
        double before = optimizer.value(objective, optimizer.stationModels().proportional(total));
        double gain = Improvement.of(before, optimizer.value(objective, best));
        return new Best(arrivals, Double.isNaN(gain) ? 0 : CellRounding.of(gain, 1));
    }
}
