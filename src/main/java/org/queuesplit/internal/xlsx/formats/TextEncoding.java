package org.queuesplit.internal.xlsx.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text, and says what had to be guessed. */
final class TextEncoding {
    static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern DECLARED = Pattern.compile(
            "(?i)<(?:meta\\s[^<>]{0,200}?charset|\\?xml\\s[^<>]{0,200}?encoding)\\s*=\\s*[\"']?([\\w.:-]+)");

    private TextEncoding() {}

    /** Returns an encoding in which the ASCII characters of a file that starts so are read right. */
    static Charset ofStart(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
        }
        return start.matches("fffe.*|..00..00")
                ? StandardCharsets.UTF_16LE
                : start.matches("feff.*|00..00..") ? StandardCharsets.UTF_16BE : UTF_8;
    }

    /** Decodes text that does not name its encoding. */
    static String plain(byte[] bytes, Collection<String> warnings) {
        return decode(bytes, null, "CSV UTF-8", warnings);
    }

    /** Decodes HTML or XML, in the encoding that its container names, or else the one that it names itself. */
    static String markup(byte[] bytes, @Nullable String named, Collection<String> warnings) {
        Matcher declared = DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 1 << 16), UTF_8));
        // Excel calls every part of a web archive us-ascii.
        boolean isNamed = named != null && !named.equalsIgnoreCase("us-ascii");
        String name = isNamed ? named : declared.find() ? declared.group(1) : null;
        return decode(bytes, name == null ? null : charset(name), "an Excel Workbook (.xlsx)", warnings);
    }

    private static String decode(byte[] bytes, @Nullable Charset declared, String better, Collection<String> warnings) {
        Charset charset = ofStart(bytes);
        if (!charset.equals(UTF_8)) {
            return trimmed(new String(bytes, charset));
        }
        boolean isMarked =
                HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length)).equals("efbbbf");
        // Exports often say Western and write UTF-8, which Western text is next to never by chance.
        if (declared != null && !isMarked && !declared.equals(WESTERN)) {
            charset = declared;
        }
        Optional<String> text = strictly(bytes, charset);
        if (text.isPresent()) {
            return trimmed(text.get());
        }
        if (isMarked || !charset.equals(UTF_8)) {
            warnings.add("The file has bytes that are not " + charset.name() + ". They are shown as \uFFFD.");
            return trimmed(new String(bytes, charset));
        }
        if (!WESTERN.equals(declared)) {
            warnings.add(
                    "The file is not in UTF-8, so it was read as Western European (Windows-1252). If names look wrong, save it as "
                            + better + ".");
        }
        return trimmed(new String(bytes, WESTERN));
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static String trimmed(String text) {
        return text.replaceFirst("^\uFEFF+", "").replaceFirst("(?<![\\x00\\x1A])[\\x00\\x1A]++\\z", "");
    }

    /** As in browsers, some names stand for the larger Windows encoding. A name that was legible as ASCII cannot mean UTF-16. */
    private static @Nullable Charset charset(String name) {
        try {
            return switch (name.toLowerCase(Locale.ROOT)) {
                case "us-ascii", "utf-16", "utf-16le", "utf-16be", "utf-32", "unicode" -> null;
                case "iso-8859-1", "latin1" -> WESTERN;
                case "shift_jis", "shift-jis", "x-sjis" -> Charset.forName("windows-31j");
                case "gb2312", "gbk" -> Charset.forName("GB18030");
                case "ks_c_5601-1987", "euc-kr" -> Charset.forName("x-windows-949");
                default -> Charset.forName(name);
            };
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
