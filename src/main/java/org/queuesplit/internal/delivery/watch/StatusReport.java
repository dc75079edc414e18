package org.queuesplit.internal.delivery.watch;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.queuesplit.internal.report.json.JsonText;
import org.queuesplit.internal.wording.EnglishText;

/** Writes a folder's status, for a person or for a program. */
public final class StatusReport {
    private static final int MAX_LISTED = 20;

    private StatusReport() {}

    /** The first line says it all, since monitoring shows only that. */
    public static List<String> lines(FolderStatus status) {
        List<String> problems = problems(status);
        List<String> lines =
                new ArrayList<>(List.of(problems.isEmpty() ? "OK" : "NEEDS ATTENTION: " + String.join(" ", problems)));
        lines.add("Watcher: " + life(status.life())
                + status.lastPoll().map(time -> "; last poll " + when(time)).orElse(""));
        list(lines, "Files waiting", status.files());
        list(lines, "Jobs under way", status.jobs());
        list(lines, "Mail waiting", status.mail());
        list(lines, "Mail undelivered", status.undelivered());
        return lines;
    }

    private static List<String> problems(FolderStatus status) {
        List<String> problems = new ArrayList<>();
        if (!status.life().isAlive()) {
            problems.add("The watcher is " + life(status.life()) + ".");
        }
        String overdue = " for over " + EnglishText.count(FolderStatus.OVERDUE.toHours(), "hour");
        if (status.filesOverdue() > 0) {
            problems.add(EnglishText.count(status.filesOverdue(), "file") + " without an answer" + overdue + ".");
        }
        if (status.mailOverdue() > 0) {
            problems.add(EnglishText.count(status.mailOverdue(), "mail") + " waiting" + overdue
                    + "; mail-test may show why.");
        }
        if (!status.undelivered().isEmpty()) {
            problems.add(EnglishText.count(status.undelivered().size(), "mail")
                    + " undelivered; once the cause is mended, use resend.");
        }
        return problems;
    }

    private static String life(FolderStatus.Life life) {
        return switch (life) {
            case RUNNING -> "running";
            case BETWEEN_RUNS -> "between runs of --once";
            case STUCK -> "running but silent, as when the share hangs or the disk is full";
            case STOPPED -> "not running";
            case GONE -> "not running, and did not stop cleanly";
        };
    }

    private static void list(List<String> lines, String title, List<FolderStatus.Item> items) {
        lines.add(title + ": " + items.size());
        items.stream().limit(MAX_LISTED).forEach(item -> {
            lines.add("  "
                    + EnglishText.oneLine(item.file()
                            + (item.recipients().isEmpty() ? "" : " to " + String.join(", ", item.recipients())))
                    + ", since " + when(item.since()));
            if (!item.reason().isEmpty()) {
                lines.add("    " + EnglishText.oneLine(item.reason()));
            }
        });
        if (items.size() > MAX_LISTED) {
            lines.add("  and " + (items.size() - MAX_LISTED) + " more, which --json lists");
        }
    }

    private static String when(Instant time) {
        Duration age = Duration.between(time, Instant.now());
        String ago = age.toHours() >= 48
                ? age.toDays() + " days"
                : age.toMinutes() >= 120
                        ? age.toHours() + " h"
                        : age.toSeconds() >= 120 ? age.toMinutes() + " min" : Math.max(0, age.toSeconds()) + " s";
        return String.format(Locale.ROOT, "%tF %<tT (%s ago)", time.toEpochMilli(), ago);
    }

    /** Stands in for the status of a folder that cannot be looked at. */
    public static String jsonFailure(String error) {
        return JsonText.ASCII_LINE.object(json -> {
            json.writeBooleanField("ok", false);
            json.writeBooleanField("alive", false);
            json.writeStringField("error", error);
        });
    }

    public static String json(FolderStatus status) {
        return JsonText.ASCII_LINE.object(json -> {
            json.writeBooleanField("ok", status.isHealthy());
            json.writeBooleanField("alive", status.life().isAlive());
            json.writeStringField(
                    "lastPoll", status.lastPoll().map(StatusReport::iso).orElse(null));
            json.writeNumberField("filesWaiting", status.files().size());
            json.writeNumberField("jobsUnderWay", status.jobs().size());
            json.writeNumberField("filesOverdue", status.filesOverdue());
            json.writeNumberField("mailWaiting", status.mail().size());
            json.writeNumberField("mailOverdue", status.mailOverdue());
            json.writeNumberField("mailUndelivered", status.undelivered().size());
            json.writeArrayFieldStart("items");
            write(json, "file", status.files());
            write(json, "job", status.jobs());
            write(json, "mail", status.mail());
            write(json, "undelivered", status.undelivered());
            json.writeEndArray();
        });
    }

    private static void write(JsonGenerator json, String kind, List<FolderStatus.Item> items) throws IOException {
        for (FolderStatus.Item item : items) {
            json.writeStartObject();
            json.writeStringField("kind", kind);
            json.writeStringField("file", item.file());
            json.writeFieldName("recipients");
            json.writeArray(
                    item.recipients().toArray(String[]::new),
                    0,
                    item.recipients().size());
            json.writeStringField("since", iso(item.since()));
            json.writeStringField("reason", item.reason().isEmpty() ? null : item.reason());
            json.writeEndObject();
        }
    }

    private static String iso(Instant time) {
        return time.truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
