package org.samplesize.core.power;

import java.util.Optional;
import java.util.OptionalDouble;
import org.samplesize.core.sizing.Sizing;

/** What the user's options say of a study's size, as its {@link Layout} read them. */
interface SizeRequest {
    /** The study, if the user fixed its size. Empty if a size is to be found. */
    Optional<Sizing> given();

    /**
     * Finds the lasting size that reaches the target.
     *
     * @throws UnattainableException if no size within the limit does
     */
    Sizing solve(PowerTarget target);

    /** Whether the ratio is to be chosen, for the smallest or cheapest study. */
    default boolean choosesRatio() {
        return false;
    }

    /**
     * As {@link #solve}, but where the ratio is to be chosen, the target's own power chooses among the ratios near the formula's.
     *
     * @param affordable about how many studies may be tried before small savings are given up
     */
    default Sizing solveNearFormula(PowerTarget target, double affordable) {
        return solve(target);
    }

    /** The ratio of the groups if the user fixed it, and otherwise 1. */
    default double ratioOrOne() {
        return 1;
    }

    /** Whether the formula's unit is a matched set, and not a subject. */
    default boolean countsSets() {
        return false;
    }

    /** The size in the units that a {@link PowerFunction} takes. */
    default long units(StudySize size) {
        return countsSets() ? size.first() : size.total();
    }

    /** How many of those units come with each step along the sizing's path. Empty if the ratio changes along it. */
    default OptionalDouble unitsPerStep(Sizing sizing) {
        return OptionalDouble.of(1);
    }
}
