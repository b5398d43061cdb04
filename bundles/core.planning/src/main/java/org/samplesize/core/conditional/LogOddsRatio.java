package org.samplesize.core.conditional;

import java.util.OptionalDouble;

/** An odds ratio on the log scale: infinite if the data put it at 0 or infinity, and NaN if they say nothing of it. */
public record LogOddsRatio(double log, double standardError) {
    /** The estimate where the data say nothing of the odds ratio. */
    public static final LogOddsRatio UNDETERMINED = new LogOddsRatio(Double.NaN, Double.NaN);

    /**
     * The estimate for data that have no finite one. It is undetermined unless exactly one of the two arguments holds.
     *
     * @param higher whether any data speak for a higher odds ratio
     * @param lower whether any speak for a lower one
     */
    public static LogOddsRatio unbounded(boolean higher, boolean lower) {
        double bound = higher ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        return new LogOddsRatio(higher == lower ? Double.NaN : bound, Double.NaN);
    }

    public boolean isFinite() {
        return Double.isFinite(log);
    }

    /** The odds ratio this many standard errors from the estimate. Empty if it is not a finite number. */
    public OptionalDouble oddsRatio(double z) {
        double ratio = Math.exp(z == 0 ? log : log + z * standardError);
        return Double.isFinite(ratio) ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }

    /** The estimate for this many units of the exposure. */
    public LogOddsRatio times(double units) {
        return new LogOddsRatio(log * units, standardError * units);
    }
}
