package org.queuesplit.internal.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Builds workbooks the way planners do, and reads ours back. */
public final class Books {

    public static final List<String> NAMES = List.of("Press A", "Press B", "Bench");
    public static final String CLEAN =
            "Total arrival rate (M)|150 // // Station|Service rate|k // Press A|120|0.25 // Press B|60|2.25 // Bench|30|1";

    private Books() {}

    /** Returns the optimum of {@link #CLEAN}, computed apart from this code. */
    public static double[] optimum() {
        return new double[] {97.93532351489297, 35.88018009586002, 16.184496389247006};
    }

    /**
     * Makes a workbook from a sketch. Sheets are separated by {@code ##} and may start with {@code [name]}, rows by
     * {@code //} and cells by {@code |}. A cell is a number, text, {@code 'text}, {@code number@format},
     * {@code =formula}, {@code =formula@saved value} or {@code #DIV/0!}.
     */
    public static XSSFWorkbook sketch(String sketch) {
        return fill(new XSSFWorkbook(), sketch);
    }

    public static <T extends Workbook> T fill(T workbook, String sketch) {
        if (workbook instanceof XSSFWorkbook modern) {
            modern.setCellFormulaValidation(false);
        }
        sheets(sketch).forEach((name, rows) -> {
            Sheet sheet = workbook.createSheet(name);
            for (int row = 0; row < rows.size(); row++) {
                Row target = sheet.createRow(row);
                for (int column = 0; column < rows.get(row).size(); column++) {
                    if (!rows.get(row).get(column).isEmpty()) {
                        put(target.createCell(column), rows.get(row).get(column));
                    }
                }
            }
        });
        return workbook;
    }

    /** Returns the rows of a sketch, by sheet. */
    public static Map<String, List<List<String>>> sheets(String sketch) {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        for (String part : sketch.split("##", -1)) {
            String text = part.strip();
            int start = text.startsWith("[") ? text.indexOf(']') + 1 : 0;
            sheets.put(
                    start > 0 ? text.substring(1, start - 1) : "Plan",
                    Arrays.stream(text.substring(start).split("//", -1))
                            .map(row -> List.of(row.strip().split("\\|", -1)))
                            .toList());
        }
        return sheets;
    }

    public static boolean isNumber(String text) {
        return text.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?");
    }

    private static void put(Cell cell, String text) {
        String[] parts = text.split("@", 2);
        if (text.startsWith("'")) {
            cell.setCellValue(text.substring(1));
        } else if (text.startsWith("=")) {
            cell.setCellFormula(parts[0].substring(1));
            if (parts.length > 1) {
                cell.setCellValue(Double.parseDouble(parts[1]));
            }
        } else if (text.equals("#DIV/0!")) {
            cell.setCellErrorValue(FormulaError.DIV0.getCode());
        } else if (isNumber(parts[0])) {
            cell.setCellValue(Double.parseDouble(parts[0]));
            if (parts.length > 1) {
                CellStyle style = cell.getSheet().getWorkbook().createCellStyle();
                style.setDataFormat(
                        cell.getSheet().getWorkbook().createDataFormat().getFormat(parts[1]));
                cell.setCellStyle(style);
            }
        } else {
            cell.setCellValue(text);
        }
    }

    public static byte[] bytes(Workbook workbook) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            workbook.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path save(Workbook workbook, Path file) throws IOException {
        return Files.write(file, bytes(workbook));
    }

    public static Path save(String sketch, Path file) throws IOException {
        return save(sketch(sketch), file);
    }

    public static XSSFWorkbook open(Path file) throws IOException {
        ZipSecureFile.setMinInflateRatio(0);
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    /** Returns a cell such as {@code Plan!B4}, creating it if need be. */
    public static XSSFCell cell(XSSFWorkbook workbook, String reference) {
        CellReference at = new CellReference(reference);
        return (XSSFCell)
                CellUtil.getCell(CellUtil.getRow(at.getRow(), workbook.getSheet(at.getSheetName())), at.getCol());
    }

    /** Leaves out the record, which a planner cannot see. */
    public static List<String> sheetNames(Workbook workbook) {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .filter(i -> !workbook.isSheetVeryHidden(i))
                .mapToObj(workbook::getSheetName)
                .toList();
    }

    public static List<Cell> cells(Sheet sheet) {
        return StreamSupport.stream(sheet.spliterator(), false)
                .flatMap(row -> StreamSupport.stream(row.spliterator(), false))
                .filter(cell -> cell.getCellType() != CellType.BLANK)
                .toList();
    }

    /** Returns all of a sheet's text, a cell to a line. */
    public static String text(Sheet sheet) {
        return cells(sheet).stream()
                .filter(cell -> (cell.getCellType() == CellType.FORMULA
                                ? cell.getCachedFormulaResultType()
                                : cell.getCellType())
                        == CellType.STRING)
                .map(Cell::getStringCellValue)
                .collect(joining("\n"));
    }

    /** Returns the first cell whose text starts as given. */
    public static Cell find(Sheet sheet, String start) {
        return cells(sheet).stream()
                .filter(cell -> cell.getCellType() == CellType.STRING
                        && cell.getStringCellValue().startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + start + " on " + sheet.getSheetName()));
    }

    /** Returns the cell so many rows below and columns right of another. */
    public static Cell near(Cell cell, int down, int right) {
        return CellUtil.getCell(
                CellUtil.getRow(cell.getRowIndex() + down, cell.getSheet()), cell.getColumnIndex() + right);
    }

    public static Map<String, byte[]> parts(byte[] zip) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipArchiveInputStream in = new ZipArchiveInputStream(new ByteArrayInputStream(zip))) {
            for (ZipArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.put(entry.getName(), in.readAllBytes());
            }
        }
        return parts;
    }

    public static byte[] zip(Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** Returns a zip with one part's text changed. */
    public static byte[] edit(byte[] zip, String part, UnaryOperator<String> change) throws IOException {
        Map<String, byte[]> parts = parts(zip);
        parts.put(
                part,
                change.apply(new String(parts.getOrDefault(part, new byte[0]), UTF_8))
                        .getBytes(UTF_8));
        return zip(parts);
    }
}
