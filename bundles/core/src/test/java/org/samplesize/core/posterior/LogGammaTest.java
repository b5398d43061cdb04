package org.samplesize.core.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogGammaTest {
    /** Gamma(x + 1 + it) = (x + it) Gamma(x + it), so the two characteristic functions differ by the factor 1 + it / x. */
    @ParameterizedTest
    @CsvSource({"12, 0.1", "12, 3.1", "12, 40", "1000, 249", "1000, 251", "1e9, 30000", "0.3, 25"})
    void theSeriesKeepTheGammaFunctionsRecurrence(double shape, double t) {
        double[] low = new double[2];
        double[] high = new double[2];
        new LogGamma(shape, 1).addLogCharacteristic(t, low);
        new LogGamma(shape + 1, 1).addLogCharacteristic(t, high);

        assertThat(high[0] - low[0]).isCloseTo(Math.log1p(t * t / (shape * shape)) / 2, within(1e-11));
        assertThat(Math.sin(high[1] - low[1])).isCloseTo(Math.sin(Math.atan(t / shape) - t / shape), within(1e-10));
    }
}
