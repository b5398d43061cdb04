package org.samplesize.core.power;

import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulated studies for a level too small to count, by importance sampling. They are drawn from several populations, the tilts,
 * in which the test rejects often. Equally many come from each, and the mean of their weights estimates the level.
 *
 * @param tilts the number of populations
 * @param work the cost of drawing, testing and weighing one study, in the units of {@link Trial}
 * @param studies for the number of a tilt, a function that draws one study and gives its weight: 0 if the test does not reject,
 *     and otherwise the study's probability under the null hypothesis over its mean probability under all the tilts. It is
 *     called from several threads
 */
public record TiltedTrial(int tilts, double work, IntFunction<ToDoubleFunction<UniformRandomProvider>> studies) {
    /** For a design whose small levels cannot be simulated. */
    public static final TiltedTrial NONE = new TiltedTrial(1, Double.POSITIVE_INFINITY, tilt -> random -> Double.NaN);
}
