package org.samplesize.method.matched.power;

import java.util.Arrays;
import java.util.List;
import org.samplesize.core.design.Significance;
import org.samplesize.core.power.Rejection;
import org.samplesize.method.matched.score.Score;

/**
 * The test that the study will use.
 *
 * @param scores a score for each level for the trend test; none for the general score test
 * @param nullOddsRatio the odds ratio of the exposed against the unexposed under the null hypothesis. It is 1 unless the
 *     exposure is binary
 */
public record PlannedAnalysis(List<Double> scores, Significance significance, double nullOddsRatio) {

    public boolean hasMargin() {
        return nullOddsRatio != 1;
    }

    /** The odds ratio of each level under the null hypothesis. */
    double[] nullWeights(SetDistribution population) {
        double[] weights = new double[population.levels()];
        Arrays.fill(weights, 1);
        weights[1] = nullOddsRatio;
        return weights;
    }

    public boolean isTrend() {
        return !scores.isEmpty();
    }

    /** The rule of rejection for a power formula, which ignores its direction. */
    public Rejection rejection() {
        return Rejection.of(significance, 1, 0);
    }

    public int df(SetDistribution population) {
        return isTrend() ? 1 : population.levels() - 1;
    }

    /** The mean of one set's score, for a test with one degree of freedom. Its sign is the direction of the association. */
    public double meanScore(SetDistribution population) {
        return new MixedMoments(population, codes(population, 0)).mean()[0];
    }

    /** The scores of a test with one degree of freedom, from 0 to 1. */
    double[] unitScores() {
        return isTrend()
                ? Score.unitScores(
                        scores.stream().mapToDouble(Double::doubleValue).toArray())
                : new double[] {0, 1};
    }

    /**
     * The vector t that codes each level in the regression: its score, or else indicators of all levels but the one left
     * out.
     */
    double[][] codes(SetDistribution population, int leftOut) {
        int df = df(population);
        double[][] codes = new double[population.levels()][df];
        for (int level = 0; level < codes.length; level++) {
            if (df == 1) {
                codes[level][0] = unitScores()[level];
            } else if (level != leftOut) {
                codes[level][level < leftOut ? level : level - 1] = 1;
            }
        }
        return codes;
    }
}
