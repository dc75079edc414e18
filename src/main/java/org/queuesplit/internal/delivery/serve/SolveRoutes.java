package org.queuesplit.internal.delivery.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.queuesplit.internal.delivery.web.WebFile;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.report.json.ResultJson;
import org.queuesplit.internal.report.text.ProgressText;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.MemoryResult;

/** The two routes that take a workbook: /solve for programs, and /answer for our page and pane. */
record SolveRoutes(Uploads uploads, SolveQueue queue, Consumer<String> log) {
    private record Lines(int status, String text) {}

    private record Query(String name, Corrections corrections) {}

    /** Answers with the workbook, or with the JSON lines of solve --dry-run. */
    void solve(Request request, Reply reply) throws RefusedRequestException, IOException, InterruptedException {
        boolean asJson = request.getHeaders().getQualityCSV(HttpHeader.ACCEPT).stream()
                .limit(1)
                .anyMatch(type -> type.matches("(?i)application/(json|x-ndjson|jsonl).*"));
        Query query = query(request);
        try (Uploads.Upload upload = uploads.receive(request)) {
            if (asJson) {
                // Some figures are worked out only when they are written, so that belongs in the queue too.
                Lines lines = queue.run(
                        upload.bytes().length,
                        doing -> lines(query.name(), solve(query, upload, false, doing)),
                        doing -> {});
                reply.send(lines.status(), "application/json", lines.text().getBytes(UTF_8));
            } else {
                workbook(
                        queue.run(upload.bytes().length, doing -> solve(query, upload, true, doing), doing -> {}),
                        reply);
            }
        }
    }

    /** Answers with a stream of the lines that {@link PageAnswer} writes. */
    void answer(Request request, Reply reply) throws RefusedRequestException, IOException, InterruptedException {
        Query query = query(request);
        try (Uploads.Upload upload = uploads.receive(request)) {
            reply.line(
                    queue.run(
                            upload.bytes().length,
                            doing -> PageAnswer.of(solve(query, upload, true, doing)),
                            doing -> reply.line(PageAnswer.progress(doing), false)),
                    true);
        } catch (RefusedRequestException e) {
            if (!reply.response().isCommitted()) {
                throw e;
            }
            reply.line(PageAnswer.failure(String.valueOf(e.getMessage())), true);
        }
    }

    private MemoryResult solve(Query query, Uploads.Upload upload, boolean withOutput, Consumer<String> doing) {
        MemoryResult result = MemoryResult.of(
                query.name(),
                upload.bytes(),
                query.corrections(),
                withOutput,
                (jobs, precision) -> doing.accept(ProgressText.simulating(jobs, precision)));
        if (result.results().get(0) instanceof PlanResult.Failed failed
                && !Thread.currentThread().isInterrupted()) {
            log.accept(failed.message());
        }
        return result;
    }

    private static Lines lines(String name, MemoryResult result) {
        return new Lines(
                status(result),
                result.results().stream()
                        .map(plan -> ResultJson.line(name, null, plan) + "\n")
                        .collect(joining()));
    }

    private static void workbook(MemoryResult result, Reply reply) throws IOException {
        reply.header(
                "Queuesplit-Refused",
                String.valueOf(result.results().stream()
                        .filter(PlanResult.Refused.class::isInstance)
                        .count()));
        if (result.output().isPresent()) {
            reply.download(
                    status(result),
                    new WebFile(
                            result.output().get().name(), result.output().get().bytes()));
        } else {
            reply.text(
                    status(result),
                    result.results().stream()
                            .flatMap(plan -> plan.problems().stream())
                            .map(Message::toString)
                            .collect(joining("\n")));
        }
    }

    private static int status(MemoryResult result) {
        if (ExitStatus.of(result.results()) == ExitStatus.FAILED) {
            return HttpStatus.INTERNAL_SERVER_ERROR_500;
        }
        return PlanResult.anySolved(result.results()) ? HttpStatus.OK_200 : HttpStatus.UNPROCESSABLE_ENTITY_422;
    }

    private static Query query(Request request) throws RefusedRequestException {
        if (String.valueOf(request.getHeaders().get(HttpHeader.CONTENT_TYPE)).startsWith("multipart/")) {
            throw new RefusedRequestException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
                    "Send the file itself as the body, not a form. With curl, use --data-binary @plan.xlsx.");
        }
        Fields query;
        try {
            query = Request.extractQueryParameters(request);
        } catch (RuntimeException e) {
            throw new RefusedRequestException(
                    HttpStatus.BAD_REQUEST_400, "The parameters must be percent-encoded UTF-8.");
        }
        if (!Set.of("name", "read", "set").containsAll(query.getNames())) {
            throw new RefusedRequestException(
                    HttpStatus.BAD_REQUEST_400, "The only parameters are \"name\", \"read\" and \"set\".");
        }
        try {
            return new Query(
                    Objects.requireNonNullElse(query.getValue("name"), "plan.xlsx"),
                    Corrections.parse(query.getValuesOrEmpty("read"), query.getValuesOrEmpty("set")));
        } catch (IllegalArgumentException e) {
            throw new RefusedRequestException(HttpStatus.BAD_REQUEST_400, String.valueOf(e.getMessage()));
        }
    }
}
