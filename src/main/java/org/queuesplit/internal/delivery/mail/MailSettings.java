package org.queuesplit.internal.delivery.mail;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.run.SafeFiles;

/** The checked content of a configuration file, with the secrets from the environment. */
public final class MailSettings {
    static final String PASSWORD = "QUEUESPLIT_SMTP_PASSWORD";
    static final String OAUTH_SECRET = "QUEUESPLIT_OAUTH_SECRET";

    private static final List<String> KEYS = List.of(
            "smtp.host",
            "smtp.port",
            "smtp.user",
            "smtp.security",
            "smtp.timeout",
            "oauth.token-url",
            "oauth.client-id",
            "oauth.scope",
            "mail.from",
            "mail.to",
            "mail.allow");

    private final Properties values;
    private final Map<String, String> environment;

    private MailSettings(Properties values, Map<String, String> environment) {
        this.values = values;
        this.environment = environment;
    }

    /** Without a file, there is no server and nobody is allowed. */
    public static MailSettings load(@Nullable Path file, Map<String, String> environment) throws BadConfigException {
        Properties values = new Properties();
        MailSettings settings = new MailSettings(values, environment);
        if (file == null) {
            return settings;
        }
        try {
            values.load(new StringReader(Files.readString(file).replaceFirst("^\uFEFF", "")));
            settings.check();
        } catch (CharacterCodingException | IllegalArgumentException e) {
            throw new BadConfigException(file + " is not a properties file in UTF-8.");
        } catch (IOException e) {
            throw new BadConfigException("Cannot read " + file + ": " + SafeFiles.reason(e) + ".");
        } catch (BadConfigException e) {
            throw new BadConfigException(file + ": " + e.getMessage());
        }
        return settings;
    }

    private void check() throws BadConfigException {
        for (String key : new TreeSet<>(values.stringPropertyNames())) {
            require(
                    KEYS.contains(key),
                    "unknown key " + quote(key) + ". "
                            + (key.matches("(?i).*(pass|secret|token).*")
                                    ? "Secrets come from the environment: " + PASSWORD + " or " + OAUTH_SECRET + "."
                                    : "The keys are " + String.join(", ", KEYS) + "."));
        }
        require(security().matches("starttls|tls|none"), "smtp.security must be starttls, tls or none.");
        require(
                get("smtp.port").matches("\\d{0,5}") && port() > 0 && port() < 65_536,
                "smtp.port must be a number from 1 to 65535.");
        require(get("smtp.timeout").matches("([1-9]\\d{0,3})?"), "smtp.timeout must be a whole number of seconds.");
        require(from().isEmpty() || MailAddresses.parse(from()).isPresent(), "mail.from is not a mail address.");
        for (String address : list("mail.to")) {
            require(
                    MailAddresses.parse(address).isPresent(),
                    "mail.to has " + quote(address) + ", which is not a mail address.");
        }
        for (String allowed : list("mail.allow")) {
            require(
                    MailAddresses.parse(allowed).isPresent() || MailAddresses.isDomain(allowed),
                    "mail.allow has " + quote(allowed) + ", which is neither an address nor an @domain.");
        }
        if (hasServer()) {
            require(!from().isEmpty(), "mail.from is needed with smtp.host.");
            checkLogin();
        }
    }

    private void checkLogin() throws BadConfigException {
        if (!usesOauth()) {
            require(
                    user().isEmpty() || !secret().isEmpty(),
                    "smtp.user is set, so " + PASSWORD + " must be in the environment.");
            return;
        }
        require(
                Stream.of("oauth.token-url", "oauth.client-id", "smtp.user").noneMatch(key -> get(key).isEmpty()),
                "OAuth needs oauth.token-url, oauth.client-id and smtp.user.");
        require(!secret().isEmpty(), "OAuth needs " + OAUTH_SECRET + " in the environment.");
        try {
            URI url = new URI(get("oauth.token-url"));
            boolean isLocal = "http".equals(url.getScheme())
                    && String.valueOf(url.getHost()).matches("localhost|127(\\.\\d+){3}|\\[::1]");
            require(
                    url.getHost() != null && ("https".equals(url.getScheme()) || isLocal),
                    "oauth.token-url must start with https://, since the secret is sent there.");
        } catch (URISyntaxException e) {
            throw new BadConfigException("oauth.token-url is not a URL.");
        }
    }

    private static void require(boolean holds, String otherwise) throws BadConfigException {
        if (!holds) {
            throw new BadConfigException(otherwise);
        }
    }

    String get(String key) {
        return values.getProperty(key, "").strip();
    }

    private String get(String key, String otherwise) {
        return get(key).isEmpty() ? otherwise : get(key);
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
        return get("smtp.security", "starttls").toLowerCase(Locale.ROOT);
    }

    int port() {
        return Integer.parseInt(
                get("smtp.port", security().equals("tls") ? "465" : security().equals("none") ? "25" : "587"));
    }

    Duration timeout() {
        return Duration.ofSeconds(Integer.parseInt(get("smtp.timeout", "20")));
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
        return environment.getOrDefault(usesOauth() ? OAUTH_SECRET : PASSWORD, "");
    }

    /** Returns who gets every result of a watched folder. */
    public List<String> to() {
        return list("mail.to").stream()
                .map(address -> MailAddresses.parse(address).orElseThrow())
                .toList();
    }

    /** Returns whether a workbook may name this checked address. A domain does not cover its subdomains. */
    public boolean allows(String address) {
        return list("mail.allow").stream()
                .anyMatch(allowed -> allowed.startsWith("@")
                        ? address.substring(address.indexOf('@')).equalsIgnoreCase(allowed)
                        : address.equalsIgnoreCase(MailAddresses.parse(allowed).orElseThrow()));
    }
}
