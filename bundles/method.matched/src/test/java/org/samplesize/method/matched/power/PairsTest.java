package org.samplesize.method.matched.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.core.counts.AcceptedCounts;
import org.samplesize.core.counts.CountDistribution;
import org.samplesize.core.design.Significance;
import org.samplesize.core.power.Rejection;

class PairsTest {
    /** The slow way lists the exposed cases afresh for each number of discordant pairs, and tests every count. */
    @ParameterizedTest
    @CsvSource({
        "3000, 0.4, 1.2, 1, 0.05, 2",
        "2000, 1, 1, 1, 1e-15, 2",
        "900, 0.3, 0.4, 0.6, 0.025, 1",
        "1000000, 0.00002, 5, 1, 0.05, 2",
        "6, 0.9, 30, 2, 0.3, 1"
    })
    void theSumsAreThoseOverEveryOutcome(
            long sets, double discordant, double oddsRatio, double margin, double alpha, int sides) {
        Rejection test = Rejection.of(new Significance(alpha, sides), oddsRatio, margin);
        CountDistribution.Masses pairs =
                CountDistribution.binomial(sets, discordant, 1 - discordant).masses();
        double score = 0;
        double exact = 0;
        for (long n = Math.max(1, pairs.first()); n < pairs.end(); n++) {
            CountDistribution.Masses truth = exposedCases(n, oddsRatio);
            AcceptedCounts accepted = AcceptedCounts.of(exposedCases(n, margin), test);
            score += pairs.at(n)
                    * truth.chanceThat(Pairs.scoreTest(margin, 1, test).apply(n));
            exact += pairs.at(n) * truth.chanceThat(count -> !accepted.holds(count));
        }

        Pairs population = Pairs.of(discordant, oddsRatio);
        assertThat(population.scoreSum(sets, margin, 1, test).chance().getAsDouble())
                .isCloseTo(score, withinPercentage(1e-7));
        assertThat(population.exactSum(sets, margin, test).chance().getAsDouble())
                .isCloseTo(exact, withinPercentage(1e-7));
    }

    private static CountDistribution.Masses exposedCases(long pairs, double oddsRatio) {
        return CountDistribution.binomial(pairs, oddsRatio / (1 + oddsRatio), 1 / (1 + oddsRatio))
                .masses(1e-30);
    }
}
