package org.queuesplit.internal.xlsx.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.BadLogException;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.xlsx.file.SizeLimits;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A workbook's shared strings as bytes. POI's own table takes three times the memory, and a log may have millions. */
final class PackedStrings extends DefaultHandler {
    /** No name, time or label is longer. */
    static final int MAX_LENGTH = 300;

    private static final int CHUNK = 1 << 18;

    private final List<byte[]> chunks = new ArrayList<>(List.of(new byte[CHUNK]));
    private final StringBuilder text = new StringBuilder();
    private int[] starts = new int[1024];
    private int count;
    private int used;
    private boolean inText;
    private boolean inPhonetic;

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) {
        inPhonetic |= name.equals("rPh");
        inText = name.equals("t") && !inPhonetic;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (inText) {
            text.append(characters, start, Math.min(length, MAX_LENGTH - text.length()));
        }
    }

    @Override
    public void endElement(String uri, String name, String qualified) throws SAXException {
        inText = false;
        inPhonetic &= !name.equals("rPh");
        if (!name.equals("si")) {
            return;
        }
        byte[] bytes = text.toString().getBytes(UTF_8);
        text.setLength(0);
        // A zero ends each, since XML has no such character.
        if (used + bytes.length >= CHUNK) {
            if ((long) chunks.size() * CHUNK + 8L * count > Math.min(SizeLimits.heap(), 1L << 30)) {
                throw new SAXException(new BadLogException(Problem.LOG_EXCEEDS_MEMORY, null));
            }
            chunks.add(new byte[CHUNK]);
            used = 0;
        }
        starts = count == starts.length ? Arrays.copyOf(starts, count + count / 2) : starts;
        starts[count++] = (chunks.size() - 1) * CHUNK + used;
        System.arraycopy(bytes, 0, chunks.get(chunks.size() - 1), used, bytes.length);
        used += bytes.length + 1;
    }

    /** Returns null if the file lacks it. */
    @Nullable
    String get(int index) {
        if (index < 0 || index >= count) {
            return null;
        }
        byte[] chunk = chunks.get(starts[index] / CHUNK);
        int start = starts[index] % CHUNK;
        int end = start;
        while (chunk[end] != 0) {
            end++;
        }
        return new String(chunk, start, end - start, UTF_8);
    }
}
