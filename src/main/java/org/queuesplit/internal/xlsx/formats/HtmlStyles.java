package org.queuesplit.internal.xlsx.formats;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** A page's CSS, as far as exports use it: rules for a tag, a class or an id, and the style attribute. */
final class HtmlStyles {
    private static final Pattern DECLARATION = Pattern.compile(
            "(?<![\\w-])([\\w-]++)\\s*+:((?:\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+'|\\\\.|[^;])*+)");

    /** Excel writes four digits and no space after them, where CSS would take up to six. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:(\\p{XDigit}{4})|(.))");

    private final Map<String, Map<String, String>> rules = new HashMap<>();

    /** Adds a style sheet, but for its nested rules, such as those for print. */
    void add(String css) {
        String text = css.replaceAll("(?s)/\\*.*?(?:\\*/|\\z)|<!--|-->", "");
        int depth = 0;
        int start = 0;
        int open = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '{' && depth++ == 0) {
                open = i;
            } else if (text.charAt(i) == '}' && depth > 0 && --depth == 0) {
                addRule(text.substring(start, open).strip(), text.substring(open + 1, i));
                start = i + 1;
            }
        }
    }

    private void addRule(String selectors, String body) {
        if (!body.contains("{")) {
            Map<String, String> declared = declarations(body);
            for (String selector : selectors.toLowerCase(Locale.ROOT).split("[,;]", -1)) {
                rules.computeIfAbsent(selector.strip(), key -> new HashMap<>()).putAll(declared);
            }
        }
    }

    /** Returns the properties that are set on the element itself. */
    Map<String, String> of(Element element) {
        Map<String, String> style = new HashMap<>(rule(element.normalName()));
        for (String name : element.classNames()) {
            style.putAll(rule("." + name));
            style.putAll(rule(element.normalName() + "." + name));
        }
        style.putAll(rule("#" + element.id()));
        style.putAll(declarations(element.attr("style")));
        return style;
    }

    boolean isHidden(Element element) {
        return element.hasAttr("hidden") || "none".equalsIgnoreCase(of(element).get("display"));
    }

    private Map<String, String> rule(String selector) {
        return rules.getOrDefault(selector.toLowerCase(Locale.ROOT), Map.of());
    }

    private static Map<String, String> declarations(String text) {
        Map<String, String> declared = new HashMap<>();
        for (Matcher found = DECLARATION.matcher(text); found.find(); ) {
            String value = found.group(2).replace("!important", "").strip().replaceFirst("(?s)^([\"'])(.*)\\1$", "$2");
            declared.put(found.group(1).toLowerCase(Locale.ROOT), unescaped(value));
        }
        return declared;
    }

    private static String unescaped(String value) {
        return ESCAPE.matcher(value)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null
                                ? escape.group(2)
                                : Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
