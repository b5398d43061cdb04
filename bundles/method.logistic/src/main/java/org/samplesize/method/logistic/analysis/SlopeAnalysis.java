package org.samplesize.method.logistic.analysis;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.samplesize.api.input.TwoByTwo;
import org.samplesize.api.result.Sentence;
import org.samplesize.core.power.ExactSum;
import org.samplesize.core.power.Rejection;
import org.samplesize.core.power.Signal;
import org.samplesize.core.power.StudySize;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.regression.WeightedSums;
import org.samplesize.core.tilt.Tilts;
import org.samplesize.method.logistic.study.Analysis;
import org.samplesize.method.logistic.study.Expected;
import org.samplesize.method.logistic.study.Exposure;
import org.samplesize.method.logistic.study.Margins;
import org.samplesize.method.logistic.study.Terms;

/**
 * Wald's test of a cohort's one exposure, with Demidenko's closed formula. It needs no fit, and so holds at odds ratios too
 * steep for {@link RegressionAnalysis}.
 */
public record SlopeAnalysis(Terms terms) implements Analysis {
    private static final double WORK_PER_TABLE = 180;

    public SlopeAnalysis(Exposure exposure) {
        this(Terms.trend(exposure));
    }

    /**
     * The variance of the slope on the first variable, times the size. It is one over the sum of w (x - m)^2, where a row's
     * weight w is its cases times its controls over their sum, and m is the mean of x under those weights.
     */
    public static double unitVariance(Rows shares) {
        double[] x = shares.column(0);
        double[] weights = Tilts.weights(shares);
        double mean = WeightedSums.of(weights, x) / StatUtils.sum(weights);
        return 1 / WeightedSums.of(weights, x, mean, x, mean);
    }

    @Override
    public String testName() {
        return TestStatistic.WALD.testName();
    }

    @Override
    public Signal formula(Expected data) {
        return Signal.of(association(data), unitVariance(data.rows()));
    }

    @Override
    public double association(Expected data) {
        return Margins.slope(data.rows()) - nullSlope(data);
    }

    @Override
    public double oddsRatio(Expected data) {
        return Math.exp(Margins.slope(data.rows()));
    }

    /** A table with an empty cell gives NaN, which does not reject. */
    @Override
    public Decision decision(Expected data, Draws draws, Rejection test) {
        if (data.rows().size() > 2) {
            return new RegressionAnalysis(TestStatistic.WALD, new Terms(UnaryOperator.identity(), 1, 1, terms.cells()))
                    .decision(data.against(nullSlope(data)), draws, test);
        }
        return new Decision(WORK_PER_TABLE, study -> {
            TwoByTwo n = Expected.table(study.get(0));
            return test.rejects((Math.log(n.a() * n.d() / (n.b() * n.c())) - data.nullSlope())
                    / Math.sqrt(1 / n.a() + 1 / n.b() + 1 / n.c() + 1 / n.d()));
        });
    }

    @Override
    public ExactSum sum(Expected data, StudySize size, Rejection test) {
        return data.rows().size() > 2
                ? ExactSum.NONE
                : new CohortTableSum(Expected.table(data.rows()), size.total(), data.nullSlope(), test).sum();
    }

    @Override
    public List<Sentence> source() {
        return List.of(Sentence.source("The method is that of", Sources.DEMIDENKO_2007));
    }

    /** The null hypothesis's slope on the population's own variable, which for a normal exposure counts standard deviations. */
    private double nullSlope(Expected data) {
        return data.nullSlope() * terms.step();
    }
}
