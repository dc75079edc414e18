package org.queuesplit.internal.input.guess.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.Spelling;

/** Finds the labels in a header's line that belong to another table, whose rows need not be the same stations. */
final class AdjacentTables {
    private AdjacentTables() {}

    static Set<Integer> of(TableHeader header) {
        NavigableSet<Integer> all = header.positions();
        List<List<Integer>> groups = new ArrayList<>();
        Set<String> nameLabels = new HashSet<>();
        for (int position : all) {
            Label label = header.labels().get(position);
            boolean namesAgain =
                    label != null && label.field() == Field.NAME && !nameLabels.add(Spelling.key(label.text()));
            if (!all.contains(position - 1) || namesAgain) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(position);
        }
        List<Integer> main = groups.stream()
                .filter(group -> group.stream()
                        .anyMatch(position -> header.sharedSpeed() == null
                                ? header.speedLabel().equals(header.labels().get(position))
                                : has(header, List.of(position), field -> field == Field.SERVERS)))
                .findFirst()
                .orElseThrow();
        Optional<Integer> names = main.stream()
                .filter(position -> has(header, List.of(position), field -> field == Field.NAME)
                        || startsWithText(header, position))
                .findFirst();
        return groups.stream()
                .filter(group -> !group.equals(main)
                        && group.stream()
                                .map(header.labels()::get)
                                .noneMatch(
                                        label -> label != null && label.field().isSpeed() && !label.isInferred())
                        && names.isPresent())
                .filter(group -> startsWithText(header, group.get(0))
                        && !texts(header, group.get(0)).equals(texts(header, names.orElseThrow())))
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    private static boolean has(TableHeader header, List<Integer> positions, Predicate<Field> test) {
        return positions.stream()
                .map(header.labels()::get)
                .anyMatch(label -> label != null && test.test(label.field()));
    }

    private static boolean startsWithText(TableHeader header, int position) {
        Label label = header.labels().get(position);
        CellValue first = header.view().own(header.line() + 1, position);
        return label != null
                ? label.field() == Field.NAME
                : first != null && !first.looksNumeric() && first.type() == CellValue.Type.TEXT;
    }

    private static List<String> texts(TableHeader header, int position) {
        List<String> texts = new ArrayList<>();
        for (CellValue cell = header.view().own(header.line() + 1, position);
                cell != null;
                cell = header.view().own(header.line() + 1 + texts.size(), position)) {
            texts.add(cell.shown());
        }
        return texts;
    }
}
