package org.samplesize.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinomialsTest {
    @ParameterizedTest
    @CsvSource({"12, 0.3", "20, 0.5", "100, 0.89", "700, 0.2", "2000000000, 1e-8"})
    void binomialCountsFollowTheirLaw(int n, double p) {
        int draws = 400_000;
        BinomialDistribution law = new BinomialDistribution(n, p);
        int least = law.inverseCumulativeProbability(1e-4);
        int most = law.inverseCumulativeProbability(1 - 1e-4);
        long[] seen = new long[most - least + 1];
        UniformRandomProvider random = new SplittableRandom(1)::nextLong;
        for (int i = 0; i < draws; i++) {
            seen[(int) Math.max(least, Math.min(most, Binomials.draw(n, p, random))) - least]++;
        }
        double[] expected = new double[seen.length];
        Arrays.setAll(expected, i -> draws * law.probability(least + i));
        expected[0] = draws * law.cumulativeProbability(least);
        expected[most - least] = draws * (1 - law.cumulativeProbability(most - 1));
        assertThat(new ChiSquareTest().chiSquareTest(expected, seen)).isGreaterThan(0.001);
    }

    @Test
    void aSplitKeepsItsTotalAndItsShares() {
        double[] counts = Binomials.split(4_000_000, new double[] {3, 0, 1, 0}, new SplittableRandom(1)::nextLong);
        assertThat(counts[0] + counts[2]).isEqualTo(4_000_000);
        assertThat(counts[2]).isCloseTo(1_000_000, within(4 * Math.sqrt(750_000)));
    }
}
