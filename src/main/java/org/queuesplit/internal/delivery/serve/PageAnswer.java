package org.queuesplit.internal.delivery.serve;

import static org.queuesplit.internal.wording.EnglishText.quote;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.brief.BriefChart;
import org.queuesplit.internal.report.brief.BriefReport;
import org.queuesplit.internal.report.json.JsonText;
import org.queuesplit.internal.report.json.JsonWriter;
import org.queuesplit.internal.report.text.InstructionText;
import org.queuesplit.internal.run.MemoryResult;

/** Writes the lines of JSON that the page and the pane show. types.d.ts declares them, and they are no public format. */
final class PageAnswer {
    private static final int MAX_LISTED = 100;

    private final JsonWriter json;
    private final MemoryResult result;
    private final CellMarks marks;

    private PageAnswer(JsonWriter json, MemoryResult result) {
        this.json = json;
        this.result = result;
        marks = new CellMarks(result);
    }

    private record Line(@Nullable CellAddress address, String text, List<Message.Suggestion> suggestions) {
        Line(@Nullable CellAddress address, String text) {
            this(address, text, List.of());
        }
    }

    static String progress(String text) {
        return line(json -> json.text("progress", text));
    }

    static String failure(String text) {
        return line(json -> json.text("failure", text));
    }

    static String of(MemoryResult result) {
        return line(json -> new PageAnswer(json, result).write());
    }

    private static String line(JsonWriter.Element<JsonWriter> content) {
        return JsonText.LINE.object(json -> content.write(new JsonWriter(json, 1)));
    }

    private void write() throws IOException {
        json.objects("plans", result.results(), this::plan);
        if (!result.source().grids().isEmpty()) {
            json.object("reading", () -> new PageReading(json, marks).write(result));
        }
        if (result.output().isPresent()) {
            MemoryResult.Output output = result.output().get();
            json.object("workbook", () -> {
                json.text("name", output.name());
                json.bytes("base64", output.bytes());
            });
        }
    }

    private void plan(PlanResult plan) throws IOException {
        json.text("sheet", plan.sheet());
        notes("problems", lines(plan.problems()));
        notes("warnings", lines(plan.warnings()));
        notes("notes", lines(plan.notes()));
        // The inputs of a plan that was fitted to a log are in none of the planner's cells.
        WhatWasRead read = result.source().log().isPresent() ? WhatWasRead.NOTHING : plan.read();
        List<Line> used = new ArrayList<>();
        List<Line> unused = new ArrayList<>();
        read.used()
                .forEach(input -> used.add(new Line(
                        input.cell(),
                        quote(input.label()) + " as " + input.meaning()
                                + (input.unit().isEmpty() ? "" : " (" + input.unit() + ")")
                                + (input.note().isEmpty() ? "" : ": " + input.note()))));
        read.unused().forEach(other -> unused.add(new Line(other.cell(), quote(other.label()))));
        result.source().log().stream().flatMap(log -> log.columns().stream()).forEach(column -> {
            boolean isUsed = !column.meaning().isEmpty();
            (isUsed ? used : unused)
                    .add(new Line(column.cell(), quote(column.label()) + (isUsed ? " as " + column.meaning() : "")));
        });
        notes("used", used);
        notes("unused", unused);
        if (plan instanceof PlanResult.Solved solved) {
            BriefReport brief = BriefReport.of(solved);
            json.object("report", () -> {
                json.text("title", InstructionText.title(solved.view()));
                json.text("check", brief.check());
                json.texts("sentences", brief.sentences());
                json.text("footnote", brief.footnote());
                json.objects(
                        "tables",
                        brief.tables(),
                        table -> json.objects("rows", table, row -> json.texts("cells", row)));
                json.object("chart", () -> chart(BriefChart.of(solved.view())));
            });
        }
    }

    private void chart(BriefChart chart) throws IOException {
        json.text("title", chart.title());
        json.texts("series", chart.series());
        json.objects("stations", chart.stations(), station -> {
            json.text("name", station.name());
            json.objects("bars", station.bars(), bar -> {
                json.number("value", bar.value());
                json.text("text", bar.text());
            });
        });
    }

    private List<Line> lines(List<Message> messages) {
        return messages.stream()
                .map(message -> result.source()
                        .log()
                        .map(log -> log.original(message))
                        .orElse(Optional.of(message))
                        .map(own -> new Line(own.address(), own.text(), own.suggestions()))
                        .orElseGet(() -> new Line(null, message.text())))
                .toList();
    }

    private void notes(String name, List<Line> all) throws IOException {
        List<Line> listed = new ArrayList<>(all.subList(0, Math.min(all.size(), MAX_LISTED)));
        if (all.size() > MAX_LISTED) {
            listed.add(new Line(null, "and " + figure(all.size() - MAX_LISTED) + " more"));
        }
        json.objects(name, listed, line -> {
            json.text("text", line.text());
            CellAddress cell = line.address();
            if (cell != null) {
                PageReading.cell(json, marks.place(cell));
            }
            json.objects("suggestions", line.suggestions(), suggestion -> {
                PageReading.cell(json, marks.place(suggestion.cell()));
                json.text("label", suggestion.label());
            });
        });
    }
}
