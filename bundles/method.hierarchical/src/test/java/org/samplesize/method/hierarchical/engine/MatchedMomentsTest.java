package org.samplesize.method.hierarchical.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.BetaDistribution;

class MatchedMomentsTest {
    @Property(tries = 100, seed = "1")
    void theQuickQuantilesAreThoseOfTheBeta(
            @ForAll @DoubleRange(min = 190, max = 400) double a,
            @ForAll @DoubleRange(min = 190, max = 20_000) double b) {
        BetaDistribution law = new BetaDistribution(a, b, 1e-12);
        double lower = law.inverseCumulativeProbability(0.025);
        double length = law.inverseCumulativeProbability(0.975) - lower;
        TargetPosterior quick = MatchedMoments.beta(a, b);
        assertThat(quick.interval(0.95).length()).isCloseTo(length, withinPercentage(0.001));
        assertThat(quick.interval(0.95).lower()).isCloseTo(lower, within(1e-4 * length));
        assertThat(quick.coverage(length)).isCloseTo(0.95, within(1e-5));
    }
}
