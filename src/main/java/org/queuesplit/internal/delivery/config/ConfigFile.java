package org.queuesplit.internal.delivery.config;

import static org.queuesplit.internal.wording.EnglishText.quote;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.run.SafeFiles;

/** A properties file of settings. One file can serve all commands, and each checks the values that it uses. */
public final class ConfigFile {
    public static final String SMTP_PASSWORD = "QUEUESPLIT_SMTP_PASSWORD";
    public static final String OAUTH_SECRET = "QUEUESPLIT_OAUTH_SECRET";
    public static final String TOKEN = "QUEUESPLIT_TOKEN";
    public static final String KEYSTORE_PASSWORD = "QUEUESPLIT_KEYSTORE_PASSWORD";

    private static final List<String> KEYS = List.of(
            "smtp.host",
            "smtp.port",
            "smtp.user",
            "smtp.security",
            "smtp.timeout",
            "smtp.helo",
            "oauth.token-url",
            "oauth.client-id",
            "oauth.scope",
            "mail.from",
            "mail.to",
            "mail.allow",
            "https.keystore",
            "serve.max-megabytes",
            "serve.max-seconds",
            "serve.max-waiting");

    private final @Nullable Path file;
    private final Properties values = new Properties();

    private ConfigFile(@Nullable Path file) {
        this.file = file;
    }

    /** Without a file, every setting is empty. */
    public static ConfigFile load(@Nullable Path file) throws BadConfigException {
        ConfigFile config = new ConfigFile(file);
        if (file == null) {
            return config;
        }
        try {
            config.values.load(new StringReader(Files.readString(file).replaceFirst("^\uFEFF", "")));
        } catch (CharacterCodingException | IllegalArgumentException e) {
            throw new BadConfigException(file + " is not a properties file in UTF-8.");
        } catch (IOException e) {
            throw new BadConfigException("Cannot read " + file + ": " + SafeFiles.reason(e) + ".");
        }
        for (String key : new TreeSet<>(config.values.stringPropertyNames())) {
            config.require(
                    KEYS.contains(key),
                    "unknown key " + quote(key) + ". "
                            + (key.matches("(?i).*(pass|secret|token).*")
                                    ? "Secrets come from the environment: "
                                            + String.join(", ", SMTP_PASSWORD, OAUTH_SECRET, TOKEN) + " or "
                                            + KEYSTORE_PASSWORD + "."
                                    : "The keys are " + String.join(", ", KEYS) + "."));
        }
        return config;
    }

    /** Returns the empty text for a key that is not set. */
    public String get(String key) {
        return values.getProperty(key, "").strip();
    }

    public String get(String key, String otherwise) {
        return get(key).isEmpty() ? otherwise : get(key);
    }

    public int wholeNumber(String key, int otherwise, int least, int most) throws BadConfigException {
        String text = get(key, String.valueOf(otherwise));
        require(
                text.matches("\\d{1,9}") && Integer.parseInt(text) >= least && Integer.parseInt(text) <= most,
                key + " must be a whole number from " + least + " to " + most + ".");
        return Integer.parseInt(text);
    }

    /** Returns the file that a key names. A relative name starts from this file's folder. */
    public Optional<Path> path(String key) throws BadConfigException {
        try {
            return file == null || get(key).isEmpty() ? Optional.empty() : Optional.of(file.resolveSibling(get(key)));
        } catch (InvalidPathException e) {
            throw problem(key + " is not a file name.");
        }
    }

    public void require(boolean holds, String otherwise) throws BadConfigException {
        if (!holds) {
            throw problem(otherwise);
        }
    }

    public BadConfigException problem(String text) {
        return new BadConfigException(file + ": " + text);
    }
}
