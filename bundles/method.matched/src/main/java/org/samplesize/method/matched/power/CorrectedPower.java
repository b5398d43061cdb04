package org.samplesize.method.matched.power;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.samplesize.core.power.ChiSquare;
import org.samplesize.core.power.ChiSquareSum;
import org.samplesize.core.power.PowerFunction;
import org.samplesize.core.power.Signal;

/**
 * The default formula for the power of N matched sets. For one set, mu is the mean score, J = L L' the mean information
 * under the null hypothesis, and W the covariance that {@link SetMoments#deltaCovariance} gives.
 *
 * <p>The statistic is taken as the sum of lambda chisq(1, N (e' L^-1 mu)^2 / lambda) over the eigenvalues lambda and
 * eigenvectors e of L^-1 W L^-1'.
 */
final class CorrectedPower {
    /**
     * The least eigenvalue used, which bounds the length of Ruben's series. A smaller one arises only if the levels of a
     * set's members are all but certain.
     */
    private static final double LEAST_EIGENVALUE = 1e-3;

    private CorrectedPower() {}

    static PowerFunction of(SetDistribution population, PlannedAnalysis test) {
        if (test.hasMargin()) {
            return BinarySets.of(population).corrected(test);
        }
        MixedMoments moments = standardised(population, test);
        double[] mean = moments.mean();
        RealMatrix covariance = moments.deltaCovariance();
        PowerFunction largeSample = mean.length == 1
                ? signal(mean[0], 1, covariance.getEntry(0, 0))
                : quadratic(mean, covariance, test.significance().alpha());
        return bounded(largeSample, population.controls(), population.discordantShare(), test);
    }

    /**
     * The large-sample power, with two limits that matter in tiny studies. It is 0 if even the largest possible statistic,
     * {@code mostEach} times the number of sets, would not reject. And it is at most the chance of having a discordant set.
     */
    static PowerFunction bounded(
            PowerFunction largeSample, double mostEach, double discordantShare, PlannedAnalysis test) {
        double leastCritical = Math.pow(test.significance().critical(), 2);
        double logConcordant = Math.log1p(-discordantShare);
        return (sets, rejection) -> sets * mostEach <= leastCritical
                ? 0
                : Math.min(largeSample.at(sets, rejection), -Math.expm1(sets * logConcordant));
    }

    /**
     * The moments for the levels' codes t transformed to L^-1 t, whose J is the identity. Leaving out the commonest level
     * keeps J well conditioned.
     */
    static MixedMoments standardised(SetDistribution population, PlannedAnalysis test) {
        double[][] codes = test.codes(population, population.commonestLevel());
        RealMatrix lower = new CholeskyDecomposition(new MixedMoments(population, codes).information(), 0, 0).getL();
        for (int level = 0; level < codes.length; level++) {
            RealVector code = MatrixUtils.createRealVector(codes[level]);
            MatrixUtils.solveLowerTriangularSystem(lower, code);
            codes[level] = code.toArray();
        }
        return new MixedMoments(population, codes);
    }

    private static PowerFunction quadratic(double[] mean, RealMatrix covariance, double alpha) {
        EigenDecomposition eigen = new EigenDecomposition(covariance);
        double[] shifts = eigen.getVT().operate(mean);
        double critical = ChiSquare.critical(alpha, mean.length);
        return (sets, rejection) -> {
            List<ChiSquareSum.Term> terms = new ArrayList<>();
            for (int i = 0; i < shifts.length; i++) {
                double lambda = Math.max(LEAST_EIGENVALUE, eigen.getRealEigenvalue(i));
                terms.add(new ChiSquareSum.Term(lambda, 1, sets * shifts[i] * shifts[i] / lambda));
            }
            return ChiSquareSum.above(terms, critical);
        };
    }

    /**
     * The normal approximation for a test with one degree of freedom, from one set's mean score, the variance by which the
     * test divides, and the true variance.
     */
    static Signal signal(double mean, double nullVariance, double variance) {
        return new Signal(Math.abs(mean), Math.sqrt(nullVariance), Math.sqrt(Math.max(0, variance)), 0);
    }
}
