package org.queuesplit.internal.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.model.Measure;

/** A JSON generator that writes null for a number that does not exist, and nests by lambdas. */
final class JsonWriter {
    @FunctionalInterface
    interface Fields {
        void write() throws IOException;
    }

    @FunctionalInterface
    interface Element<T> {
        void write(T element) throws IOException;
    }

    private final JsonGenerator json;

    JsonWriter(JsonGenerator json) {
        this.json = json;
    }

    void object(String name, Fields fields) throws IOException {
        json.writeObjectFieldStart(name);
        fields.write();
        json.writeEndObject();
    }

    /** Writes an array with one object for each element. */
    <T> void objects(String name, List<T> elements, Element<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T element : elements) {
            json.writeStartObject();
            fields.write(element);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    void text(String name, @Nullable String value) throws IOException {
        json.writeStringField(name, value);
    }

    void flag(String name, boolean value) throws IOException {
        json.writeBooleanField(name, value);
    }

    void number(String name, double value) throws IOException {
        json.writeFieldName(name);
        number(value);
    }

    /** Writes a number for each of the four measures. */
    void measures(ToDoubleFunction<Measure> value) throws IOException {
        for (Measure measure : Measure.values()) {
            number(measure.symbol(), value.applyAsDouble(measure));
        }
    }

    void numbers(String name, DoubleStream values) throws IOException {
        json.writeArrayFieldStart(name);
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
}
