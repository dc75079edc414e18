package org.queuesplit.internal.report.template;

import static org.queuesplit.internal.delivery.functions.Parameter.TOTAL;

import java.util.EnumMap;
import java.util.Map;
import org.queuesplit.internal.input.label.Field;

/** What a template calls its inputs, and how it explains them. A field that it does not name keeps its own words. */
public final class TemplateWords {
    private final String title;
    private String instruction =
            "Fill in the shaded cells, save, and solve this file with queuesplit. The Help sheet explains each of them.";
    private final String job;
    private final String station;
    private final Map<Field, String> labels = new EnumMap<>(Field.class);
    private final Map<Field, String> helps = new EnumMap<>(Field.class);

    /** Takes the words for one job and one station. */
    TemplateWords(String title, String job, String station) {
        this.title = title;
        this.job = job;
        this.station = station;
    }

    static TemplateWords plain() {
        return new TemplateWords("Split one stream of work over several stations", "job", "station");
    }

    /** Takes the line under the title too. */
    static TemplateWords plain(String title, String instruction) {
        TemplateWords words = new TemplateWords(title, "job", "station");
        words.instruction = instruction;
        return words;
    }

    String instruction() {
        return instruction;
    }

    /** Takes a label that the reader understands without a warning. */
    TemplateWords with(Field field, String label, String help) {
        labels.put(field, label);
        helps.put(field, help);
        return this;
    }

    boolean isPlain() {
        return labels.isEmpty();
    }

    String title() {
        return title;
    }

    String station() {
        return station;
    }

    String label(Field field) {
        return labels.getOrDefault(field, field.label());
    }

    String help(Field field) {
        return helps.getOrDefault(field, field.help());
    }

    String whenEmpty(Field field) {
        return isPlain()
                ? field.whenEmpty()
                : switch (field) {
                    case SERVICE_TIME, HOURS_PER_DAY, HOURS_PER_SHIFT -> "required";
                    case TOTAL -> labels.containsKey(Field.PERIOD_TOTAL) ? "from the Periods sheet" : "required";
                    case TYPE_TIME -> say(field.whenEmpty());
                    default -> field.whenEmpty();
                };
    }

    /** Puts its words for a job and a station into one of our own sentences. */
    String say(String text) {
        return text.replaceAll("\\bjob", job).replaceAll("\\bstation", station);
    }
}
