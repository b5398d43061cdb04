package org.samplesize.method.oddsratio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.samplesize.api.Example;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Side;
import org.samplesize.core.run.CalculationContext;
import org.samplesize.core.run.InstalledMethod;
import org.samplesize.core.run.Outcome;

/** A what-if keeps an interval on the side of the threshold that was planned. */
class ThresholdDirectionTest {
    private static Outcome plannedAbove(String options) {
        return InstalledMethod.standalone(new PrecisionMethod())
                .run(
                        Example.of("", "--exposure 0.3 --threshold 1.9 --probability 0.8 " + options)
                                .options(),
                        CalculationContext.standard().withPlannedSide(Side.ABOVE));
    }

    /** The standard error is 0.0596, so by the normal approximation the chance is Phi(ln(1.85 / 1.9) / 0.0596 - 1.96). */
    @Test
    void anOddsRatioBelowTheThresholdSeldomClearsIt() {
        Result result = ((Outcome.Answered) plannedAbove("--odds-ratio 1.85 --cases 2500")).result();
        assertThat(result.number("achieved")).isCloseTo(0.008, within(0.001));
        assertThat(plannedAbove("--odds-ratio 1.85")).isInstanceOf(Outcome.Unattainable.class);
    }
}
