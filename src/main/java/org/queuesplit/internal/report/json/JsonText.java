package org.queuesplit.internal.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** The ways in which one JSON object is written as text. */
public enum JsonText {
    LINE,
    /** Survives any console. */
    ASCII_LINE,
    INDENTED;

    private static final JsonFactory FACTORY = new JsonFactory();

    @FunctionalInterface
    public interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    public String object(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            if (this == ASCII_LINE) {
                json.enable(JsonWriteFeature.ESCAPE_NON_ASCII.mappedFeature());
            } else if (this == INDENTED) {
                json.useDefaultPrettyPrinter();
            }
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
