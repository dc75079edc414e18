package org.queuesplit.internal.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** LibreOffice and the Open XML SDK validator. A test that needs a missing one skips, except in CI. */
public final class Office {
    /** One for each test process. A second LibreOffice on the same profile would end at once, with nothing converted. */
    private static final Path PROFILE = Path.of(
                    "target",
                    "libreoffice-profiles",
                    String.valueOf(ProcessHandle.current().pid()))
            .toAbsolutePath();

    private static final String ALWAYS_RECALCULATE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <oor:items xmlns:oor="http://openoffice.org/2001/registry">
            <item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
            </oor:items>
            """;

    private Office() {}

    /** Has LibreOffice open, recalculate and save the files, and returns the saved ones. */
    public static synchronized List<Path> resave(List<Path> files, Path folder)
            throws IOException, InterruptedException {
        Tools.program("soffice");
        Files.writeString(
                Files.createDirectories(PROFILE.resolve("user")).resolve("registrymodifications.xcu"),
                ALWAYS_RECALCULATE);
        List<String> command = new ArrayList<>(List.of(
                "soffice",
                "-env:UserInstallation=" + PROFILE.toUri(),
                "--headless",
                "--convert-to",
                "xlsx:Calc MS Excel 2007 XML",
                "--outdir",
                folder.toString()));
        files.forEach(file -> command.add(file.toString()));
        String said = run(command);
        List<Path> saved =
                files.stream().map(file -> folder.resolve(file.getFileName())).toList();
        assertThat(saved).as(said).allMatch(Files::exists);
        return saved;
    }

    /** Saves a workbook for a test of its formulas. LibreOffice would take as long for its charts as for all the rest. */
    public static Path saveWithoutCharts(XSSFWorkbook workbook, Path file) throws IOException {
        for (Sheet each : workbook) {
            if (((XSSFSheet) each).getCTWorksheet().isSetDrawing()) {
                ((XSSFSheet) each).getCTWorksheet().unsetDrawing();
            }
        }
        return Books.save(workbook, file);
    }

    public static void assertValid(Path file) throws IOException, InterruptedException {

        JsonNode report = new ObjectMapper().readTree(run(List.of(validator().toString(), file.toString())));
        assertThat(report.get("ok").asBoolean()).as(report.toString()).isTrue();
    }

    /** Returns the program that npm has installed for this platform. Its wrapper would start Node.js for each file. */
    private static Path validator() throws IOException {
        try (Stream<Path> files = Files.find(Tools.npmPackage("@xarsh"), 2, (path, kind) -> kind.isRegularFile())) {
            return Tools.require(
                    "ooxml-validator",
                    files.filter(path -> path.getFileName().toString().startsWith("ooxml-validator"))
                            .findFirst());
        }
    }

    private static String run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }
}
