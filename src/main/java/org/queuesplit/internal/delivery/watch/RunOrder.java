package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * The order in which the runs under way were taken, which the names of their folders keep through a crash. Of the runs
 * whose outputs compete for a name, only the earliest may go on. Not for several threads at once.
 */
final class RunOrder {
    static final String FOLDER = "jobs";

    private static final String NAME = "\\d{13}-.*";

    private final FolderLayout folder;

    /** The name that each run asks for. It is kept, so that a look at a long queue stays one listing. */
    private final Map<Path, String> stems = new HashMap<>();

    RunOrder(FolderLayout folder) {
        this.folder = folder;
    }

    /** Returns the place for a new run. It sorts after all others, even if the clock has been set back. */
    RunFolder next() throws IOException {
        Path runs = folder.hidden(FOLDER);
        long time = SafeMoves.list(runs).stream()
                .map(SafeMoves::name)
                .filter(name -> name.matches(NAME))
                .mapToLong(name -> Long.parseLong(name.substring(0, 13)) + 1)
                .reduce(System.currentTimeMillis(), Math::max);
        return new RunFolder(runs.resolve(String.format(Locale.ROOT, "%013d-%.8s", time, UUID.randomUUID())));
    }

    /** Returns the runs that wait for no earlier one. */
    List<RunFolder> unblocked() throws IOException {
        List<Path> paths = SafeMoves.subfolders(folder.hidden(FOLDER));
        stems.keySet().retainAll(new HashSet<>(paths));
        Set<String> taken = new HashSet<>();
        List<RunFolder> unblocked = new ArrayList<>();
        for (Path path : paths) {
            RunFolder run = new RunFolder(path);
            if (!stems.containsKey(path)) {

                run.input()
                        .ifPresent(input ->
                                stems.put(path, ResultNames.fold(ResultNames.stem(folder, SafeMoves.name(input)))));
            }
            if (!stems.containsKey(path) || taken.add(stems.get(path))) {
                unblocked.add(run);
            }
        }
        return unblocked;
    }

    /** Returns when the file of a run was taken. Its mail keeps the run's name. */
    static Instant takenAt(Path run) throws IOException {
        String name = SafeMoves.name(run);
        return name.matches(NAME)
                ? Instant.ofEpochMilli(Long.parseLong(name.substring(0, 13)))
                : SafeMoves.attributes(run).creationTime().toInstant();
    }
}
