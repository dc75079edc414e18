package org.queuesplit.internal.delivery.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.run.SafeFiles;

/** Fetches an OAuth access token by client credentials, and keeps it until shortly before it expires. */
final class OAuthTokens {
    private static final int MAX_RESPONSE_BYTES = 1 << 16;

    private static final int MAX_DESCRIPTION = 600;

    private final MailSettings settings;
    private String token = "";
    private long expiry;

    OAuthTokens(MailSettings settings) {
        this.settings = settings;
    }

    String get() throws IOException {
        if (token.isEmpty() || System.nanoTime() - expiry >= 0) {
            try {
                fetch();
            } catch (IOException e) {
                throw new IOException(
                        URI.create(settings.get("oauth.token-url")).getHost() + " gave no token: "
                                + (e instanceof UnknownHostException ? "unknown host" : SafeFiles.reason(e)));
            }
        }
        return token;
    }

    /** Returns the last token without fetching one, or "". */
    String last() {
        return token;
    }

    void expire() {
        expiry = System.nanoTime();
    }

    private void fetch() throws IOException {
        String form = "grant_type=client_credentials" + field("client_id", settings.get("oauth.client-id"))
                + field("client_secret", settings.secret()) + field("scope", settings.get("oauth.scope"));
        HttpURLConnection connection = (HttpURLConnection)
                URI.create(settings.get("oauth.token-url")).toURL().openConnection();
        try {
            connection.setConnectTimeout((int) settings.timeout().toMillis());
            connection.setReadTimeout((int) settings.timeout().toMillis());
            connection.setInstanceFollowRedirects(false);
            connection.setDoOutput(true);
            connection.setRequestProperty("Content-Type", "application/x-www-form-urlencoded");
            connection.setRequestProperty("Accept", "application/json");
            try (OutputStream out = connection.getOutputStream()) {
                out.write(form.getBytes(UTF_8));
            }
            int status = connection.getResponseCode();
            Map<String, String> answer =
                    fields(status < 400 ? connection.getInputStream() : connection.getErrorStream());
            if (status != 200 || answer.getOrDefault("access_token", "").isEmpty()) {
                throw new IOException("HTTP " + status + " "
                        + answer.getOrDefault("error", "").replaceFirst("(?s)[^a-z_].*", "") + description(answer));
            }
            String seconds = answer.getOrDefault("expires_in", "");
            token = answer.getOrDefault("access_token", "");
            expiry = System.nanoTime()
                    + TimeUnit.SECONDS.toNanos(seconds.matches("\\d{1,8}") ? Long.parseLong(seconds) * 9 / 10 : 60);
        } finally {
            connection.disconnect();
        }
    }

    /** It may quote what was sent. */
    private String description(Map<String, String> answer) {
        String text = answer.getOrDefault("error_description", "")
                .replace(settings.secret(), "***")
                .replace(URLEncoder.encode(settings.secret(), UTF_8), "***");
        return text.isEmpty() ? "" : ": " + text.substring(0, Math.min(text.length(), MAX_DESCRIPTION));
    }

    private static String field(String name, String value) {
        return value.isEmpty() ? "" : "&" + name + "=" + URLEncoder.encode(value, UTF_8);
    }

    private static Map<String, String> fields(@Nullable InputStream in) throws IOException {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser json =
                new JsonFactory().createParser(in == null ? new byte[0] : in.readNBytes(MAX_RESPONSE_BYTES))) {
            boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
            while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
                json.nextToken();
                fields.put(json.currentName(), json.getValueAsString(""));
                json.skipChildren();
            }
            return fields;
        } catch (JsonProcessingException e) {
            // Its message would quote the answer, which may hold a secret.
            return Map.of();
        }
    }
}
