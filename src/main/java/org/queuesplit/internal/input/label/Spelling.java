package org.queuesplit.internal.input.label;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Reduces a label to its words, so that case, spacing, punctuation, accents and filler words do not count. */
public final class Spelling {
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Cf}&&[^\\u200C\\u200D]]|(?<![^\\x00-\\x7F])[\\u200C\\u200D]");
    private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\s]+");
    private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
    private static final Set<String> FILLERS = Set.copyOf(Vocabulary.words("filler"));
    private static final Map<String, String> SAME = Vocabulary.meanings("same.");

    private Spelling() {}

    /** Returns the text with single plain spaces, and without invisible characters but the joiners that emoji and some scripts need. */
    public static String tidy(String text) {
        if (isPlain(text)) {
            return text;
        }
        return SPACE.matcher(INVISIBLE
                        .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                        .replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** A log has millions of cells, and nearly all are ASCII with single spaces inside. */
    private static boolean isPlain(String text) {
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next < ' ' || next > '~' || (next == ' ' && before == ' ')) {
                return false;
            }
            before = next;
        }
        return before != ' ';
    }

    public static String fold(String text) {
        String spaced = CAMEL.matcher(tidy(text)).replaceAll(" ");
        return ACCENT.matcher(Normalizer.normalize(spaced, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    public static List<String> words(String folded) {
        List<String> words = new ArrayList<>();
        for (String word : BETWEEN_WORDS.split(folded, -1)) {
            boolean waitTime = word.equals("time")
                    && !words.isEmpty()
                    && words.get(words.size() - 1).equals("wait");
            if (!word.isEmpty() && !FILLERS.contains(word) && !waitTime) {
                words.add(SAME.getOrDefault(word, word));
            }
        }
        return words;
    }

    public static String key(String text) {
        return String.join("", words(fold(text)));
    }

    /** Returns a station's name as names are compared. */
    public static String nameKey(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    /** Returns whether a text is a name, but for one letter, or for two of a long name. A short name has no slips. */
    public static boolean isASlipFor(String text, String name) {
        return name.length() > 3 && new LevenshteinDistance(name.length() > 6 ? 2 : 1).apply(name, text) >= 0;
    }

    /** Returns a folded word without a plural s. */
    public static String singular(String word) {
        return word.length() > 2 && word.endsWith("s") && !word.endsWith("ss")
                ? word.substring(0, word.length() - 1)
                : word;
    }

    /** Folds ae, oe and ue as the umlauts that they stand for. */
    static String withoutUmlauts(String folded) {
        return folded.replace("ae", "a").replace("oe", "o").replace("ue", "u");
    }

    /** Returns whether two folded words are forms of one noun, as "box" and "boxes" or "Ofen" and "Öfen" are. */
    private static boolean isSameNoun(String one, String other) {
        String shorter = one.length() < other.length() ? one : other;
        String longer = one.length() < other.length() ? other : one;
        return shorter.length() > 1
                && longer.startsWith(shorter)
                && longer.substring(shorter.length()).matches("|s|es|e|n|en|x");
    }

    /** Returns all words of a folded text, fillers included. */
    public static List<String> allWords(String folded) {
        return BETWEEN_WORDS
                .splitAsStream(folded)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Returns whether some word of one list is a form of a noun in the other. */
    public static boolean shareANoun(List<String> some, List<String> others) {
        return some.stream().anyMatch(word -> others.stream().anyMatch(other -> isSameNoun(word, other)));
    }

    /** Returns a unit without the brackets that it stands in. */
    public static String withoutBrackets(String text) {
        return text.replaceAll("^[(\\[]|[)\\]]$", "");
    }
}
