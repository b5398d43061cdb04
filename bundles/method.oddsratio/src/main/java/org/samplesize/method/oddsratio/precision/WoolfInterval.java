package org.samplesize.method.oddsratio.precision;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.util.FastMath;
import org.samplesize.core.design.GroupSizes;

/**
 * Woolf's confidence interval, psi exp(+-z se) with se^2 = 1/a + 1/b + 1/c + 1/d, in a study with known rates.
 *
 * @param exposure the share of controls exposed
 */
public record WoolfInterval(double exposure, double oddsRatio, double z) {
    /** With at least this many unexposed controls, more than z^2, the length falls as the exposed controls rise. */
    private static final int STEADY = 40;

    public double caseExposure() {
        return exposure * oddsRatio / (1 - exposure + exposure * oddsRatio);
    }

    /** The standard error of the log odds ratio on the expected table. */
    public double standardError(GroupSizes sizes) {
        double denominator = 1 - exposure + exposure * oddsRatio;
        double caseVariance = exposure * oddsRatio * (1 - exposure) / (denominator * denominator);
        return Math.sqrt(1 / (sizes.cases() * caseVariance) + 1 / (sizes.controls() * exposure * (1 - exposure)));
    }

    /** The least count of the expected table. */
    public double smallestCell(GroupSizes sizes) {
        return Math.min(
                sizes.cases() * Math.min(caseExposure(), 1 - caseExposure()),
                sizes.controls() * Math.min(exposure, 1 - exposure));
    }

    /** O'Neill: the length on the expected table. */
    public double length(GroupSizes sizes) {
        return 2 * oddsRatio * Math.sinh(z * standardError(sizes));
    }

    /** The standard error at which the expected table's interval has this length: asinh(l / (2 psi)) / z. */
    public double standardErrorFor(double length) {
        return FastMath.asinh(length / (2 * oddsRatio)) / z;
    }

    /** Satten and Kupper: the exact chance of no more than this length. A table with an empty cell fails. */
    public double chanceOfLength(GroupSizes sizes, double length) {
        Counts cases = Counts.of((int) sizes.cases(), caseExposure());
        Counts controls = Counts.of((int) sizes.controls(), exposure);
        int steadyEnd = Math.max(controls.first, Math.min(controls.end(), controls.n - STEADY));
        double chance = 0;
        for (int a = cases.first; a < cases.end(); a++) {
            int low = controls.first;
            int high = steadyEnd;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (length(a, cases.n - a, middle, controls.n - middle) <= length) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            double given = controls.between(low, steadyEnd);
            for (int c = steadyEnd; c < controls.end(); c++) {
                given += length(a, cases.n - a, c, controls.n - c) <= length ? controls.between(c, c + 1) : 0;
            }
            chance += cases.between(a, a + 1) * given;
        }
        return Math.min(1, chance);
    }

    private double length(double a, double b, double c, double d) {
        return 2 * a * d / (b * c) * Math.sinh(z * Math.sqrt(1 / a + 1 / b + 1 / c + 1 / d));
    }

    /** A binomial's cumulative probabilities over the counts that matter, leaving out 0 and n. */
    private static final class Counts {
        final int n;
        final int first;
        private final double[] before;

        private Counts(int n, int first, double[] before) {
            this.n = n;
            this.first = first;
            this.before = before;
        }

        static Counts of(int n, double p) {
            double reach = 8 * Math.sqrt(n * p * (1 - p)) + 25;
            int first = (int) Math.max(1, n * p - reach);
            int end = (int) Math.max(first, Math.min(n, n * p + reach));
            BinomialDistribution law = new BinomialDistribution(null, n, p);
            double[] before = new double[end - first + 1];
            for (int count = first; count < end; count++) {
                before[count - first + 1] = before[count - first] + law.probability(count);
            }
            return new Counts(n, first, before);
        }

        int end() {
            return first + before.length - 1;
        }

        double between(int from, int to) {
            return before[to - first] - before[from - first];
        }
    }
}
