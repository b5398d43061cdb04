package org.samplesize.core.design;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.samplesize.api.result.Result;
import org.samplesize.core.power.Detectable;
import org.samplesize.core.power.Effect;

/**
 * The odds ratios nearest to 1, above and below it, at which a study of a given size has the wanted power.
 *
 * @deprecated {@link org.samplesize.core.power.PowerAnalysis} finds these for any kind of effect, and checks them
 */
@Deprecated
public record DetectableEffects(OptionalDouble above, OptionalDouble below) {
    private static final Effect ODDS_RATIO = Effect.ratio("odds ratio");

    /**
     * Scans outward from 1 and takes the first crossing, since power may fall again at extreme odds ratios.
     *
     * @param power the power at an odds ratio (not its logarithm), which must be finite from 1e-6 to 1e6
     */
    public static DetectableEffects scan(DoubleUnaryOperator power, double wanted) {
        Detectable found = Detectable.scan(ODDS_RATIO, power, wanted);
        return new DetectableEffects(found.above(), found.below());
    }

    /** The odds ratio above 1 if there is one, or else that below. */
    public OptionalDouble either() {
        return above.isPresent() ? above : below;
    }

    /** The odds ratios for a sentence: "2.23 or 0.4127", "6.23 (none below 1)" or "none". */
    public String words() {
        return new Detectable(ODDS_RATIO, above, below).words();
    }

    /** Adds {@code effect-above} and {@code effect-below}, with a note if either does not exist. */
    public void report(Result.Builder result, double wanted) {
        new Detectable(ODDS_RATIO, above, below).report(result, wanted);
    }
}
