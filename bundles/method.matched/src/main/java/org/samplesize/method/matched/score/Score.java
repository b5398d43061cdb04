package org.samplesize.method.matched.score;

import java.util.Arrays;
import java.util.List;
import org.samplesize.core.power.ChiSquare;

/**
 * The score U and information I of the conditional likelihood, for the log odds ratios of all levels.
 *
 * <p>I is the sum over pairs of levels of a weight times (t[i] - t[j]) (t[i] - t[j])', so only the weights are kept.
 * Eliminating one level at a time from them needs no subtraction. That gives the rank exactly, where a library's
 * decomposition needs a threshold, and it is quick enough for millions of simulated studies.
 */
public final class Score {
    private final double[] residuals;
    /** The weight of each pair of levels, with the higher level as the first index. */
    private final double[][] weights;

    public Score(int levels) {
        residuals = new double[levels];
        weights = new double[levels][];
        Arrays.setAll(weights, double[]::new);
    }

    /** Adds to a level's observed less expected cases. Over all levels these must add up to 0. */
    public void addResidual(int level, double amount) {
        residuals[level] += amount;
    }

    /** Adds to the weight of two different levels: for one set, the product of their chances to hold the case. */
    public void addWeight(int level, int other, double amount) {
        weights[Math.max(level, other)][Math.min(level, other)] += amount;
    }

    /** U' I^- U with the rank of I as its degrees of freedom, which is 0 if no set is discordant. */
    public ChiSquare test() {
        Score reduced = reduced();
        double statistic = 0;
        int rank = 0;
        for (int level = 1; level < residuals.length; level++) {
            double pivot = reduced.pivot(level);
            if (pivot > 0) {
                statistic += reduced.residuals[level] * reduced.residuals[level] / pivot;
                rank++;
            }
        }
        return new ChiSquare(statistic, rank);
    }

    /** The variance of the estimated log odds ratio between two levels that discordant sets link. */
    public double variance(int level, int reference) {
        Score contrast = copy();
        Arrays.fill(contrast.residuals, 0);
        contrast.residuals[level] = 1;
        contrast.residuals[reference] = -1;
        return contrast.test().statistic();
    }

    /** U for the slope of the log odds ratio on these scores. */
    public double along(double[] scores) {
        double sum = 0;
        for (int level = 1; level < scores.length; level++) {
            sum += residuals[level] * (scores[level] - scores[0]);
        }
        return sum;
    }

    /** The information I on the slope of the log odds ratio on these scores. */
    public double informationAlong(double[] scores) {
        double sum = 0;
        for (int level = 1; level < scores.length; level++) {
            for (int other = 0; other < level; other++) {
                double gap = scores[level] - scores[other];
                sum += weights[level][other] * gap * gap;
            }
        }
        return sum;
    }

    /** The lower triangle of I, for the coefficients of terms that each have a value at every level. */
    public double[][] information(List<double[]> terms) {
        double[][] lower = new double[terms.size()][];
        for (int j = 0; j < lower.length; j++) {
            lower[j] = new double[j + 1];
            double[] term = terms.get(j);
            for (int level = 1; level < term.length; level++) {
                for (int other = 0; other < level; other++) {
                    double part = weights[level][other] * (term[level] - term[other]);
                    for (int k = 0; part != 0 && k <= j; k++) {
                        lower[j][k] += part * (terms.get(k)[level] - terms.get(k)[other]);
                    }
                }
            }
        }
        return lower;
    }

    /** The scores moved and stretched to run from 0 to 1, which changes no test. */
    public static double[] unitScores(double[] scores) {
        double least = Arrays.stream(scores).min().orElseThrow();
        double range = range(scores);
        return Arrays.stream(scores).map(score -> (score - least) / range).toArray();
    }

    public static double range(double[] scores) {
        return Arrays.stream(scores).max().orElseThrow()
                - Arrays.stream(scores).min().orElseThrow();
    }

    /** Gaussian elimination from the last level down. Each row is left as it stood when its level was eliminated. */
    private Score reduced() {
        Score reduced = copy();
        for (int level = residuals.length - 1; level > 0; level--) {
            double pivot = reduced.pivot(level);
            double[] row = reduced.weights[level];
            for (int i = 0; i < level && pivot > 0; i++) {
                double share = row[i] / pivot;
                reduced.residuals[i] += share * reduced.residuals[level];
                for (int j = 0; j < i; j++) {
                    reduced.weights[i][j] += share * row[j];
                }
            }
        }
        return reduced;
    }

    private double pivot(int level) {
        double sum = 0;
        for (double weight : weights[level]) {
            sum += weight;
        }
        return sum;
    }

    private Score copy() {
        Score copy = new Score(residuals.length);
        System.arraycopy(residuals, 0, copy.residuals, 0, residuals.length);
        for (int level = 0; level < weights.length; level++) {
            System.arraycopy(weights[level], 0, copy.weights[level], 0, level);
        }
        return copy;
    }
}
