package org.queuesplit.internal.xlsx.record;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.xlsx.formula.FormulaOutline;

/**
 * A 24-bit digest of a cell's content, which is the same after any spreadsheet program has saved it. Formatting does
 * not count. Saved workbooks depend on every detail here.
 */
public final class Fingerprint {
    public static final int EMPTY = -1;

    /** No word or number can be spelt with these. */
    private static final String DIGITS = "bcdfghjkmpqrstvw";

    private static final int LENGTH = 6;

    /** Programs save as few as ten digits. */
    private static final double ROUNDING = 1e-9;

    private static final int MAX_TEXT = 30_000;

    private Fingerprint() {}

    public static int of(@Nullable CellContent cell) {
        if (cell == null || cell.isEmpty()) {
            return EMPTY;
        }
        String text = cell.text();
        return !cell.formula().isEmpty()
                ? of("=" + FormulaOutline.of(cell.formula()))
                : text != null ? of("'" + text) : of(cell.number());
    }

    /** Returns those that a saved cell may have had when it was written. */
    public static int[] possible(CellContent cell) {
        if (Double.isNaN(cell.number()) || !cell.formula().isEmpty()) {
            return new int[] {of(cell)};
        }
        int low = of(cell.number() * (1 - ROUNDING));
        int high = of(cell.number() * (1 + ROUNDING));
        return low == high ? new int[] {low} : new int[] {low, high};
    }

    public static boolean matches(int fingerprint, CellContent cell) {
        int[] possible = possible(cell);
        return fingerprint != EMPTY && (possible[0] == fingerprint || possible[possible.length - 1] == fingerprint);
    }

    /** Programs differ in how they save spaces and control characters, so those do not count. */
    public static int of(String text) {
        StringBuilder visible = new StringBuilder(text.length());
        for (int i = 0; i < Math.min(text.length(), MAX_TEXT); i++) {
            char next = text.charAt(i);
            if (next > ' ' && next < 0xFFFE) {
                visible.append(next);
            }
        }
        return digest(visible.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static int of(double number) {
        return digest(
                ByteBuffer.allocate(Float.BYTES).putFloat((float) number + 0f).array());
    }

    private static int digest(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue() & 0xFFFFFF;
    }

    public static int[][] of(CellRows cells) {
        return cells.rows().stream()
                .map(row -> row.stream().mapToInt(Fingerprint::of).toArray())
                .toArray(int[][]::new);
    }

    /** Writes a dot for an empty cell, and a slash after each row. */
    static String encode(int[][] rows) {
        StringBuilder text = new StringBuilder();
        for (int[] row : rows) {
            for (int fingerprint : row) {
                if (fingerprint == EMPTY) {
                    text.append('.');
                }
                for (int digit = 0; fingerprint != EMPTY && digit < LENGTH; digit++) {
                    text.append(DIGITS.charAt((fingerprint >> (4 * digit)) & 15));
                }
            }
            text.append('/');
        }
        return text.toString();
    }

    /** Damaged text gives fingerprints that match nothing. */
    static int[][] decode(String text) {
        return Pattern.compile("/")
                .splitAsStream(text)
                .map(Fingerprint::decodeRow)
                .toArray(int[][]::new);
    }

    private static int[] decodeRow(String text) {
        IntStream.Builder row = IntStream.builder();
        int at = 0;
        while (at < text.length()) {
            if (text.charAt(at) == '.' || at + LENGTH > text.length()) {
                row.add(EMPTY);
                at++;
            } else {
                int fingerprint = 0;
                for (int digit = 0; digit < LENGTH; digit++) {
                    fingerprint |= (DIGITS.indexOf(text.charAt(at++)) & 15) << (4 * digit);
                }
                row.add(fingerprint);
            }
        }
        return row.build().toArray();
    }
}
