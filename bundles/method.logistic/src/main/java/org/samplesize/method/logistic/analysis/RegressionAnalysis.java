package org.samplesize.method.logistic.analysis;

import java.util.Arrays;
import java.util.List;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.conditional.NewtonFit;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Noncentrality;
import org.samplesize.core.power.PowerFunction;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.Rows;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Design;
import org.samplesize.method.logistic.study.Expected;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Terms;

/**
 * A test of some terms of a logistic regression, which in a matched study is conditional. Its formula fits the regression to
 * the expected data.
 */
public record RegressionAnalysis(TestStatistic statistic, Terms terms) implements Analysis {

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

    /** The statistic of the expected shares is what each subject, or each matched set, adds to the test's noncentrality. */
    @Override
    public PowerFunction formula(Expected data) {
        Rows coded = terms.of(data.rows());
        int columns = coded.columns().size();
        int df = terms.df();
        Regression regression = Regression.of(data);
        NewtonFit full = regression.limit(coded, columns, 0);
        double each = statistic == TestStatistic.WALD
                ? Verdict.waldStatistic(full, df, data.nullSlope())
                : regression.fallInDeviance(
                        coded, full, regression.limit(coded, columns - df, data.nullSlope()), data.nullSlope());
        return df == 1 ? Signal.of(Math.sqrt(each), 1) : new Noncentrality(each, df);
    }

    @Override
    public double association(Expected data) {
        return coefficient(data) - data.nullSlope();
    }

    /** The coefficient of the last term, as a study of unlimited size would find it. */
    public double coefficient(Expected data) {
        Rows coded = terms.of(data.rows());
        double[] estimates =
                Regression.of(data).limit(coded, coded.columns().size(), 0).estimates();
        return estimates[estimates.length - 1];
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
        Regression regression = Regression.of(data);
        double[] limits = regression.limit(coded, others + df, 0).estimates();
        int untested = regression.intercepts() + others;
        double[] full = new double[limits.length + draws.noise()];
        System.arraycopy(limits, 0, full, 0, untested);
        System.arraycopy(limits, untested, full, untested + draws.noise(), df);
        double[] reduced =
                Arrays.copyOf(regression.limit(coded, others, data.nullSlope()).estimates(), untested + draws.noise());
        Verdict verdict = new Verdict(statistic, reduced, full, data.nullSlope(), test);
        double workPerRow = (statistic == TestStatistic.LIKELIHOOD_RATIO ? 4 : 3)
                * regression.workPerRow(data.rows().columns().size() + draws.noise() + df);
        return new Decision(
                (10 + draws.rows()) * workPerRow, study -> verdict.rejects(regression.fitter(terms.of(study.get(0)))));
    }

    @Override
    public ExactSum sum(Expected data, StudySize size, Rejection test) {
        return data.design() == Design.MATCHED ? ExactSum.NONE : FixedTableSum.of(this, data, size, test);
    }

    @Override
    public List<Sentence> source() {
        return List.of(Sentence.of(
                Sentence.Role.SOURCE,
                "The formula takes the noncentrality of the test from the model fitted to the expected data."));
    }
}
