package org.queuesplit.internal.xlsx.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps the targets of a workbook's links as they were typed. POI rewrites those that are no plain URI, and replaces
 * some with a dead address, so it only ever sees stand-ins for them.
 */
final class LinkTargets {
    private static final Pattern EXTERNAL =
            Pattern.compile("<(?:\\w+:)?Relationship\\s(?:[^>\"']|\"[^\"]*+\"|'[^']*+')*+>");
    private static final Pattern TARGET = Pattern.compile("(?<=\\s)Target\\s*=\\s*(?:\"([^\"]*+)\"|'([^']*+)')");
    private static final String STAND_IN = "http://link.invalid/queuesplit/";

    private final List<String> targets = new ArrayList<>();

    static boolean areIn(String part) {
        return part.toLowerCase(Locale.ROOT).endsWith(".rels");
    }

    boolean isEmpty() {
        return targets.isEmpty();
    }

    /** Returns a part of relationships with stand-ins for its external targets. */
    byte[] hide(byte[] part) {
        String xml = new String(part, UTF_8);
        if (!xml.contains("External")) {
            return part;
        }
        return EXTERNAL.matcher(xml)
                .replaceAll(link -> Matcher.quoteReplacement(
                        link.group().matches("(?s).*\\sTargetMode\\s*=\\s*.External.*")
                                ? TARGET.matcher(link.group()).replaceFirst(this::standIn)
                                : link.group()))
                .getBytes(UTF_8);
    }

    private String standIn(MatchResult target) {
        targets.add(target.group(1) != null ? target.group(1) : target.group(2).replace("\"", "&quot;"));
        return "Target=\"" + STAND_IN + (targets.size() - 1) + '"';
    }

    byte[] restore(byte[] part) {
        return Pattern.compile(Pattern.quote(STAND_IN) + "(\\d+)")
                .matcher(new String(part, UTF_8))
                .replaceAll(found -> Matcher.quoteReplacement(targets.get(Integer.parseInt(found.group(1)))))
                .getBytes(UTF_8);
    }
}
