package org.samplesize.method.logistic.pattern;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.samplesize.api.UnattainableException;
import org.samplesize.core.power.Noncentrality;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.regression.GroupedFit;
import org.samplesize.core.regression.LogisticFitter;
import org.samplesize.core.regression.Rows;

/**
 * A test of the last terms of a logistic regression.
 *
 * @param coding turns a study's variables into the terms. Columns of noise must end up just before the tested terms
 */
public record RegressionTest(Statistic statistic, int df, UnaryOperator<Rows> coding) implements RowsTest {

    /** For a protocol, with its leading space. */
    public static final String FORMULA =
            " The formula takes the noncentrality of the test from the model fitted to the expected data.";

    /** For the shares of a study, so that the last step is exact to rounding even for a rare exposure. */
    private static final double SETTLED = 1e-19;

    private static final int MOST_STEPS = 200;

    /** Each is a chi-square under the null hypothesis. */
    public enum Statistic {
        WALD,
        LIKELIHOOD_RATIO,
        SCORE
    }

    /** L is the statistic of the expected shares, so that a study of n has noncentrality n L. */
    @Override
    public Expected expect(Rows shares) {
        Rows terms = coding.apply(shares);
        int columns = terms.columns().size();
        GroupedFit full = fit(terms, columns);
        double[] estimates = full.estimates();
        double each = statistic == Statistic.WALD
                ? full.information().squaredLengthFrom(columns + 1 - df, estimates)
                : deviance(terms, estimates, fit(terms, columns - df).estimates());
        return new Expected(df == 1 ? Signal.of(Math.sqrt(each), 1) : new Noncentrality(each, df), estimates[columns]);
    }

    @Override
    public Rows terms(Rows shares) {
        return coding.apply(shares);
    }

    /** The last term's coefficient in a study of unlimited size. */
    public double estimate(Rows shares) {
        Rows terms = coding.apply(shares);
        return fit(terms, terms.columns().size()).estimates()[terms.columns().size()];
    }

    @Override
    public Predicate<Rows> rejects(Rows shares, int noise, Rejection test, double sign) {
        Rows terms = coding.apply(shares);
        int others = terms.columns().size() - df;
        double[] limits = fit(terms, others + df).estimates();
        double[] full = new double[limits.length + noise];
        System.arraycopy(limits, 0, full, 0, others + 1);
        System.arraycopy(limits, others + 1, full, others + 1 + noise, df);
        double[] reduced = Arrays.copyOf(fit(terms, others).estimates(), others + 1 + noise);
        Verdict verdict = new Verdict(statistic, reduced, full, test, sign);
        return study -> verdict.rejects(coding.apply(study));
    }

    @Override
    public double workPerRow(int columns) {
        double width = columns + df + 1;
        return (statistic == Statistic.LIKELIHOOD_RATIO ? 4 : 3) * (12 + width * width / 4);
    }

    private static GroupedFit fit(Rows terms, int columns) {
        return GroupedFit.near(terms, columns)
                .climbed(SETTLED, MOST_STEPS)
                .orElseThrow(() -> new UnattainableException(
                        "These inputs all but separate the cases from the others, so the regression cannot be"
                                + " fitted. Give less extreme odds ratios, shares or correlations."));
    }

    /** At the larger model's maximum, the fall in deviance is twice the divergence between the two fits, row by row. */
    private static double deviance(Rows terms, double[] full, double[] reduced) {
        double[] with = GroupedFit.logOdds(terms, full);
        double[] without = GroupedFit.logOdds(terms, reduced);
        double sum = 0;
        for (int i = 0; i < with.length; i++) {
            // The divergence is the same with the outcomes swapped, and the rarer one keeps its digits.
            double gap = with[i] > 0 ? with[i] - without[i] : without[i] - with[i];
            sum += (terms.cases()[i] + terms.controls()[i])
                    * divergence(1 / (1 + LogisticFitter.odds(Math.abs(with[i]))), gap);
        }
        return Math.max(0, 2 * sum);
    }

    /** From a chance p to one whose log odds are higher by the gap. A series spares a faint effect the cancellation. */
    private static double divergence(double p, double gap) {
        double variance = p * (1 - p);
        if (Math.abs(gap) < 1e-3) {
            return variance * gap * gap * (1.0 / 2 + gap * ((1 - 2 * p) / 6 + gap * (1 - 6 * variance) / 24));
        }
        double rise = p * (LogisticFitter.odds(gap) - 1);
        return (Math.abs(rise) < 1e-5 ? rise * (1 - rise / 2) : Math.log(1 + rise)) - p * gap;
    }
}
