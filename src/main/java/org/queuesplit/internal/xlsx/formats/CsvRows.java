package org.queuesplit.internal.xlsx.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Optional;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.GridRow;
import org.queuesplit.internal.input.grid.RowSource;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;

/** Streams the rows of a CSV or tab-separated file. */
final class CsvRows implements RowSource {
    /** No row of a log is longer. It bounds what a quotation mark that is never closed can swallow. */
    private static final int MAX_ROW_LENGTH = 1 << 20;

    private final String name;
    private final SeekableByteChannel channel;
    private final Charset charset;
    private final char separator;
    private final boolean isDeclared;
    private final long lines;

    CsvRows(String name, SeekableByteChannel channel, byte[] start) throws IOException, UnreadableFileException {
        this.name = name;
        this.channel = channel;
        Charset wide = TextEncoding.ofStart(start);
        Optional<Long> inUtf8 = countLines(wide.newDecoder());
        charset = inUtf8.isEmpty() && wide.equals(UTF_8) ? TextEncoding.WESTERN : wide;
        lines = inUtf8.isPresent()
                ? inUtf8.get()
                : countLines(charset.newDecoder()
                                .onMalformedInput(CodingErrorAction.REPLACE)
                                .onUnmappableCharacter(CodingErrorAction.REPLACE))
                        .orElseThrow();
        String text = new String(start, charset).replaceFirst("^\uFEFF", "");
        CsvImport.checkIsText(text);
        Optional<Character> declared = CsvImport.declaredSeparator(text);
        isDeclared = declared.isPresent();
        separator = declared.orElseGet(() -> CsvImport.separator(text));
    }

    /** Stops past the limit. Returns nothing if the file is in another encoding. */
    private Optional<Long> countLines(CharsetDecoder decoder) throws IOException {
        Reader in = new InputStreamReader(Channels.newInputStream(channel.position(0)), decoder);
        char[] chunk = new char[1 << 16];
        long count = 0;
        try {
            for (int size = in.read(chunk);
                    size >= 0 && count <= 2L * InputRanges.MAX_LOG_ROWS;
                    size = in.read(chunk)) {
                for (int i = 0; i < size; i++) {
                    count += chunk[i] == '\n' ? 1 : 0;
                }
            }
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
        return Optional.of(count);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isCommaSeparated() {
        return separator == ',';
    }

    @Override
    public long knownRows() {
        return lines;
    }

    @Override
    public void read(Sink sink) throws IOException, BadLogException {
        BufferedReader text =
                new BufferedReader(new InputStreamReader(Channels.newInputStream(channel.position(0)), charset));
        if (isDeclared) {
            text.readLine();
        }
        RowLimit in = new RowLimit(text);
        int index = 0;
        try {
            // Closing the parser would close the channel, which is read again.
            for (CSVRecord record : CSVParser.parse(in, CsvImport.format(separator))) {
                int row = index++;
                in.left = MAX_ROW_LENGTH;
                if (!sink.accept(new GridRow(row, record.size(), column -> cell(record.get(column), row, column)))) {
                    return;
                }
            }
        } catch (UncheckedIOException e) {
            if (!(e.getCause() instanceof CSVException)) {
                throw e.getCause();
            }
            throw new BadLogException(Problem.ROW_TOO_LONG, new CellAddress(name, index, 0));
        }
    }

    private @Nullable CellValue cell(String field, int row, int column) {
        String text = Spelling.tidy(field);
        CellAddress address = new CellAddress(name, row, column);
        return text.isEmpty()
                ? null
                : CsvImport.isWhole(text)
                        ? new CellValue(
                                address,
                                CellValue.Type.NUMBER,
                                Double.parseDouble(text),
                                "",
                                false,
                                CellValue.Style.PLAIN)
                        : new CellValue(address, CellValue.Type.TEXT, 0, text, false, CellValue.Style.PLAIN);
    }

    private static final class RowLimit extends FilterReader {
        private int left = MAX_ROW_LENGTH;

        RowLimit(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (left < 0) {
                throw new CSVException("The row is too long");
            }
            int size = super.read(buffer, offset, length);
            left -= size;
            return size;
        }
    }
}
