package org.queuesplit.internal.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.BookReader;
import org.queuesplit.internal.input.Overrides;
import org.queuesplit.internal.input.PlanSheet;
import org.queuesplit.internal.input.Remark;
import org.queuesplit.internal.report.Outcome;
import org.queuesplit.internal.report.ResultBook;
import org.queuesplit.internal.simulate.Progress;
import org.queuesplit.internal.workbook.Book;
import org.queuesplit.internal.workbook.Damage;
import org.queuesplit.internal.workbook.FileKind;
import org.queuesplit.internal.workbook.Room;
import org.queuesplit.internal.workbook.Unreadable;

/** The plans of one file, solved, and the workbook that reports on them. */
public final class Job {
    private final byte[] bytes;
    private final @Nullable Book book;
    private final @Nullable String onlySheet;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final Set<String> emailTo = new LinkedHashSet<>();

    private Job(byte[] bytes, @Nullable Book book, List<PlanSheet> sheets, Overrides overrides, Progress progress) {
        this.bytes = bytes;
        this.book = book;
        onlySheet = overrides.sheet() == null ? null : sheets.get(0).sheet();
        for (PlanSheet sheet : sheets) {
            outcomes.add(PlanSolver.solve(sheet, progress));
            emailTo.addAll(sheet.emailTo());
        }
    }

    /** Reads the file and solves its plans. A file that cannot be used is refused; only reading it can throw. */
    public static Job solve(Path file, Overrides overrides, Progress progress) throws IOException {
        try {
            Room.checkFileSize(Files.size(file));
            byte[] bytes = Files.readAllBytes(file);
            Book book = Book.open(bytes);
            return new Job(bytes, book, read(bytes, book, overrides), overrides, progress);
        } catch (Unreadable e) {
            return refusal(e.getMessage());
        }
    }

    private static List<PlanSheet> read(byte[] bytes, Book book, Overrides overrides) throws Unreadable {
        try {
            return BookReader.read(book, overrides);
        } catch (RuntimeException e) {
            Damage.check(bytes);
            throw e;
        }
    }

    /** Returns a job that refuses a file without opening it. */
    public static Job refusal(String message) {
        return new Job(
                new byte[0],
                null,
                List.of(PlanSheet.refused(new Remark(null, message))),
                Overrides.NONE,
                Progress.NONE);
    }

    public List<Outcome> outcomes() {
        return List.copyOf(outcomes);
    }

    /** Returns whether at least one plan was solved. */
    public boolean hasResult() {
        return outcomes.stream().anyMatch(Outcome.Solved.class::isInstance);
    }

    /** Returns what the file holds, if it could be opened. Only then is there a workbook to write. */
    public Optional<FileKind> kind() {
        return Optional.ofNullable(book).map(Book::kind);
    }

    /** Returns whom the workbook's Email to names. */
    public List<String> emailTo() {
        return List.copyOf(emailTo);
    }

    /** Adds a warning to every plan. */
    public void warn(String message) {
        outcomes.replaceAll(outcome -> outcome.withWarning(new Remark(null, message)));
    }

    /** Returns the ending for the output's name, such as ".result.xlsx". */
    public String suffix() {
        return (hasResult() ? ".result." : ".refused.")
                + kind().map(FileKind::resultExtension).orElse("txt");
    }

    /** Returns the planner's workbook with the results or the problems in it. Call it once. */
    public byte[] workbook() throws IOException, Unreadable {
        try {
            return ResultBook.write(requireNonNull(book), outcomes, onlySheet);
        } catch (RuntimeException e) {
            Damage.check(bytes);
            throw e;
        }
    }
}
