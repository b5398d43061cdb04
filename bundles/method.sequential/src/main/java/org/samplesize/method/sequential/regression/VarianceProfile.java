package org.samplesize.method.sequential.regression;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.samplesize.core.regression.InformationMatrix;
import org.samplesize.core.regression.WeightedSums;

/**
 * K(r), the weighted variance of the log odds ratios times the study's size, against the share r of cases.
 *
 * <p>With v = p (1 - p) at the odds that a point would have at r, A the v-weighted mean exposure, E1 and E0 means over the
 * cases and the controls, and B the diagonal matrix of the terms' weights:
 *
 * <pre>
 * S1 = E1[v (x-A)(x-A)'],  S0 likewise,  S = r S1 + (1-r) S0,  D = r/(1-r) S1 - (1-r)/r S0
 * K = trace(B' S^-1 B),  K' = trace(B' S^-1 D S^-1 B)
 * </pre>
 *
 * Equation 21 of Ghosh and Mukherjee (2006) adds the two terms of D, and so would only ever ask for controls.
 */
public final class VarianceProfile {

    private static final double LEAST_FRACTION = 0.01;
    private static final double MOST_FRACTION = 0.99;

    private final List<WeightedPredictor> terms;
    private final double[][] columns;
    private final double[] densityRatios;
    private final double[] caseMasses;
    private final double[] controlMasses;

    /**
     * Takes the arrays without copying them.
     *
     * @param columns each term's value at each point, on its working scale
     * @param densityRatios at each point, the cases' density over the controls'
     */
    public VarianceProfile(
            List<WeightedPredictor> terms,
            double[][] columns,
            double[] densityRatios,
            double[] caseMasses,
            double[] controlMasses) {
        this.terms = terms;
        this.columns = columns;
        this.densityRatios = densityRatios;
        this.caseMasses = caseMasses;
        this.controlMasses = controlMasses;
    }

    /** K(r), or infinity if cases and controls do not overlap. */
    public double unitVariance(double fraction) {
        return variance(fraction, 1 - fraction, /* withPrior= */ false);
    }

    /** The weighted variance in a study of these sizes, from the likelihood or with the terms' priors as well. */
    public double variance(double cases, double controls, boolean withPrior) {
        double[][] matrix = new double[terms.size()][terms.size()];
        scatter(cases / controls, matrix, new double[terms.size()][terms.size()]);
        for (int j = 0; j < matrix.length; j++) {
            for (int k = 0; k <= j; k++) {
                matrix[j][k] *= cases + controls;
            }
            matrix[j][j] += withPrior ? terms.get(j).predictor().priorPrecision() : 0;
        }
        Optional<InformationMatrix> information = InformationMatrix.of(matrix);
        if (information.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = 0;
        for (int j = 0; j < matrix.length; j++) {
            sum += terms.get(j).varianceWeight() * information.get().inverseColumn(j)[j];
        }
        return sum;
    }

    /** K'(r) / K(r), or 0 where K is infinite. */
    public double relativeSlope(double fraction) {
        double[][] matrix = new double[terms.size()][terms.size()];
        double[][] decline = new double[terms.size()][terms.size()];
        scatter(fraction / (1 - fraction), matrix, decline);
        Optional<InformationMatrix> information = InformationMatrix.of(matrix);
        if (information.isEmpty()) {
            return 0;
        }
        double value = 0;
        double slope = 0;
        for (int j = 0; j < matrix.length; j++) {
            double weight = terms.get(j).varianceWeight();
            double[] column = information.get().inverseColumn(j);
            value += weight * column[j];
            for (int k = 0; k < matrix.length; k++) {
                slope += weight * column[k] * WeightedSums.of(decline[k], column);
            }
        }
        return Double.isFinite(slope / value) ? slope / value : 0;
    }

    /** The root of K' that lies downhill of a fraction, or the end of [0.01, 0.99] if the sign never changes. */
    public double bestFraction(double from) {
        double start = Math.max(LEAST_FRACTION, Math.min(MOST_FRACTION, from));
        double slope = relativeSlope(start);
        if (slope == 0) {
            return start;
        }
        double end = slope < 0 ? MOST_FRACTION : LEAST_FRACTION;
        if (Math.signum(relativeSlope(end)) == Math.signum(slope)) {
            return end;
        }
        return new BrentSolver(1e-9).solve(1000, this::relativeSlope, Math.min(start, end), Math.max(start, end));
    }

    /** Fills {@code matrix} with S and {@code decline} with D, for a study with r / (1 - r) cases per control. */
    private void scatter(double casesPerControl, double[][] matrix, double[][] decline) {
        double caseShare = casesPerControl / (1 + casesPerControl);
        double controlShare = 1 / (1 + casesPerControl);
        double[] weights = new double[densityRatios.length];
        double[] changes = new double[densityRatios.length];
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            double odds = casesPerControl * densityRatios[i];
            double v = odds / ((1 + odds) * (1 + odds));
            weights[i] = v * (caseShare * caseMasses[i] + controlShare * controlMasses[i]);
            changes[i] = v * (casesPerControl * caseMasses[i] - controlMasses[i] / casesPerControl);
            total += weights[i];
        }
        double[] centres = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            centres[j] = WeightedSums.of(weights, columns[j]) / total;
            for (int k = 0; k <= j; k++) {
                matrix[j][k] = WeightedSums.of(weights, columns[j], centres[j], columns[k], centres[k]);
                decline[j][k] = WeightedSums.of(changes, columns[j], centres[j], columns[k], centres[k]);
                decline[k][j] = decline[j][k];
            }
        }
    }
}
