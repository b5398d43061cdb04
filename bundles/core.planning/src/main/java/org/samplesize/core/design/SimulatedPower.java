package org.samplesize.core.design;

import org.samplesize.api.input.Heading;
import org.samplesize.api.input.Parameter;
import org.samplesize.api.input.WholeType;
import org.samplesize.api.result.Prose;
import org.samplesize.api.result.Result;
import org.samplesize.api.result.Value;

/**
 * The result of simulating a power.
 *
 * @param rejections how many of the simulated studies rejected the null hypothesis
 * @param runs how many were simulated, at least 1
 */
public record SimulatedPower(long rejections, long runs) {
    /** The heading under which a result gives its simulated power. */
    public static final String SECTION = "By simulation";

    /**
     * The option {@code --simulate}, which has no default. Declare it with {@link Options#SEED} and {@code
     * Rule.onlyWhen(SEED, SIMULATE.isGiven())}.
     */
    public static final Parameter<Long> SIMULATE = Parameter.of(
                    "simulate",
                    "Studies to simulate",
                    new WholeType(100, 100_000_000),
                    "Checks the formula: draws this many studies of the planned size and applies the test to each.")
            .under(Heading.COMPUTATION);

    /** The share of the studies that rejected, from 0 to 1. */
    public double power() {
        return (double) rejections / runs;
    }

    /**
     * The binomial standard error of the power. If all runs agree it is taken as if half a run had not, since no simulation
     * gives certainty.
     */
    public double standardError() {
        double share = Math.max(0.5, Math.min(runs - 0.5, (double) rejections)) / runs;
        return Math.sqrt(share * (1 - share) / runs);
    }

    /**
     * Adds {@code simulated-power} and {@code standard-error} under {@link #SECTION}, and warns if the simulation falls
     * short of the formula's power by more than 2 points and 3 standard errors.
     */
    public void report(Result.Builder result, double formulaPower) {
        result.section(SECTION)
                .value("simulated-power", "Power in " + Prose.whole(runs) + " studies", Value.probability(power()))
                .value("standard-error", "Its standard error", Value.probability(standardError()));
        if (formulaPower - power() > Math.max(0.02, 3 * standardError())) {
            result.warning("The simulated power, " + Prose.percent(power()) + ", falls short of the formula's "
                    + Prose.percent(formulaPower) + ". Trust the simulation, and try larger sizes with --simulate.");
        }
    }

    /**
     * A sentence for the protocol, after a space.
     *
     * @deprecated {@link org.samplesize.core.power.PowerAnalysis} simulates the power and words it
     */
    @Deprecated
    public String sentence() {
        return " In " + Prose.whole(runs) + " simulated studies of this size, the power was " + Prose.percent(power())
                + " (standard error " + Prose.percent(standardError()) + ").";
    }
}
