package org.queuesplit.internal.xlsx.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.queuesplit.internal.wording.EnglishText;

/** Gives the text that a browser shows for some HTML, and warns of what it leaves out. */
final class HtmlText {
    private static final Set<String> NEVER_SHOWN = Set.of("script", "style", "template", "xml", "title", "comment");

    private final HtmlStyles styles;
    private final boolean isFromExcel;
    private int leftOut;
    private String firstLeftOut = "";

    HtmlText(HtmlStyles styles, boolean isFromExcel) {
        this.styles = styles;
        this.isFromExcel = isFromExcel;
    }

    static boolean isStruck(Element element, Map<String, String> style) {
        return element.normalName().matches("s|strike|del")
                || style.getOrDefault("text-decoration", "").contains("line-through")
                || style.getOrDefault("text-line-through", "").equals("single");
    }

    /** Returns whether an element is no part of the page. Excel hides the end of a text that does not fit its column. */
    boolean skips(Element element) {
        if (NEVER_SHOWN.contains(element.normalName())
                || element.hasClass("msocomanch")
                || element.hasClass("msocomtxt")) {
            return true;
        }
        if (isFromExcel || !styles.isHidden(element)) {
            return false;
        }
        leaveOut(element);
        return true;
    }

    String of(List<Node> nodes) {
        StringBuilder text = new StringBuilder();
        boolean hasPlain = nodes.stream().anyMatch(this::hasPlainText);
        nodes.forEach(node -> append(node, text, hasPlain));
        return text.toString()
                .replaceAll("[ \u00A0]+", " ")
                .replaceAll(" ?\n[ \n]*", "\n")
                .strip();
    }

    private boolean hasPlainText(Node node) {
        return node instanceof TextNode text
                ? !text.text().replace('\u00A0', ' ').isBlank()
                : node instanceof Element element
                        && !isStruck(element, styles.of(element))
                        && element.childNodes().stream().anyMatch(this::hasPlainText);
    }

    private void append(Node node, StringBuilder text, boolean hasPlain) {
        if (node instanceof TextNode words) {
            text.append(words.getWholeText().replaceAll("\\s", " "));
        } else if (node instanceof Element element && !skips(element)) {
            if (hasPlain && isStruck(element, styles.of(element))) {
                // A struck 100 before 120 must not read as 100 120.
                leaveOut(element);
                return;
            }
            String edge = element.nameIs("br") || isBlock(element) ? "\n" : "";
            // Nor may a raised 3 after 10 read as 103.
            text.append(element.nameIs("sup") && element.hasText() ? "^" : edge);
            switch (element.normalName()) {
                case "input" -> text.append(typed(element));
                case "select" -> {
                    Element chosen = element.selectFirst("option[selected]");
                    Element shown = chosen != null ? chosen : element.selectFirst("option");
                    text.append(shown == null ? "" : shown.text());
                }
                default -> {
                    for (Node child : element.childNodes()) {
                        append(child, text, hasPlain);
                    }
                }
            }
            text.append(edge);
        }
    }

    static boolean isBlock(Element element) {
        return element.normalName()
                .matches(
                        "p|div|h[1-6]|[uod]l|li|d[dt]|pre|center|form|hr|table|t[rdh]|caption|section|article|header|footer|main|nav|aside|blockquote|address|fieldset|figure");
    }

    private static String typed(Element input) {
        return switch (input.attr("type").toLowerCase(Locale.ROOT)) {
            case "hidden", "password", "button", "submit", "reset", "image" -> "";
            case "checkbox", "radio" -> input.hasAttr("checked") ? "yes" : "no";
            default -> input.attr("value");
        };
    }

    private void leaveOut(Element element) {
        if (element.hasText() && leftOut++ == 0) {
            firstLeftOut = element.text();
        }
    }

    List<String> warnings() {
        return leftOut == 0
                ? List.of()
                : List.of("Text that the web page hides or strikes out was left out in "
                        + EnglishText.count(leftOut, "place") + ", first " + EnglishText.quote(firstLeftOut) + ".");
    }
}
