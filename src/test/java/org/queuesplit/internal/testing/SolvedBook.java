package org.queuesplit.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook that was solved in place, checked, and opened again. */
public record SolvedBook(Path file, XSSFWorkbook workbook, JsonNode json) {
    public static SolvedBook of(XSSFWorkbook workbook, Path file, Object... more) throws IOException {
        return of(Books.save(workbook, file), more);
    }

    public static SolvedBook of(Path file, Object... more) throws IOException {
        Run run = Run.of(Stream.concat(Stream.of("solve", "--json", "--in-place", file), Stream.of(more))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        Soundness.assertSound(file);
        return new SolvedBook(file, Books.open(file), run.json());
    }

    /** Saves the workbook as it now is, and solves that. */
    public SolvedBook again(Object... more) throws IOException {
        return of(workbook, file, more);
    }

    public SolvedBook type(String reference, Object value) {
        Edits.type(workbook, reference, value);
        return this;
    }

    public XSSFSheet sheet(String name) {
        return workbook.getSheet(name);
    }

    public double number(String reference) {
        return Books.cell(workbook, reference).getNumericCellValue();
    }

    public String text(String reference) {
        return Books.cell(workbook, reference).getStringCellValue();
    }

    public String formula(String reference) {
        return Books.cell(workbook, reference).getCellFormula();
    }

    public List<String> warnings() {
        return Run.messages(json, "warnings");
    }

    public List<String> setAside() {
        return Books.sheetNames(workbook).stream()
                .filter(name -> name.startsWith("Old "))
                .toList();
    }

    public int charts() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .map(i -> Soundness.charts(workbook.getSheetAt(i)).size())
                .sum();
    }
}
