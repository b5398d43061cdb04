package org.samplesize.method.logistic.analysis;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.api.UnattainableException;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Noncentrality;
import org.samplesize.core.power.PowerFunction;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.GroupedFit;
import org.samplesize.core.regression.LogisticFitter;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Expected;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Terms;

/** A test of some terms of a logistic regression. Its formula fits the regression to the expected data. */
public record RegressionAnalysis(TestStatistic statistic, Terms terms) implements Analysis {
    /** A fit to expected shares stops at a gain this small, so that it is exact to rounding even for a rare exposure. */
    private static final double SETTLED = 1e-19;

    private static final int MOST_STEPS = 200;

    /**
     * The regression with a term for each level of the exposure but the reference. With fewer than three levels, that is a
     * trend.
     */
    public static RegressionAnalysis byLevel(TestStatistic statistic, Exposure exposure) {
        return new RegressionAnalysis(
                statistic, exposure.levels() > 2 ? Terms.categorical(exposure.levels()) : Terms.trend(exposure));
    }

    @Override
    public String testName() {
        return statistic.testName();
    }

    /** The statistic of the expected shares is what each subject adds to the test's noncentrality. */
    @Override
    public PowerFunction formula(Expected data) {
        Rows coded = terms.of(data.rows());
        int columns = coded.columns().size();
        int df = terms.df();
        GroupedFit full = fit(coded, columns);
        double[] estimates = full.estimates();
        double each = statistic == TestStatistic.WALD
                ? full.information()
                        .squaredLengthFrom(columns + 1 - df, Verdict.beyondTheNull(estimates, data.nullSlope()))
                : deviance(coded, estimates, nullModel(coded, data));
        return df == 1 ? Signal.of(Math.sqrt(each), 1) : new Noncentrality(each, df);
    }

    @Override
    public double association(Expected data) {
        return coefficient(data) - data.nullSlope();
    }

    /** The coefficient of the last term, as a study of unlimited size would find it. */
    public double coefficient(Expected data) {
        Rows coded = terms.of(data.rows());
        return fit(coded, coded.columns().size()).estimates()[coded.columns().size()];
    }

    @Override
    public double oddsRatio(Expected data) {
        return Math.exp(terms.step() * coefficient(data));
    }

    /** Each study's fits start from the coefficients of the expected data, with 0 for each column of noise. */
    @Override
    public Decision decision(Expected data, Draws draws, Rejection test) {
        Rows coded = terms.of(data.rows());
        int df = terms.df();
        int others = coded.columns().size() - df;
        double[] limits = fit(coded, others + df).estimates();
        double[] full = new double[limits.length + draws.noise()];
        System.arraycopy(limits, 0, full, 0, others + 1);
        System.arraycopy(limits, others + 1, full, others + 1 + draws.noise(), df);
        double[] reduced = Arrays.copyOf(Arrays.copyOf(nullModel(coded, data), others + 1), others + 1 + draws.noise());
        Verdict verdict = new Verdict(statistic, reduced, full, data.nullSlope(), test);
        double width = data.rows().columns().size() + draws.noise() + df + 1;
        double workPerRow = (statistic == TestStatistic.LIKELIHOOD_RATIO ? 4 : 3) * (12 + width * width / 4);
        return new Decision((10 + draws.rows()) * workPerRow, study -> verdict.rejects(terms.of(study.get(0))));
    }

    @Override
    public ExactSum sum(Expected data, StudySize size, Rejection test) {
        return FixedTableSum.of(this, data, size, test);
    }

    @Override
    public List<Sentence> source() {
        return List.of(Sentence.of(
                Sentence.Role.SOURCE,
                "The formula takes the noncentrality of the test from the model fitted to the expected data."));
    }

    /**
     * The coefficients of the fit without the tested terms. A margin is the last term's coefficient, and is then added to
     * them.
     */
    private double[] nullModel(Rows coded, Expected data) {
        int others = coded.columns().size() - terms.df();
        if (!data.hasMargin()) {
            return fit(coded, others).estimates();
        }
        double[] start = Arrays.copyOf(GroupedFit.near(coded, others + 1).estimates(), others + 1);
        double[] offsets = MathArrays.scale(data.nullSlope(), coded.column(others));
        double[] all =
                Arrays.copyOf(settled(GroupedFit.at(coded, start, offsets)).estimates(), others + 2);
        all[others + 1] = data.nullSlope();
        return all;
    }

    private static GroupedFit fit(Rows coded, int columns) {
        return settled(GroupedFit.near(coded, columns));
    }

    private static GroupedFit settled(GroupedFit start) {
        return start.climbed(SETTLED, MOST_STEPS)
                .orElseThrow(() -> new UnattainableException(
                        "These inputs all but separate the cases from the others, so the regression cannot be"
                                + " fitted. Give less extreme odds ratios, shares or correlations."));
    }

    /** At the larger model's maximum, the fall in deviance is twice the divergence between the two fits, row by row. */
    private static double deviance(Rows coded, double[] full, double[] reduced) {
        double[] with = GroupedFit.logOdds(coded, full);
        double[] without = GroupedFit.logOdds(coded, reduced);
        double sum = 0;
        for (int i = 0; i < with.length; i++) {
            // The divergence is the same with the outcomes swapped, and the rarer one keeps its digits.
            double gap = with[i] > 0 ? with[i] - without[i] : without[i] - with[i];
            sum += (coded.cases()[i] + coded.controls()[i])
                    * divergence(1 / (1 + LogisticFitter.odds(Math.abs(with[i]))), gap);
        }
        return Math.max(0, 2 * sum);
    }

    /**
     * The Kullback-Leibler divergence from a chance p to one whose log odds are higher by the gap. For a small gap the usual
     * formula would subtract nearly equal numbers, so its series is used.
     */
    private static double divergence(double p, double gap) {
        double variance = p * (1 - p);
        if (Math.abs(gap) < 1e-3) {
            return variance * gap * gap * (1.0 / 2 + gap * ((1 - 2 * p) / 6 + gap * (1 - 6 * variance) / 24));
        }
        double rise = p * (LogisticFitter.odds(gap) - 1);
        return (Math.abs(rise) < 1e-5 ? rise * (1 - rise / 2) : Math.log(1 + rise)) - p * gap;
    }
}
