package org.queuesplit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.input.label.Certainty;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.label.ValueKind;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class ValuesTest {
    private static SolvedSketch with(String label, String cell) throws IOException {
        boolean isSpeed = label.matches("(?i).*(rate|time|μ|jobs).*");
        return SolvedSketch.of("M|1 // Hours per day|8 // // Station|" + label + (isSpeed ? "" : "|Service rate")
                + " // A|" + cell + (isSpeed ? "" : "|120"));
    }

    private static Station station(String label, String cell) throws IOException {
        return with(label, cell).solved().plan().stations().get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Service rate ~ '120",
                "Service rate ~ ' 120,0",
                "Service rate ~ '1.2E2",
                "Service rate ~ '+120.",
                "Service rate ~ '１２０",
                "Service rate ~ 120@0E+00",
                "Service rate ~ 120 jobs",
                "Service rate ~ 2/min",
                "Service rate ~ 2 jobs per minute",
                "Service rate ~ 960 per day",
                "Service rate ~ 30 per 15 min",
                "Service rate ~ 2@0\" /min\"",
                "Service rate ~ =3600/30",
                "SERVICE  RATE: ~ 120",
                "service_rate ~ 120",
                "ServiceRate ~ 120",
                "Mean service rate (μ) ~ 120",
                "µ ~ 120",
                "Rate of service ~ 120",
                "Service rate* ~ 120",
                "Service rate (per server) ~ 120",
                "Service rate (per min) ~ 2",
                "Service rate [jobs/minute] ~ 2",
                "Service rate (1/min) ~ 2",
                "Service rate (min⁻¹) ~ 2",
                "Service rate per minute ~ 2",
                "Service rate/min ~ 2",
                "Jobs per minute ~ 2",
                "Jobs/min ~ 2",
                "Service rate (μ, per minute) ~ 2",
                "Service rate (per agent per minute) ~ 2",
                "Service rate (per minute) ~ 120 per hour",
                "Service time (s) ~ 30",
                "Service time s ~ 30",
                "Service time, sec ~ 30",
                "service_time_s ~ 30",
                "Service time in minutes ~ 0.5",
                "Service time (min/job) ~ 0.5",
                "Avg. service time [ms] ~ 30000",
                "Service time ~ 30 s",
                "Service time ~ 30s",
                "Service time ~ 0,5 min",
                "Service time ~ '0:00:30",
                "Service time ~ 0 min 30 s",
                "Service time (mm:ss) ~ '0:30",
                "Service time (min) ~ '0:30",
                "Service time ~ 3.4722222222222224E-4@h:mm:ss",
                "Service time (min) ~ 3.4722222222222224E-4@mm:ss",
                "Service time ~ 3.4722222222222224E-4@[s]",
                "Service time ~ 30@0\" s\""
            })
    void readsARateOf120PerHour(String label, String cell) throws IOException {
        assertThat(station(label, cell).serviceRate()).isCloseTo(120, within(1e-9));
    }

    @Test
    void noSpellingOfAFieldLosesItsUnit() {
        for (Field field : Arrays.stream(Field.values())
                .filter(field -> field.kind().hasUnit() && (field.isSetting() || field.isColumn()))
                .toList()) {
            for (String spelling : Stream.of(Certainty.values())
                    .flatMap(certainty -> field.spellings(certainty).stream())
                    .toList()) {
                for (String unit : field.kind() == ValueKind.TIME
                        ? List.of(" (s)", " s", " [sec]", " in seconds")
                        : List.of(" (per s)", "/s", " per second", " (jobs/sec)")) {
                    Label label =
                            (field.isSetting() ? LabelParser.SETTINGS : LabelParser.COLUMNS).parse(spelling + unit);
                    assertThat(label)
                            .as(spelling + unit)
                            .isNotNull()
                            .extracting(
                                    Label::field,
                                    each -> each.unit() == null
                                            ? null
                                            : each.unit().unit())
                            .containsExactly(
                                    field == Field.STATION_RATE ? Field.SERVICE_RATE : field, UnitOfTime.SECOND);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "'1 200,5 ~ 1200.5",
                "'1.200,5 ~ 1200.5",
                "'1,200.5 ~ 1200.5",
                "'1'200 ~ 1200",
                "'1,200,000 ~ 1200000",
                "'1,20,000 ~ 120000",
                "'1234,567 ~ 1234.567",
                "119.6@0 ~ 119.6"
            })
    void readsGroupedDigitsAndNeverTheRoundedDisplay(String cell, double rate) throws IOException {
        assertThat(station("Service rate", cell).serviceRate()).isEqualTo(rate);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {"'1,200 ~ '0.5 ~ 1200", "'1,200 ~ '0,5 ~ 1.2", "'1.200 ~ '0,5 ~ 1200", "'1.200 ~ '0.5 ~ 1.2"})
    void letsTheFileSettleAnAmbiguousNumber(String cell, String k, double rate) throws IOException {
        assertThat(SolvedSketch.of("M|1 // Station|Service rate|k // A|" + cell + "|" + k)
                        .solved()
                        .plan()
                        .stations()
                        .get(0)
                        .serviceRate())
                .isEqualTo(rate);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "k ~ 0.25",
                "CV ~ 0.5",
                "CV (%) ~ 50",
                "CV ~ 0.5@0%",
                "k (CV²) ~ 0.25",
                "CV² ~ 0.25",
                "Variability (CV) ~ 0.5",
                "Coefficient of variation ~ 0.5",
                "Std dev (s) ~ 15",
                "Standard deviation ~ 15 s",
                "σ ~ '0:00:15"
            })
    void readsAKOfAQuarter(String label, String cell) throws IOException {
        assertThat(station(label, cell).k()).isCloseTo(0.25, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"85", "0.85", "0.85@0%", "85%", "85 %", "'0,85"})
    void readsAPercentageInAnyForm(String cell) throws IOException {
        assertThat(station("Maximum utilisation", cell).maxUtilization()).isEqualTo(0.85);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "–", "n/a", "N/A", "none", "no limit", "∞", "' ", "=\"\""})
    void readsTheMarksForNone(String cell) throws IOException {
        assertThat(station("Max arrivals", cell).maxArrivals()).isInfinite();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Service rate ~ '1,200 ~ can mean 1200 or 1.2",
                "Service rate ~ '1.200 ~ can mean 1200 or 1.2",
                "Service rate ~ fast ~ \"fast\", which is not a number",
                "Service rate ~ 100-120 ~ not a number",
                "Service rate ~ 2k ~ not a number",
                "Service rate ~ 1/2 ~ not a number",
                "Service rate ~ 10² ~ not a number",
                "Service rate ~ -120 ~ above 0",
                "Service rate ~ 0 ~ 0 Servers",
                "Service rate ~ #DIV/0! ~ #DIV/0!",
                "Service rate ~ =1/0@5 ~ #DIV/0!",
                "Service rate ~ =_xlfn.LET(_xlpm.x,1,_xlpm.x) ~ no saved value",
                "Service rate ~ =B5+1 ~ circular",
                "Service rate ~ 30 s ~ is a time",
                "Service rate ~ 0.5@0% ~ percentage",
                "Service rate ~ 0.001@h:mm:ss ~ clock time",
                "Max arrivals (per week) ~ 120 ~ Days per week",
                "Service time ~ '1:30 ~ minutes and seconds or hours",
                "Service time (min) ~ 0.0625@h:mm ~ hours and minutes",
                "Service time ~ 2/min ~ is a rate",
                "k ~ 46143@d-mmm ~ date (1 May)",
                "k ~ -1 ~ 0 or more",
                "k ~ =TRUE() ~ not a number",
                "Servers ~ -1 ~ 0 or more",
                "Max utilization ~ 120 ~ at most 100%",
                "Max utilization ~ 1.2 ~ percent sign",
                "Weight ~ 0 ~ above 0",
                "Service rate ~ 1E300 ~ at most"
            })
    void refusesABadValueByItsCell(String label, String cell, String cause) throws IOException {
        assertThat(with(label, cell).problems())
                .startsWith("Plan!B5: ")
                .contains(cause)
                .doesNotContain("\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "M|1 // Station|Service rate|Service time (s) // A|120|45 ~ Plan!C3: Service time is 45, which makes 80",
                        "M|1 // Station|Service rate|k|CV // A|120|0.5|0.5 ~ Plan!D3: CV is 0.5, which makes k = 0.25",
                "M|1 // Station|Service time (s)|Std dev // A|30|15 ~ Plan!C3: Std dev is 15 with no unit",
                        "M (per day)|1 // Station|Service rate (per hour) // A|120 ~ Hours per day",
                "M (thousands)|1 // Station|Service rate // A|120 ~ Plan!A1: The label",
                        "M|1 // Objective|cheap // Station|Service rate // A|120 ~ Plan!B2: Objective is \"cheap\"",
                "M|1 // Service level|0.8 // Station|Service rate // A|120 ~ Plan!B2: A Service level needs a Target wait",
                        "Station|Service rate|Current arrivals // A|120|1@0% ~ total arrival rate is missing"
            })
    void refusesValuesThatDoNotFitTogether(String sketch, String problem) throws IOException {
        assertThat(SolvedSketch.of(sketch).problems()).contains(problem);
    }

    @Test
    void reportsAllProblemsAtOnce() throws IOException {
        assertThat(SolvedSketch.of(
                                "M|lots // Max utilization|300 // Total arrival rate|-1 // Station|Service rate|k // A|-120 // B|fast|x // C||1")
                        .problems()
                        .lines()
                        .map(line -> line.replaceFirst(":.*", "")))
                .contains("Plan!B2", "Plan!B3", "Plan!B5", "Plan!B6", "Plan!C6", "Plan!B7");
    }

    @Test
    void calculatesAStaleFormulaAndFallsBackOnOneThatItCannot() throws IOException {
        assertThat(station("Service rate", "=60*2@100").serviceRate()).isEqualTo(120);
        assertThat(with("Service rate", "=60*2@100").warnings()).contains("Plan!B5", "gives 120", "saved with 100");
        assertThat(station("Service rate", "=SUMPRODUCT(SQRT(B1:B2*B1:B2)*10)@90")
                        .serviceRate())
                .isEqualTo(90);
        assertThat(station("Service rate", "=[1]Other!A1@100").serviceRate()).isEqualTo(100);
        assertThat(with("Service rate", "=[1]Other!A1@100").warnings()).contains("Plan!B5", "saved value");
    }

    @Test
    void takesAUnitThatTheWholePlanShares() throws IOException {
        Plan plan = SolvedSketch.of("M (per week)|100 // Station|Service rate (per week) // A|120")
                .solved()
                .plan();
        assertThat(plan.timeUnit()).isEqualTo("week");
        assertThat(plan.totalArrivalRate()).isEqualTo(100);
    }

    @Test
    void keepsNumbersAsNames() throws IOException {
        assertThat(SolvedSketch.of("M|1 // Station|Service rate // 101|5 // 7.5@0|5 // 7@000|5")
                        .names())
                .containsExactly("101", "7.5", "007");
    }
}
