package org.samplesize.method.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.core.power.TwoProportions;

class RiskMarginTest {
    @ParameterizedTest
    @CsvSource({
        "1.5, 0, 0.2, 0.2",
        "0.01, 0, 1e-7, 1e-6",
        "1, 0.05, 0.001, 0.002",
        "1, -0.3, 0.99, 0.999",
        "40, 0, 0.9, 0.5"
    })
    void theNullVarianceIsThatAtTheLikeliestRisks(double factor, double shift, double p1, double p0) {
        double low = Math.max(0, -shift / factor);
        double high = Math.min(1, (1 - shift) / factor);
        for (int i = 0; i < 100; i++) {
            double t0 = (low + high) / 2;
            double t1 = factor * t0 + shift;
            if (factor * (p1 / t1 - (1 - p1) / (1 - t1)) + 3 * (p0 / t0 - (1 - p0) / (1 - t0)) > 0) {
                low = t0;
            } else {
                high = t0;
            }
        }
        double exposed = factor * low + shift;
        double variance = exposed * (1 - exposed) / 0.25 + factor * factor * low * (1 - low) / 0.75;

        assertThat(new RiskMargin(factor, shift)
                        .signal(TwoProportions.of(p1, p0), 3)
                        .nullSd())
                .isCloseTo(Math.sqrt(variance), withinPercentage(1e-10));
    }
}
