package org.queuesplit.internal.xlsx.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.FileKind;
import org.queuesplit.internal.xlsx.file.SizeLimits;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookFile;

/** Copies a CSV or tab-separated file into a new workbook. Nothing in it ever becomes a formula. */
final class CsvImport {
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
    private static final int SAMPLE_LINES = 200;
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\R", Pattern.CASE_INSENSITIVE);
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,10}");
    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0E-\\x19]");

    private CsvImport() {}

    /** Returns whether text is a number in every language, and loses nothing by becoming one. */
    static boolean isWhole(String text) {
        return WHOLE.matcher(text).matches();
    }

    static WorkbookFile read(byte[] bytes) throws IOException, UnreadableFileException {
        List<String> warnings = new ArrayList<>();
        String text = TextEncoding.plain(bytes, warnings);
        if (text.startsWith("PK") && bytes.length < 4) {
            throw UnreadableFileException.damaged();
        }
        checkIsText(text);
        Optional<Character> declared = declaredSeparator(text);
        char separator = declared.orElseGet(() -> separator(text));
        long lines = text.lines().count();
        SizeLimits.checkHeap(
                (lines + text.chars().filter(next -> next == separator).count()) * SizeLimits.BYTES_PER_CELL, lines);
        return new WorkbookFile(
                copy(declared.isPresent() ? DECLARED.matcher(text).replaceFirst("") : text, separator),
                FileKind.TEXT,
                separator == ',',
                warnings);
    }

    static void checkIsText(String text) throws UnreadableFileException {
        if (BINARY.matcher(text).find()) {
            throw new UnreadableFileException(
                    "The file is neither a workbook nor a text table, or it is damaged. Save the plan as an Excel Workbook (.xlsx).");
        }
        if (text.isBlank()) {
            throw UnreadableFileException.empty();
        }
    }

    /** Returns the separator that a first line such as "sep=;" names. */
    static Optional<Character> declaredSeparator(String text) {
        Matcher declared = DECLARED.matcher(text);
        return declared.lookingAt() ? Optional.of(declared.group(1).charAt(0)) : Optional.empty();
    }

    static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    /** Returns the separator that splits the most lines. A comma between two digits may be a decimal mark, so it counts for less. */
    static char separator(String text) {
        List<String> lines = text.lines()
                .limit(SAMPLE_LINES)
                .map(line -> line.replaceAll("\"[^\"]*+\"", "_").replaceAll("(?<=\\d),(?=\\d)", "\0"))
                .toList();
        char best = ',';
        double most = 0;
        for (char separator : SEPARATORS) {
            double score = lines.stream()
                    .mapToDouble(line ->
                            line.indexOf(separator) >= 0 ? 1 : separator == ',' && line.indexOf(0) >= 0 ? 0.5 : 0)
                    .sum();
            if (score > most) {
                best = separator;
                most = score;
            }
        }
        return best;
    }

    private static XSSFWorkbook copy(String text, char separator) throws IOException, UnreadableFileException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        XSSFSheet sheet = workbook.createSheet("Plan");
        int rows = 0;
        try (CSVParser parser = CSVParser.parse(text, format(separator))) {
            for (CSVRecord record : parser) {
                if (rows > SpreadsheetVersion.EXCEL2007.getLastRowIndex()
                        || record.size() > SpreadsheetVersion.EXCEL2007.getMaxColumns()) {
                    throw UnreadableFileException.tooLarge("it has more rows or columns than a sheet");
                }
                copy(record, sheet.createRow(rows++));
            }
        } catch (UncheckedIOException e) {
            throw new UnreadableFileException(
                    "Row " + (rows + 1)
                            + " opens a quotation mark that is never closed, so the file may be incomplete. Close it, or export the file again.");
        }
        sheet.setDefaultColumnWidth(14);
        sheet.setColumnWidth(0, 26 * 256);
        return workbook;
    }

    private static void copy(CSVRecord record, Row row) {
        for (int column = 0; column < record.size(); column++) {
            String field = record.get(column);
            if (isWhole(field)) {
                row.createCell(column).setCellValue(Double.parseDouble(field));
            } else if (!field.isEmpty()) {
                row.createCell(column).setCellValue(CellText.escape(field));
            }
        }
    }
}
