package org.samplesize.core.power;

import java.util.List;
import java.util.Optional;

/**
 * What the real test does in a solved study. A real figure is absent if it would take too much work. If the check was
 * skipped, the only one present is a power that {@code --simulate} or a search by the real power has found.
 *
 * @param claims one for each effect about which the result makes a claim, with the solution's own effect first
 * @param level the claim that, with no effect, the test rejects with probability alpha
 * @param expected the real power averaged over a belief
 * @param overlooked effects that the real test detects, on a side where the formula finds none detectable
 * @param simulated what {@code --simulate} found
 * @param bias what a fault of the design does to this study, if the method declares one
 */
record Check(
        List<Claim> claims,
        Claim level,
        Optional<RealPower> expected,
        List<Claim> overlooked,
        Optional<RealPower> simulated,
        Optional<BiasEffect> bias) {
    /** How far the real power may lie below the stated one without a warning. */
    static final double TOLERATED_SHORTFALL = 0.02;

    private static final double TOLERATED_EXCESS = 0.05;

    /**
     * A chance of rejecting that the result states, beside the real one.
     *
     * @param smallestCell the least expected count on which the test rests. It is infinite where it was not worked out:
     *     in a quick answer, or if the real chance is known or the test is exact
     */
    record Claim(double effect, double stated, Optional<RealPower> real, double smallestCell) {}

    /** The real power at the solution's own effect. */
    Optional<RealPower> power() {
        return claims.get(0).real();
    }

    /** The claims at the detectable effects other than the solution's own. */
    List<Claim> furtherClaims() {
        return claims.subList(1, claims.size());
    }

    /** Whether a real power that exceeds the stated one by this gap, which may be negative, is close enough to it. */
    static boolean isTolerated(double gap, double standardError) {
        return gap >= -TOLERATED_SHORTFALL - standardError && gap <= TOLERATED_EXCESS + standardError;
    }
}
