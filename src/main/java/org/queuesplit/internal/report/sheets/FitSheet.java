package org.queuesplit.internal.report.sheets;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.queuesplit.internal.engine.history.ArrivalPattern;
import org.queuesplit.internal.engine.history.LogFit;
import org.queuesplit.internal.engine.history.StationFit;
import org.queuesplit.internal.engine.statistics.Sample;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.log.LogReading;
import org.queuesplit.internal.report.layout.StationColumns;
import org.queuesplit.internal.report.text.FitText;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.xlsx.page.CellStyle;
import org.queuesplit.internal.xlsx.page.Chart;
import org.queuesplit.internal.xlsx.page.NumberFormats;
import org.queuesplit.internal.xlsx.page.Page;
import org.queuesplit.internal.xlsx.page.PageCell;
import org.queuesplit.internal.xlsx.page.TableBlock;

/** The sheet of a fitted plan that says what was read from the log, and how sure each figure is. It holds none of the log's rows. */
public final class FitSheet {
    public static final String NAME = "From the log";

    private static final double CONFIDENCE = 0.95;
    private static final int MAX_COLUMNS_LISTED = 200;
    private static final int GAP_CLASSES = 9;
    private static final double GAP_CLASS = 0.5;

    private final Page page = new Page(NAME);
    private final LogReading log;
    private final LogFit fit;
    private final FitText text;

    private FitSheet(LogReading log, LogFit fit) {
        this.log = log;
        this.fit = fit;
        text = new FitText(log.jobs(), fit);
    }

    public static Page write(LogReading log, LogFit fit, List<Message> warnings) {
        FitSheet sheet = new FitSheet(log, fit);
        sheet.start(warnings);
        sheet.stations();
        fit.pattern().ifPresent(sheet::arrivals);
        sheet.rows();
        sheet.columns();
        return sheet.page;
    }

    private void start(List<Message> warnings) {
        page.columns(
                        List.of(StationColumns.width(
                                fit.stations().stream().map(StationFit::name), 32, StationColumns.MAX_NAME_WIDTH)),
                        10,
                        10.5)
                .freezeTop(1);
        page.title(
                "What the log says",
                " " + Product.VERSION + " from "
                        + EnglishText.list(
                                log.files().stream().map(EnglishText::quote).toList())
                        + ". Nothing on this sheet is read.");
        page.paragraph(text.summary(), CellStyle.ANSWER);
        page.paragraph(
                text.arrivals() + text.leavers().map(sentence -> " " + sentence).orElse(""), CellStyle.LEAD);
        if (!warnings.isEmpty()) {
            page.heading("Check these");
            warnings.forEach(warning -> page.paragraph(warning.toString(), CellStyle.WARNING));
        }
    }

    private void stations() {
        TimeScale scale = TimeScale.ofSeconds(fit.stations().stream()
                .mapToDouble(station -> station.times().mean())
                .average()
                .orElseThrow());
        page.heading("Stations");
        Table<StationFit> table = new Table<>(fit.stations())
                .text("Station", StationFit::name)
                .number(
                        "Jobs served",
                        NumberFormats.WHOLE,
                        station -> station.times().size())
                .fitted(
                        "Mean time (" + scale.plural() + ")",
                        station -> scale.of(station.times().mean()))
                .fitted("Rate (per hour)", StationFit::rate)
                .key();
        table.number(
                        "from",
                        table.lastFormat(),
                        station -> 3600 * station.times().rate(CONFIDENCE).low())
                .number(
                        "to",
                        table.lastFormat(),
                        station -> 3600 * station.times().rate(CONFIDENCE).high())
                .number("k", "0.00", StationFit::k)
                .key()
                .number(
                        "from",
                        "0.00",
                        station -> station.hasFewJobs()
                                ? Double.NaN
                                : station.times().k(CONFIDENCE).low())
                .number(
                        "to",
                        "0.00",
                        station -> station.hasFewJobs()
                                ? Double.NaN
                                : station.times().k(CONFIDENCE).high())
                .number("Servers", NumberFormats.WHOLE, StationFit::servers)
                .key()
                .percent("Share today", StationFit::share)
                .write(page);
        page.paragraph(
                "\"From\" and \"to\" give a 95% range. The rate is that of one server, and Servers are the most jobs seen at once.",
                CellStyle.NOTE);
    }

    private void arrivals(ArrivalPattern pattern) {
        if (pattern.kind() != ArrivalPattern.Kind.TOO_FEW) {
            page.keepTogether(22);
        }
        page.heading("Are the arrivals random?");
        if (!log.jobs().hasWaits()) {
            page.paragraph(
                    "The log has no waits, so the start of each job stands for its arrival. Starts are more even than arrivals where jobs queue.",
                    CellStyle.TEXT);
        }
        page.paragraph(
                "Open hours leave out nights, weekends and other long gaps in which nothing arrived. The hour of the day is allowed for below.",
                CellStyle.TEXT);
        if (pattern.kind() == ArrivalPattern.Kind.TOO_FEW) {
            page.paragraph(text.arrivals(), CellStyle.TEXT);
            return;
        }
        Sample gaps = pattern.gaps();
        new Table<>(List.of(
                        Map.entry("Variability of the gaps (k)", gaps.k()),
                        Map.entry("Variance ÷ mean of hourly counts", pattern.dispersion())))
                .text("Figure", Map.Entry::getKey)
                .number("In the log", "0.00", Map.Entry::getValue)
                .key()
                .number("If random", "0.00", figure -> 1)
                .write(page);
        page.gap();
        IntToDoubleFunction edge = row -> row == GAP_CLASSES ? Double.POSITIVE_INFINITY : row * GAP_CLASS;
        TableBlock block = Table.numbered(GAP_CLASSES)
                .text(
                        "Gap, in mean gaps",
                        row -> figure(edge.applyAsDouble(row))
                                + (row == GAP_CLASSES - 1 ? " or more" : " to " + figure(edge.applyAsDouble(row + 1))))
                .number(
                        "In the log",
                        NumberFormats.PERCENT,
                        row -> (double) (gaps.countBelow(edge.applyAsDouble(row + 1))
                                        - gaps.countBelow(edge.applyAsDouble(row)))
                                / gaps.size())
                .key()
                .number(
                        "If random",
                        NumberFormats.PERCENT,
                        row -> Math.exp(-edge.applyAsDouble(row)) - Math.exp(-edge.applyAsDouble(row + 1)))
                .write(page);
        page.chartBeside(
                block.firstRow() - 5,
                16,
                3,
                new Chart(
                        Chart.Type.COLUMNS,
                        "The gaps between arrivals",
                        "The share of gaps of each length, in the log and in a random stream.",
                        Chart.Axis.of("Gap, in mean gaps"),
                        Chart.Axis.fromZero("Share of the gaps", NumberFormats.WHOLE_PERCENT),
                        PlanSheet.series(block, 1, List.of("In the log", "If random"), List.of(0x332288, 0xDDCC77))));
    }

    private void rows() {
        page.heading("Rows");
        line(CellStyle.HEADER, "Rows", PageCell.text("Count", CellStyle.HEADER.right()), "The first of them");
        line(CellStyle.CELL, "All", count(log.rows()), "");
        line(CellStyle.CELL, "Used for the service times", count(fit.served()), String.join("; ", log.choices()));
        log.leftOut()
                .all()
                .forEach(each -> line(
                        CellStyle.CELL,
                        "Left out: " + each.cause().words().replaceFirst("^(of|with) ", ""),
                        count(each.rows()),
                        each.first().toString()));
    }

    private static PageCell count(long rows) {
        return PageCell.number((double) rows, CellStyle.CELL.number(NumberFormats.WHOLE));
    }

    /** Files with the same labels are listed once. */
    private void columns() {
        page.heading("Columns");
        line(CellStyle.HEADER, "Label", PageCell.text("Column", CellStyle.HEADER.right()), "Read as");
        Set<List<String>> seen = new HashSet<>();
        log.columns().stream()
                .filter(column -> seen.add(List.of(column.label(), column.meaning())))
                .sorted(Comparator.comparing(column -> column.meaning().isEmpty()))
                .limit(MAX_COLUMNS_LISTED)
                .forEach(column -> line(
                        CellStyle.CELL,
                        EnglishText.brief(column.label()),
                        PageCell.text(CellAddress.letters(column.cell().column()), CellStyle.CELL.right()),
                        column.meaning().isEmpty() ? "Not used" : column.meaning()));
    }

    private void line(CellStyle style, String label, PageCell value, String rest) {
        page.span(
                List.of(PageCell.text(label, style.wrapped()), value, PageCell.blank(style)),
                PageCell.text(rest, style.wrapped()));
    }
}
