package org.queuesplit.internal.xlsx.formats;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Grid;
import org.queuesplit.internal.input.grid.GridRow;
import org.queuesplit.internal.input.grid.RowSource;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.xlsx.file.SizeLimits;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.file.WorkbookGrids;

/** A log that is open for reading. CSV and .xlsx are streamed; the other formats are loaded as a plan would be. */
public record StreamedFile(String name, List<RowSource> sheets, SeekableByteChannel channel) implements Closeable {
    private record Loaded(Grid grid) implements RowSource {
        @Override
        public String name() {
            return grid.name();
        }

        @Override
        public void read(Sink sink) throws BadLogException {
            NavigableMap<Integer, NavigableMap<Integer, CellValue>> rows = new TreeMap<>();
            grid.cells()
                    .forEach(cell -> rows.computeIfAbsent(cell.row(), row -> new TreeMap<>())
                            .put(cell.column(), cell));
            for (Map.Entry<Integer, NavigableMap<Integer, CellValue>> row : rows.entrySet()) {
                if (!sink.accept(GridRow.of(row.getKey(), row.getValue()))) {
                    return;
                }
            }
        }
    }

    public static StreamedFile open(Path file) throws IOException, BadLogException {
        SeekableByteChannel channel = Files.newByteChannel(file);
        try {
            return open(String.valueOf(file.getFileName()), channel);
        } catch (IOException | BadLogException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    public static StreamedFile open(String name, byte[] bytes) throws IOException, BadLogException {
        return open(name, new SeekableInMemoryByteChannel(bytes));
    }

    private static StreamedFile open(String name, SeekableByteChannel channel) throws IOException, BadLogException {
        try {
            return new StreamedFile(name, sheets(name, channel), channel);
        } catch (UnreadableFileException e) {
            throw new BadLogException(
                    Problem.UNREADABLE_FILE, null, e.getMessage().replace("the plan", "the log"));
        }
    }

    private static List<RowSource> sheets(String name, SeekableByteChannel channel)
            throws IOException, UnreadableFileException, BadLogException {
        byte[] start = Channels.newInputStream(channel).readNBytes(TextKind.START);
        FileMagic magic = FileMagic.valueOf(Arrays.copyOf(start, 64));
        if (magic == FileMagic.OOXML) {
            try {
                return XlsxRows.of(channel);
            } catch (IOException e) {
                throw UnreadableFileException.damaged();
            }
        }
        if (!Set.of(FileMagic.OLE2, FileMagic.PDF).contains(magic) && TextKind.of(start) == TextKind.SEPARATED) {
            return List.of(new CsvRows(name, channel, start));
        }
        SizeLimits.checkFileSize(channel.size());
        WorkbookFile book =
                FileOpener.open(Channels.newInputStream(channel.position(0)).readAllBytes());
        Map<XSSFSheet, Set<XSSFCell>> all = new LinkedHashMap<>();
        book.sheets().forEach(sheet -> all.put(sheet, Set.of()));
        return new WorkbookGrids(book, all, Map.of())
                .grids().stream().<RowSource>map(Loaded::new).toList();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
