package org.samplesize.core.power;

import java.util.Optional;
import org.samplesize.api.result.Prose;

/**
 * A fault of the design that may move the test's statistic where there is no effect, or turn it against the effect.
 *
 * @param cause as the subject of a sentence: "misclassification"
 * @param remedy a whole sentence on what to do about it
 */
public record Bias(String cause, String remedy, Observed observed) {

    /** Less of an association than this is rounding error. */
    private static final double VANISHED = 1e-12;

    /** The association that the study will see. */
    @FunctionalInterface
    public interface Observed {
        /** On a scale such as the log odds ratio's: positive where it points to an effect above none. */
        double at(double effect, double ratio);
    }

    /** A clause on what the bias does to the effect: "Misclassification hides the effect". Empty if the study still sees it. */
    Optional<String> loss(Effect effect, double value, double ratio) {
        double seen = observed.at(value, ratio) * Math.signum(effect.distance(value));
        if (seen > VANISHED || value == effect.none()) {
            return Optional.empty();
        }
        return Optional.of(Prose.capitalised(cause) + (seen < -VANISHED ? " reverses" : " hides") + " the effect");
    }
}
