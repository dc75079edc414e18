package org.queuesplit.internal.input.label;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The words that planners use, from one resource file for each language. All languages count at once. */
public final class Vocabulary {
    public static final List<String> LANGUAGES = List.of("en", "de", "fr", "es");

    private static final Map<String, Properties> FILES =
            LANGUAGES.stream().collect(Collectors.toMap(language -> language, Vocabulary::load));

    private static final Map<String, List<String>> WORDS = new ConcurrentHashMap<>();

    private static final Map<String, Set<String>> KEYS = new ConcurrentHashMap<>();

    private Vocabulary() {}

    private static Properties load(String language) {
        try (Reader in = new InputStreamReader(
                requireNonNull(Vocabulary.class.getResourceAsStream("words-" + language + ".properties")), UTF_8)) {
            Properties file = new Properties();
            file.load(in);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String> words(String key) {
        return WORDS.computeIfAbsent(
                key,
                each -> LANGUAGES.stream()
                        .flatMap(language -> words(key, language).stream())
                        .toList());
    }

    public static List<String> words(String key, String language) {
        String words = requireNonNull(FILES.get(language)).getProperty(key);
        return words == null ? List.of() : List.of(words.split(", ", -1));
    }

    /** Returns whether a label is one of the words under a key, whatever it has in brackets. */
    public static boolean includes(String key, String label) {
        return KEYS.computeIfAbsent(
                        key, each -> words(key).stream().map(Spelling::key).collect(Collectors.toSet()))
                .contains(Spelling.key(label.replaceFirst("[(\\[].*[)\\]]", "")));
    }

    /** Returns, for each word under a key such as "unit.hour", the end of that key. */
    public static Map<String, String> meanings(String prefix) {
        Map<String, String> meanings = new HashMap<>();
        for (String language : LANGUAGES) {
            for (String key : requireNonNull(FILES.get(language)).stringPropertyNames()) {
                if (key.startsWith(prefix)) {
                    words(key, language).forEach(word -> meanings.putIfAbsent(word, key.substring(prefix.length())));
                }
            }
        }
        return meanings;
    }
}
