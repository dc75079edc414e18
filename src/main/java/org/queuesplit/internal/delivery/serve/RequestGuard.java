package org.queuesplit.internal.delivery.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.queuesplit.internal.delivery.web.BaseUrl;

/** Decides whom the server answers. */
record RequestGuard(ServerSettings settings) {
    /** A foreign site can point its own name at this machine, and its pages would then be of our origin. */
    void checkHost(Request request) throws RefusedRequestException {
        String host = Request.getServerName(request);
        boolean isOurs = BaseUrl.isLoopback(host)
                || host.equals(settings.address.getHostAddress())
                || settings.url
                        .filter(url -> url.uri().getHost().equalsIgnoreCase(host))
                        .isPresent()
                || settings.certificate
                        .filter(certificate -> certificate.isFor(host))
                        .isPresent();
        if (!isOurs) {
            throw new RefusedRequestException(
                    HttpStatus.FORBIDDEN_403,
                    "This server does not go by that name. Its administrator can name it with --url.");
        }
    }

    /** Browsers name the page that a request comes from. Other programs name none. */
    void checkOrigin(Request request) throws RefusedRequestException {
        String own = (request.getConnectionMetaData().isSecure() ? "https://" : "http://")
                + request.getHeaders().get(HttpHeader.HOST);
        for (String origin : request.getHeaders().getValuesList(HttpHeader.ORIGIN)) {
            if (!origin.equalsIgnoreCase(own)
                    && settings.url
                            .filter(url -> url.origin().equalsIgnoreCase(origin))
                            .isEmpty()) {
                throw new RefusedRequestException(
                        HttpStatus.FORBIDDEN_403,
                        "Pages of other sites may not use this server. Behind a proxy, its administrator must name the proxy's address with --url.");
            }
        }
    }

    void checkToken(Request request) throws RefusedRequestException {
        String given = Objects.requireNonNullElse(request.getHeaders().get(HttpHeader.AUTHORIZATION), "");
        if (!settings.token.isEmpty()
                && !MessageDigest.isEqual(
                        given.replaceFirst("(?i)^Bearer +", "").getBytes(UTF_8), settings.token.getBytes(UTF_8))) {
            throw new RefusedRequestException(
                    HttpStatus.UNAUTHORIZED_401,
                    (given.isEmpty() ? "This server needs a token." : "That is not this server's token.")
                            + " Send it in the header \"Authorization: Bearer TOKEN\".");
        }
    }
}
