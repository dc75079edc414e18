package org.queuesplit.internal.mail;

import static org.queuesplit.internal.text.Figures.figure;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.queuesplit.internal.input.Remark;
import org.queuesplit.internal.report.Digest;
import org.queuesplit.internal.report.Outcome;
import org.queuesplit.internal.text.Words;

/** A letter's words, as plain text and as HTML in which all text is escaped. */
final class Body {
    private static final int MOST_PLANS = 20;
    private static final int MOST_REMARKS = 20;

    private final StringBuilder text = new StringBuilder();
    private final StringBuilder html = new StringBuilder(
            "<!DOCTYPE html><html><body style=\"font-family:Calibri,Arial,sans-serif;color:#1b2733\">");

    Body(Letter letter) {
        for (Outcome outcome : letter.outcomes().stream().limit(MOST_PLANS).toList()) {
            if (letter.outcomes().size() > 1) {
                paragraph("h3", "Sheet " + outcome.sheet());
            }
            if (outcome instanceof Outcome.Solved solved) {
                solved(solved);
            } else if (outcome instanceof Outcome.Refused refused) {
                remarks(
                        (letter.outcomes().size() > 1 ? "This plan" : letter.input()) + " was not solved:",
                        refused.problems());
                remarks("Warnings:", refused.warnings());
            } else if (outcome instanceof Outcome.Failed failed) {
                paragraph("p", letter.input() + " was not solved. " + failed.message());
            }
        }
        if (letter.attachment().length > 0) {
            boolean solved = letter.outcomes().stream().anyMatch(Outcome.Solved.class::isInstance);
            paragraph(
                    "p",
                    letter.attachmentName() + " is attached, "
                            + (solved
                                    ? "with all figures and charts."
                                    : "with these cells marked. Correct it and solve it again."));
        }
    }

    private void solved(Outcome.Solved solved) {
        Digest digest = Digest.of(solved);
        digest.lines().forEach(line -> text.append(line).append("\r\n"));
        text.append("\r\n");
        for (int i = 0; i < digest.sentences().size(); i++) {
            html.append(element(i == 0 ? "h3" : "p", "", digest.sentences().get(i)));
        }
        for (List<List<String>> table : digest.tables()) {
            html.append("<table cellpadding=\"5\" style=\"border-collapse:collapse;margin-bottom:14px\">");
            for (int row = 0; row < table.size(); row++) {
                html.append("<tr>");
                for (int column = 0; column < table.get(row).size(); column++) {
                    String style = "text-align:" + (column == 0 ? "left" : "right")
                            + (row == 0 ? ";background:#34495e;color:#fff" : ";border-bottom:1px solid #e1e5e9");
                    html.append(element(
                            row == 0 ? "th" : "td",
                            " style=\"" + style + "\"",
                            table.get(row).get(column)));
                }
                html.append("</tr>\r\n");
            }
            html.append("</table>");
        }
        html.append(digest.footnote().isEmpty() ? "" : element("p", "", digest.footnote()));
        remarks("Warnings:", solved.warnings());
    }

    private void remarks(String heading, List<Remark> remarks) {
        if (remarks.isEmpty()) {
            return;
        }
        paragraph("p", heading);
        html.append("<ul>");
        Stream<String> more = remarks.size() > MOST_REMARKS
                ? Stream.of("and " + figure(remarks.size() - MOST_REMARKS) + " more")
                : Stream.empty();
        Stream.concat(remarks.stream().limit(MOST_REMARKS).map(Remark::toString), more)
                .forEach(remark -> {
                    text.append("- ").append(Words.oneLine(remark)).append("\r\n");
                    html.append(element("li", "", remark));
                });
        text.append("\r\n");
        html.append("</ul>");
    }

    private void paragraph(String tag, String words) {
        text.append(Words.oneLine(words)).append("\r\n\r\n");
        html.append(element(tag, "", words));
    }

    private static String element(String tag, String attributes, String words) {
        return "<" + tag + attributes + ">" + StringEscapeUtils.escapeHtml4(Words.oneLine(words)) + "</" + tag + ">";
    }

    String text() {
        return text.toString();
    }

    String html() {
        return html + "</body></html>";
    }
}
