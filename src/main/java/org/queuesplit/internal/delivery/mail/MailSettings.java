package org.queuesplit.internal.delivery.mail;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.delivery.config.BadConfigException;
import org.queuesplit.internal.delivery.config.ConfigFile;

/** The checked content of a configuration file, with the secrets from the environment. */
public final class MailSettings {
    private final ConfigFile config;
    private final Map<String, String> environment;

    private MailSettings(ConfigFile config, Map<String, String> environment) {
        this.config = config;
        this.environment = environment;
    }

    /** Without a file, there is no server and nobody is allowed. */
    public static MailSettings load(@Nullable Path file, Map<String, String> environment) throws BadConfigException {
        MailSettings settings = new MailSettings(ConfigFile.load(file), environment);
        settings.check();
        return settings;
    }

    private void check() throws BadConfigException {
        config.require(security().matches("starttls|tls|none"), "smtp.security must be starttls, tls or none.");
        config.require(
                get("smtp.port").matches("\\d{0,5}") && port() > 0 && port() < 65_536,
                "smtp.port must be a number from 1 to 65535.");
        config.require(
                get("smtp.timeout").matches("([1-9]\\d{0,3})?"), "smtp.timeout must be a whole number of seconds.");
        config.require(
                get("smtp.helo").matches("|\\[(IPv6:)?[\\p{XDigit}.:]+]")
                        || MailAddresses.isDomain("@" + get("smtp.helo")),
                "smtp.helo must be a host name, such as plans.example.org.");
        config.require(from().isEmpty() || MailAddresses.parse(from()).isPresent(), "mail.from is not a mail address.");
        for (String address : list("mail.to")) {
            config.require(
                    MailAddresses.parse(address).isPresent(),
                    "mail.to has " + quote(address) + ", which is not a mail address.");
        }
        for (String allowed : list("mail.allow")) {
            config.require(
                    MailAddresses.parse(allowed).isPresent() || MailAddresses.isDomain(allowed),
                    "mail.allow has " + quote(allowed) + ", which is neither an address nor an @domain.");
        }
        if (hasServer()) {
            config.require(!from().isEmpty(), "mail.from is needed with smtp.host.");
            checkLogin();
        }
    }

    private void checkLogin() throws BadConfigException {
        if (!usesOauth()) {
            config.require(
                    user().isEmpty() || !secret().isEmpty(),
                    "smtp.user is set, so " + ConfigFile.SMTP_PASSWORD + " must be in the environment.");
            return;
        }
        config.require(
                Stream.of("oauth.token-url", "oauth.client-id", "smtp.user").noneMatch(key -> get(key).isEmpty()),
                "OAuth needs oauth.token-url, oauth.client-id and smtp.user.");
        config.require(!secret().isEmpty(), "OAuth needs " + ConfigFile.OAUTH_SECRET + " in the environment.");
        try {
            URI url = new URI(get("oauth.token-url"));
            boolean isLocal = "http".equals(url.getScheme())
                    && String.valueOf(url.getHost()).matches("localhost|127(\\.\\d+){3}|\\[::1]");
            config.require(
                    url.getHost() != null && ("https".equals(url.getScheme()) || isLocal),
                    "oauth.token-url must start with https://, since the secret is sent there.");
        } catch (URISyntaxException e) {
            throw config.problem("oauth.token-url is not a URL.");
        }
    }

    String get(String key) {
        return config.get(key);
    }

    private List<String> list(String key) {
        return Arrays.stream(get(key).split(get(key).contains("<") ? "[,;]" : "[,;\\s]+", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public boolean hasServer() {
        return !get("smtp.host").isEmpty();
    }

    String security() {
        return config.get("smtp.security", "starttls").toLowerCase(Locale.ROOT);
    }

    int port() {
        return Integer.parseInt(config.get(
                "smtp.port", security().equals("tls") ? "465" : security().equals("none") ? "25" : "587"));
    }

    Duration timeout() {
        return Duration.ofSeconds(Integer.parseInt(config.get("smtp.timeout", "20")));
    }

    String user() {
        return get("smtp.user");
    }

    String from() {
        return get("mail.from");
    }

    boolean usesOauth() {
        return Stream.of("oauth.token-url", "oauth.client-id", "oauth.scope").anyMatch(key -> !get(key).isEmpty());
    }

    String secret() {
        return environment.getOrDefault(usesOauth() ? ConfigFile.OAUTH_SECRET : ConfigFile.SMTP_PASSWORD, "");
    }

    /** Returns who gets every result of a watched folder. */
    public List<String> to() {
        return list("mail.to").stream()
                .map(address -> MailAddresses.parse(address).orElseThrow())
                .toList();
    }

    /** Returns whether the watcher may mail this checked address. A domain does not cover its subdomains. */
    public boolean allows(String address) {
        return to().stream().anyMatch(address::equalsIgnoreCase)
                || list("mail.allow").stream()
                        .anyMatch(allowed -> allowed.startsWith("@")
                                ? address.substring(address.indexOf('@')).equalsIgnoreCase(allowed)
                                : address.equalsIgnoreCase(
                                        MailAddresses.parse(allowed).orElseThrow()));
    }

    /** Returns the server as host:port. */
    public String server() {
        return get("smtp.host") + ":" + port();
    }

    /** Returns a number that changes with the login. It is too short to give the secret away. */
    public int loginChecksum() {
        return String.join(
                                " ",
                                server(),
                                security(),
                                user(),
                                get("oauth.token-url"),
                                get("oauth.client-id"),
                                get("oauth.scope"),
                                secret())
                        .hashCode()
                & 0xffff;
    }
}
