package org.queuesplit.internal.delivery.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.report.json.JsonText;

/** Writes the fields of a line of JSON for the page. */
record PageJson(JsonGenerator out) {
    @FunctionalInterface
    interface Content<T> {
        void write(T value) throws IOException;
    }

    static String line(Content<PageJson> content) {
        return JsonText.LINE.object(out -> content.write(new PageJson(out)));
    }

    void text(String name, @Nullable String text) throws IOException {
        out.writeStringField(name, text);
    }

    void texts(String name, List<String> texts) throws IOException {
        out.writeFieldName(name);
        out.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    void cell(CellAddress cell) throws IOException {
        object("cell", cell, this::address);
    }

    void address(CellAddress cell) throws IOException {
        text("sheet", cell.sheet());
        out.writeNumberField("row", cell.row());
        out.writeNumberField("column", cell.column());
    }

    <T> void object(String name, T value, Content<T> fields) throws IOException {
        out.writeObjectFieldStart(name);
        fields.write(value);
        out.writeEndObject();
    }

    <T> void objects(String name, Collection<T> values, Content<T> fields) throws IOException {
        out.writeArrayFieldStart(name);
        for (T value : values) {
            out.writeStartObject();
            fields.write(value);
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
