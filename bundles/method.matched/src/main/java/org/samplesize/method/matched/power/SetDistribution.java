package org.samplesize.method.matched.power;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.samplesize.core.power.SetSizes;

/**
 * The distribution of one matched set: a case and its controls, each at one of the exposure's levels. Level 0 is the reference.
 * In the formulas p is the share of controls at a level, q that of cases, and psi its odds ratio.
 */
public final class SetDistribution {
    private final double[] controlShares;
    private final double[] oddsRatios;
    private final double[] caseShares;
    private final SetSizes sizes;
    private final double correlation;
    private final double[] sourceShares;
    private final double rho;

    /**
     * Fits the distribution to the controls' shares and the odds ratios, which both include the reference level.
     *
     * @param correlation phi between a case and its control, from 0 to below 1; see {@link SourcePopulation}
     */
    public SetDistribution(double[] controlShares, double[] oddsRatios, SetSizes sizes, double correlation) {
        this.controlShares = controlShares.clone();
        this.oddsRatios = oddsRatios.clone();
        this.sizes = sizes;
        this.correlation = correlation;
        SourcePopulation source = SourcePopulation.fitted(controlShares, oddsRatios, correlation);
        sourceShares = source.shares().stream().mapToDouble(Double::doubleValue).toArray();
        caseShares = source.caseShares().stream()
                .mapToDouble(share -> Math.min(1, share))
                .toArray();
        rho = source.rho();
    }

    /** The odds ratios, in some proportion, that give the cases these shares. One is infinite if the correlation forbids it. */
    public static double[] oddsRatiosFor(double[] controlShares, double[] caseShares, double correlation) {
        return SourcePopulation.oddsRatios(controlShares, caseShares, correlation);
    }

    /** The shares in the population from which the sets come. */
    public double[] sourceShares() {
        return sourceShares.clone();
    }

    public int levels() {
        return controlShares.length;
    }

    public SetSizes sizes() {
        return sizes;
    }

    /** The number M of controls in the largest sets, for the formulas that need one size. */
    public int controls() {
        return sizes.most();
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

    /** The chance that a control is at a level, given its case's level. With two levels it is as in Dupont (1988). */
    public double controlShare(int level, int caseLevel) {
        return (1 - rho) * sourceShares[level] + (level == caseLevel ? rho : 0);
    }

    /**
     * The correlation between two members of a set in the source population. Controls fall as from Polya's urn. After k of
     * them, the next repeats the level of one of those with odds k rho to 1, and otherwise follows {@link #controlShare(int,
     * int)}.
     */
    double rho() {
        return rho;
    }

    /** The chance that a control differs from its case, when so many before it have not. */
    double otherControls(int caseLevel, int alikeSoFar) {
        return otherControls(caseLevel) / (1 + alikeSoFar * rho);
    }

    /** The expected members of a set at a level: q + M p. */
    public double members(int level) {
        return caseShares[level] + meanControls() * controlShares[level];
    }

    /** For one set: the fewest cases or controls expected at any level, and at most half the chance of discordance. */
    public double smallestCell() {
        return IntStream.range(0, levels())
                .mapToDouble(
                        level -> Math.min(sizes.usable() * caseShares[level], meanControls() * controlShares[level]))
                .reduce(discordantShare() / 2, Math::min);
    }

    public int commonestLevel() {
        return IntStream.range(0, levels())
                .boxed()
                .max(Comparator.comparingDouble(this::members))
                .orElseThrow();
    }

    /** The chance that a set's members are not all at one level. */
    public double discordantShare() {
        return Math.min(1, sizes.mean(this::discordantShare));
    }

    /** The chance that a set with this many controls is discordant. */
    double discordantShare(int controls) {
        double share = 0;
        for (int level = 0; level < levels(); level++) {
            double other = otherControls(level);
            double logAllAlike = 0;
            for (int alike = 0; alike < controls; alike++) {
                logAllAlike += Math.log1p(-other / (1 + alike * rho));
            }
            share -= caseShares[level] * Math.expm1(logAllAlike);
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

    private double meanControls() {
        return sizes.mean(controls -> controls);
    }
}
