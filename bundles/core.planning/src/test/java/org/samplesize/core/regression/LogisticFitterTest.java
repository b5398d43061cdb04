package org.samplesize.core.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LogisticFitterTest {
    /** A 2x2 table as subjects, on a working scale that is not the user's. */
    private static Subjects table(int a, int b, int c, int d, Optional<Coefficient> prior) {
        Subjects subjects = new Subjects(List.of(new Predictor("x", 0.3, 2, prior)));
        for (int i = 0; i < a + b + c + d; i++) {
            boolean isExposed = i < a || (i >= a + b && i < a + b + c);
            subjects.add(i < a + b, new double[] {isExposed ? 1 : 0});
        }
        return subjects;
    }

    @Test
    void theLikelihoodOfATableGivesWoolfsEstimateAndIgnoresThePrior() {
        Subjects subjects = table(30, 20, 15, 45, Optional.of(new Coefficient(0, 0.01)));
        Coefficient found = new LogisticFitter(subjects, /* withPrior= */ false)
                .fit()
                .orElseThrow()
                .estimates()
                .get(0);
        assertThat(found.mean()).isCloseTo(Math.log(30.0 * 45 / (20 * 15)), within(1e-10));
        assertThat(found.variance()).isCloseTo(1.0 / 30 + 1.0 / 20 + 1.0 / 15 + 1.0 / 45, within(1e-6));
    }

    @Test
    void aPriorGivesSeparatedDataAModeThatSolvesThePenalisedScoreEquations() {
        Subjects subjects = table(8, 4, 0, 10, Optional.of(new Coefficient(0.5, 4)));
        assertThat(new LogisticFitter(subjects, /* withPrior= */ false).fit()).isEmpty();

        LogisticFitter.Fit fit =
                new LogisticFitter(subjects, /* withPrior= */ true).fit().orElseThrow();
        Coefficient mode = fit.estimates().get(0);
        double exposed = fit.odds()[0] / (1 + fit.odds()[0]);
        double unexposed = fit.odds()[8] / (1 + fit.odds()[8]);
        assertThat(8 * exposed + 14 * unexposed).isCloseTo(12, within(1e-5));
        assertThat(8 * (1 - exposed)).isCloseTo((mode.mean() - 0.5) / 4, within(1e-5));
        double variance = 1 / (8 * exposed * (1 - exposed)) + 1 / (14 * unexposed * (1 - unexposed));
        assertThat(1 / mode.variance()).isCloseTo(1 / variance + 1.0 / 4, within(1e-9));
    }
}
