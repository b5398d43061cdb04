package org.samplesize.core.power;

import org.samplesize.api.result.Prose;

/**
 * The words that a method has chosen for its result.
 *
 * @param test the planned test, to follow "a": "two-sided Wald test at the 5% level"
 * @param formula the formula's name, to follow "by", or empty if it has none
 * @param saferTest what to use if the test rejects too often, to follow "Plan for"
 * @param powerIsSummed whether the power stated is an exact sum, which then needs no sentence on its check
 */
record PowerWording(Effect effect, String test, String formula, String saferTest, boolean powerIsSummed) {
    /** An effect that was computed, and so is rounded: "an odds ratio of 2.137". */
    String rounded(double value) {
        return effect.words(Prose.number(value));
    }
}
