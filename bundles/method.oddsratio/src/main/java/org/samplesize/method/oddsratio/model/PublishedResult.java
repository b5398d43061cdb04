package org.samplesize.method.oddsratio.model;

import org.samplesize.api.input.TwoByTwo;

/**
 * A published odds ratio, and the table that has its cross ratio and its Woolf variance.
 *
 * @param variance of the log odds ratio
 * @param exposure the share of controls exposed
 * @param controls their number, which need not be whole
 */
public record PublishedResult(double oddsRatio, double variance, double exposure, double controls) {

    private static final double Z = 1.959964;

    /** The variance that a 95% interval implies. The limits are on the scale of the log odds ratio, or of the log odds. */
    public static double variance(double lower, double upper) {
        return Math.pow((upper - lower) / (2 * Z), 2);
    }

    /** The number of controls at which they alone would account for all the variance. */
    public double fewestControls() {
        return 1 / (variance * exposure * (1 - exposure));
    }

    /**
     * The table, with every cell multiplied by the weight. The controls must exceed {@link #fewestControls}, and the cases
     * supply the rest of the variance.
     */
    public TwoByTwo table(double weight) {
        double rest = variance - 1 / (controls * exposure * (1 - exposure));
        double caseOdds = oddsRatio * exposure / (1 - exposure);
        return new TwoByTwo(
                weight * (1 + caseOdds) / rest,
                weight * (1 + 1 / caseOdds) / rest,
                weight * controls * exposure,
                weight * controls * (1 - exposure));
    }
}
