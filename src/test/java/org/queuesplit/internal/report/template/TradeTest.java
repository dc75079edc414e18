package org.queuesplit.internal.report.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Edits;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class TradeTest {
    @TempDir
    Path folder;

    private XSSFWorkbook template(String trade) throws IOException {
        Path file = folder.resolve("template.xlsx");
        assertThat(Run.of("template", "--for", trade, "-o", file).status()).isZero();
        return Books.open(file);
    }

    private static SolvedSketch filled(XSSFWorkbook workbook, Map<String, Object> cells) throws IOException {
        cells.forEach((cell, value) -> Edits.type(workbook, cell, value));
        return SolvedSketch.of(Books.bytes(workbook));
    }

    @Test
    void aCallCentreIsReadInSecondsAndIntervals() throws IOException {
        XSSFWorkbook workbook = template("call-centre");
        Books.cell(workbook, "Plan!B4").setBlank();
        SolvedSketch reading = filled(
                workbook,
                Map.of(
                        "Plan!B6",
                        0.5,
                        "Plan!B7",
                        0.25,
                        "Plan!B8",
                        90,
                        "Plan!B9",
                        "Lost share",
                        "Periods!A2",
                        0.375,
                        "Periods!B2",
                        100,
                        "Periods!A3",
                        0.375 + 1 / 48.0,
                        "Periods!B3",
                        150));
        Plan plan = reading.solved().plan();
        assertThat(reading.warnings()).isEmpty();
        assertThat(new double[] {
                    plan.totalArrivalRate(),
                    plan.serviceLevel(),
                    3600 * plan.targetWait().orElseThrow(),
                    3600 * plan.stations().get(0).patience(),
                    plan.stations().get(0).effectiveCapacity()
                })
                .containsExactly(new double[] {300, 0.5, 20, 90, 400}, within(1e-9));
    }

    @Test
    void aFactoryIsReadInShifts() throws IOException {
        Plan plan = filled(template("factory"), Map.of("Plan!B5", 10)).solved().plan();
        assertThat(plan.timeUnit()).isEqualTo("shift");
        assertThat(new double[] {
                    plan.totalArrivalRate(),
                    plan.stations().get(0).effectiveCapacity(),
                    plan.stations().get(0).repairTime()
                })
                .containsExactly(new double[] {1200, 1080, 1 / 60.0}, within(1e-9));
    }

    @Test
    void aBackOfficeIsReadInDays() throws IOException {
        SolvedSketch reading = filled(
                template("back-office"),
                Map.of("Plan!B4", 150, "Plan!B6", 0.2, "Plan!D11", "60%", "Plan!D12", "32%", "Plan!D13", "8%"));
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.solved().plan().stations().get(0).effectiveCapacity())
                .isCloseTo(8.6 * 0.8 * 450 / 24, within(1e-9));
        assertThat(reading.solved().splits().get(Split.CURRENT).arrivals())
                .containsExactly(new double[] {90, 48, 12}, within(1e-9));
    }

    @Test
    void aClinicIsReadInMinutes() throws IOException {
        assertThat(filled(template("clinic"), Map.of("Plan!B6", 45, "Plan!D10", 12))
                        .solved()
                        .plan()
                        .stations()
                        .get(0))
                .extracting(Station::capacity, Station::patience, Station::waitingRoom)
                .containsExactly(20.0, 0.75, OptionalInt.of(12));
    }

    @Test
    void anUnknownTradeIsWrongUsage() {
        Run run = Run.of("template", "--for", "bakery", "-o", folder);
        assertThat(run.status())
                .isEqualTo(Run.of("template", "--no-such-option").status());
        assertThat(run.err()).contains("call-centre, factory, back-office, clinic");
        assertThat(folder).isEmptyDirectory();
    }
}
