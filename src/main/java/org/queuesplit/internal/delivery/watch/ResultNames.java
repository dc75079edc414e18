package org.queuesplit.internal.delivery.watch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.queuesplit.internal.run.SafeFiles;

/** Chooses names in results/, refused/ and originals/. To Windows and most shares, Plan and plan are one name. */
final class ResultNames {
    static final List<String> SUFFIXES =
            List.of(".result.xlsx", ".result.xlsm", ".refused.xlsx", ".refused.xlsm", ".refused.txt");

    /** Excel opens no longer path. */
    private static final int MAX_PATH = 218;
    /** Planners reach the folder by a path that we do not know, and so much is left for it. */
    private static final int SHARE_PATH = 80;

    private static final int LONGEST_ADDITION = "/refused/ (9999).refused.xlsx".length();
    private static final int SHORTEST_STEM = 20;

    private final Set<String> taken = new HashSet<>();

    /** Notes the files that are there now, and might compete with this stem. */
    ResultNames(FolderLayout folder, String stem) throws IOException {
        String start = fold(stem);
        for (String name : FolderLayout.VISIBLE) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.visible(name))) {
                for (Path file : files) {
                    String folded = fold(SafeMoves.name(file));
                    if (folded.startsWith(start)) {
                        taken.add(name + "/" + folded);
                    }
                }
            } catch (DirectoryIteratorException e) {
                throw requireNonNull(e.getCause());
            }
        }
    }

    /** Returns a dropped file's name without its extension, and short enough for Excel. */
    static String stem(FolderLayout folder, String name) {
        int room = Math.max(
                SHORTEST_STEM,
                MAX_PATH - Math.max(SHARE_PATH, folder.root().toString().length()) - LONGEST_ADDITION);
        String stem = SafeFiles.stem(name);
        while (stem.length() > room) {
            stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1));
        }
        return stem;
    }

    static String extension(String name) {
        return name.substring(Math.max(0, name.lastIndexOf('.')));
    }

    static String folderFor(String suffix) {
        return suffix.startsWith(".result") ? "results" : "refused";
    }

    static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toUpperCase(Locale.ROOT);
    }

    /** Returns the stem, with a number if it needs one. */
    static String firstFree(String stem, Predicate<String> isFree) {
        String free = stem;
        for (int copy = 2; !isFree.test(free); copy++) {
            free = stem + " (" + copy + ")";
        }
        return free;
    }

    String freeIn(String folder, String stem, String ending) {
        return firstFree(stem, each -> isFreeIn(folder, each + ending)) + ending;
    }

    private boolean isFreeIn(String folder, String name) {
        return !taken.contains(folder + "/" + fold(name));
    }

    /** An output and its original share their stem, so it must be free in all three folders. */
    boolean isFreeForAll(String stem, String extension) {
        return SUFFIXES.stream().allMatch(suffix -> isFreeIn(folderFor(suffix), stem + suffix))
                && isFreeIn(FolderLayout.ORIGINALS, stem + extension);
    }
}
