package org.samplesize.core.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.samplesize.core.design.Significance;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.power.TwoProportions;

class ExactTableTestTest {
    /** The slow way lists the null distribution of each total afresh, and multiplies out every table. */
    @ParameterizedTest
    @CsvSource({
        "900, 900, 0.3, 1.3, 1, 0.05, 2",
        "700, 2100, 0.02, 1, 1, 0.01, 2",
        "1500, 400, 0.9, 0.5, 0.8, 0.025, 1",
        "1200, 1300, 0.4, 1, 1, 1e-15, 2",
        "500, 800, 0.2, 9, 6, 0.2, 1",
        "300, 300, 0.5, 1, 1000, 0.05, 2",
        "12, 9, 0.3, 8, 1, 0.4, 2"
    })
    void theSumIsThatOverEveryTable(
            long cases, long controls, double exposure, double oddsRatio, double margin, double alpha, int sides) {
        TwoProportions truth = TwoProportions.ofOddsRatio(oddsRatio, exposure);
        Rejection test = Rejection.of(new Significance(alpha, sides), oddsRatio, margin);
        CountDistribution.Masses first =
                CountDistribution.binomial(cases, truth.p1(), truth.q1()).masses();
        CountDistribution.Masses second =
                CountDistribution.binomial(controls, truth.p2(), truth.q2()).masses();
        double chance = 0;
        for (long total = first.first() + second.first(); total < first.end() + second.end() - 1; total++) {
            FixedMargins margins = new FixedMargins(
                    (double) cases, (double) controls, (double) total, (double) (cases + controls - total), margin);
            AcceptedCounts accepted = AcceptedCounts.of(margins.distribution().masses(1e-30), test);
            for (long a = first.first(); a < first.end(); a++) {
                chance += accepted.holds(a) ? 0 : first.at(a) * second.at(total - a);
            }
        }

        assertThat(new ExactTableTest(margin)
                        .sum(truth, new StudySize(cases, controls), test)
                        .chance()
                        .getAsDouble())
                .isCloseTo(chance, withinPercentage(1e-7));
    }
}
