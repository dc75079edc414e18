package org.queuesplit.internal.delivery.web;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import org.queuesplit.internal.delivery.config.BadConfigException;

/** The address under which browsers find our files. Its text ends in a slash. */
public record BaseUrl(URI uri) {
    public static BaseUrl parse(String text) throws BadConfigException {
        try {
            URI uri = new URI(new URI(text.strip().replaceFirst("/*$", "/")).toASCIIString());
            if (uri.getHost() != null
                    && String.valueOf(uri.getScheme()).matches("(?i)https?")
                    && uri.getPort() < 65_536
                    && uri.getRawUserInfo() == null
                    && uri.getRawQuery() == null
                    && uri.getRawFragment() == null) {
                BaseUrl url = new BaseUrl(uri);
                if (!url.isHttps() && !isLoopback(uri.getHost())) {
                    throw new BadConfigException(
                            "--url must start with https://, unless it names this machine as localhost.");
                }
                return url;
            }
        } catch (URISyntaxException e) {
            // It is refused below, like any other text that names no site.
        }
        throw new BadConfigException(
                "--url must be an address such as https://planning.example.org/queuesplit, with no space, ? or # in it.");
    }

    /** Goes by the name alone, since whoever owns any other name can point it anywhere. */
    public static boolean isLoopback(String host) {
        return host.matches("(?i)localhost|127(\\.\\d{1,3}){3}|\\[(::1|(0:){7}1)]");
    }

    public boolean isHttps() {
        return "https".equalsIgnoreCase(uri.getScheme());
    }

    /** Returns it as a browser's Origin header has it. */
    public String origin() {
        int port = uri.getPort();
        return (uri.getScheme() + "://" + uri.getHost()
                        + (port < 0 || port == (isHttps() ? 443 : 80) ? "" : ":" + port))
                .toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return uri.toString();
    }
}
