package org.samplesize.method.hierarchical.model;

import java.util.OptionalDouble;
import org.samplesize.api.result.Prose;
import org.samplesize.core.design.Normal;

/** The wanted precision. A given design needs no length under the average length criterion. */
public record Goal(AverageCriterion criterion, double level, OptionalDouble length) {
    public boolean isCoverage() {
        return criterion == AverageCriterion.ACC;
    }

    /** What the average must reach. */
    public OptionalDouble wanted() {
        return isCoverage() ? OptionalDouble.of(level) : length;
    }

    /**
     * By how much an average beats the goal: 0 or more if it is met. Under both criteria this is the logarithm of the
     * wanted spread over the achieved one, and so nearly linear in the logarithm of the size.
     */
    public double margin(double achieved) {
        if (isCoverage()) {
            return Math.log(Normal.central(Math.max(1e-15, Math.min(1 - 1e-15, achieved))) / Normal.central(level));
        }
        return Math.log(length.orElse(1) / Math.max(1e-30, achieved));
    }

    /** What a design achieves, in words: "an average length of 0.03". */
    public String words(double achieved) {
        return isCoverage()
                ? "an average coverage of " + Prose.percent(achieved)
                : "an average length of " + Prose.number(achieved);
    }
}
