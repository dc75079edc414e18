package org.queuesplit.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.log.LogOptions;
import org.queuesplit.internal.input.log.LogReader;
import org.queuesplit.internal.input.log.LogReading;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.formats.StreamedFile;

/** Opens logs and reads their jobs. */
public final class LogFiles {
    private LogFiles() {}

    public static LogReading read(List<Path> files, LogOptions options) throws IOException, BadLogException {
        List<StreamedFile> open = new ArrayList<>();
        try {
            for (Path file : files) {
                open.add(StreamedFile.open(file));
            }
            return LogReader.read(
                    open.stream()
                            .map(file -> Map.entry(file.name(), file.sheets()))
                            .toList(),
                    withStored(options, files.get(0), open.get(0)));
        } finally {
            for (StreamedFile file : open) {
                file.close();
            }
        }
    }

    /** Puts the corrections on the Reading sheet of a log's marked copy before the given ones. Any other log is not loaded whole. */
    private static LogOptions withStored(LogOptions options, Path file, StreamedFile open)
            throws IOException, BadLogException {
        if (open.sheets().size() < 2
                || open.sheets().stream().noneMatch(sheet -> sheet.name().startsWith(Corrections.SHEET))) {
            return options;
        }
        try {
            return options.with(
                    Stream.concat(FileRun.correctionsIn(file).cells().stream(), options.corrections().stream())
                            .toList());
        } catch (UnreadableFileException e) {
            throw new BadLogException(Problem.UNREADABLE_FILE, null, String.valueOf(e.getMessage()));
        }
    }

    /** Returns whether a file is a log beyond doubt. */
    static boolean isALog(Path file) throws IOException {
        try (StreamedFile open = StreamedFile.open(file)) {
            return LogReader.isEvidentlyALog(open.sheets(), LogOptions.NONE);
        } catch (BadLogException e) {
            return false;
        }
    }

    /** Returns a message about a log as one about a plan, whose workbook lacks that cell. */
    static Message inTheLog(Message message) {
        return message.address() == null
                ? message
                : new Message(message.kind(), null, "In the log, at " + message, List.of());
    }
}
