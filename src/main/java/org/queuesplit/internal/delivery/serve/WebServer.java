package org.queuesplit.internal.delivery.serve;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.function.Consumer;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.queuesplit.internal.delivery.web.BaseUrl;

/** Starts and stops Jetty. */
public final class WebServer implements AutoCloseable {
    /** Each may hold a thread. Further ones wait to be accepted. */
    private static final int MAX_CONNECTIONS = 400;

    private static final int SPARE_THREADS = 50;
    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(5);

    private final Server jetty = new Server(new QueuedThreadPool(MAX_CONNECTIONS + SPARE_THREADS));
    private final SolveQueue queue;
    private final ServerConnector connector;
    private final BaseUrl url;

    private WebServer(ServerSettings settings, Consumer<String> log) throws IOException {
        connector = connector(jetty, settings);
        connector.open();
        url = settings.url.orElseGet(() -> ownUrl(settings, connector.getLocalPort()));
        queue = new SolveQueue(settings.limits);
        jetty.addConnector(connector);
        jetty.addBean(new NetworkConnectionLimit(MAX_CONNECTIONS, jetty));
        jetty.setStopTimeout(TIME_TO_FINISH.toMillis());
        jetty.setHandler(new GracefulHandler(new Router(
                new RequestGuard(settings),
                new SiteFiles(url),
                new SolveRoutes(new Uploads(settings.limits), queue, log))));
    }

    /** Takes where to tell of our own faults. Requests are not logged. */
    public static WebServer start(ServerSettings settings, Consumer<String> log) throws IOException {
        WebServer server = new WebServer(settings, log);
        LifeCycle.start(server.jetty);
        return server;
    }

    private static ServerConnector connector(Server jetty, ServerSettings settings) {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        // RequestGuard checks the name, and says more than Jetty would.
        http.addCustomizer(new SecureRequestCustomizer(false));
        ServerConnector connector = settings.certificate
                .map(certificate -> new ServerConnector(jetty, certificate.forJetty(), new HttpConnectionFactory(http)))
                .orElseGet(() -> new ServerConnector(jetty, new HttpConnectionFactory(http)));
        connector.setHost(settings.address.getHostAddress());
        connector.setPort(settings.port);
        connector.setAcceptQueueSize(MAX_CONNECTIONS);
        connector.setIdleTimeout(settings.limits.idle().toMillis());
        return connector;
    }

    private static BaseUrl ownUrl(ServerSettings settings, int port) {
        String address = settings.address.getHostAddress();
        String host = settings.address.isAnyLocalAddress() || address.equals("127.0.0.1")
                ? "localhost"
                : address.contains(":") ? "[" + address.replaceFirst("%.*", "") + "]" : address;
        String name = settings.certificate
                .filter(certificate -> !settings.address.isLoopbackAddress())
                .flatMap(ServerCertificate::anyName)
                .orElse(host);
        return new BaseUrl(
                URI.create((settings.certificate.isPresent() ? "https://" : "http://") + name + ":" + port + "/"));
    }

    /** Returns the address for browsers and for the manifest. */
    public BaseUrl url() {
        return url;
    }

    public int port() {
        return connector.getLocalPort();
    }

    /** Waits until it has been closed. */
    public void join() throws InterruptedException {
        jetty.join();
    }

    /** Gives the requests under way a moment to finish. */
    @Override
    public void close() {
        try {
            LifeCycle.stop(jetty);
        } catch (RuntimeException e) {
            // Some did not finish in time, and Jetty has cut them off.
        } finally {
            queue.close();
        }
    }
}
