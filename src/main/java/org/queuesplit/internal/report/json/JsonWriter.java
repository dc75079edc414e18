package org.queuesplit.internal.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.advice.Staffing;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.model.Measure;

/** A JSON generator that writes null for a number that does not exist, and nests by lambdas. */
public final class JsonWriter {
    @FunctionalInterface
    public interface Fields {
        void write() throws IOException;
    }

    @FunctionalInterface
    public interface Element<T> {
        void write(T element) throws IOException;
    }

    private final JsonGenerator json;
    private final double perPlanUnit;

    /** Takes how many of the output's time unit make the plan's. */
    public JsonWriter(JsonGenerator json, double perPlanUnit) {
        this.json = json;
        this.perPlanUnit = perPlanUnit;
    }

    /** Converts a rate of the plan. */
    double rate(double value) {
        return converted(value / perPlanUnit);
    }

    /** Converts a time of the plan. */
    double time(double value) {
        return converted(value * perPlanUnit);
    }

    /** Converts a value of a measure. */
    double of(Measure measure, double value) {
        return measure == Measure.TIME_IN_SYSTEM || measure == Measure.TIME_IN_QUEUE ? time(value) : value;
    }

    /** Converts a value of a plan's objective. */
    double ofObjective(PlanSplits splits, double value) {
        return splits.objective().isShare() ? value : time(value);
    }

    /** Rounds the conversion's own error away, so that a typed 120 per hour comes back as 120. */
    private double converted(double value) {
        return perPlanUnit == 1 || !Double.isFinite(value)
                ? value
                : new BigDecimal(value, new MathContext(15)).doubleValue();
    }

    public void object(String name, Fields fields) throws IOException {
        json.writeObjectFieldStart(name);
        fields.write();
        json.writeEndObject();
    }

    /** Writes an array with one object for each element. */
    public <T> void objects(String name, List<T> elements, Element<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T element : elements) {
            json.writeStartObject();
            fields.write(element);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    public void text(String name, @Nullable String value) throws IOException {
        json.writeStringField(name, value);
    }

    public void texts(String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    /** Writes the bytes as a text in Base64. */
    public void bytes(String name, byte[] value) throws IOException {
        json.writeBinaryField(name, value);
    }

    public void flag(String name, boolean value) throws IOException {
        json.writeBooleanField(name, value);
    }

    public void number(String name, double value) throws IOException {
        json.writeFieldName(name);
        number(value);
    }

    /** Writes a number for each of the four measures. */
    void measures(ToDoubleFunction<Measure> value) throws IOException {
        for (Measure measure : Measure.values()) {
            number(measure.symbol(), value.applyAsDouble(measure));
        }
    }

    public void numbers(String name, DoubleStream values) throws IOException {
        json.writeFieldName(name);
        numbers(values);
    }

    /** Writes an array of so many arrays of numbers. */
    void table(String name, int rows, IntFunction<DoubleStream> row) throws IOException {
        json.writeArrayFieldStart(name);
        for (int i = 0; i < rows; i++) {
            numbers(row.apply(i));
        }
        json.writeEndArray();
    }

    private void numbers(DoubleStream values) throws IOException {
        json.writeStartArray();
        for (double value : values.toArray()) {
            number(value);
        }
        json.writeEndArray();
    }

    private void number(double value) throws IOException {
        if (!Double.isFinite(value)) {
            json.writeNull();
        } else if (value == Math.rint(value) && Math.abs(value) <= InputRanges.LARGEST) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }

    void messages(String name, List<Message> messages) throws IOException {
        objects(name, messages, this::message);
    }

    /** Takes what gives the servers that would solve a problem. */
    void problems(List<Message> problems, Function<Message, Optional<Staffing>> extraServers) throws IOException {
        objects("problems", problems, problem -> {
            message(problem);
            Optional<Staffing> staffing = extraServers.apply(problem);
            if (staffing.isPresent()) {
                numbers("extraServers", Arrays.stream(staffing.get().changes()).asDoubleStream());
            }
        });
    }

    private void message(Message message) throws IOException {
        text("cell", Objects.toString(message.address(), null));
        text("code", message.kind().code());
        text("message", message.text());
    }
}
