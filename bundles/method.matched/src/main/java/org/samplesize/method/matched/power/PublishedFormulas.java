package org.samplesize.method.matched.power;

import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.samplesize.core.power.ChiSquare;
import org.samplesize.core.power.ChiSquareSum;
import org.samplesize.core.power.PowerFunction;

/** The published formulas for the power of matched sets, which are offered for comparison with {@link CorrectedPower}. */
final class PublishedFormulas {
    /**
     * The most degrees of freedom, which bounds the length of the chi-square's series. With more, the distribution is a
     * spike in any case.
     */
    private static final double MOST_DF = 2000;

    private PublishedFormulas() {}

    /**
     * Sinha and Mukherjee's theorem: the statistic as chisq(nu, ncp) / nu with matching mean and variance. Two scale
     * errors are repaired: each component's noncentrality is divided by its variance, and the chi-square by nu.
     */
    static PowerFunction satterthwaite(SetDistribution population, PlannedAnalysis test) {
        SetMoments moments = new SetMoments(population, test.codes(population, 0));
        RealMatrix information = moments.information();
        RealMatrix covariance = moments.conditionalCovariance();
        double[] mean = moments.mean();
        EigenDecomposition eigen = new EigenDecomposition(information.scalarMultiply(1 / information.getNorm()));
        double[] spreads = new double[mean.length];
        double[] shifts = new double[mean.length];
        for (int i = 0; i < mean.length; i++) {
            RealVector z = eigen.getEigenvector(i);
            double scale = Math.max(z.dotProduct(information.operate(z)), 1e-15 * information.getNorm());
            spreads[i] = Math.max(0, z.dotProduct(covariance.operate(z))) / scale;
            shifts[i] = Math.pow(MathArrays.linearCombination(z.toArray(), mean), 2) / scale;
        }
        double critical = ChiSquare.critical(test.significance().alpha(), mean.length);
        return (sets, rejection) -> {
            double expected = 0;
            double halfVariance = Double.MIN_NORMAL;
            for (int i = 0; i < spreads.length; i++) {
                expected += spreads[i] + sets * shifts[i];
                halfVariance += spreads[i] * (spreads[i] + 2.0 * sets * shifts[i]);
            }
            double nu = Math.min(MOST_DF, Math.max(1, (2 * expected - 1) / halfVariance));
            return ChiSquareSum.above(
                    List.of(new ChiSquareSum.Term(1 / nu, nu, Math.max(0, nu * (expected - 1)))), critical);
        };
    }

    /**
     * Sinha and Mukherjee's equation 21, with every moment taken over the sets' compositions as they fall under the
     * alternative.
     */
    static PowerFunction normal(SetDistribution population, PlannedAnalysis test) {
        SetMoments moments = new SetMoments(population, test.codes(population, 0));
        return CorrectedPower.signal(
                moments.mean()[0],
                moments.information().getEntry(0, 0),
                moments.conditionalCovariance().getEntry(0, 0));
    }

    /**
     * Schlesselman's formula: McNemar's test on the discordant pairs, with a set of M controls counted as 2M / (M + 1)
     * pairs.
     */
    static PowerFunction schlesselman(SetDistribution population) {
        double psi = population.oddsRatio(1);
        double discordant = population.caseShare(1) * population.controlShare(0)
                + population.caseShare(0) * population.controlShare(1);
        double pairs = discordant * 2 * population.controls() / (population.controls() + 1);
        return CorrectedPower.signal(Math.sqrt(pairs) * (psi - 1), (1 + psi) * (1 + psi), 4 * psi);
    }

    /**
     * Dupont's formula sums over the number of exposed members of a set, given which the case is exposed with a known chance.
     * It takes the controls as independent given the case, so under a correlation it overrates each control after the first.
     */
    static PowerFunction dupont(SetDistribution population) {
        int controls = population.controls();
        double psi = population.oddsRatio(1);
        BinomialDistribution unexposedBesideExposed =
                new BinomialDistribution(null, controls, population.otherControls(1));
        BinomialDistribution exposedBesideUnexposed =
                new BinomialDistribution(null, controls, population.otherControls(0));
        double mean = 0;
        double nullVariance = 0;
        double variance = 0;
        for (int exposed = 1; exposed <= controls; exposed++) {
            int unexposed = controls + 1 - exposed;
            double chance = population.caseShare(1) * unexposedBesideExposed.probability(unexposed)
                    + population.caseShare(0) * exposedBesideUnexposed.probability(exposed);
            double pairs = chance * exposed * unexposed;
            double total = exposed * psi + unexposed;
            mean += pairs * (psi - 1) / (total * (controls + 1));
            nullVariance += pairs / Math.pow(controls + 1, 2);
            variance += pairs * psi / (total * total);
        }
        return CorrectedPower.signal(mean, nullVariance, variance);
    }
}
