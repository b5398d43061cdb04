package org.samplesize.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.api.input.Condition;
import org.samplesize.api.input.Signature;

class PowerTest {
    private static final Signature SIGNATURE = new Signature(
            List.of(Options.ALPHA, Options.POWER, Options.SIDES),
            Significance.rules(Condition.of("a size is sought", inputs -> true)));

    /** The quantiles are those of Python's statistics.NormalDist (Wichura's algorithm). */
    @ParameterizedTest
    @CsvSource({
        "0.8, 0.8416212335729144",
        "0.5, 0.0",
        "0.025, -1.9599639845400538",
        "0.0009, -3.1213891493598647",
        "2.5e-08, -5.451310437845481",
        "2e-15, -7.854928584366797",
        "5e-16, -8.02685888253454",
        "1e-300, -37.0470962993612"
    })
    void quantilesAndTailsKeepTheirDigits(double p, double z) {
        assertThat(Normal.quantile(p)).isCloseTo(z, within(1e-12));
        assertThat(Normal.below(z) / p).isCloseTo(1, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({"power, 80, 0.8?", "alpha, 0.95, 0.05?", "alpha, 5, 0.05?", "power, 0.05, 0.95?"})
    void slipsAreRefusedWithTheLikelyValue(String option, String typed, String likely) {
        assertThatThrownBy(() -> SIGNATURE.read(Map.of(option, typed)))
                .hasMessageContaining("--" + option)
                .hasMessageContaining("Did you mean " + likely);
    }

    @Test
    void theScanTakesTheFirstCrossingOnEachSide() {
        DetectableEffects found = DetectableEffects.scan(odds -> Math.pow(Math.sin(Math.log(odds)), 2), 0.25);
        assertThat(found.above().orElseThrow()).isCloseTo(Math.exp(Math.PI / 6), within(1e-11));
        assertThat(found.below().orElseThrow()).isCloseTo(Math.exp(-Math.PI / 6), within(1e-11));
    }

    @Test
    void theScanFindsAPeakThatBarelyReachesTheTarget() {
        DetectableEffects found =
                DetectableEffects.scan(odds -> 0.8001 * Math.exp(-Math.pow(Math.log(odds) - 3, 2)), 0.8);
        double expected = Math.exp(3 - Math.sqrt(Math.log(0.8001 / 0.8)));
        assertThat(found.above().orElseThrow()).isCloseTo(expected, within(1e-8));
        assertThat(found.below()).isEmpty();
    }

    @Test
    void anEffectNearOneIsNotSpeltAsOne() {
        assertThat(new DetectableEffects(OptionalDouble.of(1.0000123), OptionalDouble.empty()).words())
                .isEqualTo("1.000012 (none below 1)");
    }

    @Test
    void aSimulatedPowerHasItsBinomialError() {
        assertThat(new SimulatedPower(8000, 10_000).standardError()).isCloseTo(0.004, within(1e-15));
        assertThat(new SimulatedPower(100, 100).standardError()).isPositive();
    }
}
