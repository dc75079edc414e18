package org.queuesplit.internal.delivery.functions;

import static org.queuesplit.internal.delivery.functions.Parameter.K;
import static org.queuesplit.internal.delivery.functions.Parameter.KS;
import static org.queuesplit.internal.delivery.functions.Parameter.LEVEL;
import static org.queuesplit.internal.delivery.functions.Parameter.N;
import static org.queuesplit.internal.delivery.functions.Parameter.OBJECTIVE;
import static org.queuesplit.internal.delivery.functions.Parameter.PATIENCE;
import static org.queuesplit.internal.delivery.functions.Parameter.RATE;
import static org.queuesplit.internal.delivery.functions.Parameter.RATES;
import static org.queuesplit.internal.delivery.functions.Parameter.ROOM;
import static org.queuesplit.internal.delivery.functions.Parameter.STATION_SERVERS;
import static org.queuesplit.internal.delivery.functions.Parameter.TARGET;
import static org.queuesplit.internal.delivery.functions.Parameter.TOTAL;
import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.Objective;

/** The arguments of one call, read as numbers and checked. */
final class Arguments {
    private static final Pattern NUMBER = Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,3})?");

    /** A comma, or a point before three digits, means a fraction in some countries and thousands in others. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?([0-9.]*,[0-9.,]+|[1-9][0-9]{0,2}\\.[0-9]{3})");

    private static final Map<String, Objective> OBJECTIVES =
            Map.of("system", Objective.TIME_IN_SYSTEM, "queue", Objective.TIME_IN_QUEUE, "fair", Objective.WORST_WAIT);

    private final CellFunction function;
    private final List<Cells> ranges;

    Arguments(CellFunction function, List<Cells> ranges) {
        this.function = function;
        this.ranges = ranges;
    }

    Cells cells(Parameter parameter) {
        int index = function.parameters().indexOf(parameter);
        return index < ranges.size() ? ranges.get(index) : Cells.OMITTED;
    }

    double number(Parameter parameter) throws CellErrorException {
        OptionalDouble number = optional(parameter);
        if (number.isEmpty()) {
            throw new CellErrorException("\"" + parameter.label() + "\" is empty. " + parameter.help());
        }
        return number.getAsDouble();
    }

    OptionalDouble optional(Parameter parameter) throws CellErrorException {
        return read(parameter, single(parameter), () -> "\"" + parameter.label() + "\"");
    }

    private Object single(Parameter parameter) throws CellErrorException {
        List<Object> values = cells(parameter).values();
        if (values.size() != 1) {
            throw new CellErrorException("\"" + parameter.label() + "\" takes one cell, not a range of "
                    + figure(values.size()) + ". Give it one, and fill the formula down.");
        }
        return values.get(0);
    }

    /** Returns a number for each cell of rates. A single cell stands for all. */
    double[] perStation(Parameter parameter, double ifEmpty) throws CellErrorException {
        Cells cells = cells(parameter);
        String name = "\"" + parameter.label() + "\"";
        int size = cells.values().size();
        int stations = cells(Parameter.RATES).values().size();
        if (cells.rows() > 1 && cells.columns() > 1) {
            throw new CellErrorException(name + " has " + EnglishText.count(cells.rows(), "row") + " and "
                    + EnglishText.count(cells.columns(), "column")
                    + ". Give it one row or one column, with a cell for each station.");
        }
        if (size != 1 && size != stations) {
            throw new CellErrorException(name + " has " + EnglishText.count(size, "cell") + ", but \"rates\" has "
                    + figure(stations) + ". Give both a cell for each station.");
        }
        double[] numbers = new double[stations];
        for (int i = 0; i < size; i++) {
            Object value = cells.values().get(i);
            int cell = i + 1;
            numbers[i] = value.equals("")
                    ? ifEmpty
                    : read(parameter, value, () -> size == 1 ? name : "Cell " + cell + " of " + name)
                            .orElse(ifEmpty);
        }
        Arrays.fill(numbers, size, stations, numbers[0]);
        return numbers;
    }

    Objective objective() throws CellErrorException {
        Object value = single(Parameter.OBJECTIVE);
        // LibreOffice hands an empty cell over as 0.
        String word = value.equals(0.0) ? "" : value instanceof Double number ? figure(number) : trimmed(value);
        Optional<Objective> named = word.isEmpty() ? Optional.of(Objective.TIME_IN_SYSTEM) : objective(word);
        if (named.isEmpty()) {
            throw new CellErrorException(
                    "\"objective\" is " + quote(word) + ". Choose \"system\", \"queue\" or \"fair\".");
        }
        return named.get();
    }

    /** Also takes the names that workbooks and the command line have for these. */
    private static Optional<Objective> objective(String word) {
        return OBJECTIVES.entrySet().stream()
                .filter(each -> Stream.of(
                                each.getKey(),
                                each.getValue().label(),
                                each.getValue().id())
                        .anyMatch(word::equalsIgnoreCase))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static OptionalDouble read(Parameter parameter, Object value, Supplier<String> name)
            throws CellErrorException {
        if (value instanceof Boolean truth) {
            throw new CellErrorException(name.get() + " is " + (truth ? "TRUE" : "FALSE") + ", not a number.");
        }
        if (!(value instanceof Double) && trimmed(value).isEmpty()) {
            return OptionalDouble.empty();
        }
        double number = value instanceof Double given ? given : parse(parameter, trimmed(value), name.get());
        Optional<String> rule = brokenRule(parameter, number);
        if (rule.isPresent()) {
            throw new CellErrorException(name.get() + " is " + figure(number, 9) + ". " + rule.get());
        }
        return OptionalDouble.of(number);
    }

    private static String trimmed(Object value) {
        return value.toString().replace('\u00a0', ' ').trim();
    }

    private static double parse(Parameter parameter, String text, String name) throws CellErrorException {
        boolean isPercentage = text.endsWith("%");
        String digits = (isPercentage ? text.substring(0, text.length() - 1) : text).trim();
        String start = name + " is the text " + quote(text);
        if (AMBIGUOUS.matcher(digits).matches()) {
            throw new CellErrorException(
                    start + ", which is a different number in different countries. Type it again as a number.");
        }
        if (!NUMBER.matcher(digits).matches()) {
            throw new CellErrorException(start + ", not a number."
                    + (parameter.isRange() && objective(text).isPresent()
                            ? " The objective comes after ks and servers; leave those empty between their separators."
                            : name.startsWith("Cell 1 ") ? " If it is a heading, leave it out of the range." : ""));
        }
        return Double.parseDouble(digits) / (isPercentage ? 100 : 1);
    }

    private static Optional<String> brokenRule(Parameter parameter, double number) {
        if (number < 0) {
            return Optional.of("It cannot be negative.");
        }
        if (number != 0 && !(number >= InputRanges.SMALLEST && number <= InputRanges.LARGEST)) {
            return Optional.of("It is too " + (number < 1 ? "small" : "large") + " to work with.");
        }
        return switch (parameter) {
            case RATE -> unless(number > 0, "A server must finish more than 0 jobs.");
            case K, KS -> atMost(number, InputRanges.MAX_K);
            case SERVERS, STATION_SERVERS -> atMost(number, InputRanges.MAX_SERVERS);
            case LEVEL -> unless(number > 0 && number < 1, "Give a share above 0 and below 100%, such as 80% or 0.8.");
            case PATIENCE -> unless(number > 0, "Leave it out if nobody leaves. If nobody waits, give a room of 0.");
            case ROOM ->
                unless(
                        number == Math.rint(number) && number <= InputRanges.MAX_WAITING_ROOM,
                        "Give a whole number up to " + figure(InputRanges.MAX_WAITING_ROOM) + ", or leave it out.");
            case N ->
                unless(number >= 1 && number == Math.rint(number), "Give a whole number: 1 for the first station.");
            case TOTAL, RATES, OBJECTIVE, ARRIVALS, TARGET -> Optional.empty();
        };
    }

    private static Optional<String> unless(boolean holds, String rule) {
        return holds ? Optional.empty() : Optional.of(rule);
    }

    private static Optional<String> atMost(double number, double most) {
        return number <= most ? Optional.empty() : Optional.of("The most is " + figure(most) + ".");
    }
}
