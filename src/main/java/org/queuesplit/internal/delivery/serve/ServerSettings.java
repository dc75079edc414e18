package org.queuesplit.internal.delivery.serve;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.delivery.config.BadConfigException;
import org.queuesplit.internal.delivery.config.ConfigFile;
import org.queuesplit.internal.delivery.web.BaseUrl;

/** Where the server listens and whom it answers, checked so that no workbook crosses a network unprotected. */
public final class ServerSettings {
    final InetAddress address;
    final int port;
    final Optional<BaseUrl> url;

    /** Empty if none is asked for. */
    final String token;

    final Optional<ServerCertificate> certificate;
    final ServerLimits limits;

    ServerSettings(
            InetAddress address,
            int port,
            Optional<BaseUrl> url,
            String token,
            Optional<ServerCertificate> certificate,
            ServerLimits limits) {
        this.address = address;
        this.port = port;
        this.url = url;
        this.token = token;
        this.certificate = certificate;
        this.limits = limits;
    }

    public static ServerSettings of(
            String host, int port, @Nullable String url, ConfigFile config, Map<String, String> environment)
            throws BadConfigException {
        if (port < 0 || port > 65_535) {
            throw new BadConfigException("--port must be from 0 to 65535.");
        }
        String token = environment.getOrDefault(ConfigFile.TOKEN, "").strip();
        if (!token.matches("[!-~]*")) {
            throw new BadConfigException(
                    ConfigFile.TOKEN + " must be made of ASCII letters, digits and signs, with no space.");
        }
        ServerSettings settings = new ServerSettings(
                address(host),
                port,
                url == null ? Optional.empty() : Optional.of(BaseUrl.parse(url)),
                token,
                ServerCertificate.load(config, environment),
                ServerLimits.of(config));
        List<String> needs = new ArrayList<>();
        if (token.isEmpty()) {
            needs.add("a token in the environment variable " + ConfigFile.TOKEN);
        }
        if (settings.certificate.isEmpty()
                && settings.url.filter(BaseUrl::isHttps).isEmpty()) {
            needs.add(
                    "HTTPS: set https.keystore in the --config file, or give the https:// address of a proxy with --url");
        }
        if (!settings.address.isLoopbackAddress() && !needs.isEmpty()) {
            throw new BadConfigException(
                    "Other machines can reach " + host + ", so it needs " + String.join(", and ", needs) + ".");
        }
        return settings;
    }

    private static InetAddress address(String host) throws BadConfigException {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new BadConfigException("--host " + quote(host) + " is not an address of this machine.");
        }
    }

    /** Returns what is allowed, since a proxy may check who asks, but may be a slip. */
    public Optional<String> caution() {
        return url.filter(named ->
                        token.isEmpty() && !BaseUrl.isLoopback(named.uri().getHost()))
                .map(named -> ConfigFile.TOKEN + " is not set, so whoever can reach " + named
                        + " can have workbooks solved.");
    }
}
