package org.samplesize.core.counts;

import org.samplesize.api.input.TwoByTwo;

/**
 * The 2x2 tables that have these totals, under a null hypothesis of some odds ratio. Given the totals, the number of exposed
 * cases has the hypergeometric distribution, with the chance of each count a weighted by the odds ratio to the power a.
 */
public record FixedMargins(double cases, double controls, double exposed, double unexposed, double oddsRatio) {

    public static FixedMargins of(TwoByTwo table, double oddsRatio) {
        return new FixedMargins(
                table.cases(), table.controls(), table.a() + table.c(), table.b() + table.d(), oddsRatio);
    }

    /** Whether a total is 0, so that only one table is possible. */
    public boolean isDegenerate() {
        return cases == 0 || controls == 0 || exposed == 0 || unexposed == 0;
    }

    /** The table with these totals and this odds ratio. Each cell is solved for apart, so that a tiny one keeps its digits. */
    public TwoByTwo fitted() {
        return new TwoByTwo(
                exposedCases(),
                new FixedMargins(cases, controls, unexposed, exposed, 1 / oddsRatio).exposedCases(),
                new FixedMargins(controls, cases, exposed, unexposed, 1 / oddsRatio).exposedCases(),
                new FixedMargins(controls, cases, unexposed, exposed, oddsRatio).exposedCases());
    }

    /** The large-sample variance of the number of exposed cases: one over the sum of the fitted cells' reciprocals. */
    public double variance() {
        if (isDegenerate()) {
            return 0;
        }
        TwoByTwo cells = fitted();
        return 1 / (1 / cells.a() + 1 / cells.b() + 1 / cells.c() + 1 / cells.d());
    }

    /** The distribution of the number of exposed cases. The totals must be whole. */
    public CountDistribution distribution() {
        return CountDistribution.around(mode(), variance(), this::rise);
    }

    /** The likeliest number of exposed cases, which is the fitted number or next to it. */
    private long mode() {
        long least = (long) Math.max(0, exposed - controls);
        long most = (long) Math.min(cases, exposed);
        long count = isDegenerate() ? least : Math.max(least, Math.min(most, (long) exposedCases() - 1));
        while (count < most && rise(count) > 1) {
            count++;
        }
        return count;
    }

    /** P(a + 1) / P(a), for a exposed cases. It is 0 at the largest possible count, and infinite just below the least. */
    private double rise(long a) {
        return oddsRatio * (cases - a) * (exposed - a) / ((a + 1.0) * (controls - exposed + a + 1));
    }

    /**
     * Solves A (controls - exposed + A) = oddsRatio (cases - A) (exposed - A) for A. The discriminant and the root are each
     * written so that no two nearly equal numbers are subtracted.
     */
    private double exposedCases() {
        double linear = controls - exposed + oddsRatio * (cases + exposed);
        double first = controls - exposed;
        double second = oddsRatio * (cases - exposed);
        double root =
                Math.sqrt(first * first + second * second + 2 * oddsRatio * (cases * controls + exposed * unexposed));
        return linear >= 0
                ? 2 * oddsRatio * cases * exposed / (linear + root)
                : (root - linear) / (2 * (1 - oddsRatio));
    }
}
