package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;

/** Puts the rights in order, once, in a folder that was watched by a version that left them to the umask. */
final class RightsRepair {
    private static final String DONE = "rights";

    private final FolderLayout folder;
    private final UserPrincipal us;
    private final List<Path> failures = new ArrayList<>();

    private RightsRepair(FolderLayout folder) throws IOException {
        this.folder = folder;
        us = Files.getOwner(folder.state());
    }

    static void markDone(FolderLayout folder) throws IOException {
        SafeMoves.write(folder.state().resolve(DONE), new byte[0]);
    }

    static void runIfNeeded(FolderLayout folder, WatchLog log) throws IOException {
        if (SafeMoves.exists(folder.state().resolve(DONE))) {
            return;
        }
        RightsRepair repair = new RightsRepair(folder);
        for (String name : FolderLayout.VISIBLE) {
            repair.repair(folder.visible(name), !name.equals(FolderLayout.ORIGINALS));
        }
        markDone(folder);
        log.say("Put the rights in " + folder.root() + " in order"
                + (repair.failures.isEmpty()
                        ? "."
                        : ", but for " + repair.failures.size() + " files or folders, such as " + repair.failures.get(0)
                                + ". The watcher's user must own them, and be in the folder's group. To try again, delete .queuesplit/"
                                + DONE + "."));
    }

    private void repair(Path place, boolean writable) throws IOException {
        if (FileRights.areUnix(place)) {
            // A group that the state lacks was chosen by an administrator, and stays.
            boolean takesGroup = FileRights.group(place).equals(FileRights.group(folder.state()));
            note(place, FileRights.shareFolder(place, folder.root(), takesGroup, writable));
        }
        for (Path file : SafeMoves.list(place)) {
            try {
                if (SafeMoves.attributes(file).isRegularFile()) {
                    repair(file, place, writable);
                }
            } catch (IOException e) {
                note(file, Files.notExists(file));
            }
        }
    }

    private void repair(Path file, Path place, boolean writable) throws IOException {
        if (!FileRights.areUnix(file)
                || Files.getOwner(file, LinkOption.NOFOLLOW_LINKS).equals(us)) {
            note(file, FileRights.shareFile(file, place, writable));
        } else if (!writable) {
            note(file, FileRights.remakeFor(place, file, DONE, false));
        }
    }

    private void note(Path path, boolean worked) {
        if (!worked) {
            failures.add(path);
        }
    }
}
