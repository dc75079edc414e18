package org.queuesplit.internal.delivery.serve;

import java.io.IOException;
import java.util.List;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.queuesplit.internal.delivery.excel.ExcelAddIn;
import org.queuesplit.internal.run.FailureText;

/** Checks each request, and hands it to its route. */
final class Router extends Handler.Abstract {
    private final RequestGuard guard;
    private final SiteFiles site;
    private final SolveRoutes solving;

    Router(RequestGuard guard, SiteFiles site, SolveRoutes solving) {
        this.guard = guard;
        this.site = site;
        this.solving = solving;
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) throws InterruptedException {
        Reply reply = new Reply(response);
        reply.header("X-Content-Type-Options", "nosniff");
        reply.header("Cache-Control", "no-store");
        // A connection is silent while its workbook is solved. A read or a write that stalls still times out.
        request.addIdleTimeoutListener(timeout -> false);
        try {
            try {
                route(request, reply);
            } catch (RefusedRequestException e) {
                refuse(request, reply, e);
            } catch (RuntimeException | OutOfMemoryError e) {
                solving.log().accept(FailureText.describe(e));
                reply.text(HttpStatus.INTERNAL_SERVER_ERROR_500, FailureText.describe(e));
            }
            done.succeeded();
        } catch (IOException e) {
            done.failed(e);
        }
        return true;
    }

    private void route(Request request, Reply reply) throws RefusedRequestException, IOException, InterruptedException {
        String path = Request.getPathInContext(request);
        guard.checkHost(request);
        if (path.equals("/" + ExcelAddIn.METADATA)) {
            reply.header("Access-Control-Allow-Origin", "*");
        } else {
            guard.checkOrigin(request);
        }
        boolean takesWorkbook = path.equals("/solve") || path.equals("/answer");
        List<String> methods = takesWorkbook ? List.of("POST") : List.of("GET", "HEAD");
        if (!methods.contains(request.getMethod())) {
            reply.header("Allow", String.join(", ", methods));
            throw new RefusedRequestException(
                    HttpStatus.METHOD_NOT_ALLOWED_405,
                    "Send a workbook with POST to /solve, and ask for all else with GET.");
        }
        if (takesWorkbook) {
            guard.checkToken(request);
        }
        switch (path) {
            case "/solve" -> solving.solve(request, reply);
            case "/answer" -> solving.answer(request, reply);
            case "/health" -> reply.text(HttpStatus.OK_200, "ok");
            default -> site.send(path, reply);
        }
    }

    private void refuse(Request request, Reply reply, RefusedRequestException refusal) throws IOException {
        switch (refusal.status) {
            case HttpStatus.UNAUTHORIZED_401 -> reply.header("WWW-Authenticate", "Bearer");
            case HttpStatus.SERVICE_UNAVAILABLE_503 -> reply.header("Retry-After", "2");
            case HttpStatus.REQUEST_TIMEOUT_408 -> reply.header("Connection", "close");
            default -> {}
        }
        if (refusal.status != HttpStatus.REQUEST_TIMEOUT_408) {
            solving.uploads().discard(request);
        }
        reply.text(refusal.status, String.valueOf(refusal.getMessage()));
    }
}
