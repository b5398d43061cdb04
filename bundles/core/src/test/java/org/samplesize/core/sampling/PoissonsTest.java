package org.samplesize.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonsTest {
    /** A Poisson count has its mean as its variance. Each tolerance is 4 standard errors. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 3, 70, 2e6, 5e9, 1e15})
    void theMeanAndTheVarianceAreThoseAskedFor(double mean) {
        int draws = 40_000;
        SplittableRandom random = new SplittableRandom(1);
        SummaryStatistics excess = new SummaryStatistics();
        for (int i = 0; i < draws; i++) {
            excess.addValue((Poissons.draw(mean, random::nextLong) - mean) / Math.sqrt(mean));
        }
        assertThat(excess.getMean()).isCloseTo(0, within(4 / Math.sqrt(draws)));
        assertThat(excess.getVariance()).isCloseTo(1, within(4 * Math.sqrt((2 + 1 / mean) / draws)));
    }
}
