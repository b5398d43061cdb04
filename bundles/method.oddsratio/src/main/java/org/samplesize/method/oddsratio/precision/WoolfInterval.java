package org.samplesize.method.oddsratio.precision;

import java.util.function.IntPredicate;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.samplesize.core.power.StudySize;
import org.samplesize.method.oddsratio.engine.Bisection;

/**
 * Woolf's confidence interval, psi exp(+-z se) with se^2 = 1/a + 1/b + 1/c + 1/d, in a study with known rates.
 *
 * @param exposure the share of controls exposed
 */
public record WoolfInterval(double exposure, double oddsRatio, double z) {
    /**
     * Beyond this many counts from either end, which is more than z^2, whether a goal is met changes at most once in each
     * half of the counts of exposed controls.
     */
    private static final int STEADY = 40;

    public double caseExposure() {
        return exposure * oddsRatio / (1 - exposure + exposure * oddsRatio);
    }

    /** The standard error of the log odds ratio on the expected table. */
    public double standardError(StudySize sizes) {
        double denominator = 1 - exposure + exposure * oddsRatio;
        double caseVariance = exposure * oddsRatio * (1 - exposure) / (denominator * denominator);
        return Math.sqrt(1 / (sizes.cases() * caseVariance) + 1 / (sizes.controls() * exposure * (1 - exposure)));
    }

    /** The least count of the expected table. */
    public double smallestCell(StudySize sizes) {
        return Math.min(
                sizes.cases() * Math.min(caseExposure(), 1 - caseExposure()),
                sizes.controls() * Math.min(exposure, 1 - exposure));
    }

    /** The goal's measure on the expected table. For a length, this is O'Neill's criterion. */
    public double expected(StudySize sizes, WoolfGoal goal) {
        return goal.measure(oddsRatio, z * standardError(sizes));
    }

    /** The standard error at which the expected table's interval just meets the goal. */
    public double standardErrorFor(WoolfGoal goal) {
        return goal.halfWidthFor(oddsRatio) / z;
    }

    /**
     * The exact chance that the interval meets the goal. For a length, this is Satten and Kupper's criterion. A table with an
     * empty cell fails.
     */
    public double chance(StudySize sizes, WoolfGoal goal) {
        Counts cases = Counts.of((int) sizes.cases(), caseExposure());
        Counts controls = Counts.of((int) sizes.controls(), exposure);
        int low = controls.clamp(STEADY);
        int high = Math.max(low, controls.clamp(controls.n - STEADY));
        int middle = Math.max(low, Math.min(high, controls.n / 2 + 1));
        double chance = 0;
        for (int a = cases.first; a < cases.end(); a++) {
            double odds = (double) a / (cases.n - a);
            double variance = 1.0 / a + 1.0 / (cases.n - a);
            IntPredicate succeeds = c ->
                    goal.isMet(odds * (controls.n - c) / c, z * Math.sqrt(variance + 1.0 / c + 1.0 / (controls.n - c)));
            chance += cases.between(a, a + 1)
                    * (controls.oneByOne(controls.first, low, succeeds)
                            + controls.monotone(low, middle, succeeds)
                            + controls.monotone(middle, high, succeeds)
                            + controls.oneByOne(high, controls.end(), succeeds));
        }
        return Math.min(1, chance);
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
            BinomialDistribution distribution = new BinomialDistribution(null, n, p);
            double[] before = new double[end - first + 1];
            for (int count = first; count < end; count++) {
                before[count - first + 1] = before[count - first] + distribution.probability(count);
            }
            return new Counts(n, first, before);
        }

        int end() {
            return first + before.length - 1;
        }

        int clamp(int count) {
            return Math.max(first, Math.min(end(), count));
        }

        /** The chance of the counts in a range that pass a test. */
        double oneByOne(int from, int to, IntPredicate test) {
            double sum = 0;
            for (int count = from; count < to; count++) {
                sum += test.test(count) ? between(count, count + 1) : 0;
            }
            return sum;
        }

        /** As {@link #oneByOne}, but by bisection, for a test whose outcome changes at most once in the range. */
        double monotone(int from, int to, IntPredicate test) {
            if (from == to) {
                return 0;
            }
            boolean atFirst = test.test(from);
            int change = test.test(to - 1) == atFirst
                    ? to
                    : Bisection.firstWhere(from + 1, to - 1, count -> test.test(count) != atFirst);
            return atFirst ? between(from, change) : between(change, to);
        }

        double between(int from, int to) {
            return before[to - first] - before[from - first];
        }
    }
}
