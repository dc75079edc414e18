package org.queuesplit.internal.input.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.value.EmptyMarkers;

/** Reads a cell such as "A, B and C" or "all except B" as a choice among some names. */
public final class NameList {
    private static final Pattern SEPARATOR = Pattern.compile("[,;/+&|·•]");

    /**
     * What a cell names.
     *
     * @param chosen by index
     * @param unknown the parts that are none of the names, and like none
     * @param doubtful the parts that are not plainly one of the names, but may be meant for one
     */
    public record Choice(Set<Integer> chosen, List<String> unknown, List<String> doubtful) {}

    private final int size;
    private final Map<List<String>, Integer> byWords = new HashMap<>();
    private final int longest;

    /** Of "Family A" and "Family B", a cell may also say A and B. */
    public NameList(List<String> names) {
        size = names.size();
        List<List<String>> words = names.stream().map(NameList::words).toList();
        IntStream.range(0, size).forEach(i -> byWords.putIfAbsent(words.get(i), i));
        for (int i = 0; i < size && size > 1; i++) {
            byWords.putIfAbsent(
                    words.get(i).stream()
                            .filter(word -> !words.stream().allMatch(other -> other.contains(word)))
                            .toList(),
                    i);
        }
        byWords.remove(List.<String>of());
        longest = byWords.keySet().stream().mapToInt(List::size).max().orElse(0);
    }

    /** Separators count as words, since a name may hold one. */
    private static List<String> words(String text) {
        return Arrays.stream(SEPARATOR
                        .matcher(Spelling.nameKey(Spelling.tidy(text)).replaceFirst("\\.$", ""))
                        .replaceAll(" $0 ")
                        .split(" ", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Returns the names in a text, whatever else it has. */
    public Set<Integer> chosen(String text) {
        return read(text, part -> false).chosen();
    }

    public Choice read(String text) {
        return read(text, this::isNear);
    }

    private Choice read(String text, Predicate<String> isDoubtful) {
        List<String> words = words(text);
        if (byWords.containsKey(words)) {
            return listed(words, isDoubtful);
        }
        for (int end = Math.min(3, words.size()); end > 0; end--) {
            if (Vocabulary.words("allTypes").contains(String.join(" ", words.subList(0, end)))) {
                return allBut(words.subList(end, words.size()), text);
            }
        }
        return listed(EmptyMarkers.isNone(text) ? List.of() : words, isDoubtful);
    }

    private Choice allBut(List<String> rest, String text) {
        Set<Integer> all = IntStream.range(0, size).boxed().collect(Collectors.toCollection(TreeSet::new));
        for (int end = Math.min(2, rest.size() - 1); end > 0; end--) {
            if (Vocabulary.words("allBut").contains(String.join(" ", rest.subList(0, end)))) {
                Choice left = listed(rest.subList(end, rest.size()), part -> true);
                all.removeAll(left.chosen);
                return new Choice(all, List.of(), left.doubtful);
            }
        }
        return new Choice(all, List.of(), rest.isEmpty() ? List.of() : List.of(text));
    }

    /** A part with a name and other words, such as "not B" or "B (slow)", is doubtful. */
    private Choice listed(List<String> words, Predicate<String> isDoubtful) {
        Choice choice = new Choice(new TreeSet<>(), new ArrayList<>(), new ArrayList<>());
        int start = 0;
        boolean hasOthers = false;
        for (int at = 0; at <= words.size(); at++) {
            int end = Math.min(words.size(), at + longest);
            while (end > at && !byWords.containsKey(words.subList(at, end))) {
                end--;
            }
            if (end > at) {
                choice.chosen.add(byWords.get(words.subList(at, end)));
                at = end - 1;
            } else if (at == words.size()
                    || SEPARATOR.matcher(words.get(at)).matches()
                    || Vocabulary.words("and").contains(words.get(at))) {
                String part = String.join(" ", words.subList(start, at));
                if (hasOthers) {
                    (isDoubtful.test(part) ? choice.doubtful : choice.unknown).add(part);
                }
                start = at + 1;
                hasOthers = false;
            } else {
                hasOthers = true;
            }
        }
        return choice;
    }

    /** Returns whether a text holds a name, or starts one, or is a slip for one. */
    public boolean isNear(String text) {
        List<String> own = Spelling.allWords(Spelling.fold(text));
        String key = String.join("", own);
        return byWords.keySet().stream()
                .map(name -> Spelling.allWords(Spelling.fold(String.join(" ", name))))
                .anyMatch(name -> {
                    String other = String.join("", name);
                    return !name.isEmpty()
                            && (Collections.indexOfSubList(own, name) >= 0
                                    || (key.length() > 1 && other.startsWith(key))
                                    || Spelling.isASlipFor(key, other));
                });
    }
}
