package org.samplesize.method.matched.power;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The population from which matched sets come. Each set has shares of the levels from Dirichlet(K s), with K = (1 - rho)
 * / rho, and enters the study in proportion to its risk. Planners know the study's controls and not the source, so s and
 * rho are fitted to the controls' shares p and to phi, the correlation between a case and its control.
 *
 * @param shares s, the share of the source population at each level
 * @param caseShares q = s psi / Z, where Z is the mean odds ratio in the source
 */
record SourcePopulation(List<Double> shares, List<Double> caseShares, double rho) {
    private static final int MOST_EVALUATIONS = 1000;

    /** Solves phi = rho sqrt((1 - sum q^2) / (1 - sum p^2)) for rho. Phi runs from 0 to 1 as rho does. */
    static SourcePopulation fitted(double[] p, double[] psi, double phi) {
        if (phi == 0) {
            return at(p, psi, 0);
        }
        double controlSpread = spread(Arrays.stream(p).boxed().toList());
        UnivariateFunction excess = rho -> rho * Math.sqrt(spread(at(p, psi, rho).caseShares) / controlSpread) - phi;
        return at(p, psi, new BrentSolver(1e-15, 1e-300, 0).solve(MOST_EVALUATIONS, excess, 0, 1));
    }

    /**
     * The odds ratios, in some proportion, that give the cases the shares q. Given q, phi fixes rho, and psi is in
     * proportion to q / s.
     */
    static double[] oddsRatios(double[] p, double[] q, double phi) {
        double rho = phi
                * Math.sqrt(spread(Arrays.stream(p).boxed().toList())
                        / spread(Arrays.stream(q).boxed().toList()));
        return IntStream.range(0, p.length)
                .mapToDouble(h -> Arrays.equals(p, q) ? 1 : q[h] / Math.max(0, p[h] - rho * q[h]))
                .toArray();
    }

    /**
     * The source population for a given rho. Since p = (1 - rho) s + rho q, its shares are s = p Z / ((1 - rho) Z + rho
     * psi).
     */
    private static SourcePopulation at(double[] p, double[] psi, double rho) {
        double z = meanOddsRatio(p, psi, rho);
        IntToDoubleFunction share = h -> rho == 0 ? p[h] : p[h] * z / ((1 - rho) * z + rho * psi[h]);
        return new SourcePopulation(
                IntStream.range(0, p.length).mapToDouble(share).boxed().toList(),
                IntStream.range(0, p.length)
                        .mapToObj(h -> share.applyAsDouble(h) * psi[h] / z)
                        .toList(),
                rho);
    }

    /** The Z at which q and s have the same sum, and so both sum to 1. It lies among the odds ratios. */
    private static double meanOddsRatio(double[] p, double[] psi, double rho) {
        if (rho == 0) {
            return IntStream.range(0, p.length).mapToDouble(h -> p[h] * psi[h]).sum();
        }
        UnivariateFunction surplus = logZ -> IntStream.range(0, p.length)
                .mapToDouble(h -> p[h] * (psi[h] - Math.exp(logZ)) / ((1 - rho) * Math.exp(logZ) + rho * psi[h]))
                .sum();
        DoubleSummaryStatistics logs = Arrays.stream(psi).map(Math::log).summaryStatistics();
        return Math.exp(new BrentSolver(1e-15, 1e-16, 0)
                .solve(MOST_EVALUATIONS, surplus, logs.getMin() - 1, logs.getMax() + 1));
    }

    /** 1 - sum x^2, as a sum over pairs so that a rare level keeps its digits. */
    private static double spread(List<Double> shares) {
        double sum = 0;
        double before = 0;
        for (double share : shares) {
            sum += 2 * share * before;
            before += share;
        }
        return sum;
    }
}
