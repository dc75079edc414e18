package org.queuesplit.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Soundness;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.formats.FileCompleteness;
import org.queuesplit.internal.xlsx.formats.FileOpener;

class WebPagesTest {
    private static final String TOTAL = "<table><tr><td>Total arrival rate<td>150</table>";
    private static final String STATIONS = """
            <table><tr><th>Station<th>Service rate<th>k
            <tr><td>Press A<td>120<td>0.25
            <tr><td>Press B<td>60<td>2.25
            <tr><td>Bench<td>30<td>1</table>""";
    private static final String PAGE = "<html><body>" + TOTAL + STATIONS + "</body></html>";
    private static final String FRAMES = """
            <html><head><!--[if gte mso 9]><xml><x:ExcelWorkbook><x:ExcelWorksheets>
            <x:ExcelWorksheet><x:Name>R&amp;D</x:Name><x:WorksheetSource HRef="plan_files/sheet001.htm"/></x:ExcelWorksheet>
            <x:ExcelWorksheet><x:Name>Periods</x:Name><x:WorksheetSource HRef="plan_files/sheet002.htm"/></x:ExcelWorksheet>
            </x:ExcelWorksheets></x:ExcelWorkbook></xml><![endif]--></head>
            <frameset><frame src="plan_files/sheet001.htm"><frame src="plan_files/tabstrip.htm"></frameset></html>""";
    private static final String PERIODS = "<table><tr><td>Period<td>Total arrival rate<tr><td>Early<td>100</table>";

    private static SolvedSketch read(String html) throws IOException {
        return SolvedSketch.of(html.getBytes(UTF_8));
    }

    private static XSSFWorkbook open(String html) throws UnreadableFileException {
        return FileOpener.open(html.getBytes(UTF_8)).workbook();
    }

    static Stream<String> layouts() {
        return Stream.of(
                PAGE,
                "\r\n " + TOTAL + STATIONS,
                "Weekly plan<br>" + TOTAL + STATIONS,
                "<?xml version=\"1.0\"?><!DOCTYPE html>" + PAGE,
                "<div><h1>Plan</h1><p>Total arrival rate: <b>150</b></p>" + STATIONS + "<p>Printed on Monday</div>",
                (TOTAL + "<tr>" + STATIONS).replaceAll("</?table>", ""),
                "<table><tr><td>" + TOTAL + "<tr><td><div>" + STATIONS + "</div></table>",
                "<table><tr><td colspan=2>Our plan<tr><td>" + TOTAL + "<td>" + STATIONS + "</table>",
                PAGE.replace(">60", "><table><tr><td>60</table>"),
                PAGE.replace("<tr><th>", "<tfoot><tr><td>Total<td>210</tfoot><tr><th>"),
                PAGE.replace(">60", "><input value=60><script>var a = 1</script>")
                        .replace("Press A", "Press&nbsp;\n A"),
                PAGE.replace("<body>", "<meta name=Generator content='Microsoft Excel 15'>")
                        .replace("Service rate", "Service r<span style='display:none'>ate</span>"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void readsAnyLayout(String html) throws IOException {
        assertThat(read(html).isClean().warnings()).isEmpty();
    }

    @Test
    void spansKeepLaterCellsInTheirColumns() throws UnreadableFileException {
        XSSFWorkbook book = open("""
                <table><tr><td rowspan=2>a<td colspan=2>b<td rowspan=0>c
                <tr><td>d<td>e<td>f
                <tr><td colspan=2 style='mso-ignore:colspan'>g<td colspan=2 rowspan=99>h<td>i</table>""");
        assertThat(Books.cells(book.getSheetAt(0)).stream().map(cell -> cell + "@" + cell.getAddress()))
                .containsExactly("a@A1", "b@B1", "c@D1", "d@B2", "e@C2", "f@E2", "g@A3", "h@C3", "i@E3");
        assertThat(book.getSheetAt(0).getMergedRegions().stream().map(range -> range.formatAsString()))
                .containsExactly("A1:A2", "B1:C1", "D1:D3");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, , Gießerei",
        "UTF-8, iso-8859-1, Gießerei",
        "UTF-8, utf-16, Gießerei",
        "UTF-16, , Gießerei",
        "UTF-16LE, unicode, Gießerei",
        "windows-1252, iso-8859-1, Œuvre",
        "windows-1251, windows-1251, Пресс",
        "windows-31j, shift_jis, 工場①",
        "GBK, gb2312, 车间"
    })
    void readsAnyEncoding(String real, String declared, String name) throws IOException {
        String meta =
                declared == null ? "" : "<meta http-equiv=Content-Type content='text/html; charset=" + declared + "'>";
        SolvedSketch reading = SolvedSketch.of((meta + PAGE.replace("Bench", name)).getBytes(Charset.forName(real)));
        assertThat(reading.names()).endsWith(name);
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x:num='3.4722222222222224E-4' class=clock>00:30",
                "x:num='3.4722222222222224E-4'>0:00:30",
                "x:num='8.3333333333333332E-3' style='mso-number-format:Fixed'>0.01",
                "x:num=0.5 style='mso-number-format:\"0\\\\ \\0022min\\0022\"'>1 min",
                "x:num=30>30 s",
                "class=clock>00:30",
                "sdval='0.000347222222222222' sdnum='1033;0;MM:SS'>00:30",
                "sdval='0,000347222222222222' sdnum='1043;0;UU:MM:SS'>00:00:30",
                "sdval='0,00833333333333333' sdnum='1031;0;0,00'>0,01",
                "sdval='0,00833333333333333' sdnum='1031;1031;Standard'>0,0083",
                "sdval='0,5' sdnum='1031;0;0,0\" min\"'>0,5 min"
            })
    void takesTheExactValueAndItsFormat(String cell) throws IOException {
        read("<style><!-- td {mso-number-format:General;} .clock\n{mso-number-format:\"mm\\:ss\";} --></style>"
                        + PAGE.replace("Service rate", "Service time")
                                .replace("<td>30", "<td>120 s")
                                .replace("<td>60", "<td>60 s")
                                .replace("<td>120<", "<td " + cell + "<"))
                .isClean();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "x:num=46143 style='mso-number-format:\"Short Date\"'>1.5 | is a date",
                "sdval=46143 sdnum='1031;0;TT.MM.JJ'>01.05.26 | is a date",
                "x:num=46143>1-May | not a number",
                "x:err='#DIV/0!'>#DIV/0! | #DIV/0!",
                "sdval=1 sdnum='1033;0;BOOLEAN'>TRUE | not a number",
                ">10<sup>3</sup> | not a number"
            })
    void refusesWhatOnlyLooksLikeANumber(String cell, String problem) throws IOException {
        assertThat(read(PAGE.replace("<td>120", "<td " + cell)).problems()).contains("Plan!B4", problem);
    }

    static Stream<Arguments> losses() {
        return Stream.of(
                arguments(PAGE.replace(">120", "><s>100</s> 120"), "left out in 1 place, first \"100\""),
                arguments(PAGE.replace(">120", "><span hidden>7</span>120"), "left out"),
                arguments(PAGE.replace("<td>120", "<td style='display: none'>7<td>120"), "left out"),
                arguments(PAGE.replace("<td>60", "<td x:num x:fmla='=B4/2'>60"), "stand in for 1 formula"),
                arguments(PAGE.replace("<td>60", "<td style='mso-number-format:0'>60"), "may be rounded"),
                arguments(PAGE.replace("</body></html>", ""), "end may be missing"),
                arguments(PAGE.replace("</body>", "<iframe src=more.htm></iframe>"), "frames"),
                arguments(PAGE.replace("</body>", "<p>" + "x".repeat(40_000)), "Plan!A8 is longer"),
                arguments(PAGE.replace("<tr><td>Bench", "<tr style='display:none'><td>Bench"), "hidden"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("losses")
    void saysWhatIsNotKept(String html, String warning) throws IOException {
        assertThat(read(html).isClean().warnings()).contains(warning);
    }

    static Stream<Arguments> unusable() {
        return Stream.of(
                arguments(FRAMES, "separate folder"),
                arguments("<frameset><frame src=a/b.htm></frameset>", "separate folder"),
                arguments("<html><p>Your session has expired.</html>", "no table"),
                arguments("<?xml version='1.0'?><plan total='150'/>", "no table"),
                arguments(PAGE.substring(0, PAGE.indexOf("<tr><td>Bench")), "incomplete"),
                arguments(archive().substring(0, archive().lastIndexOf("--=_p")), "incomplete"),
                arguments("<table><tr>" + "<td colspan=1000>a".repeat(17) + "</table>", "too large"),
                arguments("<table><tr><td>".repeat(5000) + "a</html>", "table"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unusable")
    void saysWhyAPageIsOfNoUse(String html, String problem) throws IOException {
        assertThat(read(html).problems()).contains(problem);
    }

    @Test
    void markupInACsvFileIsText() throws IOException {
        assertThat(read("M,1\n\nStation,Service rate\n<table><td>,2\n").names()).containsExactly("<table><td>");
    }

    private static String archive() {
        String sheet =
                PAGE.replace("<td>60", "<td class=3Dxl65 x:num=3D\"1\">1=\r\n").replace("Bench", "Ben=63h");
        return "MIME-Version: 1.0\r\nX-Document-Type: Workbook\r\nContent-Type: multipart/related;\r\n boundary=\"=_p\"\r\n\r\nThis is a single file web page.\r\n"
                + part("plan.htm", "text/html", "8bit", FRAMES)
                + part(
                        "plan_files/stylesheet.css",
                        "text/css",
                        "8bit",
                        ".xl65 {mso-number-format:\"0\\0022/min\\0022\";}")
                + part("plan_files/tabstrip.htm", "text/html", "8bit", "<table><tr><td>Tabs</table>")
                + part(
                        "plan_files/sheet002.htm",
                        "text/html",
                        "base64",
                        Base64.getMimeEncoder().encodeToString(PERIODS.getBytes(UTF_8)))
                + part("plan_files/sheet001.htm", "text/html", "quoted-printable", sheet)
                + "--=_p--\r\n";
    }

    private static String part(String file, String type, String encoding, String body) {
        return "--=_p\r\nContent-Location: file:///C:/1/" + file + "\r\nContent-Transfer-Encoding: " + encoding
                + "\r\nContent-Type: " + type + "; charset=\"us-ascii\"\r\n\r\n" + body + "\r\n";
    }

    @Test
    void readsEverySheetOfAWebArchive() throws Exception {
        assertThat(read(archive()).isClean().solved().plan().totalArrivalRate()).isEqualTo(150);
        assertThat(Books.sheetNames(open(archive()))).containsExactly("R&D", "Periods");
    }

    @Test
    void readsEverySheetOfLibreOfficesPage() throws UnreadableFileException {
        assertThat(Books.sheetNames(
                        open("<html><body><hr><p><center><h1>Overview</h1><A HREF='#table0'>North</A></center></p>"
                                + "<A NAME='table0'><h1>Sheet 1: <em>North</em></h1></A>" + TOTAL + STATIONS
                                + "<hr><A NAME='table1'><h1>Sheet 2: <em>Periods</em></h1></A>" + PERIODS
                                + "</body></html>")))
                .containsExactly("North", "Periods");
    }

    @Test
    void theResultIsValidAndTextStaysText(@TempDir Path folder) throws Exception {
        String html = PAGE.replace("Press A", "=1+1")
                .replace("Press B", "007")
                .replace("<td>Bench", "<td style='mso-number-format:\"\\@\"'>12")
                .replace("</body>", "<table><tr><td colspan=2><i>a&#1;b</i></table></body>");
        Path file = Run.result(Files.writeString(folder.resolve("plan.xls"), html));
        XSSFWorkbook result = Books.open(file);
        assertThat(Stream.of("A4", "A5", "A6")
                        .map(at -> Books.cell(result, "Plan!" + at).getStringCellValue()))
                .containsExactly("=1+1", "007", "12");
        assertThat(Books.cells(result.getSheet("Plan"))).noneMatch(cell -> cell.getCellType() == CellType.FORMULA);
        assertThat(Books.cell(result, "Plan!C4").getNumericCellValue()).isEqualTo(0.25);
        Soundness.assertSound(file);
        Office.assertValid(file);
    }

    @Test
    void fetchesNothing() throws Exception {
        try (ServerSocket own = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            String url = new URI(
                            "http", null, own.getInetAddress().getHostAddress(), own.getLocalPort(), "/", null, null)
                    .toString();
            read("<!DOCTYPE html SYSTEM '%1$s'><link rel=stylesheet href=%1$s><img src=%1$s><iframe src=%1$s></iframe>"
                                    .formatted(url)
                            + PAGE)
                    .isClean();
            own.setSoTimeout(50);
            assertThatThrownBy(own::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    static Stream<Arguments> copies() {
        return Stream.of(
                arguments(PAGE.getBytes(UTF_8), FileCompleteness.COMPLETE),
                arguments(
                        (" ".repeat(9) + PAGE.replace("<body>", " ".repeat(70_001)))
                                .getBytes(Charset.forName("UTF-16")),
                        FileCompleteness.COMPLETE),
                arguments((STATIONS + "\n").getBytes(UTF_8), FileCompleteness.UNSURE),
                arguments(
                        PAGE.substring(0, PAGE.indexOf("<tr><td>Bench")).getBytes(UTF_8), FileCompleteness.INCOMPLETE),
                arguments(archive().getBytes(UTF_8), FileCompleteness.COMPLETE),
                arguments(archive().replace("--=_p--\r\n", "").getBytes(UTF_8), FileCompleteness.INCOMPLETE));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("copies")
    void tellsACopyUnderWay(byte[] bytes, FileCompleteness expected, @TempDir Path folder) throws IOException {
        assertThat(FileCompleteness.of(Files.write(folder.resolve("plan.xls"), bytes)))
                .isEqualTo(expected);
    }
}
