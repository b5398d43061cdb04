package org.samplesize.core.conditional;

import java.util.Arrays;
import java.util.List;
import org.samplesize.core.regression.LogisticFitter;

/**
 * The conditional log likelihood of some sets, with its score and information. A set with d cases adds the cases' x'b less
 * ln B(d), where B(i) sums exp(x'b) over every choice of i members. Members join one at a time:
 *
 * <pre>B(i) becomes B(i) + exp(x'b) B(i - 1)</pre>
 *
 * <p>B itself would overflow, so what is kept is B(i) / B(i - 1), with the mean and covariance of the chosen members' sum of x.
 */
final class ExactLikelihood {

    private final SetMembership membership;
    private final double[][] columns;
    private final double[] coefficients;
    private final int width;
    private final int triangle;

    private double logLikelihood;
    private final double[] score;

    /** The lower triangle of the information matrix, row by row. */
    private final double[] information;

    private final double[] x;
    private final double[] gap;
    private double[] ratios = new double[0];
    private double[] means = new double[0];
    private double[] covariances = new double[0];

    ExactLikelihood(SetMembership membership, List<double[]> columns, double[] coefficients) {
        this.membership = membership;
        this.columns = columns.toArray(double[][]::new);
        this.coefficients = coefficients;
        width = coefficients.length;
        triangle = width * (width + 1) / 2;
        score = new double[width];
        information = new double[triangle];
        x = new double[width];
        gap = new double[width];
    }

    Likelihood.Point point() {
        double[][] rows = new double[width][];
        Arrays.setAll(rows, j -> Arrays.copyOfRange(information, j * (j + 1) / 2, (j + 1) * (j + 2) / 2));
        return new Likelihood.Point(logLikelihood, score, rows);
    }

    /**
     * Adds one set. Choosing its controls with -x gives the same likelihood as choosing its cases with x,
     * so the smaller group is the one chosen.
     */
    void add(int set) {
        int size = membership.size(set);
        int cases = membership.cases(set);
        boolean choosesCases = 2 * cases <= size;
        int chosen = choosesCases ? cases : size - cases;
        clear(chosen);
        for (int member = 0; member < size; member++) {
            int subject = membership.start(set) + member;
            double logWeight = load(subject, choosesCases ? 1 : -1);
            if (membership.isCase(subject) == choosesCases) {
                logLikelihood += logWeight;
                for (int j = 0; j < width; j++) {
                    score[j] += x[j];
                }
            }
            double weight = Math.exp(logWeight);

            for (int i = Math.min(member + 1, chosen); i > 0; i--) {
                join(i, weight / (ratios[i] + weight), ratios[i] / (ratios[i] + weight));
                ratios[i] = (ratios[i] + weight) / (1 + weight / ratios[i - 1]);
            }
        }
        for (int i = 1; i <= chosen; i++) {
            logLikelihood -= Math.log(ratios[i]);
        }
        for (int j = 0; j < width; j++) {
            score[j] -= means[chosen * width + j];
        }
        for (int j = 0; j < triangle; j++) {
            information[j] += covariances[chosen * triangle + j];
        }
    }

    /** Copies a subject's values, times the sign, into {@link #x}, and returns x'b. */
    private double load(int subject, int sign) {
        double sum = 0;
        for (int j = 0; j < width; j++) {
            x[j] = sign * columns[j][subject];
            sum += x[j] * coefficients[j];
        }
        return Math.abs(sum) < LogisticFitter.EXTREME ? sum : Math.copySign(LogisticFitter.EXTREME, sum);
    }

    /**
     * Updates the mean and covariance for choices of i members when one more member joins. Those choices are now a mixture
     * of the ones with the new member and the ones without, in these two shares.
     */
    private void join(int i, double with, double without) {
        int here = i * triangle;
        for (int j = 0; j < width; j++) {
            gap[j] = means[(i - 1) * width + j] + x[j] - means[i * width + j];
            means[i * width + j] += with * gap[j];
            double spread = with * without * gap[j];
            for (int k = 0; k <= j; k++, here++) {
                covariances[here] = without * covariances[here] + with * covariances[here - triangle] + spread * gap[k];
            }
        }
    }

    private void clear(int chosen) {
        if (ratios.length <= chosen) {
            ratios = new double[chosen + 1];
            means = new double[(chosen + 1) * width];
            covariances = new double[(chosen + 1) * triangle];
        }
        Arrays.fill(ratios, 0, chosen + 1, 0);
        Arrays.fill(means, 0, (chosen + 1) * width, 0);
        Arrays.fill(covariances, 0, (chosen + 1) * triangle, 0);
        ratios[0] = Double.POSITIVE_INFINITY;
    }
}
