package org.queuesplit.internal.input.value;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Objective;

/** Reads the settings that are words. */
public final class ChoiceParser {
    private ChoiceParser() {}

    /** Returns the objective that a text names, in any of its spellings. */
    public static Optional<Objective> objective(String text) {
        String key = Spelling.key(text.replaceFirst("\\(.*\\)", ""))
                .replaceFirst("^(minimi[sz]e|min|least|lowest|shortest)(?=..)", "");
        return Arrays.stream(Objective.values())
                .filter(objective -> Stream.concat(
                                Stream.of(objective.label()), Vocabulary.words("objective." + objective.id()).stream())
                        .map(Spelling::key)
                        .anyMatch(key::equals))
                .findFirst();
    }

    /** Returns the rule that a text names, in any of its spellings. It may end in a word for a server, as "next free agent" does. */
    public static Optional<DispatchRule> rule(String text) {
        String name = text.replaceFirst("\\(.*\\)", "").strip();
        String last = name.substring(name.lastIndexOf(' ') + 1);
        List<String> keys = List.of(
                Spelling.key(name),
                Spelling.key(
                        WordRole.SERVER.isIn(last) || WordRole.EQUIPMENT.isIn(last)
                                ? name.substring(0, name.length() - last.length())
                                : name));
        return Arrays.stream(DispatchRule.values())
                .filter(rule -> Stream.concat(
                                Stream.of(rule.label(), rule.id()), Vocabulary.words("rule." + rule.id()).stream())
                        .map(Spelling::key)
                        .anyMatch(keys::contains))
                .findFirst();
    }

    public static Optional<Boolean> yesOrNo(CellValue cell) {
        String text = cell.type() == CellValue.Type.NUMBER
                ? cell.shown()
                : cell.text().toLowerCase(Locale.ROOT);
        if (Vocabulary.words("yes").contains(text)) {
            return Optional.of(true);
        }
        return Vocabulary.words("no").contains(text) || EmptyMarkers.isNone(text)
                ? Optional.of(false)
                : Optional.empty();
    }

    /** Returns any word as a unit, but no number and no sentence. */
    public static Optional<UnitOfTime> timeUnit(CellValue cell) {
        String text = Spelling.fold(cell.words());
        UnitOfTime.Written written = UnitOfTime.parse(text);
        if (written != null) {
            return Optional.of(written.unit());
        }
        return text.matches("[\\d. -]*\\p{L}[\\p{L}\\d .-]{0,29}")
                ? Optional.of(UnitOfTime.any(cell.text().toLowerCase(Locale.ROOT)))
                : Optional.empty();
    }
}
