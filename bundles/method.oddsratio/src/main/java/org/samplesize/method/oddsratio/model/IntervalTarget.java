package org.samplesize.method.oddsratio.model;

import java.util.OptionalDouble;
import org.samplesize.core.design.Normal;
import org.samplesize.core.posterior.IntervalKind;

/**
 * A criterion with its settings. A setting that the criterion does not use is ignored.
 *
 * @param length absent when a given size is only judged
 * @param share the {@code region} of mwoc, or the {@code probability} of assurance, if there is one
 */
public record IntervalTarget(
        IntervalCriterion criterion,
        OptionalDouble length,
        double level,
        IntervalKind kind,
        double norm,
        OptionalDouble share,
        Losses losses) {

    /** What a unit of the interval's length and one subject each cost, where full coverage earns 1. */
    public record Losses(double perWidth, double perSubject) {
        public static final Losses NONE = new Losses(0, 0);
    }

    /** The value that the criterion must reach, if there is one. */
    public OptionalDouble goal() {
        return switch (criterion) {
            case ACC, MCC -> OptionalDouble.of(level);
            case ASSURANCE -> share;
            default -> length;
        };
    }

    /**
     * How much of the goal a value achieves: 1 or more if it meets it. The scale is as nearly linear in the size as a simple
     * formula can make it, which speeds the search.
     */
    public double attainment(double achieved) {
        double goal = goal().orElseThrow();
        if (criterion == IntervalCriterion.ASSURANCE) {
            return achieved / goal * (1 - goal) / Math.max(1e-15, 1 - achieved);
        }
        double ratio = criterion.isLength()
                ? goal / achieved
                : Normal.central(Math.min(achieved, 1 - 1e-15)) / Normal.central(goal);
        return ratio * ratio;
    }

    /**
     * The target of assurance for this length, with the same kind of interval. The probability is the one to reach, if there
     * is one.
     */
    public IntervalTarget assurance(double ofLength, OptionalDouble probability) {
        return new IntervalTarget(
                IntervalCriterion.ASSURANCE, OptionalDouble.of(ofLength), level, kind, 1, probability, Losses.NONE);
    }
}
