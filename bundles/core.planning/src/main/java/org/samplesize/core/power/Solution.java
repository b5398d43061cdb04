package org.samplesize.core.power;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.samplesize.api.result.Side;
import org.samplesize.core.sizing.Sizing;

/**
 * A solved study: its size, its effect and its power.
 *
 * @param effect the one assumed, or the centre of a belief; or else a detectable one; or else no effect
 * @param power the power that the result states at that effect
 * @param detectable the effects that the study can detect, if they were asked for
 * @param expected the power averaged over a belief, if the effect was given as one
 * @param realSearch how the search ended, if the size was found by the real power
 * @param unrounded the position on the sizing's path that a textbook would round up, if the formula gives one. May be infinite
 * @param side the side to which an assumed effect moves the test's statistic
 * @param sumIsTooLong whether the power should have been an exact sum, but is the formula's because the study is so large
 */
record Solution(
        Sizing sizing,
        double effect,
        double power,
        Optional<Detectable> detectable,
        Optional<Expectation> expected,
        Optional<RealSearch.Ending> realSearch,
        OptionalDouble unrounded,
        Optional<Side> side,
        boolean sumIsTooLong) {

    StudySize size() {
        return sizing.size();
    }

    /** Each effect about which the result makes a claim, with {@link #effect} first. */
    List<Double> claimedEffects() {
        Set<Double> effects = new LinkedHashSet<>(List.of(effect));
        detectable.ifPresent(found -> {
            found.above().ifPresent(effects::add);
            found.below().ifPresent(effects::add);
        });
        return List.copyOf(effects);
    }

    /** Whether the result speaks of more than one effect, so that a figure must say which it is for. */
    boolean hasSeveralEffects() {
        return detectable.isPresent() || expected.isPresent();
    }
}
