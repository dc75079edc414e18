package org.queuesplit.internal.xlsx.formats;

import java.util.regex.Pattern;

/** What a file of text holds, told by its start. */
enum TextKind {
    SEPARATED,
    /** Also any XML other than a spreadsheet, since that may be XHTML. */
    WEB_PAGE,
    WEB_ARCHIVE,
    XML_SPREADSHEET;

    /** The bytes that it takes to tell. */
    static final int START = 1 << 16;

    private static final Pattern WORKBOOK = Pattern.compile(
            "(?s)\\s*+(?:<\\?.*?\\?>\\s*+|<!--.*?-->\\s*+|<!DOCTYPE.*?(?=<(?:\\w+:)?Workbook))*+<(?:\\w+:)?Workbook[\\s>]");
    private static final Pattern PAGE =
            Pattern.compile("(?i)\\s*+<(\\?xml|!doctype|html|head|body|table|meta|frameset)");

    /** Exports put a title or any tag before their table. A separator before the first tag marks a CSV file. */
    private static final Pattern FRAGMENT = Pattern.compile("(?is)\\s*+[^<,;|\\t\"]*+<[a-z!].*?<t[dh][\\s>]");

    private static final Pattern HEADERS = Pattern.compile("\\s*+(?:(?:[\\w-]++:|[ \\t]).*+\\R)++");
    private static final Pattern MIME_TYPE = Pattern.compile("(?im)^content-type:\\s*(multipart/|text/html)");

    static TextKind of(byte[] bytes) {
        String start =
                new String(bytes, 0, Math.min(bytes.length, START), TextEncoding.ofStart(bytes)).replace("\uFEFF", "");
        var headers = HEADERS.matcher(start);
        if (headers.lookingAt() && MIME_TYPE.matcher(headers.group()).find()) {
            return WEB_ARCHIVE;
        }
        if (WORKBOOK.matcher(start).lookingAt()) {
            return XML_SPREADSHEET;
        }
        return PAGE.matcher(start).lookingAt() || FRAGMENT.matcher(start).lookingAt() ? WEB_PAGE : SEPARATED;
    }
}
