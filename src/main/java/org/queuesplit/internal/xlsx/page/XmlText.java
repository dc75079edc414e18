package org.queuesplit.internal.xlsx.page;

/** XML as text, for the parts that are written without POI. */
final class XmlText {
    private XmlText() {}

    /** Returns an element around content that is XML already. */
    static String element(String name, String... content) {
        return "<" + name + ">" + String.join("", content) + "</" + name + ">";
    }

    /** Returns an empty element with a {@code val} attribute. */
    static String value(String name, Object value) {
        return "<" + name + " val=\"" + value + "\"/>";
    }

    /** Returns text as it can stand in an element or an attribute. What XML cannot hold becomes a question mark. */
    static String escape(String text) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder xml = new StringBuilder(text.length() + 16).append(text, 0, plain);
        for (int at = plain; at < text.length(); ) {
            int next = text.codePointAt(at);
            at += Character.charCount(next);
            switch (next) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '"' -> xml.append("&quot;");
                case '\t', '\n', '\r' -> xml.append("&#").append(next).append(';');
                default -> xml.appendCodePoint(isAllowed(next) ? next : '?');
            }
        }
        return xml.toString();
    }

    private static boolean isPlain(char next) {
        return next >= ' '
                && next < Character.MIN_SURROGATE
                && next != '&'
                && next != '<'
                && next != '>'
                && next != '"';
    }

    private static boolean isAllowed(int character) {
        return character < 0xD800
                ? character >= ' '
                : character >= 0xE000 && character != 0xFFFE && character != 0xFFFF;
    }
}
