package org.queuesplit.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuesplit.internal.testing.Books;

class FileFormatsTest {
    private static final String CSV =
            "Total arrival rate,150\n\nStation,Service rate,k\nGießerei,120,0.25\n\"Presse n° 2, left\",60,2.25\nÉtabli,30,1\n";

    static Stream<Arguments> textFiles() {
        List<Arguments> files = new ArrayList<>();
        for (String charset : List.of(
                "UTF-8",
                "\uFEFFUTF-8",
                "windows-1252",
                "\uFEFFUTF-16LE",
                "\uFEFFUTF-16BE",
                "UTF-16LE",
                "\uFEFFUTF-32LE")) {
            for (String separator : List.of(",", ";", "\t", "|")) {
                String text = separator.equals(",")
                        ? CSV
                        : CSV.replaceAll(",(?! )", separator)
                                .replace('.', ',')
                                .replace("\n", separator.equals("|") ? "\r" : "\r\n");
                files.add(arguments(
                        charset + separator,
                        ((charset.startsWith("\uFEFF") ? "\uFEFF" : "") + text)
                                .getBytes(Charset.forName(charset.replace("\uFEFF", "")))));
            }
        }
        files.add(arguments("declared", ("sep=,\n" + CSV).getBytes(UTF_8)));
        return files.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("textFiles")
    void readsTextInAnyEncodingWithAnySeparator(String name, byte[] bytes) throws IOException {
        assertThat(SolvedSketch.of(bytes).arrivals()).containsExactly(Books.optimum(), within(1e-7));
        assertThat(SolvedSketch.of(bytes).names()).containsExactly("Gießerei", "Presse n° 2, left", "Établi");
    }

    @Test
    void refusesANumberThatItsCommaSplits() throws IOException {
        assertThat(SolvedSketch.of(CSV.replace("120", "1,200").getBytes(UTF_8)).problems())
                .contains("Plan!D4", "more fields");
        assertThat(SolvedSketch.of(CSV.replace("150", "150,5").getBytes(UTF_8)).problems())
                .contains("Plan!B1", "comma");
    }

    @Test
    void aCellWhoseTextIsMissingFromTheFileIsNotEmpty() throws IOException {
        byte[] damaged = Books.edit(
                Books.bytes(Books.sketch(Books.CLEAN)),
                "xl/worksheets/sheet1.xml",
                xml -> xml.replaceFirst("<c r=\"C4\".*?</c>", "<c r=\"C4\" t=\"s\"><v>77</v></c>"));
        assertThat(SolvedSketch.of(damaged).problems()).contains("Plan!C4", "damaged");
    }

    @Test
    void readsExcel97() throws IOException {
        SolvedSketch.of(Books.fill(new HSSFWorkbook(), Books.CLEAN.replace("|60|", "|=B4/2|")))
                .isClean();
    }

    static Stream<Arguments> unusableFiles() throws Exception {
        byte[] clean = Books.bytes(Books.sketch(Books.CLEAN));
        byte[] old = Books.bytes(Books.fill(new HSSFWorkbook(), Books.CLEAN));
        XSSFWorkbook later = Books.sketch(Books.CLEAN);
        later.getProperties().getCustomProperties().addProperty("queuesplit.format", 99);
        return Stream.of(
                arguments("is empty", new byte[0]),
                arguments("incomplete", Arrays.copyOf(clean, clean.length / 2)),
                arguments("incomplete", Arrays.copyOf(clean, clean.length - 30)),
                arguments("incomplete", Arrays.copyOf(old, old.length / 2)),
                arguments("damaged", new byte[] {1, 2, 3, 4, 5, 6}),
                arguments("never closed", "Station,\"Service rate\nA,1".getBytes(UTF_8)),
                arguments(
                        ".ods",
                        Books.zip(
                                Map.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet".getBytes(UTF_8)))),
                arguments(".xlsb", Books.zip(Map.of("xl/workbook.bin", new byte[9]))),
                arguments(
                        "Strict",
                        Books.edit(
                                clean,
                                "_rels/.rels",
                                xml -> xml.replace(
                                        "schemas.openxmlformats.org/officeDocument/2006",
                                        "purl.oclc.org/ooxml/officeDocument"))),
                arguments("not an Excel workbook", Books.zip(Map.of("notes.txt", new byte[9]))),
                arguments("web page", "<html><table></table></html>".getBytes(UTF_8)),
                arguments("password", encrypted(clean)),
                arguments("later version", Books.bytes(later)));
    }

    private static byte[] encrypted(byte[] workbook) throws Exception {
        try (POIFSFileSystem files = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream out = encryptor.getDataStream(files)) {
                out.write(workbook);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            files.writeFilesystem(bytes);
            return bytes.toByteArray();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("unusableFiles")
    void saysWhatAnUnusableFileIs(String what, byte[] bytes) throws IOException {
        assertThat(SolvedSketch.of(bytes).problems()).contains(what);
    }

    @Test
    void refusesMoreStationsThanTheLimit() throws IOException {
        assertThat(SolvedSketch.of(("M,1\nStation,Service rate\n" + "A,1\n".repeat(20_001)).getBytes(UTF_8))
                        .problems())
                .contains("20,001 stations", "at most 20,000");
    }
}
