package org.samplesize.method.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentTTest {
    /** The values are R's: qt, and an integral over the chi-square's quantiles. */
    @ParameterizedTest
    @CsvSource({
        "2, 0.025, 3, 4.30265273, 0.38738935",
        "2, 1e-06, 900, 707.1057205, 0.80210138",
        "3, 0.05, 0, 2.353363435, 0.05000000",
        "7.5, 0.001, 5, 4.630319094, 0.63889883",
        "24, 0.025, 2.8, 2.063898562, 0.76624519",
        "24, 0.025, -1, 2.063898562, 0.00174223",
        "5000, 1e-09, 6, 6.008912705, 0.49657057",
        "200000, 0.025, 2, 1.959975846, 0.51596397",
        "4, 0.0001, 12, 13.03367172, 0.50395905"
    })
    void theCriticalValueAndThePowerAreRs(double df, double tail, double shift, double critical, double power) {
        StudentT student = new StudentT(df);
        assertThat(student.critical(tail)).isCloseTo(critical, withinPercentage(1e-6));
        assertThat(student.chanceBeyond(critical, shift)).isCloseTo(power, within(2e-6));
    }
}
