package org.samplesize.core.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.core.regression.LogisticFitter;
import org.samplesize.core.regression.Rows;
import org.samplesize.core.regression.WeightedSums;

/**
 * The expected conditional log likelihood of one set, whose case and M controls are drawn independently from a list of patterns.
 * No set is listed. For S above 0, ln S is the integral of exp(-t) - exp(-t S) over ln t, and for a sum S over independent
 * members the mean of exp(-t S) is a product. With z = t exp(x'b), and p the shares p1 of cases or p0 of controls:
 *
 * <pre>
 * G = sum p exp(-z)     A = sum p z exp(-z) x     B = sum p (z - z^2) exp(-z) x x'
 * l = sum p1 x'b - integral of exp(-t) - G1 G0^M
 * U = sum p1 x   - integral of A1 G0^M + M G1 G0^(M-1) A0
 * I = integral of B1 G0^M + M G0^(M-1) (G1 B0 - A1 A0' - A0 A1') - M (M-1) G1 G0^(M-2) A0 A0'
 * </pre>
 */
public final class ExpectedLikelihood implements Likelihood {

    /** The step in ln t of the trapezoid rule, whose error is then about exp(-pi^2 / STEP). */
    private static final double STEP = 0.5;

    /**
     * Where ln(t S) is below this, every integrand is in proportion to t. The nodes from there down form a geometric series,
     * and are added as one node.
     */
    private static final double LINEAR = -16;

    private static final double NEGLIGIBLE = 1e-14;

    private final List<double[]> columns = new ArrayList<>();
    private final double[] cases;
    private final double[] controls;
    private final int controlsEach;

    /** A set's expected members of each pattern. */
    private final double[] members;

    /** Neither the cases' shares nor the controls' need sum to 1, since each list is normalised. */
    public ExpectedLikelihood(Rows shares, int controlsEach) {
        this.controlsEach = controlsEach;
        cases = MathArrays.normalizeArray(shares.cases(), 1);
        controls = MathArrays.normalizeArray(shares.controls(), 1);
        members = MathArrays.ebeAdd(cases, MathArrays.scale(controlsEach, controls));
        for (double[] column : shares.columns()) {
            double mean = WeightedSums.of(members, column) / (controlsEach + 1);
            columns.add(Arrays.stream(column).map(x -> x - mean).toArray());
        }
    }

    @Override
    public Point at(double[] coefficients) {
        double[] logWeights = logWeights(coefficients);
        Integral integral = new Integral(logWeights);
        double spread = Math.log(integral.meanSquare()) / 2;
        double logT = STEP * Math.floor((LINEAR - Math.max(0, spread)) / STEP);
        boolean hasMore = integral.add(Math.exp(logT), STEP / -Math.expm1(-STEP));
        while (hasMore) {
            logT += STEP;
            hasMore = integral.add(Math.exp(logT), STEP);
        }
        return integral.point();
    }

    @Override
    public List<double[]> columns() {
        return columns;
    }

    /**
     * Each pattern's x'b, shifted so that a set's weights are expected to add up to about 1. The shift is a whole number of
     * steps, so that the rule's error changes smoothly with the coefficients, and cancels in a small difference of two
     * likelihoods.
     */
    private double[] logWeights(double[] coefficients) {
        double[] sums = Columns.combined(columns, coefficients, 0, cases.length);
        double largest = StatUtils.max(sums);
        double total = WeightedSums.of(
                members,
                Arrays.stream(sums)
                        .map(sum -> LogisticFitter.odds(sum - largest))
                        .toArray());
        double shift = STEP * Math.rint((largest + Math.log(total)) / STEP);
        return Arrays.stream(sums).map(sum -> sum - shift).toArray();
    }

    /** The three integrals, as far as the nodes that have been added. */
    private final class Integral {
        private final WeightGrid grid;

        /** At each of the grid's points: exp(x'b), the shares p1 and p0, and for each column the sums of p1 x and of p0 x. */
        private final double[] weights;

        private final double[] caseShares;
        private final double[] controlShares;
        private final double[][] caseSums = new double[columns.size()][];
        private final double[][] controlSums = new double[columns.size()][];

        private double logLikelihood;
        private final double[] score = new double[columns.size()];

        /** The terms of I that have A in them. */
        private final double[][] information = new double[columns.size()][];

        /** The terms of I that have B in them are a sum of (c1 p1 + c0 p0) x x' over the patterns. These are c1 and c0. */
        private final double[] caseCurvatures;

        private final double[] controlCurvatures;

        /** Each point's z exp(-z) at the present node. */
        private final double[] slopes;

        Integral(double[] logWeights) {
            grid = new WeightGrid(logWeights);
            weights = Arrays.stream(grid.points).map(LogisticFitter::odds).toArray();
            caseShares = grid.gathered(cases);
            controlShares = grid.gathered(controls);
            Arrays.setAll(caseSums, j -> grid.gathered(MathArrays.ebeMultiply(cases, columns.get(j))));
            Arrays.setAll(controlSums, j -> grid.gathered(MathArrays.ebeMultiply(controls, columns.get(j))));
            caseCurvatures = new double[weights.length];
            controlCurvatures = new double[weights.length];
            slopes = new double[weights.length];
            logLikelihood = WeightedSums.of(cases, logWeights);
            Arrays.setAll(score, j -> WeightedSums.of(cases, columns.get(j)));
            Arrays.setAll(information, j -> new double[j + 1]);
        }

        /** The expected sum of the squared weights of a set's members. */
        double meanSquare() {
            return WeightedSums.of(caseShares, weights, 0, weights, 0)
                    + controlsEach * WeightedSums.of(controlShares, weights, 0, weights, 0);
        }

        /** Adds the node at t, which stands for this width of ln t, and says whether later nodes still matter. */
        boolean add(double t, double width) {
            double caseG = 0;
            double controlG = 0;
            double caseLoss = 0;
            double controlLoss = 0;
            for (int i = 0; i < weights.length; i++) {
                double z = t * weights[i];
                // For a small z, the series for 1 - exp(-z) keeps the digits that the subtraction would lose.
                boolean isSmall = z < 1e-3;
                double series = z * (1 - z * (1.0 / 2 - z * (1.0 / 6 - z * (1.0 / 24))));
                double kept = isSmall ? 1 - series : Math.exp(-z);
                double lost = isSmall ? series : 1 - kept;
                slopes[i] = z * kept;
                caseG += caseShares[i] * kept;
                controlG += controlShares[i] * kept;
                caseLoss += caseShares[i] * lost;
                controlLoss += controlShares[i] * lost;
            }
            double logProduct = log(caseG, caseLoss) + controlsEach * log(controlG, controlLoss);
            logLikelihood -= width * (Math.expm1(-t) - Math.expm1(logProduct));
            addDerivatives(t, width, caseG, controlG);
            return Math.max(-t, logProduct) > Math.log(NEGLIGIBLE);
        }

        Point point() {
            double[] curvatures = new double[cases.length];
            Arrays.setAll(
                    curvatures,
                    i -> cases[i] * grid.at(i, caseCurvatures) + controls[i] * grid.at(i, controlCurvatures));
            for (int j = 0; j < score.length; j++) {
                for (int k = 0; k <= j; k++) {
                    information[j][k] += WeightedSums.of(curvatures, columns.get(j), 0, columns.get(k), 0);
                }
            }
            return new Point(logLikelihood, score, information);
        }

        private void addDerivatives(double t, double width, double caseG, double controlG) {
            int m = controlsEach;
            double ofCase = width * Math.pow(controlG, m);
            double ofCaseAndControl = width * m * Math.pow(controlG, m - 1);
            double ofControl = ofCaseAndControl * caseG;
            double ofTwoControls = m == 1 ? 0 : width * m * (m - 1) * caseG * Math.pow(controlG, m - 2);
            double[] caseA = new double[score.length];
            double[] controlA = new double[score.length];
            for (int j = 0; j < score.length; j++) {
                caseA[j] = WeightedSums.of(slopes, caseSums[j]);
                controlA[j] = WeightedSums.of(slopes, controlSums[j]);
                score[j] -= ofCase * caseA[j] + ofControl * controlA[j];
                for (int k = 0; k <= j; k++) {
                    information[j][k] -= ofCaseAndControl * (caseA[j] * controlA[k] + controlA[j] * caseA[k])
                            + ofTwoControls * controlA[j] * controlA[k];
                }
            }
            for (int i = 0; i < weights.length; i++) {
                double bend = slopes[i] * (1 - t * weights[i]);
                caseCurvatures[i] += bend * ofCase;
                controlCurvatures[i] += bend * ofControl;
            }
        }

        /**
         * The logarithm of a share, from whichever of it and its complement is the more precise. A grid can leave a vanishing
         * share just below 0, which is taken as 0.
         */
        private static double log(double share, double complement) {
            return complement < 0.5 ? Math.log1p(-complement) : Math.log(Math.max(0, share));
        }
    }
}
