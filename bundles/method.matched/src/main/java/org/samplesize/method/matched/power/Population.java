package org.samplesize.method.matched.power;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The law of one matched set: a case and M controls, each at one of the exposure's levels. Level 0 is the reference.
 * In the formulas p is the share of controls at a level, q that of cases, and psi its odds ratio.
 */
public final class Population {
    private final double[] controlShares;
    private final double[] oddsRatios;
    private final double[] caseShares;
    private final int controls;
    private final double correlation;

    /**
     * Both arrays cover all levels.
     *
     * @param correlation Dupont's phi between a case and its control, from 0 to below 1; other than 0 only for two levels
     */
    public Population(double[] controlShares, double[] oddsRatios, int controls, double correlation) {
        this.controlShares = controlShares.clone();
        this.oddsRatios = oddsRatios.clone();
        this.controls = controls;
        this.correlation = correlation;
        double[] marginal = correlation == 0 ? oddsRatios : new double[] {1, marginal(oddsRatios[1], correlation)};
        double[] weights = IntStream.range(0, levels())
                .mapToDouble(h -> controlShares[h] * marginal[h])
                .toArray();
        double total = Arrays.stream(weights).sum();
        caseShares = Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    public int levels() {
        return controlShares.length;
    }

    /** M. */
    public int controls() {
        return controls;
    }

    public double correlation() {
        return correlation;
    }

    public double controlShare(int level) {
        return controlShares[level];
    }

    public double caseShare(int level) {
        return caseShares[level];
    }

    public double oddsRatio(int level) {
        return oddsRatios[level];
    }

    /** The law of a control, given its case's level. Controls are independent given that. */
    public double controlShare(int level, int caseLevel) {
        if (correlation == 0) {
            return controlShares[level];
        }
        double covariance =
                correlation * Math.sqrt(caseShares[0] * caseShares[1] * controlShares[0] * controlShares[1]);
        return Math.max(
                0, controlShares[level] + (level == caseLevel ? covariance : -covariance) / caseShares[caseLevel]);
    }

    /** The expected members of a set at a level: q + M p. */
    public double members(int level) {
        return caseShares[level] + controls * controlShares[level];
    }

    public int commonestLevel() {
        return IntStream.range(0, levels())
                .boxed()
                .max(Comparator.comparingDouble(this::members))
                .orElseThrow();
    }

    /** The chance that a set's members are not all at one level. */
    public double discordantShare() {
        double share = 0;
        for (int level = 0; level < levels(); level++) {
            share -= caseShares[level] * Math.expm1(controls * Math.log1p(-otherControls(level)));
        }
        return Math.min(1, share);
    }

    /** The chance that a control differs from its case, summed so that a small one keeps its digits. */
    double otherControls(int caseLevel) {
        return Math.min(
                1,
                IntStream.range(0, levels())
                        .filter(level -> level != caseLevel)
                        .mapToDouble(level -> controlShare(level, caseLevel))
                        .sum());
    }

    /**
     * The unmatched odds ratio s^2 that gives the matched one: (s - phi) / (1 / s - phi) = psi is a quadratic in s.
     * With phi from 0 to below 1, the chances of a control given its case then always lie between 0 and 1.
     */
    private static double marginal(double psi, double phi) {
        double b = phi * (psi - 1);
        double root = Math.sqrt(b * b + 4 * psi);
        double s = b > 0 ? 2 * psi / (root + b) : (root - b) / 2;
        return s * s;
    }
}
