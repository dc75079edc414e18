package org.queuesplit.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    @Test
    void exponentsAndThousandsReadAsTheJdkWritesThem() {
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            double mantissa = (random.nextBoolean() ? 1 : -1) * random.nextInt(100, 1000) / 100.0;
            double extreme = Double.parseDouble(
                    mantissa + "e" + (i % 2 == 0 ? random.nextInt(15, 300) : -random.nextInt(7, 300)));
            BigDecimal large = BigDecimal.valueOf(mantissa)
                    .scaleByPowerOfTen(random.nextInt(4, 14))
                    .add(new BigDecimal(mantissa < 0 ? "-0.25" : "0.25"));
            assertThat(NumberText.figure(extreme)).isEqualTo(String.format(Locale.ROOT, "%.1e", extreme));
            assertThat(NumberText.exact(large)).isEqualTo(String.format(Locale.ROOT, "%,.2f", large));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|0",
                "1234567.5|1,234,568",
                "9999.96|10,000",
                "0.000123456|0.0001235",
                "-12.345|-12.35",
                "100|100"
            })
    void aFigureKeepsFourDigitsOrAllWholeOnes(double value, String text) {
        assertThat(NumberText.figure(value)).isEqualTo(text);
    }
}
