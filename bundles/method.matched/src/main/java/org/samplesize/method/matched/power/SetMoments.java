package org.samplesize.method.matched.power;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * The moments of one set's score and information under the alternative. Each is a sum over pairs of levels, so the cost
 * does not grow with the number M of controls, and the compositions of a set are never listed.
 *
 * <p>In the formulas, t is a level's code, and p, q, psi and rho are as in {@link SetDistribution}.
 */
final class SetMoments {
    /** The step of the trapezoid rule in {@link #conditionalCovariance}, whose error is then about exp(-pi^2 / STEP). */
    private static final double STEP = 0.25;

    private final SetDistribution population;
    private final double[][] codes;
    private final int levels;
    private final int df;
    private final double m;

    /** For a population whose sets have one size. */
    SetMoments(SetDistribution population, double[][] codes) {
        this(population, population.controls(), codes);
    }

    SetMoments(SetDistribution population, int controls, double[][] codes) {
        this.population = population;
        this.codes = codes;
        levels = codes.length;
        df = codes[0].length;
        m = controls;
    }

    /**
     * The mean score, mu = M (E_q t - E_p t) / (M + 1). It is summed from differences of odds ratios, so that it is exactly
     * 0 without an effect.
     */
    double[] mean() {

        double[] mean = new double[df];
        for (int i = 1; i < levels; i++) {
            for (int j = 0; j < i; j++) {
                add(mean, m / (m + 1) * q(i) * control(j, i) * (psi(i) - psi(j)) / psi(i), gap(i, j));
            }
        }
        return mean;
    }

    /** J, the mean of the null information. */
    RealMatrix information() {
        Spread sum = new Spread();
        for (int i = 1; i < levels; i++) {
            for (int j = 0; j < i; j++) {
                double pairs = m * (q(i) * control(j, i) + q(j) * control(i, j) + (m - 1) * freshPair(i, j) / urn(1));
                sum.add(pairs / ((m + 1) * (m + 1)), gap(i, j));
            }
        }
        return sum.matrix();
    }

    /**
     * D, the mean covariance of the case's code given the set's composition, without correlation. A pair of levels has the weight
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
     * The set's sum splits into a term f for each case and control and a term g for each two controls.
     *
     * <p>Given the case, the square of that sum involves up to four controls. In Polya's urn they fall into groups that
     * share one fresh draw, and g is 0 within a group. Each coefficient below counts the groupings that leave a product.
     *
     * @param a J^-1 mu
     */
    RealMatrix deltaCovariance(double[] a) {
        double[][][] f = new double[levels][levels][df];
        double[][][] g = new double[levels][levels][df];
        for (int i = 0; i < levels; i++) {
            for (int j = 0; j < levels; j++) {
                double factor = -MathArrays.linearCombination(a, gap(i, j)) / (2 * (m + 1) * (m + 1));
                add(g[i][j], factor, gap(i, j));
                add(f[i][j], factor + 1 / (m + 1), gap(i, j));
            }
        }
        double rho = population.rho();
        double pairs = m * (m - 1) / 2;
        double disjoint = pairs * (m - 2) * (m - 3) / 2 / urn(3);
        double overlapping = 2 * pairs * (m - 2) / urn(2);
        double apart = pairs * (m - 2) / urn(2);
        Spread sum = new Spread();
        double[] mean = new double[df];
        for (int h = 0; h < levels; h++) {
            double[] fMean = new double[df];
            double[] gMean = new double[df];
            for (int i = 0; i < levels; i++) {
                double[] gGiven = new double[df];
                for (int j = 0; j < levels; j++) {
                    add(gGiven, control(j, h), g[i][j]);
                }
                add(fMean, control(i, h), f[h][i]);
                add(gMean, control(i, h), gGiven);
                double chance = q(h) * control(i, h);
                sum.add(chance * (m + 2 * pairs * rho / urn(1)), f[h][i]);
                sum.add(chance * (overlapping + 4 * rho * disjoint), gGiven);
                sum.addCross(chance * (2 * pairs / urn(1) + 2 * rho * apart), f[h][i], gGiven);
            }
            sum.add(q(h) * 2 * pairs / urn(1), fMean);
            sum.add(q(h) * disjoint, gMean);
            sum.addCross(q(h) * apart, fMean, gMean);
            add(mean, q(h) * m, fMean);
            add(mean, q(h) * pairs / urn(1), gMean);
        }
        for (int i = 1; i < levels; i++) {
            for (int j = 0; j < i; j++) {
                sum.add(2 * freshPair(i, j) * (pairs / urn(1) + rho * overlapping + 2 * rho * rho * disjoint), g[i][j]);
            }
        }
        sum.add(-1, mean);
        return sum.matrix();
    }

    /**
     * The chance that two controls of one case are at these levels, if each is a fresh draw and does not repeat an earlier
     * control.
     */
    private double freshPair(int i, int j) {
        double chance = 0;
        for (int h = 0; h < levels; h++) {
            chance += q(h) * control(i, h) * control(j, h);
        }
        return chance;
    }

    /** (1 + rho) (1 + 2 rho) and so on: one over the chance that so many controls after the first are all fresh draws. */
    private double urn(int further) {
        return further == 0 ? 1 : urn(further - 1) * (1 + further * population.rho());
    }

    private double control(int level, int caseLevel) {
        return population.controlShare(level, caseLevel);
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

        /** Adds u v' + v u'. */
        void addCross(double weight, double[] u, double[] v) {
            for (int i = 0; i < df; i++) {
                for (int j = 0; j < df; j++) {
                    sum[i][j] += weight * (u[i] * v[j] + v[i] * u[j]);
                }
            }
        }

        RealMatrix matrix() {
            return MatrixUtils.createRealMatrix(sum);
        }
    }
}
