package org.queuesplit.internal.delivery.serve;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.brief.BriefChart;
import org.queuesplit.internal.report.brief.BriefReport;
import org.queuesplit.internal.report.json.JsonText;
import org.queuesplit.internal.report.text.InstructionText;
import org.queuesplit.internal.run.MemoryResult;

/** Writes the lines of JSON that the page and the pane show. types.d.ts declares them, and they are no public format. */
final class PageAnswer {
    private static final int MAX_LISTED = 100;

    @FunctionalInterface
    private interface Content<T> {
        void write(T value) throws IOException;
    }

    private record Line(@Nullable CellAddress address, String text) {
        static List<Line> of(List<Message> messages) {
            return messages.stream()
                    .map(message -> new Line(message.address(), message.text()))
                    .toList();
        }
    }

    private final JsonGenerator json;

    private PageAnswer(JsonGenerator json) {
        this.json = json;
    }

    static String progress(String text) {
        return line(answer -> answer.json.writeStringField("progress", text));
    }

    static String failure(String text) {
        return line(answer -> answer.json.writeStringField("failure", text));
    }

    static String of(MemoryResult result) {
        return line(answer -> answer.write(result));
    }

    private static String line(Content<PageAnswer> content) {
        return JsonText.LINE.object(json -> content.write(new PageAnswer(json)));
    }

    private void write(MemoryResult result) throws IOException {
        objects("plans", result.results(), this::plan);
        if (result.output().isPresent()) {
            json.writeObjectFieldStart("workbook");
            json.writeStringField("name", result.output().get().name());
            json.writeBinaryField("base64", result.output().get().bytes());
            json.writeEndObject();
        }
    }

    private void plan(PlanResult result) throws IOException {
        json.writeStringField("sheet", result.sheet());
        notes("problems", Line.of(result.problems()));
        notes("warnings", Line.of(result.warnings()));
        notes("notes", Line.of(result.notes()));
        notes(
                "used",
                result.read().used().stream()
                        .map(input -> new Line(
                                input.cell(),
                                quote(input.label()) + " as " + input.meaning()
                                        + (input.unit().isEmpty() ? "" : " (" + input.unit() + ")")
                                        + (input.note().isEmpty() ? "" : ": " + input.note())))
                        .toList());
        notes(
                "unused",
                result.read().unused().stream()
                        .map(other -> new Line(other.cell(), quote(other.label())))
                        .toList());
        if (result instanceof PlanResult.Solved solved) {
            BriefReport brief = BriefReport.of(solved);
            json.writeObjectFieldStart("report");
            json.writeStringField("title", InstructionText.title(solved.view()));
            texts("sentences", brief.sentences());
            json.writeStringField("footnote", brief.footnote());
            objects("tables", brief.tables(), table -> objects("rows", table, row -> texts("cells", row)));
            chart(BriefChart.of(solved.view()));
            json.writeEndObject();
        }
    }

    private void chart(BriefChart chart) throws IOException {
        json.writeObjectFieldStart("chart");
        json.writeStringField("title", chart.title());
        texts("series", chart.series());
        objects("stations", chart.stations(), station -> {
            json.writeStringField("name", station.name());
            objects("bars", station.bars(), bar -> {
                json.writeNumberField("value", bar.value());
                json.writeStringField("text", bar.text());
            });
        });
        json.writeEndObject();
    }

    private void notes(String name, List<Line> all) throws IOException {
        List<Line> listed = new ArrayList<>(all.subList(0, Math.min(all.size(), MAX_LISTED)));
        if (all.size() > MAX_LISTED) {
            listed.add(new Line(null, "and " + figure(all.size() - MAX_LISTED) + " more"));
        }
        objects(name, listed, message -> {
            json.writeStringField("text", message.text());
            CellAddress cell = message.address();
            if (cell != null) {
                json.writeObjectFieldStart("cell");
                json.writeStringField("name", cell.toString());
                json.writeStringField("sheet", cell.sheet());
                json.writeStringField("address", CellAddress.letters(cell.column()) + (cell.row() + 1));
                json.writeEndObject();
            }
        });
    }

    private <T> void objects(String name, List<T> values, Content<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T value : values) {
            json.writeStartObject();
            fields.write(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
