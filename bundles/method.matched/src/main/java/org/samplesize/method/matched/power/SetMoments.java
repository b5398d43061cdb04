package org.samplesize.method.matched.power;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * Moments of one set's score and information under the alternative, for independent members. Each is a sum over pairs
 * of levels, so the cost does not grow with M and the compositions of a set are never listed.
 */
final class SetMoments {
    /** The trapezoid rule in log s then errs by about exp(-pi^2 / STEP). */
    private static final double STEP = 0.25;

    private final Population population;
    private final double[][] codes;
    private final int levels;
    private final int df;
    private final double m;

    SetMoments(Population population, double[][] codes) {
        this.population = population;
        this.codes = codes;
        levels = codes.length;
        df = codes[0].length;
        m = population.controls();
    }

    /** mu = M (E_q t - E_p t) / (M + 1), from differences of odds ratios so that it is exactly 0 without an effect. */
    double[] mean() {
        double total =
                IntStream.range(0, levels).mapToDouble(h -> p(h) * psi(h)).sum();
        double[] mean = new double[df];
        for (int i = 1; i < levels; i++) {
            for (int j = 0; j < i; j++) {
                add(mean, m / (m + 1) * p(i) * p(j) * (psi(i) - psi(j)) / total, gap(i, j));
            }
        }
        return mean;
    }

    /** J, the mean of the null information. */
    RealMatrix information() {
        Spread sum = new Spread();
        for (int i = 1; i < levels; i++) {
            for (int j = 0; j < i; j++) {
                sum.add(m * (q(i) * p(j) + q(j) * p(i) + (m - 1) * p(i) * p(j)) / ((m + 1) * (m + 1)), gap(i, j));
            }
        }
        return sum.matrix();
    }

    /**
     * D, the mean covariance of the case's code given the set's composition. A pair of levels has the weight
     * M q[i] p[j] psi[j] E[1 / (psi[i] + psi[j] + the psi of M - 1 controls)], and E[1 / X] is the integral of
     * E[exp(-s X)] over s.
     */
    RealMatrix conditionalCovariance() {
        double[] psi = IntStream.range(0, levels).mapToDouble(this::psi).toArray();
        double first = Math.log(1e-16 / ((m + 1) * Arrays.stream(psi).max().orElseThrow()));
        double last = Math.log(20 / Arrays.stream(psi).min().orElseThrow());
        double[][] reciprocals = new double[levels][levels];
        double[] decay = new double[levels];
        for (int node = 0; first + node * STEP < last; node++) {
            double s = Math.exp(first + node * STEP);
            double transform = 0;
            for (int h = 0; h < levels; h++) {
                decay[h] = Math.exp(-s * psi[h]);
                transform += p(h) * decay[h];
            }
            double weight = STEP * s * Math.pow(transform, m - 1);
            for (int i = 1; i < levels; i++) {
                add(reciprocals[i], weight * decay[i], decay);
            }
        }
        Spread sum = new Spread();
        for (int i = 1; i < levels; i++) {
            for (int j = 0; j < i; j++) {
                sum.add(m * q(i) * p(j) * psi[j] * reciprocals[i][j], gap(i, j));
            }
        }
        return sum.matrix();
    }

    /**
     * W = Cov(score - information a / 2), which by the delta method allows for the information being random too.
     * The set's sum splits into a term f for each case and control and a term g for each two controls; W adds up the
     * uncorrelated parts of these that depend on one member and on two.
     *
     * @param a J^-1 mu
     */
    RealMatrix deltaCovariance(double[] a) {
        double[][][] f = new double[levels][levels][df];
        double[][][] g = new double[levels][levels][df];
        double[][] f1 = new double[levels][df];
        double[][] f2 = new double[levels][df];
        double[][] g1 = new double[levels][df];
        double[] fMean = new double[df];
        double[] gMean = new double[df];
        for (int i = 0; i < levels; i++) {
            for (int j = 0; j < levels; j++) {
                double[] gap = gap(i, j);
                double factor = -MathArrays.linearCombination(a, gap) / (2 * (m + 1) * (m + 1));
                add(g[i][j], factor, gap);
                add(f[i][j], factor + 1 / (m + 1), gap);
                add(f1[i], p(j), f[i][j]);
                add(f2[j], q(i), f[i][j]);
                add(g1[i], p(j), g[i][j]);
                add(fMean, q(i) * p(j), f[i][j]);
                add(gMean, p(i) * p(j), g[i][j]);
            }
        }
        for (int h = 0; h < levels; h++) {
            add(f1[h], -1, fMean);
            add(f2[h], -1, fMean);
            add(g1[h], -1, gMean);
        }
        Spread sum = new Spread();
        for (int i = 0; i < levels; i++) {
            sum.add(m * m * q(i), f1[i]);
            sum.add(m * p(i), MathArrays.ebeAdd(f2[i], MathArrays.scale(m - 1, g1[i])));
            for (int j = 0; j < levels; j++) {
                sum.add(m * q(i) * p(j), less(f[i][j], f1[i], f2[j], fMean));
                sum.add(m * (m - 1) / 2 * p(i) * p(j), less(g[i][j], g1[i], g1[j], gMean));
            }
        }
        return sum.matrix();
    }

    private double p(int level) {
        return population.controlShare(level);
    }

    private double q(int level) {
        return population.caseShare(level);
    }

    private double psi(int level) {
        return population.oddsRatio(level);
    }

    private double[] gap(int i, int j) {
        return MathArrays.ebeSubtract(codes[i], codes[j]);
    }

    private static void add(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    private static double[] less(double[] whole, double[]... parts) {
        double[] rest = whole.clone();
        for (double[] part : parts) {
            add(rest, -1, part);
        }
        return rest;
    }

    /** A weighted sum of v v' that is symmetric to the last bit, as Commons Math's decompositions demand. */
    private final class Spread {
        private final double[][] sum = new double[df][df];

        void add(double weight, double[] v) {
            for (int i = 0; i < df; i++) {
                for (int j = 0; j < df; j++) {
                    sum[i][j] += weight * (v[i] * v[j]);
                }
            }
        }

        RealMatrix matrix() {
            return MatrixUtils.createRealMatrix(sum);
        }
    }
}
