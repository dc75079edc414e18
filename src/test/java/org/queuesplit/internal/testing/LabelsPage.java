package org.queuesplit.internal.testing;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.model.Objective;

/** Writes docs/labels.md from the declarations that the reader uses. */
public final class LabelsPage {
    public static final Path PATH = Path.of("docs/labels.md");

    private LabelsPage() {}

    public static String text() {
        StringBuilder page = new StringBuilder("""
            # Labels

            Every word that queuesplit knows, in English, German, French and Spanish. A label that is in no list may still be
            read [by its form](reading.md#labels). This page is generated from `Field` and the `words-*.properties` files.

            Case, accents, punctuation and word order do not count. An exact label goes before a likely one, and that before a
            vague one, which gets a warning.
            """);
        fields(page, "Settings", field -> field.isSetting() && !field.isSettingOrColumn());
        fields(page, "Settings or columns", Field::isSettingOrColumn);
        fields(page, "Station table", Field::isColumn);
        page.append("\n## Job types\n\n| Column | Labels |\n|---|---|\n");
        row(page, "Job type", Vocabulary.words("jobType"));
        row(page, "Keep together", Vocabulary.words("keepTogether"));
        row(page, "its opposite", Vocabulary.words("mayDivide"));
        row(page, "a type's stations", Vocabulary.words("typeStations"));
        row(page, "a station's types", Vocabulary.words("skills"));
        row(page, "those that it cannot do", Vocabulary.words("missingSkills"));
        page.append("\n## Logs\n\nSingle words in the labels of a [log](logs.md).\n\n| Says | Words |\n|---|---|\n");
        Stream.of(
                        "station",
                        "group",
                        "start",
                        "answered",
                        "end",
                        "arrival",
                        "date",
                        "time",
                        "length",
                        "service",
                        "talk",
                        "setup",
                        "hold",
                        "wrap",
                        "wait",
                        "outcome",
                        "left")
                .forEach(key -> row(page, key, Vocabulary.words("log." + key)));
        row(page, "left, if it had no service", Vocabulary.words("log.maybeLeft"));
        row(page, "not to be read", Vocabulary.words("log.other"));
        page.append("\n## Values\n\n| Value | Also |\n|---|---|\n");
        for (Objective objective : Objective.values()) {
            row(page, objective.label(), Vocabulary.words("objective." + objective.id()));
        }
        List.of("yes", "no").forEach(word -> row(page, word, Vocabulary.words(word)));
        page.append(
                "\n## Units\n\nA `*` stands for the rest of a word.\n\n| Unit | Written as | Words for \"per\" that unit |\n|---|---|---|\n");
        Vocabulary.meanings("unit.").values().stream()
                .distinct()
                .sorted()
                .forEach(
                        unit -> row(page, unit, Vocabulary.words("unit." + unit), Vocabulary.words("perUnit." + unit)));
        return page.toString();
    }

    private static void fields(StringBuilder page, String heading, Predicate<Field> which) {
        page.append("\n## ").append(heading).append("\n\n| Label | Exact | Likely | Vague |\n|---|---|---|---|\n");
        Arrays.stream(Field.values())
                .filter(which)
                .forEach(field -> row(
                        page,
                        field.label(),
                        field.spellings(Certainty.EXACT).stream().skip(1).toList(),
                        field.spellings(Certainty.LIKELY),
                        field.spellings(Certainty.VAGUE)));
    }

    @SafeVarargs
    private static void row(StringBuilder page, String name, List<String>... lists) {
        page.append("| ").append(name);
        for (List<String> words : lists) {
            page.append(" | ")
                    .append(words.stream().distinct().collect(joining(", ")).replace("*", "\\*"));
        }
        page.append(" |\n");
    }
}
